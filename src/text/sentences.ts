import type { Span } from "./span.ts"

const abbreviation = /\b(?:e\.g|i\.e|eg|ie|vs|cf|incl|approx|ex)$|\.\.$/i

/** The first three alternatives pass over code, quotations and brackets, in which no sentence ends. */
const sentenceEnd = /`[^`]{1,300}`|["“][^"“”]{0,200}[^.!?"“”]["”]|\([^()]{1,200}[^.!?()]\)|([.!?][*_"”)]{0,3}\s+|。)/g

/** Where each sentence of a block stands. The spans cover the whole text, with the space after each sentence. */
const sentenceSpansOf = (text: string): Array<Span> => {
  const ends: Array<number> = []
  for (const { 1: stop, index } of text.matchAll(sentenceEnd)) {
    const before = text.slice(Math.max(0, index - 8), index)
    if (stop === undefined || abbreviation.test(before) || /[\s(]$|^\d{1,2}$/.test(before)) continue
    const mayGoOn = before.endsWith("etc") || /^[!?]["”)]/.test(stop)
    if (!mayGoOn || /[A-Z]/.test(text.charAt(index + stop.length))) ends.push(index + stop.length)
  }
  return [...ends, text.length].map((end, index) => ({ start: ends[index - 1] ?? 0, end }))
}

/** Each sentence as it was written, with the number of line breaks before it. */
export const sentencesOf = (block: string): Array<{ readonly text: string; readonly linesDown: number }> => {
  let linesDown = 0
  return sentenceSpansOf(block).flatMap(({ end, start }) => {
    const sentence = { text: block.slice(start, end), linesDown }
    linesDown += sentence.text.split("\n").length - 1
    return sentence.text.trim() === "" ? [] : [sentence]
  })
}
