import type { Force } from "../../domain/policy.ts"
import { phrase } from "../../rules/wording.ts"
import { withoutAsides } from "../../text/clauses.ts"
import type { Span } from "../../text/span.ts"
import type { Passage } from "../documents/passages.ts"
import type { Directive } from "./directive.ts"
import { imperativeVerbs } from "./force.ts"

/** Verbs with which a team states a convention as a fact. */
const prescribing =
  "uses|needs|requires|follows|goes|lives|belongs|gets|stays|ends|mirrors|enforces|forbids|bans|prefers|expects|imports|depends|maps"

const narration = new RegExp(
  String.raw`^\W*(?:¤+|it|this|(?:the|this|that|an?)(?: (?!must|should|never|uses?\b|is\b|are\b)[\w¤-]+){1,3}?) (?!(?:${prescribing}|always|tests|specs|files|rules|unless)\b)[a-z]{3,}(?<![sui])s (?!(?:must|should|are|use|live|go|need|follow|have|in|for|of|and|or)\b)`,
  "i"
)
const commanding = phrase`^\W*(please |also )?(${imperativeVerbs}|never|always|do not|don't)(?= )|must|should|forbidden|banned|not allowed`

/** In "`load()` skips files that never call `require()`", a rule's words only tell what some code does. */
export const isNarrated = ({ clause }: Directive, { label, masked, previous }: Passage): boolean =>
  narration.test(withoutAsides(masked.slice(previous || label === "" ? 0 : label.length + 1))) &&
  !commanding.test(clause.text)

const genericNoun = phrase`
  types?|keywords?|statements?|usage|calls?|files?|comments?|operators?|syntax|imports?|exports?|casts?|assertions?|annotations?
  directives?|declarations?|blocks?|functions?|methods?|modules?|code|patterns?|objects?|variables?|values?|logs?|logging|access
  attributes?|apis?|suppressions?|expressions?|chains?|styles?|trailers?|lines?|all|etc|allowed|please|ever|anywhere|\w+ly|js
`
const functionWord = phrase`
  a|an|the|and|or|nor|but|in|inside|within|on|at|for|from|to|of|as|by|with|without|via|under|outside|except|unless|if|when(ever)?
  where|that|which|like|such|instead|rather|over|because|since|so|is|are|use|prefer|no|not|never|only|before|after|across|throughout
  e\.g|i\.e|they|it|we|you|even|including|other|than|until|will|would|can|must|should|just|here
`

/** In "no console noise" and "no inline styles mixed with classes", the next word makes the ban one on something else. */
export const isCutShort = ({ masked }: Passage, at: Span): boolean => {
  const next = /^ ([a-z][a-z.]*)/i.exec(masked.slice(at.end))?.[1]
  return next !== undefined && /^[a-z]/.test(next) && !genericNoun.test(next) && !functionWord.test(next)
}

const mostWords = { clause: 12, sentence: 35 }

const countWords = (text: string): number => text.match(/[\w¤][\w¤'./:-]*/g)?.length ?? 0

/** "No" is an order at the start of an item. After a verb, as in "these files have no imports", it reports. */
const reportsAbsence = (before: string): boolean =>
  /\w (?:no|zero)$/i.test(before) &&
  !/\b(?:and|or|with|ensure|use|add|make|leave|allow|keep|\w+ly|(?:must|should) \w+) \w+$/i.test(before)

/**
 * The most force that the shape of a sentence allows. A long sentence holds more than its rule's words, so Bylaws may
 * have missed a limit in it. Only a short one blocks whatever the code does.
 */
export const limitOfShape = ({ clause, polarity, start }: Directive, { masked }: Passage): Force => {
  const isLong = (text: string): boolean => countWords(text) > mostWords.clause
  const isInPassing = polarity === "none" && clause.text.split(",").some(isLong)
  if (isInPassing || reportsAbsence(masked.slice(clause.start, start))) return "description"
  return isLong(clause.text) || countWords(withoutAsides(masked)) > mostWords.sentence ? "convention" : "order"
}

const mostInMention = 20

/** A loose mention of a convention counts in an order, or in a sentence that is too short to be about something else. */
export const isToThePoint = ({ polarity }: Directive, { masked }: Passage): boolean =>
  polarity !== "none" || countWords(masked) <= mostInMention
