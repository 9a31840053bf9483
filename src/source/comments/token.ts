import type { Comment } from "../comment.ts"
import type { Span } from "../../text/span.ts"

/** A comment as the language's lexer sees it: each line comment is a token of its own. */
export interface Token extends Pick<Comment, "start" | "end" | "kind" | "braces"> {
  /** The lengths of its opening and closing markers. */
  readonly opener: number
  readonly closer: number
}

export const endOfLine = (text: string, from: number): number => {
  const index = text.indexOf("\n", from)
  return index < 0 ? text.length : index
}

/** The offset after the next `closer`, or the end of the text. */
export const past = (text: string, closer: string, from: number): number => {
  const index = text.indexOf(closer, from)
  return index < 0 ? text.length : index + closer.length
}

/** Runs a `y` or `g` pattern from an offset. */
export const matchAt = (pattern: RegExp, text: string, at: number): RegExpExecArray | undefined => {
  pattern.lastIndex = at
  return pattern.exec(text) ?? undefined
}

export const afterShebang = (text: string): number => (/^#!(?!\[)/.test(text) ? endOfLine(text, 0) : 0)

export const lineToken = (text: string, start: number, end: number = endOfLine(text, start)): Token => ({
  start,
  end,
  kind: "line",
  opener: Math.min(matchAt(/\/\/[/!]?|#+|--+/y, text, start)?.[0].length ?? 0, end - start),
  closer: 0
})

/** A comment that opens with `/*`. */
export const blockToken = (text: string, start: number, end: number = past(text, "*/", start + 2)): Token => {
  const isClosed = end - start >= 4 && text.endsWith("*/", end)
  const limit = isClosed ? end - 2 : end
  let from = start + 2
  while (from < limit && text[from] === "*") from++
  if (from < limit && text[from] === "!") from++
  let to = limit
  while (isClosed && to > from && text[to - 1] === "*") to--
  const kind = start + 2 < limit && text[start + 2] === "*" ? "doc" : "block"
  return { start, end, kind, opener: from - start, closer: end - to }
}

/** A comment that opens with `<!--`. */
export const markupToken = (text: string, start: number): Token => {
  const end = past(text, "-->", start + 2)
  return { start, end, kind: "block", opener: 4, closer: text.endsWith("-->", end) ? Math.min(3, end - start - 4) : 0 }
}

const shifted = ({ end, start }: Span, by: number): Span => ({ start: start + by, end: end + by })

/** Scans a part of the text as if it were a file. */
export const tokensWithin = (text: string, { end, start }: Span, scan: (text: string) => Array<Token>): Array<Token> =>
  scan(text.slice(start, end)).map((token) => ({
    ...token,
    ...shifted(token, start),
    braces: token.braces && shifted(token.braces, start)
  }))
