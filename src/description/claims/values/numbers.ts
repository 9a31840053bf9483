import { tokensOf } from "../../code-words.ts"
import { quoted } from "../../draft.ts"
import { type Line, withoutMessages } from "../../facts/lines.ts"
import { placeOf, type Push } from "../../facts/push.ts"
import {
  isSameQuantity,
  quantitiesInCode,
  quantitiesInProse,
  type Quantity,
  restated,
  sharesUnit,
  states
} from "../../facts/quantities.ts"
import type { Passage } from "../../passages.ts"
import { countShared, topicsOf } from "../../terms.ts"
import { bestOf, type Contradiction, contextOf, speaksOf } from "../contradiction.ts"
import { type Candidate, isFormer, isInCode, tied, tieOf } from "./statement.ts"

interface Literal {
  readonly line: Line
  readonly value: Quantity
}

/** "in 3 files" counts something else than `retries = 3` does. */
const countsSomethingElse = ({ text }: Passage, stated: Quantity, line: Line): boolean => {
  const counted = /^(?: (?!(?:as|is|was|has|its|this)\b)[a-z-]+){0,2}? [a-z]+[^su\W]s\b/.exec(
    text.slice(stated.end)
  )?.[0]
  if (stated.unit || counted === undefined || /\b(?:times|and|to|for|so|in|of|when)\b/.test(counted)) return false
  const isLimit = /\b(?:to|most|than|(?:limit|max\w*|cap|default|size) of|at|after|every|is) `?$/.test(
    text.slice(0, stated.start)
  )
  return !isLimit && countShared(topicsOf(counted), new Set([...topicsOf(line.code), ...contextOf(line)])) === 0
}

/** Few texts share `2.4.1` or `8443` by chance, and many share `1`. */
const rarityOf = ({ amount }: Quantity): number => {
  if (typeof amount === "string") return 2
  if (amount <= 2 && Number.isInteger(amount)) return -1
  return amount > 100 || !Number.isInteger(amount) ? 1 : 0
}

const leadOf = ({ line, value }: Literal): string => line.code.slice(0, value.start).trim()

/** `n > 0` and `n >= 1` are one test. */
const isSameBound = (then: Literal, now: Literal): boolean => {
  const [before, after] = [then, now].map((literal) => /[<>=!]=*$/.exec(leadOf(literal))?.[0])
  return Math.abs(Number(then.value.amount) - Number(now.value.amount)) === 1 && before !== after
}

const literalsOf = (lines: ReadonlyArray<Line>): Array<Literal> =>
  lines.flatMap((line) => quantitiesInCode(line.code).map((value) => ({ line, value })))

/** The number that stands in the same place, or else a new one on the line that is most alike. */
const replacementOf = (then: Literal, gained: ReadonlyArray<Literal>): Literal | undefined => {
  const others = gained.filter(
    ({ value }) => typeof value.amount === typeof then.value.amount && !isSameQuantity(value, then.value)
  )
  const [words, neighbours] = [new Set(tokensOf(then.line.code)), quantitiesInCode(then.line.code)]
  const next =
    others.find((other) => leadOf(other) === leadOf(then)) ??
    bestOf(
      others.filter(({ value }) => !neighbours.some((kept) => isSameQuantity(kept, value))),
      ({ line }) => countShared(tokensOf(line.code), words),
      1
    )
  return next && !isSameBound(then, next) ? next : undefined
}

const wordingOf = (
  { text }: Passage,
  stated: Quantity,
  then: Quantity,
  now: Quantity
): Pick<Contradiction, "says" | "but" | "corrections"> => {
  const figure = restated(stated, then, now)
  const unit = stated.unit ? (/^[ -]?(?:[A-Za-z]+|%)/.exec(text.slice(stated.end))?.[0] ?? "") : ""
  const fitted = /^ [a-z]{3}/.test(unit) ? unit.replace(/s?$/, figure === "1" ? "" : "s") : unit
  return {
    says: `says ${quoted(stated.text + unit)}`,
    but:
      figure !== undefined && unit
        ? `the code now makes that ${quoted(figure + fitted)}`
        : `the code now has ${quoted(now.text)}`,
    corrections:
      figure === undefined ? undefined : [{ start: stated.start, end: stated.end + unit.length, text: figure + fitted }]
  }
}

export function* changedNumbers(passages: ReadonlyArray<Passage>, push: Push): Generator<Candidate> {
  const claims = passages.flatMap((passage) => {
    const all = quantitiesInProse(passage.text.replace(/https?:\/\/\S+/g, (link) => " ".repeat(link.length))).filter(
      (stated) => !isFormer(passage, stated)
    )
    return all.map((stated) => ({ passage, stated, all }))
  })
  const edits = push.edits.map(({ gained, lost }) => ({ lost: literalsOf(lost), gained: literalsOf(gained) }))
  const countOf = (side: "lost" | "gained", value: Quantity): number =>
    edits.reduce((sum, edit) => sum + edit[side].filter((other) => isSameQuantity(other.value, value)).length, 0)

  for (const { gained, lost } of edits) {
    for (const then of lost) {
      const { line: was, value } = then
      const own = claims.filter(({ passage, stated }) => states(stated, value) && speaksOf(passage, was, push))
      const next = own.length > 0 && countOf("gained", value) < countOf("lost", value) && replacementOf(then, gained)
      if (!next) continue
      for (const { all, passage, stated } of own) {
        const tieTo = (line: Line): number => tieOf(passage, stated, line)
        const signs =
          rarityOf(stated) + 1.5 * Number(sharesUnit(stated, value, was.code)) + Number(isInCode(passage, stated)) / 2
        if (tieTo(was) + signs < tied || countsSomethingElse(passage, stated, was)) continue
        if (all.some((other) => states(other, next.value))) continue
        yield {
          passage,
          ...wordingOf(passage, stated, value, next.value),
          was,
          now: next.line,
          place: placeOf(next.line),
          holdsValue: ({ code }) => quantitiesInCode(withoutMessages(code)).some((other) => states(stated, other)),
          tieTo
        }
      }
    }
  }
}
