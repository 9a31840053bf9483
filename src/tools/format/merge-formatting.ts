import type { Hunk } from "../../domain/change.ts"
import type { Fix } from "../../domain/finding.ts"
import { applied, type Difference, fixReplacing, formattingDifferencesOf, linesIn, rangeOf } from "../differences.ts"

/** Fixes that are in order and share no line, as the hunks that they make. */
export const hunksOf = (fixes: ReadonlyArray<Fix>, lines: ReadonlyArray<string>): Array<Hunk> => {
  let shift = 0
  return fixes.map(({ endLine, line, text }) => {
    const [removed, added] = [lines.slice(line - 1, endLine), text === "" ? [] : text.split("\n")]
    const newStart = line + shift
    shift += added.length - removed.length
    return { oldStart: line, newStart, removed, added }
  })
}

/** A run of lines in the fixed text, with the fixes and the formatting that fall in it. */
interface Stretch {
  readonly start: number
  end: number
  readonly fixes: Array<Hunk>
  readonly formatting: Array<Difference>
}

const growthOf = (hunks: ReadonlyArray<Hunk>): number =>
  hunks.reduce((sum, { added, removed }) => sum + added.length - removed.length, 0)

/**
 * Widens each fix by what the formatter does to its lines once all fixes are applied. Fixes that one piece of
 * formatting joins get the same result. The rest of the file stays as it is, formatted or not.
 */
export const withFormatting = (
  text: string,
  fixes: ReadonlyArray<Hunk>,
  formatting: ReadonlyArray<Hunk>
): Map<Hunk, Fix> => {
  const lines = linesIn(text)
  const fixed = applied(lines, fixes, 1, lines.length + 1)
  const pieces: Array<Stretch> = [
    ...fixes.map((fix) => ({
      start: fix.newStart,
      end: fix.newStart + fix.added.length,
      fixes: [fix],
      formatting: []
    })),
    ...formattingDifferencesOf(formatting).map((difference) => {
      const [start, end] = rangeOf(difference)
      return { start, end, fixes: [], formatting: [difference] }
    })
  ].sort((a, b) => a.start - b.start || a.end - b.end)

  // Deleted lines can leave two blank ones, of which the formatter removes either.
  const reachOf = ({ end, fixes: own, start }: Stretch): number => (start < end ? 0 : own.length > 0 ? 2 : 1)
  const stretches: Array<Stretch> = []
  for (const piece of pieces) {
    const last = stretches.at(-1)
    const isMixed = last && last.formatting.length + piece.formatting.length > 0
    if (last && isMixed && piece.start < last.end + Math.max(reachOf(last), reachOf(piece))) {
      last.end = Math.max(last.end, piece.end)
      last.fixes.push(...piece.fixes)
      last.formatting.push(...piece.formatting)
    } else stretches.push(piece)
  }

  return new Map(
    stretches.flatMap(({ end, fixes: own, formatting: differences, start }) => {
      const [first] = own
      if (!first || differences.length === 0) return []
      const oldStart = start - (first.newStart - first.oldStart)
      const oldEnd = oldStart + (end - start) - growthOf(own)
      const fix = fixReplacing(lines, oldStart, oldEnd, applied(fixed, differences.flat(), start, end))
      return fix ? own.map((hunk) => [hunk, fix] as const) : []
    })
  )
}
