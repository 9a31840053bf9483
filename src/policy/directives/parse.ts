import { memoise } from "../../domain/memoise.ts"
import { phrase } from "../../rules/wording.ts"
import { type Clause, clausesOf, withoutAsides } from "../../text/clauses.ts"
import { wordsIn } from "../../text/prose.ts"
import type { Span } from "../../text/span.ts"
import type { Passage } from "../documents/passages.ts"
import { type Stretch, stretchesOf } from "./cues.ts"
import type { Directive, Qualifier } from "./directive.ts"
import { exceptionsAfter, exceptionsInSubject } from "./exceptions.ts"
import { isFiller } from "./fillers.ts"
import { forceOf } from "./force.ts"
import { qualifiersOf } from "./qualifiers.ts"
import { thingsIn } from "./things.ts"
import { verdictsIn } from "./verdicts.ts"

const switchedOff = phrase`
  (rules?|checks?|(es|ox)?lint\w*|biome) ~ (disabled|(turned|switched|are|is) off|not enforced|relaxed)(?! (only )?(in|for|inside) (¤|tests?))
  (disabled|relaxed|(turned|switched) off)( \w+){0,2} (rules|checks|lints)|(rules|checks) off|^\W*(disabled|off)\W*$
`

/** A question asks for nothing, and neither does a list of lint rules that are off. */
const statesNothing = ({ above, label, masked }: Passage): boolean =>
  masked.endsWith("?") ||
  [masked.split(/;| - /, 1)[0] ?? "", label, above.at(-1)?.masked ?? ""].some(
    (words) => switchedOff.test(words) && !/\b(?:never|not be|no)\b/i.test(words)
  )

/** The ban that reaches into a clause, as in "Avoid shortcuts (X, Y)" and "Never use: X". */
const banBefore = (clause: Clause, earlier: ReadonlyArray<Directive>): Directive | undefined => {
  if (clause.opener !== "(" && clause.opener !== ":") return undefined
  const outer = earlier.findLast((other) => other.clause === clause.previous && other.start <= clause.start)
  if (outer && /^\W*(?:bad|wrong|incorrect)\W*$/i.test(outer.clause.text))
    return { ...outer, polarity: "against", start: outer.end, force: "order" }
  return outer?.polarity === "against" && outer.verdictAt === undefined ? outer : undefined
}

/** The X of "keep X free of Y" is the subject of the ban on Y. */
const keptFree = ({ start }: Clause, stretches: ReadonlyArray<Stretch>, index: number): Array<Qualifier> => {
  const [keep, free] = [stretches[index - 1], stretches[index]]
  return keep && free && /^free.of$/i.test(free.cue)
    ? [{ kind: "subject", start: start + keep.cueStart + keep.cue.length, end: start + free.cueStart }]
    : []
}

const directivesIn = (clause: Clause, passage: Passage, earlier: ReadonlyArray<Directive>): Array<Directive> => {
  const { lead, masked } = passage
  const verdicts = verdictsIn(withoutAsides(masked.slice(clause.start))).map((one) => ({
    ...one,
    at: clause.start + one.at
  }))
  const qualifiers = qualifiersOf(clause, passage)
  const stretches = stretchesOf(clause.text, clause.opener === "" ? lead : undefined)
  // A hedge counts up to the next full break, also after a colon or in brackets.
  const reach = clause.start + masked.slice(clause.start).search(/;| - (?!\w+$)|\bbut\b|$/)
  const ownWords = wordsIn(passage, { start: clause.start, end: Math.max(reach, clause.end) })

  const previous = clause.opener === ";" ? undefined : earlier.findLast((one) => one.clause === clause.previous)?.force

  return stretches.map(({ cue, cueStart, inherited, polarity }: Stretch, index): Directive => {
    const [from, to] = [cueStart + cue.length, stretches[index + 1]?.cueStart ?? clause.text.length]
    const span = { start: clause.start + from, end: clause.start + to }
    const words = clause.text.slice(from, to)
    const outer = index === 0 && polarity === "none" ? banBefore(clause, earlier) : undefined
    const isObject = outer !== undefined && isFiller(masked.slice(outer.start, clause.start))
    const ban = isObject || clause.opener === "(" || words.includes(",") ? outer : undefined
    const verdict =
      !ban && (polarity === "none" || polarity === "for")
        ? verdicts.find(({ at }) => span.start < at && at <= span.end)
        : undefined
    const own = verdict?.polarity ?? ban?.polarity ?? polarity
    const before = `${inherited ? (lead?.text ?? "") : ""} ${clause.text.slice(0, from)}`
    const isRejection = own === "against" && (inherited || verdict !== undefined || cue !== "")
    return {
      ...span,
      clause,
      verb: ban?.verb ?? cue,
      polarity: own,
      inherited: ban?.inherited ?? inherited,
      verdictAt: verdict?.at,
      force: ban?.force ?? forceOf({ clause: ownWords, before, previous, isRejection }, passage),
      things: thingsIn(words, span.start, ban && !isObject ? "example" : "object"),
      qualifiers: [...new Set([...(ban?.qualifiers ?? []), ...qualifiers, ...keptFree(clause, stretches, index)])],
      exceptions: [...exceptionsInSubject(masked, clause), ...exceptionsAfter(masked, span.start)],
      replacement: undefined
    }
  })
}

/** The nearest thing that the sentence asks for: before the ban in "X, not Y", and else after it. */
const replacementFor = (ban: Directive, all: ReadonlyArray<Directive>, { masked }: Passage): Span | undefined => {
  const offers = all.filter(
    ({ end, polarity, start }) => (polarity === "for" || polarity === "none") && /[\w¤]/.test(masked.slice(start, end))
  )
  const before = offers.findLast(({ clause, end }) => clause === ban.clause && end <= ban.start)
  const isContrast =
    /^(?:over|instead of|rather than|to)$/i.test(ban.verb.trim()) || /, *$/.test(masked.slice(0, before?.end ?? 0))
  return (
    (isContrast ? before : undefined) ?? offers.find(({ polarity, start }) => polarity === "for" && start > ban.end)
  )
}

/** Parses a sentence once, however many rules ask about it. A directive in brackets comes after those around it. */
export const directivesOf: (passage: Passage) => ReadonlyArray<Directive> = memoise((passage) => {
  if (statesNothing(passage)) return []
  const all: Array<Directive> = []
  for (const clause of clausesOf(passage.masked)) all.push(...directivesIn(clause, passage, all))
  return all.map((one) =>
    one.polarity === "against" ? { ...one, replacement: replacementFor(one, all, passage) } : one
  )
})

/** The directive that governs the words at an offset. One that starts with a cue, as "import type" does, goes by the one before. */
export const directiveAt = (passage: Passage, offset: number): Directive | undefined =>
  directivesOf(passage).findLast(({ clause, start }) => start <= offset && offset <= clause.end)
