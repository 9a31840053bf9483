import { capitalised } from "../../domain/words.ts"
import type { Span } from "../../text/span.ts"
import { spansOf, tokensOf } from "../code-words.ts"
import { quoted } from "../draft.ts"
import { isImport, type Line, stringsOf, withoutMessages } from "../facts/lines.ts"
import { currentLinesOf, type Edit, placeOf, type Push } from "../facts/push.ts"
import {
  isSameQuantity,
  quantitiesInCode,
  quantitiesInProse,
  type Quantity,
  restated,
  sharesUnit,
  states
} from "../facts/quantities.ts"
import { successorOf } from "../facts/successors.ts"
import type { Passage } from "../passages.ts"
import { countShared, topicsOf } from "../terms.ts"
import { bestOf, type Contradiction, contextOf, speaksOf } from "./contradiction.ts"

const wordsNearby = 5

/** How surely a value in a sentence is the one on a line. From `tied` on, it is. */
const tieOf = ({ text }: Passage, { end, start }: Span, line: Line): number => {
  const [before, after] = [text.slice(0, start).split(/\s+/), text.slice(end).split(/\s+/)]
  const near = topicsOf([...before.slice(-wordsNearby - 1), ...after.slice(0, wordsNearby)].join(" "))
  const [own, context, sentence] = [topicsOf(line.code), contextOf(line), topicsOf(text)]
  return countShared(own, near) + countShared(own, sentence) + Math.min(3, countShared(context, sentence)) / 2
}
const tied = 2

/** "from 5 to 20", "5 → 20" and "instead of 5" give 5 as the value that the change replaces. */
const isFormer = ({ text }: Passage, { end, start }: Span): boolean =>
  /\b(?:from|was|were|previous(?:ly)?|old|instead of|rather than|not|e\.g\.,?|example,?|such as)(?: (?:the|an?|limit|default|value|of))* [`"'v~]*$/i.test(
    text.slice(Math.max(0, start - 40), start)
  ) || /^[\w`"']* ?(?:→|-+>|=>)/.test(text.slice(end, end + 20))

const isInCode = ({ text }: Passage, { start }: Span): boolean =>
  text.slice(0, start).split("`").length % 2 === 0 || /["']/.test(text.charAt(start - 1))

/** The value still stands on a line that fits the sentence at least as well. */
const hasRival = (push: Push, line: Line, holdsIt: (line: Line) => boolean, tieTo: (line: Line) => number): boolean => {
  const tie = tieTo(line)
  return [...push.held, ...currentLinesOf(push, line)].some((other) => holdsIt(other) && tieTo(other) >= tie)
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

/** `n > 0` and `n >= 1` are one test. */
const isSameBound = (was: Line, then: Quantity, line: Line, now: Quantity): boolean => {
  const signOf = ({ code }: Line, { start }: Quantity): string | undefined =>
    /[<>=!]=*(?= ?$)/.exec(code.slice(0, start))?.[0]
  return Math.abs(Number(then.amount) - Number(now.amount)) === 1 && signOf(was, then) !== signOf(line, now)
}

const changedNumbers = (passages: ReadonlyArray<Passage>, push: Push): Array<Contradiction> => {
  const claims = passages.flatMap((passage) =>
    quantitiesInProse(passage.text.replace(/https?:\/\/\S+/g, (link) => " ".repeat(link.length)))
      .filter((stated) => !isFormer(passage, stated))
      .map((stated) => ({ passage, stated }))
  )
  if (claims.length === 0) return []
  const valuesOf = (lines: ReadonlyArray<Line>) =>
    lines.flatMap((line) => quantitiesInCode(line.code).map((value) => ({ line, value })))
  const edits = push.edits.map(({ gained, lost }) => ({ lost: valuesOf(lost), gained: valuesOf(gained) }))
  const countOf = (side: "lost" | "gained", value: Quantity): number =>
    edits.reduce((sum, edit) => sum + edit[side].filter((other) => isSameQuantity(other.value, value)).length, 0)

  return edits.flatMap(({ gained, lost }) =>
    lost.flatMap(({ line: was, value: then }) => {
      const own = claims.filter(({ passage, stated }) => states(stated, then) && speaksOf(passage, was, push))
      if (own.length === 0 || countOf("gained", then) >= countOf("lost", then)) return []
      const words = new Set(tokensOf(was.code))
      const next = bestOf(
        gained.filter(({ value }) => typeof value.amount === typeof then.amount && !isSameQuantity(value, then)),
        ({ line, value }) => {
          const isKept = quantitiesInCode(was.code).some((old) => isSameQuantity(old, value))
          const isInPlace = line.code.slice(0, value.start).trim() === was.code.slice(0, then.start).trim()
          return isKept && !isInPlace ? 0 : countShared(tokensOf(line.code), words) + (isInPlace ? 100 : 0)
        },
        1
      )
      if (!next || isSameBound(was, then, next.line, next.value)) return []
      return own.flatMap(({ passage, stated }) => {
        const tieTo = (line: Line): number => tieOf(passage, stated, line)
        const holdsIt = ({ code }: Line): boolean =>
          quantitiesInCode(withoutMessages(code)).some((value) => states(stated, value))
        const signs =
          rarityOf(stated) + 1.5 * Number(sharesUnit(stated, then, was.code)) + Number(isInCode(passage, stated)) / 2
        const tellsOfNext = claims.some((claim) => claim.passage === passage && states(claim.stated, next.value))
        if (tieTo(was) + signs < tied || tellsOfNext || countsSomethingElse(passage, stated, was)) return []
        if (hasRival(push, was, holdsIt, tieTo)) return []
        const text = restated(stated, then, next.value)
        const unit = stated.unit ? (/^[ -]?(?:[A-Za-z]+|%)/.exec(passage.text.slice(stated.end))?.[0] ?? "") : ""
        const fitted =
          /[a-z]{3}/.test(unit) && unit.startsWith(" ") ? unit.replace(/s?$/, text === "1" ? "" : "s") : unit
        return {
          passage,
          says: `says ${quoted(stated.text + unit)}`,
          but:
            text === undefined || !unit
              ? `the code now has ${quoted(next.value.text)}`
              : `the code now makes that ${quoted(text + fitted)}`,
          was,
          now: next.line,
          place: placeOf(next.line),
          corrections:
            text === undefined
              ? undefined
              : [{ start: stated.start, end: stated.end + unit.length, text: text + fitted }]
        }
      })
    })
  )
}

const changedStrings = (passages: ReadonlyArray<Passage>, push: Push, { gained, lost }: Edit): Array<Contradiction> =>
  lost.flatMap((was) =>
    stringsOf(was).flatMap((value) => {
      const own = passages.filter(
        ({ text }) => text.includes(value) && !/^[\d.]+[a-z]{0,3}$|^(?:true|false)$/.test(value)
      )
      const isString = (text: string): boolean =>
        !/["{}]/.test(text) && gained.some((line) => stringsOf(line).includes(text))
      const next = own.length > 0 && !isImport(was) ? successorOf(value, [was], gained, isString) : undefined
      if (!next) return []
      const holdsIt = (line: Line): boolean => line.code.includes(value) && stringsOf(line).includes(value)
      if (push.edits.some(({ gained }) => gained.some(holdsIt))) return []
      return own.flatMap((passage) => {
        const isRare = /\w[-_./:]\w|^\/\w|[a-z][A-Z]/.test(value)
        const spans = spansOf(passage.text, value).filter(
          (span) => !isFormer(passage, span) && (isRare || isInCode(passage, span))
        )
        const [span] = spans
        if (!span || !speaksOf(passage, was, push) || spansOf(passage.text, next.text).length > 0) return []
        const tieTo = (line: Line): number => tieOf(passage, span, line)
        if (hasRival(push, was, holdsIt, tieTo) || (value.length < 3 && tieTo(was) < tied)) return []
        return {
          passage,
          says: `says ${quoted(value)}`,
          but: `the code now has ${quoted(next.text)}`,
          was,
          now: next.line,
          place: placeOf(next.line),
          corrections: spans.map((one) => ({ ...one, text: next.text }))
        }
      })
    })
  )

const opposites = [
  ["true", "false"],
  ["on", "off"],
  ["enabled", "disabled"],
  ["opt-out", "opt-in"]
]
const switchWord =
  /\b(?:true|false|opt-(?:in|out)|(?:on|off|enabled|disabled)(?=\W{0,3} (?:by default|\(the default))|(?<=\bdefaults?(?: to| is|:)? \W?)(?:on|off|enabled|disabled)\b(?! the| an?))\b/gi
const boolean = /\b(?:true|false)\b/gi

/** The booleans on a line, each with the code before it. */
const switchesOf = ({ code }: Line): Array<{ readonly key: string; readonly text: string; readonly isOn: boolean }> =>
  [...withoutMessages(code).matchAll(boolean)].map(({ 0: text, index, input }) => ({
    key: input.slice(0, index).replace(boolean, "").replace(/\W+/g, " ").trim(),
    text,
    isOn: text.toLowerCase() === "true"
  }))

const changedSwitches = (passages: ReadonlyArray<Passage>, push: Push, { gained, lost }: Edit): Array<Contradiction> =>
  lost.flatMap((was) =>
    switchesOf(was).flatMap(({ isOn, key }, index) => {
      const now = gained.find((line) => switchesOf(line)[index]?.key === key && switchesOf(line)[index]?.isOn !== isOn)
      // A function that returns the other value may only have turned its condition round.
      if (!now || /^(?:return|Ok|)$|\b(?:if|while|return)\b/.test(key)) return []
      const isInverted = /\b(?:no|disable|skip|hide)(?![a-z])/i.test(key.replace(/(?=[A-Z])|_/g, " "))
      return passages.flatMap((passage, position) =>
        [...passage.text.matchAll(switchWord)].flatMap(({ 0: word, index: start }) => {
          const span = { start, end: start + word.length }
          const pair = opposites.find((words) => words.includes(word.toLowerCase())) ?? []
          const [saysOn, isLiteral] = [pair[0] === word.toLowerCase(), pair[0] === "true"]
          const isDefault = /\bdefault|opt-/i.test(passage.text.slice(Math.max(0, start - 30), span.end + 30))
          const isAssigned = /[=:] ?["']?$/.test(passage.text.slice(0, start))
          const isCondition =
            /\b(?:when|if|with|unless|pass(?:ing)?|set(?:ting)?)\b[^,.;]*$/i.test(passage.text.slice(0, start)) &&
            !isAssigned
          if (saysOn !== (isLiteral ? isOn : isOn !== isInverted) || isFormer(passage, span)) return []
          if (!isDefault && (isCondition || !(isAssigned || /\bto \W?$/.test(passage.text.slice(0, start))))) return []
          // "It is off by default" leans on the sentence before it.
          const earlier = isDefault ? topicsOf(passages[position - 1]?.text ?? "") : new Set<string>()
          const tieTo = (line: Line): number =>
            tieOf(passage, span, line) +
            Math.min(2, countShared(new Set([...topicsOf(line.code), ...contextOf(line)]), earlier)) / 2 +
            Number(isDefault && /default|fallback|\?\?/i.test(line.code))
          const holdsIt = (line: Line): boolean => switchesOf(line).some((other) => other.isOn === isOn)
          if (
            !speaksOf(passage, was, push) ||
            tieTo(was) < (isDefault ? 1 : tied) ||
            hasRival(push, was, holdsIt, tieTo)
          )
            return []
          const other = pair[saysOn ? 1 : 0] ?? ""
          return {
            passage,
            says: `says ${quoted(word)}`,
            but: `the code now has ${quoted(switchesOf(now)[index]?.text ?? "")}`,
            was,
            now,
            place: placeOf(now),
            corrections: [{ ...span, text: /^[A-Z]/.test(word) ? capitalised(other) : other }]
          }
        })
      )
    })
  )

/** Numbers, strings and defaults that the description states, and that a push has replaced. */
export const changedValues = (passages: ReadonlyArray<Passage>, push: Push): Array<Contradiction> => [
  ...changedNumbers(passages, push),
  ...push.edits.flatMap((edit) => [...changedStrings(passages, push, edit), ...changedSwitches(passages, push, edit)])
]
