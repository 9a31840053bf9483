import type { Comment } from "../../source/comment.ts"
import { indentationAt } from "../../source/group-comments.ts"
import type { SourceFile } from "../../source/source-file.ts"
import { applyEdits, type Edit, type Span } from "../../text/span.ts"
import { deletionOf } from "./comment-deletion.ts"
import { commentBefore, commentFrom, endOfSpace, startOfSpace } from "./comment-lines.ts"
import { docTag, holdsDirective, isDirectiveLine, isTopDirective, isUntouchable } from "./directives.ts"

const newlinesIn = (text: string): number => text.split("\n").length - 1

const directivesIn = (body: string): string => {
  const lines = body.split("\n")
  const directives = lines.flatMap((line, index) => {
    const isFollowed = index + 1 < lines.length && !isDirectiveLine(lines[index + 1] ?? "")
    return isDirectiveLine(line) ? `${line.trim()}\0${isFollowed}\0${isTopDirective(line) && index}` : []
  })
  return [...directives, ...(body.match(docTag) ?? [])].join("\n")
}

/** Whether a directive outside the comment would govern other lines once the comment has fewer. */
const movesDirective = (file: SourceFile, comment: Comment): boolean => {
  const above = commentBefore(file, comment.start)
  const below = commentFrom(file, comment.end)
  const { line } = file.positionAt(comment.start)
  if (above && file.positionAt(above.end).line >= line - 1 && holdsDirective(above)) return true
  return below?.start === endOfSpace(file.text, comment.end) && isTopDirective(below.body)
}

/** Edits that delete a comment and leave the layout tidy; undefined where that could change what a tool reads. */
export const deleteComment = (file: SourceFile, comment: Comment): Array<Edit> | undefined => {
  if (isUntouchable(file, comment) || (comment.kind !== "prose" && directivesIn(comment.body) !== "")) return undefined
  const edit = deletionOf(file, comment)
  if (!edit) return undefined
  return file.text.slice(edit.start, edit.end).includes("\n") && movesDirective(file, comment) ? undefined : [edit]
}

const markers = /\*\/|\/\*|-->|\?>|"""|'''|\\$|\\["']/gm

const checked = (file: SourceFile, comment: Comment, edits: Array<Edit>): Array<Edit> | undefined => {
  const { body, end, kind, start } = comment
  if (isUntouchable(file, comment) || (kind === "block" && holdsDirective(comment))) return undefined
  const local = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }))
  const edited = applyEdits(body, local)
  if (newlinesIn(edited) !== newlinesIn(body) && movesDirective(file, comment)) return undefined
  if (kind === "prose") return edits
  const source = file.text.slice(start, end)
  const editedSource = applyEdits(source, local)
  const keepsMarkers =
    String(source.match(markers)) === String(editedSource.match(markers)) &&
    !/"{4}$|'{4}$/.test(editedSource.slice(-4)) &&
    (!/^\/[/*][/*!+]/.test(editedSource) || source[2] === editedSource[2])
  const losesLineBreak = kind !== "line" && source.includes("\n") && !editedSource.includes("\n")
  const isBetweenCode = comment.trailing && !"\n".includes(file.text.charAt(endOfSpace(file.text, end, " \t")))
  if (!keepsMarkers || (losesLineBreak && isBetweenCode && !comment.braces)) return undefined
  return directivesIn(edited) === directivesIn(body) ? edits : undefined
}

/** Offsets into the body: without space at their ends, in order, and joined where only space parts them. */
const wordRanges = ({ body, start: offset }: Comment, spans: ReadonlyArray<Span>): Array<Span> => {
  const ranges: Array<Span> = []
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const start = endOfSpace(body, Math.max(0, span.start - offset))
    const end = startOfSpace(body, Math.min(body.length, span.end - offset))
    const last = ranges.at(-1)
    if (start >= end) continue
    if (last && endOfSpace(body, last.end) >= start) ranges.splice(-1, 1, { ...last, end: Math.max(end, last.end) })
    else ranges.push({ start, end })
  }
  return ranges
}

/** Takes a list item's bullet along with all of its words. */
const withBullet = (body: string, { end, start }: Span): Span => {
  const bullet = startOfSpace(body, start, " ") - 1
  const startsLine = "\n".includes(body.charAt(startOfSpace(body, bullet, " \t") - 1))
  const endsLine = "\n".includes(body.charAt(endOfSpace(body, end, " \t")))
  return { start: bullet >= 0 && startsLine && endsLine && /[-*•]/.test(body.charAt(bullet)) ? bullet : start, end }
}

/** Of the two gaps around the words, with their line breaks and gutters, at most one stays: the wider. */
const withOneGap = ({ text }: SourceFile, { body, kind, start: offset }: Comment, { end, start }: Span): Span => {
  const [left, right] = [startOfSpace(body, start), endOfSpace(body, end)]
  const [before, after] = [body.slice(left, start), body.slice(end, right)]
  if (right === body.length) return { start: left, end }
  if (left === 0 && kind === "line" && after.includes("\n"))
    return { start: 0, end: endOfSpace(text, offset + body.lastIndexOf("\n", right)) - offset }
  if (left === 0) return { start, end: right }
  if (after === "" && /[.,;:!?)\]]/.test(body.charAt(right))) return { start: left, end }
  if (before === "" && /[([]/.test(body.charAt(left - 1))) return { start, end: right }
  return after === "" || newlinesIn(before) > newlinesIn(after) ? { start, end: right } : { start: left, end }
}

/** Moves a cut that runs from within one line to the same place in another, so that it takes whole lines instead. */
const aligned = (file: SourceFile, { end, start }: Span): Span => {
  const { text } = file
  const rest = endOfSpace(text, end, " \t")
  if (text[start] === "\n" && text[rest] === "\n") return { start: start + 1, end: rest + 1 }
  return { start, end: text[rest] === "\n" ? rest : end }
}

/**
 * Edits that delete parts of a comment, given as offsets into the file, and close the gaps. A comment with no words
 * left goes whole. Undefined where a directive, a documentation tag, a licence or the code could be affected.
 */
export const deleteFromComment = (
  file: SourceFile,
  comment: Comment,
  ...spans: ReadonlyArray<Span>
): Array<Edit> | undefined => {
  const { body, start: offset } = comment
  const ranges = wordRanges(comment, spans).map((range) => withBullet(body, range))
  const [first] = ranges
  if (!first) return undefined
  if (startOfSpace(body, first.start) === 0 && endOfSpace(body, first.end) === body.length)
    return deleteComment(file, comment)
  const cuts = ranges.map((range) => withOneGap(file, comment, range))
  const edits = cuts.map(({ end, start }) => ({ start: offset + start, end: offset + end, text: "" }))
  return checked(file, comment, edits)?.map((edit) => ({ ...aligned(file, edit), text: "" }))
}

/** Rewrites words within one line of a comment, under the same guards. */
export const replaceInComment = (
  file: SourceFile,
  comment: Comment,
  ...edits: ReadonlyArray<Edit>
): Array<Edit> | undefined =>
  edits.every(({ end, start }) => comment.start <= start && end <= comment.end)
    ? checked(file, comment, [...edits])
    : undefined

/** Writes a line or block comment afresh, in its plainest form, with these lines. */
export const rewriteComment = (
  file: SourceFile,
  comment: Comment,
  lines: ReadonlyArray<string>
): Array<Edit> | undefined => {
  const { body, end, start } = comment
  const words = lines.join("\n")
  const marker = /^(?:\/\/|#|--|\/\*)/.exec(file.text.slice(start, start + 2))?.[0]
  const indentation = indentationAt(file.text, start)
  const keepsLines = !body.includes("\n") && lines.length === 1
  if (marker === undefined || isUntouchable(file, comment) || directivesIn(`${body}\n${words}`) !== "") return undefined
  if ((marker === "/*" ? /\*\/|\/\*/ : /\\$|\?>/m).test(words)) return undefined
  if (!keepsLines && (indentation === undefined || movesDirective(file, comment))) return undefined
  const behind = (gutter: string): Array<string> => lines.map((line) => `${gutter} ${line}`.trimEnd())
  const block = lines.length === 1 ? [`/* ${words} */`] : ["/*", ...behind(" *"), " */"]
  return [{ start, end, text: (marker === "/*" ? block : behind(marker)).join(`\n${indentation}`) }]
}
