import * as Effect from "effect/Effect"
import type { ChangedFile } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { normalise } from "../domain/identity.ts"
import { hunkAdding } from "../domain/line-mapping.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import type { FileStore } from "../source/file-store.ts"
import { inspectFile, readsFile, type Sighting } from "./inspect-file.ts"
import { lineTextOf, withoutMoved, withoutOld } from "./novelty.ts"
import { openFiles, openRepository } from "./repository.ts"

/** The changed files that lost a line on which one of the sightings now stands. */
const possibleOrigins = (files: ReadonlyArray<ChangedFile>, sightings: ReadonlyArray<Sighting>): Array<ChangedFile> => {
  const lines = new Set(sightings.map(lineTextOf).filter((line) => line !== ""))
  return files.filter(({ hunks }) => hunks.some(({ removed }) => removed.some((line) => lines.has(normalise(line)))))
}

/** Keeps what the change introduced. A base file is read only where the head has a sighting that it may explain. */
export const introducedBy: (
  files: ReadonlyArray<ChangedFile>,
  base: FileStore,
  rules: ReadonlyArray<ActiveRule>,
  sighted: ReadonlyMap<string, ReadonlyArray<Sighting>>
) => Effect.Effect<Array<Sighting>, GitError> = Effect.fn("rules.baseline")(function* (files, base, rules, sighted) {
  const all = [...sighted.values()].flat()
  if (all.length === 0) return []
  const firing = new Set(all.map(({ observation }) => observation.rule))
  const relevant = rules.filter(({ rule }) => firing.has(rule.id))
  const repository = yield* openRepository(base, relevant)
  const origins = new Set(possibleOrigins(files, all))
  const fresh: Array<Sighting> = []
  const departed = new Set<Sighting>()
  for (const changed of files) {
    const own = sighted.get(changed.path) ?? []
    if (own.length === 0 && !origins.has(changed)) continue
    const file =
      changed.status === "added" ? undefined : (yield* openFiles(base, [changed.oldPath])).get(changed.oldPath)
    const before =
      file &&
      inspectFile(
        file,
        relevant.filter((rule) => readsFile(rule, file.path)),
        repository
      )
    const old = new Set(before?.sightings)
    // With no tree of the base to compare, only the added lines can be laid to the change.
    const blind = changed.status !== "added" && !changed.opaque && (!before || before.unparsed !== undefined)
    for (const sighting of withoutOld(own, old, changed.hunks)) {
      if (!blind || hunkAdding(changed.hunks, sighting.observation.line ?? 1)) fresh.push(sighting)
    }
    const removedLines = new Set(changed.hunks.flatMap(({ removed }) => removed.map(normalise)))
    for (const sighting of old) if (removedLines.has(lineTextOf(sighting))) departed.add(sighting)
  }
  return withoutMoved(fresh, departed)
})
