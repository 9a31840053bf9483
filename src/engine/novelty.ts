import type { Hunk } from "../domain/change.ts"
import { append } from "../domain/groups.ts"
import { normalise } from "../domain/identity.ts"
import { newLineOf } from "../domain/line-mapping.ts"
import type { Sighting } from "./inspect-file.ts"

export const lineTextOf = ({ observation }: Sighting): string => normalise(observation.excerpt?.split("\n", 1)[0] ?? "")

type Key = (sighting: Sighting) => string | number | undefined

/** Pairs sightings of the same rule whose keys are equal. Takes the old ones out of `old`, and returns the unpaired new ones. */
const cancel = (fresh: ReadonlyArray<Sighting>, old: Set<Sighting>, freshKey: Key, oldKey: Key): Array<Sighting> => {
  const waiting = new Map<string, Array<Sighting>>()
  const fullKey = (sighting: Sighting, key: Key): string | undefined => {
    const own = key(sighting)
    return own === undefined ? undefined : `${sighting.observation.rule}\0${own}`
  }
  for (const sighting of [...old].reverse()) {
    const key = fullKey(sighting, oldKey)
    if (key !== undefined) append(waiting, key, sighting)
  }
  return fresh.filter((sighting) => {
    const twin = waiting.get(fullKey(sighting, freshKey) ?? "")?.pop()
    return !(twin && old.delete(twin))
  })
}

const byText: Key = (sighting) => `${sighting.fault}\0${lineTextOf(sighting)}`

/** Drops the faults that only moved: the same fault on a line that reads the same. */
export const withoutMoved = (fresh: ReadonlyArray<Sighting>, old: Set<Sighting>): Array<Sighting> =>
  cancel(fresh, old, byText, byText)

/**
 * Drops the faults that the file had before: on untouched lines, on moved ones, and on lines that were edited around
 * the fault. Each old fault excuses one new one, and is taken out of `old`.
 */
export const withoutOld = (
  fresh: ReadonlyArray<Sighting>,
  old: Set<Sighting>,
  hunks: ReadonlyArray<Hunk>
): Array<Sighting> => {
  const byHunk =
    (holds: (hunk: Hunk, line: number) => boolean): Key =>
    ({ fault, observation: { line } }) => {
      const index = line === undefined ? -1 : hunks.findIndex((hunk) => holds(hunk, line))
      return index < 0 ? undefined : `${index}\0${fault}`
    }
  const onChangedLines = cancel(
    fresh,
    old,
    (sighting) => `${sighting.observation.line}\0${lineTextOf(sighting)}`,
    (sighting) => `${sighting.observation.line && newLineOf(hunks, sighting.observation.line)}\0${lineTextOf(sighting)}`
  )
  return cancel(
    withoutMoved(onChangedLines, old),
    old,
    byHunk((hunk, line) => hunk.newStart <= line && line < hunk.newStart + hunk.added.length),
    byHunk((hunk, line) => hunk.oldStart <= line && line < hunk.oldStart + hunk.removed.length)
  )
}
