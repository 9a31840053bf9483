import type { Comment } from "../../source/comment.ts"
import type { SourceFile } from "../../source/source-file.ts"
import type { Span } from "../../text/span.ts"
import { type CommentLine, endOfSpace, linesOf, startOfSpace } from "./comment-lines.ts"
import { isDirectiveLine } from "./directives.ts"

export interface Banner {
  /** The words of each line that is not a divider; empty for a blank one. */
  readonly lines: ReadonlyArray<CommentLine>
  readonly ornaments: ReadonlyArray<Span>
  /** Some of it is drawn in the comment's own markers, as `########` is, and so is not in its body. */
  readonly usesMarkers: boolean
}

const strokes = "-=*#/~_+─━═—"
const corners = "┌┐└┘╔╗╚╝╭╮╰╯"
const sides = "│║"
const divider = new RegExp(`^[${strokes}${corners} ]{5,400}$`)

/** Tables, diagrams and code samples, whose lines are part of what they say. */
const drawing = /[|├┤┬┴┼▼▲]|```|-->|<--|\+--|--\+|─[>►▶]/
const columnRules = /\+-|[-=─]{2} +[-=─]{2}/

const isDivider = ({ text }: CommentLine): boolean => divider.test(text)

const drawnLineOf = (file: SourceFile, comment: Comment, line: CommentLine): CommentLine => {
  if (line.text !== "") return line
  const start = endOfSpace(file.text, Math.max(comment.start, file.lineStart(file.positionAt(line.start).line)), " \t")
  const text = file.text.slice(start, line.end).trimEnd()
  return text.length >= 8 && divider.test(text) ? { start, end: start + text.length, text } : line
}

/** The strokes on either side of a heading: `== Setup ==`, `── Setup ─────`. */
const flanksOf = ({ end, start, text }: CommentLine, isBoxed: boolean): Array<Span> => {
  const left = text.slice(0, endOfSpace(text, 0, strokes + sides))
  const right = text.slice(startOfSpace(text, text.length, strokes + sides))
  const inner = text.slice(left.length, text.length - right.length)
  const hasLeft = left !== "" && inner.startsWith(" ")
  const hasRight = right !== "" && inner.endsWith(" ")
  const flanks = [
    { start, end: start + left.length },
    { start: end - right.length, end }
  ]
  const shorter = left[0] === right[0] ? Math.min(left.length, right.length) : 0
  if (shorter >= (!hasLeft || !hasRight ? 4 : isBoxed ? 1 : 2)) return flanks
  const closesBox = isBoxed && hasRight && /^[#*/]+$/.test(right)
  const isLong = (hasLeft && left.length >= 8) || (hasRight && right.length >= 8)
  return isLong || closesBox ? flanks.filter((_, index) => [hasLeft && left.length > 1, hasRight][index]) : []
}

const wordsOf = (file: SourceFile, line: CommentLine, flanks: ReadonlyArray<Span>): CommentLine => {
  if (flanks.length === 0) return line
  const start = endOfSpace(file.text, flanks.find((flank) => flank.start === line.start)?.end ?? line.start)
  const end = startOfSpace(file.text, flanks.find((flank) => flank.end === line.end)?.start ?? line.end)
  return { start, end, text: file.text.slice(start, end) }
}

/** A comment is a banner where it opens with decoration, or is a heading and its underline. */
export const bannerOf = (file: SourceFile, comment: Comment): Banner | undefined => {
  const isDocstring = comment.kind === "doc" && file.language === "python"
  if (isDocstring || /^\/\/[/!] [^=─-]/.test(file.text.slice(comment.start, comment.start + 5))) return undefined
  const written = linesOf(comment)
  const all = written.map((line) => drawnLineOf(file, comment, line))
  const filled = all.filter(({ text }) => text !== "")
  const [first, second] = filled
  if (!first || isDirectiveLine(first.text)) return undefined
  const isBoxed = isDivider(first)
  const isUnderlined = filled.length === 2 && second !== undefined && isDivider(second) && comment.kind !== "doc"
  if (!isBoxed && !isUnderlined && flanksOf(first, false).length === 0) return undefined
  if (filled.some((line) => (isDivider(line) ? columnRules : drawing).test(line.text))) return undefined
  // A short run of strokes after code points at it or counts along it.
  if (comment.trailing && !comment.braces && isBoxed && first.text.length < 12) return undefined
  const headings = all.filter((line) => !isDivider(line)).map((line) => ({ line, flanks: flanksOf(line, isBoxed) }))
  return {
    lines: headings.map(({ flanks, line }) => wordsOf(file, line, flanks)),
    ornaments: [...all.filter(isDivider), ...headings.flatMap(({ flanks }) => flanks)],
    usesMarkers: all.some((line, index) => line !== written[index])
  }
}
