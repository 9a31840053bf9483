import type { Change, Hunk } from "../domain/change.ts"
import type { Finding, Fix } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import { hasFix, mergeFixes } from "../source/fixes.ts"

export interface LineRange {
  readonly line: number
  readonly endLine: number
}

/** The place and content of one inline comment. With a fix, the lines are exactly the fix's. */
export interface Anchored extends LineRange {
  readonly path: string
  readonly findings: ReadonlyArray<Finding>
  readonly fix?: Fix
}

const contextLines = 3

/** The head's lines in each hunk of GitHub's diff. A comment must lie within one of them. */
const commentableRanges = (hunks: ReadonlyArray<Hunk>): Array<LineRange> => {
  const ranges: Array<{ line: number; endLine: number }> = []
  for (const { added, newStart } of hunks) {
    const line = Math.max(1, newStart - contextLines)
    const endLine = newStart + added.length - 1 + contextLines
    const last = ranges.at(-1)
    if (last && line <= last.endLine + 1) last.endLine = endLine
    else ranges.push({ line, endLine })
  }
  return ranges
}

const anchorFile = (path: string, findings: ReadonlyArray<Finding>, hunks: ReadonlyArray<Hunk>): Array<Anchored> => {
  const ranges = commentableRanges(hunks)
  const fits = ({ endLine, line }: LineRange): boolean =>
    line <= endLine && ranges.some((range) => range.line <= line && endLine <= range.endLine)
  const suggestions = mergeFixes(findings.filter(hasFix).filter(({ fix }) => fits(fix))).map(
    ({ fix, items }): Anchored => ({ path, line: fix.line, endLine: fix.endLine, findings: items, fix })
  )
  const suggested = new Set(suggestions.flatMap((suggestion) => suggestion.findings))
  const isInDiff = ({ line }: Finding): boolean => line !== undefined && fits({ line, endLine: line })
  const rest = findings.filter((finding) => !suggested.has(finding) && isInDiff(finding))
  // Repeats of a rule that have no fix join the comment on the first of them.
  const repeats = groupBy(rest, (finding) => (finding.fix ? finding : finding.rule))
  const remarks = [...groupBy([...repeats.values()], ([first]) => first?.line ?? 1)].map(
    ([line, groups]): Anchored => ({ path, line, endLine: line, findings: groups.flat() })
  )
  return [...suggestions, ...remarks].sort((a, b) => a.line - b.line)
}

/** Gathers findings into inline comments, leaving out those that GitHub's diff has no place for. */
export const anchor = (findings: ReadonlyArray<Finding>, change: Change): Array<Anchored> => {
  const files = new Map(change.files.filter(({ status }) => status !== "deleted").map((file) => [file.path, file]))
  return [...groupBy(findings, ({ path }) => files.get(path ?? ""))].flatMap(([file, group]) =>
    file ? anchorFile(file.path, group, file.hunks) : []
  )
}
