import type { Edit } from "../../text/span.ts"
import { functionsAround, type Line, ownersOf, remarkAbove } from "../facts/lines.ts"
import type { Place, Push } from "../facts/push.ts"
import type { Passage } from "../passages.ts"
import { topicsOf } from "../terms.ts"

/** A sentence that the change no longer bears out. It reads "The description SAYS, but BUT." */
export interface Contradiction {
  readonly passage: Passage
  readonly says: string
  readonly but: string
  /** The line that made it true, and the one that makes it untrue. */
  readonly was?: Line | undefined
  readonly now?: Line | undefined
  readonly place?: Place | undefined
  /** Paths and names by which to find the commit that did it. */
  readonly traces?: ReadonlyArray<string> | undefined
  /** Edits to the sentence that make it true, where those are mechanical. */
  readonly corrections?: ReadonlyArray<Edit> | undefined
}

/** What the code around a line is about: its comments, its nearest blocks and its functions. */
export const contextOf = (line: Line): Set<string> =>
  topicsOf(
    [
      line.text.slice(line.code.length, line.code.length + 200),
      remarkAbove(line),
      ...ownersOf(line)
        .slice(0, 2)
        .map(({ code }) => code),
      ...functionsAround(line)
    ].join(" ")
  )

const keeps =
  /\b(?:still|keeps?|kept|remains?|stays?|unchanged|preserv\w+|retain\w*|continues? to|as before|existing|defaults?)\b/i

/** A sentence speaks of a line from the base only to say that it stays, and a sentence that tells of a change to it does not. */
export const speaksOf = ({ text }: Passage, line: Line, { wasDescribed }: Push): boolean =>
  wasDescribed(line) ||
  (keeps.test(text) &&
    !/\b(?:remov|replac|drop|delet|chang(?:ed|ing|es the)|rais|lower|bump|increas|reduc|too )/i.test(text))

/** In a short sentence, any one word is what it is about. */
export const isShort = (topics: ReadonlySet<string>): boolean => topics.size <= 5

/** The item with the highest score, if that reaches `least`. */
export const bestOf = <A>(items: Iterable<A>, scoreOf: (item: A) => number, least: number): A | undefined => {
  let best: { readonly item: A; readonly score: number } | undefined
  for (const item of items) {
    const score = scoreOf(item)
    if (score >= least && score > (best?.score ?? -Infinity)) best = { item, score }
  }
  return best?.item
}

/** The same, where the title stands in only if no sentence of the description will do. */
export const bestClaimOf = <A extends { readonly passage: Passage }>(
  items: ReadonlyArray<A>,
  scoreOf: (item: A) => number,
  least: number
): A | undefined =>
  bestOf(
    items.filter(({ passage }) => !passage.isTitle),
    scoreOf,
    least
  ) ??
  bestOf(
    items.filter(({ passage }) => passage.isTitle),
    scoreOf,
    least
  )
