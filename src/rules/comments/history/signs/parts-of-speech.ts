import { wordsOf } from "../pattern.ts"
import { preterite } from "../tense.ts"
import {
  codeNoun,
  designAdjective,
  designNoun,
  designParticiple,
  designVerb,
  designVerbs,
  outsider,
  runtimeNoun,
  runtimeState
} from "../word-classes.ts"

export const irregularPast: ReadonlyArray<string> = wordsOf(`${preterite} made kept left sent built lost meant held told
  paid got hung said found led began spent knew won brought caught thought`)

const closedClasses = {
  ARTICLE: "the a an each every any all some both another",
  THIS: "this these those",
  ITS: "its their our your his her my",
  IT: "it they them",
  WE: "we i us",
  IS: "is are isn't aren't am it's that's there's we're they're",
  WAS: "was were wasn't weren't",
  BE: "be been being",
  HAS: "has have hasn't haven't we've",
  HAD: "had did didn't hadn't",
  DO: "do does don't doesn't",
  WOULD: "would could wouldn't couldn't",
  MUST: "must should shouldn't",
  CAN: "can cannot can't may might will won't",
  IF: "if when whenever once unless until whether while",
  WHICH: "that which who whose where what",
  SO: "so because since thus hence therefore",
  AND: "and or",
  BUT: "but however",
  NOT: "not never no",
  TO: "to",
  FROM: "from",
  BY: "by",
  OF: "of",
  PREPOSITION: "in on at for with via into as under through per without inside over across against",
  BEFORE: "before after during",
  ALSO: "also always only just still already then even again here",
  NOW: "now",
  VERIFY: "verify verifies check assert asserts ensure ensures confirm expect simulate simulates wait detect",
  PAST: irregularPast.join(" ")
}

const listed = new Map(
  Object.entries(closedClasses).flatMap(([part, words]) => wordsOf(words).map((word) => [word, part] as const))
)

const whole = (words: string): RegExp => new RegExp(`^(?:${words})$`)

export const regularPast: RegExp = /[a-z]{2}[^e]ed$|^used$/

/** The first that fits holds. */
const openClasses: ReadonlyArray<readonly [string, RegExp]> = [
  ["STATE", whole(runtimeState)],
  ["DESIGNED", whole(designParticiple)],
  ["-ED", regularPast],
  ["OUTSIDER", whole(outsider)],
  ["CODE", whole(`${codeNoun}|${designNoun}`)],
  ["DATA", whole(runtimeNoun)],
  ["VERB", whole(designVerb)],
  ["VERBS", whole(designVerbs)],
  ["QUALITY", whole(designAdjective)],
  ["-ING", /...ing$/],
  ["-LY", /...ly$/],
  ["-S", /[^su]s$/]
]

/** Bounds the memory that a text of endless distinct words can take. */
const mostRemembered = 50_000

const remembered = new Map(listed)

/** A rough class for a lowercase word, so that what is known of one word carries over to its like. */
export const partOf = (word: string): string => {
  const known = remembered.get(word)
  if (known) return known
  const part = openClasses.find(([, words]) => words.test(word))?.[0] ?? "WORD"
  if (remembered.size < mostRemembered) remembered.set(word, part)
  return part
}
