import type { Comment } from "../../source/comment.ts"
import type { SourceFile } from "../../source/source-file.ts"
import type { Edit, Span } from "../../text/span.ts"
import { commentBefore, commentFrom, endOfSpace, startOfSpace } from "./comment-lines.ts"

const removal = (start: number, end: number): Edit => ({ start, end, text: "" })

const isBlank = (file: SourceFile, line: number): boolean =>
  line >= 1 && line <= file.lineCount && endOfSpace(file.text, file.lineStart(line), " \t") === file.lineEnd(line)

/** Takes the blank lines too that would otherwise pile up, or open or close a block. */
const wholeLines = (file: SourceFile, { end, start }: Span): Edit => {
  const { text } = file
  let first = file.positionAt(start).line
  let last = file.positionAt(end).line
  const previous = startOfSpace(text, file.lineStart(first))
  const next = endOfSpace(text, end)
  const opensBlock = previous === 0 || "{[(".includes(text.charAt(previous - 1))
  const closesBlock = next === text.length || "}])".includes(text.charAt(next))
  for (let above = first - 1; isBlank(file, last + 1) && (opensBlock || isBlank(file, above)); above--) last++
  if (closesBlock && commentBefore(file, start)?.end !== previous) while (isBlank(file, first - 1)) first--
  return removal(file.lineStart(first), file.lineStart(last + 1))
}

/** A docstring may go where a statement follows it, unless that is a string and would take its place. */
const isSpareDocstring = (file: SourceFile, { end, start }: Comment): boolean => {
  let next = endOfSpace(file.text, end)
  for (let comment = commentFrom(file, next); comment?.start === next; comment = commentFrom(file, next))
    next = endOfSpace(file.text, comment.end)
  const { column } = file.positionAt(start)
  if (next === file.text.length) return column === 1
  return file.positionAt(next).column === column && !/^\(?[rRuU]?["']/.test(file.text.slice(next, next + 3))
}

/** Without the comment, a block scalar above it could gain or lose the blank lines and indented comments around it. */
const mayEndBlockScalar = (file: SourceFile, { end, start }: Span): boolean => {
  const { text } = file
  const { column } = file.positionAt(start)
  const above = file.lineStart(file.positionAt(startOfSpace(text, start)).line)
  const next = endOfSpace(text, end)
  const isIndented = endOfSpace(text, above, " ") - above >= column
  if (!isIndented && commentBefore(file, start)?.end !== startOfSpace(text, start)) return false
  return next === text.length || text[next] === "#" || isBlank(file, file.positionAt(end).line + 1)
}

/** Whether the lines around would read differently once they meet. */
const keepsLinesApart = (file: SourceFile, comment: Comment, { end, start }: Span): boolean => {
  const { language, text } = file
  const [previous, next] = [startOfSpace(text, start), endOfSpace(text, end)]
  if (text[previous - 1] === "\\" && language !== "dockerfile") return true
  if (comment.braces) {
    // JSX puts a space between lines of text that meet. A neighbouring comment is no barrier, since it may go too.
    const isAfterNode = ">}".includes(text.charAt(previous - 1)) && commentBefore(file, start)?.braces?.end !== previous
    return !isAfterNode && (!"<{".includes(text.charAt(next)) || commentFrom(file, end)?.braces?.start === next)
  }
  if (language === "python") return comment.kind === "doc" && !isSpareDocstring(file, comment)
  if (language === "markdown") {
    const [first, last] = [file.positionAt(start).line, file.positionAt(end).line]
    return previous > 0 && next < text.length && !isBlank(file, first - 1) && !isBlank(file, last + 1)
  }
  return language === "yaml" && mayEndBlockScalar(file, comment)
}

/** A heading is a link's target and a numbered item has a place in a count, so both stay. */
const proseDeletion = (file: SourceFile, comment: Comment): Edit | undefined => {
  const { column, line } = file.positionAt(comment.start)
  const last = file.positionAt(comment.end).line
  if (column > 80 || file.text[comment.start] === "#") return undefined
  if (endOfSpace(file.text, comment.end, " \t") !== file.lineEnd(last)) return undefined
  const lead = file.text.slice(file.lineStart(line), comment.start)
  if (lead.trim() === "")
    return isBlank(file, last + 1) || last === file.lineCount ? wholeLines(file, comment) : undefined
  const hasMore = file.positionAt(endOfSpace(file.text, comment.end)).column >= column
  return /^\s*[-+*] +$/.test(lead) && !hasMore ? wholeLines(file, comment) : undefined
}

const inlineDeletion = ({ language, text }: SourceFile, comment: Comment, spaced: Span): Edit | undefined => {
  const { end, start } = comment
  if (comment.body.includes("\n")) return undefined
  const isSpaced = spaced.start < start || spaced.end > end
  if (text.startsWith("<!--", start))
    return isSpaced ? removal(start, spaced.start < start ? spaced.end : end) : undefined
  if (!isSpaced && (language === "css" || language === "scss")) return undefined
  const needsNoSpace = "([".includes(text.charAt(spaced.start - 1)) || ")],;".includes(text.charAt(spaced.end))
  return { ...spaced, text: needsNoSpace ? "" : " " }
}

/** The edit that takes a whole comment out of the layout; undefined where the code would not mean the same after it. */
export const deletionOf = (file: SourceFile, comment: Comment): Edit | undefined => {
  if (comment.kind === "prose") return proseDeletion(file, comment)
  const { text } = file
  const span = comment.braces ?? comment
  const isAllOfBlock = text[startOfSpace(text, span.start) - 1] === "{" && text[endOfSpace(text, span.end)] === "}"
  if (isAllOfBlock) return undefined
  const spaced = { start: startOfSpace(text, span.start, " \t"), end: endOfSpace(text, span.end, " \t") }
  const startsLine = spaced.start === 0 || text[spaced.start - 1] === "\n"
  const endsLine = spaced.end === text.length || text[spaced.end] === "\n"
  if (startsLine && endsLine) return keepsLinesApart(file, comment, span) ? undefined : wholeLines(file, span)
  if (comment.braces || (file.language === "python" && comment.kind === "doc")) return undefined
  if (startsLine) return removal(span.start, spaced.end)
  if (endsLine) return text[spaced.start - 1] === "\\" ? undefined : removal(spaced.start, spaced.end)
  return inlineDeletion(file, comment, spaced)
}
