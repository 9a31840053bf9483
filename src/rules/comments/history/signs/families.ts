import type { Kind } from "../cue.ts"
import { wordsOf } from "../pattern.ts"
import { irregularPast, regularPast } from "./parts-of-speech.ts"
import type { Token } from "./tokens.ts"

/** Words that may tell history, and that behave alike. Each family has its own weights. */
export interface Family {
  readonly name: string
  readonly kind: Kind
}

const listed: ReadonlyArray<readonly [Kind, string]> = [
  ["present", "now nowadays"],
  ["stopped", "longer anymore"],
  ["past", "previously formerly originally historically"],
  ["past", "used"],
  ["past", "was were wasn't weren't had did didn't couldn't"],
  ["reference", "old previous original former earlier prior legacy"],
  ["reference", "before pre"],
  ["reference", "fix fixes fixed bugfix hotfix refactor rewrite redesign rework change pr"],
  ["reference", "bug bugs regression regressions incident"],
  ["reference", "unchanged behavior behaviour preserved"],
  ["edit", "new newly added introduced"],
  [
    "edit",
    `updated changed switched replaced replaces replacing renamed migrated converted reverted modified adjusted corrected
    upgraded supersedes superseded`
  ],
  ["edit", "simplified improved enhanced optimized optimised refactored rewritten reworked"],
  ["edit", "raised increased reduced lowered bumped decreased relaxed tightened widened narrowed"],
  ["removal", "removed deleted dropped gone eliminated retired removal"],
  ["relocation", "moved extracted split ported consolidated inlined hoisted lifted relocated merged unified"]
]

const familyOfWord = new Map(
  listed.flatMap(([kind, list]) => {
    const words = wordsOf(list)
    const family: Family = { name: words[0] ?? "", kind }
    return words.map((word) => [word, family] as const)
  })
)

export const pastTense: Family = { name: "past tense", kind: "past" }

/** After these, a past form is a participle or an adjective. */
const beforeParticiple = new Set(["IS", "BE", "WAS", "HAS", "ARTICLE", "ITS", "PREPOSITION", "OF", "TO", "-"])

export const familyOf = ({ part, word }: Token, previous: Token | undefined): Family | undefined =>
  familyOfWord.get(word) ??
  ((part === "PAST" || regularPast.test(word)) && previous && !beforeParticiple.has(previous.part)
    ? pastTense
    : undefined)

const pastWords = new Set(irregularPast)
const subjects = new Set(wordsOf("it this we they never always"))
const objects = new Set(wordsOf('the a an every each it its them their all any only no this ` "'))

/** Whether a text is worth weighing. Most past forms are participles, so one counts only by a subject or an object. */
export const holdsSignal = (text: string): boolean => {
  let before = ""
  for (const word of text.toLowerCase().match(/\w+(?:'t)?|[`",.;:()]/g) ?? []) {
    if (familyOfWord.has(word) || pastWords.has(word)) return true
    if (before.endsWith("ed") && objects.has(word)) return true
    if (word.endsWith("ed") && (subjects.has(before) || before.endsWith("ly"))) return true
    before = word
  }
  return false
}
