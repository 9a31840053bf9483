import { capitalised } from "../../../domain/words.ts"
import type { Span } from "../../../text/span.ts"
import { quoted } from "../../draft.ts"
import { type Line, withoutMessages } from "../../facts/lines.ts"
import { type Edit, placeOf, type Push } from "../../facts/push.ts"
import type { Passage } from "../../passages.ts"
import { countShared, topicsOf } from "../../terms.ts"
import { contextOf, speaksOf } from "../contradiction.ts"
import { type Candidate, isFormer, tied, tieOf } from "./statement.ts"

const opposites = [
  ["true", "false"],
  ["on", "off"],
  ["enabled", "disabled"],
  ["opt-out", "opt-in"]
]
const switchWord =
  /\b(?:true|false|opt-(?:in|out)|(?:on|off|enabled|disabled)(?=\W{0,3} (?:by default|\(the default))|(?<=\bdefaults?(?: to| is|:)? \W?)(?:on|off|enabled|disabled)\b(?! the| an?))\b/gi
const boolean = /\b(?:true|false)\b/gi

/** A boolean in code. `key` is the code before it. */
interface Switch {
  readonly line: Line
  readonly key: string
  readonly isOn: boolean
}

const switchesOf = (line: Line): Array<Switch> =>
  [...withoutMessages(line.code).matchAll(boolean)].map(({ 0: text, index, input }) => ({
    line,
    key: input.slice(0, index).replace(boolean, "").replace(/\W+/g, " ").trim(),
    isOn: text.toLowerCase() === "true"
  }))

/** A function that returns the other value may only have turned its condition round. */
const isLogic = /^(?:Ok)?$|\b(?:if|while|return)\b/

const flipsOf = ({ gained, lost }: Edit): Array<Switch & { readonly now: Line }> => {
  const after = gained.flatMap(switchesOf)
  return lost.flatMap(switchesOf).flatMap((then) => {
    const now = after.find(({ isOn, key }) => key === then.key && isOn !== then.isOn)?.line
    return now && !isLogic.test(then.key) ? { ...then, now } : []
  })
}

/** A sentence's "on by default" or `strict: false`. */
interface Setting {
  readonly passage: Passage
  readonly span: Span
  readonly word: string
  readonly opposite: string
  readonly isOn: boolean
  readonly isDefault: boolean
}

const settingsOf = (passage: Passage): Array<Setting> =>
  [...passage.text.matchAll(switchWord)].flatMap(({ 0: word, index: start }) => {
    const [span, before] = [{ start, end: start + word.length }, passage.text.slice(0, start)]
    const [on = "", off = ""] = opposites.find((words) => words.includes(word.toLowerCase())) ?? []
    const isOn = word.toLowerCase() === on
    const isDefault = /\bdefault|opt-/i.test(passage.text.slice(Math.max(0, start - 30), span.end + 30))
    const isCondition = /\b(?:when|if|unless|pass(?:ing)?|setting)\b[^,.;]*$/i.test(before)
    const isSet = /[=:] ?["']?$/.test(before) || (/\bto \W?$/.test(before) && !isCondition)
    if (isFormer(passage, span) || !(isDefault || isSet)) return []
    const opposite = isOn ? off : on
    return { passage, span, word, opposite: /^[A-Z]/.test(word) ? capitalised(opposite) : opposite, isOn, isDefault }
  })

export function* changedSwitches(passages: ReadonlyArray<Passage>, push: Push): Generator<Candidate> {
  const settings = passages.flatMap(settingsOf)
  if (settings.length === 0) return
  for (const { isOn, key, line: was, now } of push.edits.flatMap(flipsOf)) {
    const isNegative = /\b(?:no|disable|skip|hide)(?![a-z])/i.test(key.replace(/(?=[A-Z])|_/g, " "))
    for (const { isDefault, isOn: saysOn, opposite, passage, span, word } of settings) {
      const isInverted = isNegative && !/^(?:true|false)$/i.test(word)
      if (saysOn !== (isOn !== isInverted) || !speaksOf(passage, was, push)) continue
      // "It is off by default" leans on the sentence before it.
      const earlier = topicsOf((isDefault && passages[passages.indexOf(passage) - 1]?.text) || "")
      const tieTo = (line: Line): number =>
        tieOf(passage, span, line) +
        Math.min(2, countShared([...topicsOf(line.code), ...contextOf(line)], earlier)) / 2 +
        Number(isDefault && /default|fallback|\?\?/i.test(line.code))
      if (tieTo(was) < (isDefault ? 1 : tied)) continue
      yield {
        passage,
        says: `says ${quoted(word)}`,
        but: `the code now makes that ${quoted(opposite)}`,
        was,
        now,
        place: placeOf(now),
        corrections: [{ ...span, text: opposite }],
        holdsValue: (line) => switchesOf(line).some((other) => other.isOn === isOn),
        tieTo
      }
    }
  }
}
