import { siteOfComment } from "../cue.ts"
import { citesWork, isAsserted, isJotting } from "../readings.ts"
import type { Setting } from "../setting.ts"
import { type Family, pastTense } from "./families.ts"
import { clauseAround, type Token } from "./tokens.ts"

/** Takes one trait, such as "just before" and "we". The same trait may be given twice, and counts once. */
export type Note = (aspect: string, value: string) => void

/** A sentence's tokens, each with its family if it has one. */
export interface Parsed {
  readonly tokens: ReadonlyArray<Token>
  readonly families: ReadonlyArray<Family | undefined>
}

/** How many tokens to each side are read. It bounds the work on a long sentence. */
const reach = { near: 4, clause: 8, sentence: 24 }

const nounParts = new Set(
  "WORD -S CODE DATA NAME QUOTE PROPER VERB QUALITY NUMBER DECIMAL - STATE OUTSIDER STEP".split(" ")
)

/** The parts of speech, with each run of nouns and adjectives as one. */
const outlineOf = (tokens: ReadonlyArray<Token>): Array<string> =>
  tokens.map(({ part }) => (nounParts.has(part) ? "NOUN" : part)).filter((part, index, all) => part !== all[index - 1])

const capitalsOf = (written: string): string =>
  /^[A-Z]{2}/.test(written) ? "all" : /^[A-Z]/.test(written) ? "first" : "none"

const noteNeighbours = (tokens: ReadonlyArray<Token>, at: number, note: Note): void => {
  const word = (step: number): string => tokens[at + step]?.word ?? "EDGE"
  const part = (step: number): string => tokens[at + step]?.part ?? "EDGE"
  const capitals = capitalsOf(tokens[at]?.written ?? "")
  note("word", word(0))
  note("capitals", capitals)
  note("capitals", `${capitals}, then ${part(1)}`)
  for (const near of [word, part]) {
    note("phrase", `${near(-1)} _`)
    note("phrase", `_ ${near(1)}`)
    note("phrase", `${near(-1)} ${word(0)} *`)
    note("phrase", `* ${word(0)} ${near(1)}`)
    note("phrase", `${near(-1)} _ ${near(1)}`)
    note("phrase", `${near(-2)} ${near(-1)} _`)
    note("phrase", `_ ${near(1)} ${near(2)}`)
  }
}

const noteClause = (tokens: ReadonlyArray<Token>, at: number, note: Note): void => {
  const [first, last] = clauseAround(tokens, at, reach.sentence)
  const [before, after] = [tokens.slice(first, at), tokens.slice(at + 1, last + 1)]
  note("clause opens", `${tokens[first - 1]?.part ?? "EDGE"} ${before[0]?.part ?? "_"}`)
  note("clause opens with", before[0]?.word ?? "_")
  note("clause ends at", tokens[last + 1]?.part ?? "EDGE")
  note("clause length before", String(Math.min(before.length, 6)))
  note("clause length after", String(Math.min(after.length, 4)))
  note("outline before", outlineOf(before).slice(-3).join(" ") || "EDGE")
  note("outline after", outlineOf(after).slice(0, 3).join(" ") || "EDGE")
  const noteSide = (side: ReadonlyArray<Token>, far: string, near: string): void =>
    side.slice(0, reach.clause).forEach(({ part, word }, distance) => {
      note(far, word)
      note(far, part)
      if (distance < reach.near) note(near, word)
    })
  noteSide(before.toReversed(), "earlier in the clause", "just before")
  noteSide(after, "later in the clause", "just after")
}

const pastParts = new Set(["WAS", "HAD", "PAST"])
const presentParts = new Set(["IS", "HAS", "DO", "MUST", "CAN", "VERBS"])
const objectParts = new Set(["ARTICLE", "IT", "ITS", "THIS"])

const noteSentence = ({ families, tokens }: Parsed, at: number, note: Note): void => {
  let [past, present] = [0, 0]
  const end = Math.min(tokens.length - 1, at + reach.sentence)
  for (let index = Math.max(0, at - reach.sentence); index <= end; index++) {
    const token = tokens[index]
    const family = families[index]
    if (!token || index === at) continue
    note("sentence has", token.word)
    if (index > 0 && index - 1 !== at) note("sentence has", `${tokens[index - 1]?.word} ${token.word}`)
    if (token.part === "PROPER" || token.part === "OUTSIDER") note("sentence has", token.part)
    if (family) note("sentence has family", family.name)
    if (pastParts.has(token.part) || (family === pastTense && objectParts.has(tokens[index + 1]?.part ?? ""))) past++
    if (presentParts.has(token.part)) present++
  }
  note("sentence opens with", tokens[0]?.word ?? "EDGE")
  note("other verbs", `${Math.min(past, 2)} past, ${Math.min(present, 2)} present`)
}

/** What is true of a token by its place in its sentence. */
export const noteToken = (parsed: Parsed, at: number, note: Note): void => {
  noteNeighbours(parsed.tokens, at, note)
  noteClause(parsed.tokens, at, note)
  noteSentence(parsed, at, note)
}

const placeOf = ({ code, onDeclaration, trailing }: Setting): string =>
  onDeclaration ? "on a declaration" : trailing ? "after code" : code === "" ? "alone" : "above a statement"

const wordings = Object.entries({
  "starts in lowercase": /^\s*[a-z]+\b(?![(_.])/,
  "names a release": /\b(?!Phase|Step|Task|Test|Story)[A-Z][\w.]{1,20} (?:[<>]=? ?)?v?\d+\.\d|\b(?:go|py)\d\.?\d/,
  "has a link": /https?:/,
  "is a plan": /\b(?:TODO|FIXME|XXX)\b/,
  "speaks of compatibility": /deprecat|compatib|work ?around/i,
  "documents arguments": /[@:](?:param|returns?)\b|\b(?:Args|Parameters|Returns):?\n/,
  "says we": /\bwe\b/i,
  "has a dash": /—/,
  "is a heading": /[-=─━═]{3}/
})

/** What is true of a whole comment, as values of the aspect "comment". `length` is that of its prose. */
export const factsOf = (setting: Setting, length: number, sentences: ReadonlyArray<Parsed>): Array<string> => {
  const home = setting.inTest ? "in a test" : "in source"
  const site = siteOfComment(setting)
  const facts = new Set([
    "any",
    home,
    `by code that starts with ${/[a-z]{1,12}/i.exec(setting.code)?.[0].toLowerCase() ?? "nothing"}`,
    placeOf(setting),
    `${home}, ${placeOf(setting)}`,
    `about ${2 ** Math.max(4, Math.min(9, Math.round(Math.log2(length))))} characters`
  ])
  if (setting.inFixer) facts.add("in a fixer")
  if (setting.showsSample) facts.add("shows a sample")
  if (isAsserted(site)) facts.add("above an assertion")
  if (isJotting(site)) facts.add("is a jotting")
  if (citesWork(site)) facts.add("cites work")
  for (const [fact, words] of wordings) if (words.test(setting.body)) facts.add(fact)
  for (const { families } of sentences)
    for (const family of families) if (family) facts.add(`has family ${family.name}`)
  return [...facts]
}
