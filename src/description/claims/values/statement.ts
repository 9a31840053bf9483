import type { Span } from "../../../text/span.ts"
import type { Line } from "../../facts/lines.ts"
import type { Passage } from "../../passages.ts"
import { countShared, topicsOf } from "../../terms.ts"
import { type Contradiction, contextOf } from "../contradiction.ts"

/** A stated value that a push has replaced on one line. Another line may still bear the sentence out. */
export interface Candidate extends Contradiction {
  readonly was: Line
  readonly holdsValue: (line: Line) => boolean
  readonly tieTo: (line: Line) => number
}

const wordsNearby = 5

/** How surely a value in a sentence is the one on a line. From `tied` on, it is. */
export const tieOf = ({ text }: Passage, { end, start }: Span, line: Line): number => {
  const [before, after] = [text.slice(0, start).split(/\s+/), text.slice(end).split(/\s+/)]
  const near = topicsOf([...before.slice(-wordsNearby - 1), ...after.slice(0, wordsNearby)].join(" "))
  const [own, context, sentence] = [topicsOf(line.code), contextOf(line), topicsOf(text)]
  return countShared(own, near) + countShared(own, sentence) + Math.min(3, countShared(context, sentence)) / 2
}

export const tied = 2

/** "from 5 to 20", "5 → 20" and "instead of 5" give 5 as the value that the change replaces. */
export const isFormer = ({ text }: Passage, { end, start }: Span): boolean =>
  /\b(?:from|was|were|previous(?:ly)?|old|instead of|rather than|not|e\.g\.,?|example,?|such as)(?: (?:the|an?|limit|default|value|of))* [`"'v~]*$/i.test(
    text.slice(Math.max(0, start - 40), start)
  ) || /^[\w`"']* ?(?:→|-+>|=>)/.test(text.slice(end, end + 20))

export const isInCode = ({ text }: Passage, { start }: Span): boolean =>
  text.slice(0, start).split("`").length % 2 === 0 || /["']/.test(text.charAt(start - 1))
