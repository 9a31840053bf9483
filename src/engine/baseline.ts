import * as Effect from "effect/Effect"
import type { ChangedFile } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { normalise } from "../domain/identity.ts"
import { hunkAdding } from "../domain/line-mapping.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import type { FileStore } from "../source/file-store.ts"
import { assignBase, type Assignment } from "./assignment.ts"
import { inspectFile, type Sighting, type Surroundings } from "./inspect-file.ts"
import { lineTextOf, withoutMoved, withoutOld } from "./novelty.ts"
import { openRepository } from "./repository.ts"
import type { RulesInForce } from "./unused-suppressions.ts"

/** The changed files that lost a line with the same text as one of the sightings. */
const possibleOrigins = (files: ReadonlyArray<ChangedFile>, sightings: ReadonlyArray<Sighting>): Array<ChangedFile> => {
  const lines = new Set(sightings.map(lineTextOf).filter((line) => line !== ""))
  return files.filter(({ hunks }) => hunks.some(({ removed }) => removed.some((line) => lines.has(normalise(line)))))
}

const rulesOf = (sightings: ReadonlyArray<Sighting>): Set<string> =>
  new Set(sightings.map(({ observation }) => observation.rule))

/** Undefined where the file's base cannot be read or checked. */
const inspectBase = Effect.fnUntraced(function* (assignment: Assignment, base: FileStore, surroundings: Surroundings) {
  const { changed, focus, rules } = assignment
  if (rules.length === 0) return { sightings: [], unparsed: undefined }
  const text = (yield* base.read([changed.oldPath])).get(changed.oldPath)?.text
  if (text === undefined) return undefined
  return yield* Effect.promise(() =>
    inspectFile(changed.oldPath, text, rules, { ...surroundings, focus }).catch(() => undefined)
  )
})

/** Keeps what the change introduced. A base file is read only where the head has a sighting that it may explain. */
export const introducedBy: (
  files: ReadonlyArray<ChangedFile>,
  base: FileStore,
  rules: ReadonlyArray<ActiveRule>,
  sighted: ReadonlyMap<string, ReadonlyArray<Sighting>>,
  inForce: RulesInForce | undefined
) => Effect.Effect<Array<Sighting>, GitError> = Effect.fn("rules.baseline")(
  function* (files, base, rules, sighted, inForce) {
    const all = [...sighted.values()].flat()
    if (all.length === 0) return []
    const repository = yield* openRepository(base, inForce?.active ?? rules)
    const origins = new Set(possibleOrigins(files, all))
    const firingAnywhere = rulesOf(all)
    const fresh: Array<Sighting> = []
    const departed = new Set<Sighting>()
    for (const changed of files) {
      const own = sighted.get(changed.path) ?? []
      const firing = origins.has(changed) ? firingAnywhere : rulesOf(own)
      if (firing.size === 0) continue
      const before = yield* inspectBase(assignBase(changed, rules, firing), base, { repository, inForce })
      const old = new Set(before?.sightings)
      // With no tree of the base to compare, only the added lines can be laid to the change.
      const blind = !changed.opaque && (!before || before.unparsed !== undefined)
      for (const sighting of withoutOld(own, old, changed.hunks)) {
        if (!blind || hunkAdding(changed.hunks, sighting.observation.line ?? 1)) fresh.push(sighting)
      }
      const removedLines = new Set(changed.hunks.flatMap(({ removed }) => removed.map(normalise)))
      for (const sighting of old) if (removedLines.has(lineTextOf(sighting))) departed.add(sighting)
    }
    return withoutMoved(fresh, departed)
  }
)
