import { applyEdits, type Span } from "./span.ts"

/** An opener inside a code span, or one that is never closed, is only text. */
export const htmlCommentsOf = (markdown: string): Array<Span> => {
  const comments: Array<Span> = []
  for (let start = markdown.indexOf("<!--"); start >= 0;) {
    const isCode = markdown[start - 1] === "`"
    const close = isCode ? start : markdown.indexOf("-->", start + 2)
    if (close < 0) break
    if (!isCode) comments.push({ start, end: close + 3 })
    start = markdown.indexOf("<!--", close + 3)
  }
  return comments
}

/** Every line keeps its number. */
export const withoutHtmlComments = (markdown: string): string =>
  applyEdits(
    markdown,
    htmlCommentsOf(markdown).map((span) => ({
      ...span,
      text: markdown.slice(span.start, span.end).replace(/[^\n]+/g, "")
    }))
  )
