import type { Span } from "./span.ts"

export interface Clause extends Span {
  /** The mark or word before it, such as `;`, `(` or `but`. Empty for the first clause. */
  readonly opener: string
  /** Its own words. Those in brackets belong to another clause and are blanked, so that offsets are kept. */
  readonly text: string
  /** The clause before it or, for one in brackets, the clause that it interrupts. */
  readonly previous: Clause | undefined
}

const clauseBreak = /[;(]|:(?!\S)| - |\b(?:but|so|then|otherwise|whereas|while)\b/gi

/** The outermost closed brackets, marks included. */
const bracketsIn = (text: string): Array<Span> => {
  const opened: Array<number> = []
  let closed: Array<Span> = []
  for (const { 0: mark, index } of text.matchAll(/[()]/g)) {
    const start = mark === ")" ? opened.pop() : void opened.push(index)
    if (start !== undefined) closed = [...closed.filter(({ end }) => end <= start), { start, end: index + 1 }]
  }
  return closed
}

/** Blanks what stands in closed brackets, and keeps every offset. */
export const withoutAsides = (text: string): string =>
  bracketsIn(text).reduce(
    (rest, { end, start }) => rest.slice(0, start) + " ".repeat(end - start) + rest.slice(end),
    text
  )

const split = (sentence: string, offset: number, outer: Clause | undefined): Array<Clause> => {
  const own = withoutAsides(sentence)
  const breaks = [...own.matchAll(clauseBreak)]
  const clauses: Array<Clause> = []
  for (const [index, mark] of [undefined, ...breaks].entries()) {
    const start = mark ? mark.index + mark[0].length : 0
    const end = breaks[index]?.index ?? own.length
    clauses.push({
      start: offset + start,
      end: offset + end,
      opener: mark?.[0].trim().toLowerCase() ?? (outer ? "(" : ""),
      text: own.slice(start, end),
      previous: clauses.at(-1) ?? outer
    })
  }
  const asides = bracketsIn(sentence).flatMap(({ end, start }) =>
    split(
      sentence.slice(start + 1, end - 1),
      offset + start + 1,
      clauses.findLast((clause) => clause.start <= offset + start)
    )
  )
  return [...clauses, ...asides]
}

/** The clauses of a sentence whose code is masked. A clause in brackets comes after the one that holds it. */
export const clausesOf = (sentence: string): Array<Clause> => split(sentence, 0, undefined)
