import type { Span } from "../../text/span.ts"
import { blockToken, markupToken, type Token, tokensWithin } from "./token.ts"

/** The code spans of a paragraph, with their backticks. A run of backticks closes at the next run of its length. */
const codeSpansOf = (text: string): Array<Span> => {
  const runs = Array.from(text.matchAll(/`+/g), ({ 0: run, index }) => ({ start: index, end: index + run.length }))
  const nextOfLength = new Map<number, Span>()
  const closers = new Map<Span, Span | undefined>()
  for (const run of runs.toReversed()) {
    closers.set(run, nextOfLength.get(run.end - run.start))
    nextOfLength.set(run.end - run.start, run)
  }
  const spans: Array<Span> = []
  for (const run of runs) {
    const closer = closers.get(run)
    if (closer && run.start >= (spans.at(-1)?.end ?? 0) && text[run.start - 1] !== "\\")
      spans.push({ start: run.start, end: closer.end })
  }
  return spans
}

/** Turns code spans into `filler`, keeping the text's length and line breaks. */
export const maskCodeSpans = (text: string, filler: string): string => {
  let masked = ""
  for (const { end, start } of text.includes("`") ? codeSpansOf(text) : [])
    masked += text.slice(masked.length, start) + text.slice(start, end).replace(/[^\n]/g, filler)
  return masked + text.slice(masked.length)
}

const proseOf = (text: string, from: number, to: number): Array<Token> => {
  const part = text.slice(from, to)
  const start = to - part.trimStart().length
  const end = from + part.trimEnd().length
  const opener = from === 0 ? (/^#{1,6}(?=\s)/.exec(part)?.[0].length ?? 0) : 0
  return start < end ? [{ start, end, kind: "prose", opener, closer: 0 }] : []
}

/** A paragraph or heading as prose, cut around the comments inside it. */
export const inlineTokens = (text: string, span: Span, isMdx: boolean): Array<Token> =>
  tokensWithin(text, span, (paragraph) => {
    const opener = isMdx ? "{/*" : "<!--"
    const masked = paragraph.includes(opener) ? maskCodeSpans(paragraph, " ") : paragraph
    const tokens: Array<Token> = []
    let at = 0
    for (let start = masked.indexOf(opener); start >= 0; start = masked.indexOf(opener, at)) {
      const comment = isMdx ? blockToken(paragraph, start + 1) : markupToken(paragraph, start)
      if (comment.closer === 0) break
      tokens.push(...proseOf(paragraph, at, start), comment)
      at = comment.end + (isMdx && paragraph[comment.end] === "}" ? 1 : 0)
    }
    return [...tokens, ...proseOf(paragraph, at, paragraph.length)]
  })
