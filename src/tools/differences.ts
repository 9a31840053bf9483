import type { Hunk } from "../domain/change.ts"
import type { Fix } from "../domain/finding.ts"
import type { Rewritten } from "./copies/rewrite.ts"

/** Hunks that make sense only together. */
export type Difference = ReadonlyArray<Hunk>

const lettersOf = (lines: ReadonlyArray<string>): string => lines.join("").replace(/[^\p{L}()[\]{}]/gu, "")

/** Git joins neighbouring lines into one hunk, though a formatter changed each by itself. */
const lineByLine = (hunk: Hunk): Array<Hunk> => {
  const { added, newStart, oldStart, removed } = hunk
  const isAligned =
    added.length === removed.length &&
    added.every((line, at) => lettersOf([line]) === lettersOf(removed.slice(at, at + 1)))
  return isAligned
    ? added.map((line, at) => ({
        oldStart: oldStart + at,
        newStart: newStart + at,
        removed: removed.slice(at, at + 1),
        added: [line]
      }))
    : [hunk]
}

const opening = new Map([
  [")", "("],
  ["]", "["],
  ["}", "{"]
])

/**
 * Splits a formatter's work into parts that can each be applied alone. A hunk that opens a bracket, or takes out words
 * to put them elsewhere, stays with those up to the one that makes up for it.
 */
export const formattingDifferencesOf = (hunks: ReadonlyArray<Hunk>): Array<Difference> => {
  const differences: Array<Array<Hunk>> = []
  const owed = new Map<string, number>()
  const count = (lines: ReadonlyArray<string>, sign: number): void => {
    for (const character of lettersOf(lines).toLowerCase()) {
      const key = opening.get(character) ?? character
      const total = (owed.get(key) ?? 0) + (key === character ? sign : -sign)
      if (total === 0) owed.delete(key)
      else owed.set(key, total)
    }
  }
  for (const hunk of hunks.flatMap(lineByLine)) {
    if (owed.size === 0) differences.push([])
    differences.at(-1)?.push(hunk)
    count(hunk.added, 1)
    count(hunk.removed, -1)
  }
  return differences
}

/** The first line that it replaces, and the one after its last. They are equal where it only inserts. */
export const rangeOf = (difference: Difference): readonly [number, number] => {
  const last = difference.at(-1)
  return [difference[0]?.oldStart ?? 1, last ? last.oldStart + last.removed.length : 1]
}

/** What makes it the same difference in another version of the file. */
export const identityOf = (difference: Difference): string =>
  JSON.stringify(difference.map(({ added, removed }) => [removed, added]))

/** Joins differences that follow each other without a line between them. */
export const joinNeighbours = (differences: ReadonlyArray<Difference>): Array<Difference> => {
  const joined: Array<Array<Hunk>> = []
  for (const difference of differences) {
    const last = joined.at(-1)
    if (last && rangeOf(last)[1] === rangeOf(difference)[0]) last.push(...difference)
    else joined.push([...difference])
  }
  return joined
}

export const linesIn = (text: string): Array<string> => (text === "" ? [] : text.replace(/\n$/, "").split("\n"))

/** The lines from `start` up to `end`, with the hunks among them applied. */
export const applied = (lines: ReadonlyArray<string>, hunks: Difference, start: number, end: number): Array<string> => {
  let next = start
  const parts = hunks.flatMap(({ added, oldStart, removed }) => {
    const kept = lines.slice(next - 1, oldStart - 1)
    next = oldStart + removed.length
    return [kept, added]
  })
  return [...parts, lines.slice(next - 1, end - 1)].flat()
}

/** Puts `fresh` in place of the lines from `start` up to `end`. Undefined where that changes no line's text. */
export const fixReplacing = (
  lines: ReadonlyArray<string>,
  start: number,
  end: number,
  fresh: ReadonlyArray<string>
): Fix | undefined => {
  // A fix replaces at least one line, and takes an empty text for a deletion, so it may need a neighbour.
  if (start === end || (fresh.length === 1 && fresh[0] === "")) {
    if (start > 1) return fixReplacing(lines, start - 1, end, [lines[start - 2] ?? "", ...fresh])
    return end > lines.length ? undefined : fixReplacing(lines, start, end + 1, [...fresh, lines[end - 1] ?? ""])
  }
  const old = lines.slice(start - 1, end - 1)
  const [replaces, text] = [old.join("\n"), fresh.join("\n")]
  return replaces === text && old.length === fresh.length
    ? undefined
    : { line: start, endLine: end - 1, text, replaces }
}

export const fixFor = (
  { after, before }: Pick<Rewritten, "after" | "before">,
  difference: Difference
): Fix | undefined => {
  const lines = linesIn(before)
  const [start, end] = rangeOf(difference)
  const endsFile = end > lines.length && !before.endsWith("\n") && after.endsWith("\n")
  return fixReplacing(lines, start, end, [...applied(lines, difference, start, end), ...(endsFile ? [""] : [])])
}
