import type { Fix } from "../domain/finding.ts"
import { sharedEndsOf } from "../domain/shared-ends.ts"
import { applyEdits, type Edit } from "../text/span.ts"
import { hasCrLineEnds } from "./decode.ts"

export interface MergedFix<A> {
  readonly fix: Fix
  /** The items whose fixes it carries out. One that clashes with an earlier one is in no merged fix. */
  readonly items: ReadonlyArray<A>
}

const terminated = (text: string): string => (text === "" ? "" : `${text}\n`)

const narrowed = (before: string, after: string, offset: number): Edit => {
  const { head, tail } = sharedEndsOf(before, after)
  return { start: offset + head, end: offset + before.length - tail, text: after.slice(head, after.length - tail) }
}

/** Line by line where the count of lines is kept, so that another fix can fall between a fix's own edits. */
const editsOf = (before: string, after: string, offset: number): Array<Edit> => {
  const oldLines = before.split("\n")
  const newLines = after.split("\n")
  if (after === "" || oldLines.length !== newLines.length) {
    return [
      after === ""
        ? { start: offset, end: offset + before.length + 1, text: "" }
        : narrowed(`${before}\n`, terminated(after), offset)
    ]
  }
  let lineOffset = offset
  return oldLines.flatMap((line, index) => {
    const edits = line === newLines[index] ? [] : [narrowed(line, newLines[index] ?? "", lineOffset)]
    lineOffset += line.length + 1
    return edits
  })
}

const isSame = (a: Edit, b: Edit): boolean => a.start === b.start && a.end === b.end && a.text === b.text

const clash = (a: Edit, b: Edit): boolean => (a.start < b.end && b.start < a.end) || a.start === b.start

const mergeCluster = <A extends { readonly fix: Fix }>(first: A, rest: ReadonlyArray<A>): MergedFix<A> => {
  if (rest.length === 0 || first.fix.replaces === undefined) return { fix: first.fix, items: [first] }
  const lines: Array<string> = []
  const edits: Array<Edit> = []
  const items: Array<A> = []
  for (const item of [first, ...rest]) {
    const { line, replaces, text } = item.fix
    const index = line - first.fix.line
    if (replaces === undefined || index > lines.length) continue
    const offset = lines.slice(0, index).reduce((sum, earlier) => sum + earlier.length + 1, 0)
    const own = editsOf(replaces, text, offset).filter((edit) => !edits.some((other) => isSame(edit, other)))
    if (own.some((edit) => edits.some((other) => clash(edit, other)))) continue
    replaces.split("\n").forEach((original, at) => (lines[index + at] = original))
    edits.push(...own)
    items.push(item)
  }
  const replaces = lines.join("\n")
  const text = applyEdits(`${replaces}\n`, edits).replace(/\n$/, "")
  return { fix: { line: first.fix.line, endLine: first.fix.line + lines.length - 1, text, replaces }, items }
}

/** Joins one file's fixes that share a line. The results are in order and share none. */
export const mergeFixes = <A extends { readonly fix: Fix }>(items: ReadonlyArray<A>): Array<MergedFix<A>> => {
  const clusters: Array<{ readonly first: A; readonly rest: Array<A>; endLine: number }> = []
  for (const item of items.toSorted((a, b) => a.fix.line - b.fix.line)) {
    const cluster = clusters.at(-1)
    if (cluster && item.fix.line <= cluster.endLine) {
      cluster.rest.push(item)
      cluster.endLine = Math.max(cluster.endLine, item.fix.endLine)
    } else clusters.push({ first: item, rest: [], endLine: item.fix.endLine })
  }
  return clusters.map(({ first, rest }) => mergeCluster(first, rest))
}

export const hasFix = <A extends { readonly fix?: Fix | undefined }>(item: A): item is A & { readonly fix: Fix } =>
  item.fix !== undefined

/**
 * Applies merged fixes to text as it was saved, keeping its byte-order mark and each line's ending. A fix whose lines
 * no longer read as it expects is left out.
 */
export const applyFixes = <A>(
  saved: string,
  fixes: ReadonlyArray<MergedFix<A>>
): { readonly text: string; readonly applied: Array<A> } => {
  if (hasCrLineEnds(saved)) {
    const { applied, text } = applyFixes(saved.replaceAll("\r", "\n"), fixes)
    return { text: text.replaceAll("\n", "\r"), applied }
  }
  const mark = saved.startsWith("\ufeff") ? "\ufeff" : ""
  const lines = saved.slice(mark.length).split(/(?<=\n)/)
  const endingOf = (line: string | undefined): string => /\r?\n$/.exec(line ?? "")?.[0] ?? ""
  const applied: Array<A> = []
  for (const { fix, items } of fixes.toReversed()) {
    const old = lines.slice(fix.line - 1, fix.endLine)
    const bare = old.map((line) => line.replace(/\r?\n$/, ""))
    if (old.length === 0 || (fix.replaces !== undefined && bare.join("\n") !== fix.replaces)) continue
    const usual = endingOf(old[0]) || endingOf(lines[0]) || "\n"
    const fresh = fix.text === "" ? [] : fix.text.split("\n")
    const endings = fresh.map((_, index) =>
      index === fresh.length - 1 ? endingOf(old.at(-1)) : endingOf(old[index]) || usual
    )
    lines.splice(fix.line - 1, old.length, ...fresh.map((line, index) => line + endings[index]))
    applied.push(...items)
  }
  return { text: mark + lines.join(""), applied }
}
