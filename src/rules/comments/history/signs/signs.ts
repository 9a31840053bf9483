import type { Clue } from "../cue.ts"
import { type Sentence, spanIn } from "../sentences.ts"
import type { Setting } from "../setting.ts"
import { type Family, familyOf, holdsSignal } from "./families.ts"
import { clauseAround, type Token, tokensOf } from "./tokens.ts"
import { factsOf, type Note, noteToken, type Parsed } from "./traits.ts"

/** A word that may tell history. */
export interface Sign {
  readonly family: Family
  readonly token: Token
  readonly sentence: Sentence
  readonly parsed: Parsed
  /** Its place among the sentence's tokens. */
  readonly at: number
  /** What is true of its whole comment. */
  readonly facts: ReadonlyArray<string>
}

const parse = ({ text }: Sentence): Parsed => {
  const tokens = holdsSignal(text) ? tokensOf(text) : []
  return { tokens, families: tokens.map((token, at) => familyOf(token, tokens[at - 1])) }
}

/** The signs of each of a comment's sentences. */
export const signsIn = (sentences: ReadonlyArray<Sentence>, setting: Setting): Array<Array<Sign>> => {
  const all = sentences.map((sentence) => ({ sentence, parsed: parse(sentence) }))
  const length = sentences.reduce((sum, { text }) => sum + text.length, 0)
  let facts: ReadonlyArray<string> | undefined
  return all.map(({ parsed, sentence }) => {
    const signs: Array<Sign> = []
    parsed.tokens.forEach((token, at) => {
      const family = parsed.families[at]
      if (!family) return
      facts ??= factsOf(
        setting,
        length,
        all.map(({ parsed }) => parsed)
      )
      signs.push({ family, token, sentence, parsed, at, facts })
    })
    return signs
  })
}

/** All its traits but those that cues give. */
export const noteSign = ({ at, facts, parsed, sentence }: Sign, note: Note): void => {
  for (const fact of facts) note("comment", fact)
  note("sentence", sentence.opens ? "first" : "later")
  noteToken(parsed, at, note)
}

/** Whether the sign is among the words of a clue of its sentence. */
export const isPartOf = ({ token: { index, written } }: Sign, clue: Clue): boolean =>
  index < clue.index + clue.words.length && clue.index < index + written.length

/** The traits that a sign gets from those clues of its sentence that it is part of. */
export const noteClues = (sign: Sign, clues: ReadonlyArray<Clue>, note: Note): void => {
  for (const { kind, weak } of clues.filter((clue) => isPartOf(sign, clue))) {
    note("cue", weak ? "weak" : "strong")
    if (!weak) note("cue", kind)
  }
}

/** How many words to each side of a sign a finding quotes. */
const quoted = 2

/** A quotation reads badly if it ends in one of these. */
const leadsOn = new Set(["ARTICLE", "ITS", "OF", "TO", "AND", "PREPOSITION"])

/** The sign with its neighbours, for a finding to point at. */
export const phraseOf = ({ at, family: { kind }, parsed: { tokens }, sentence, token }: Sign): Clue => {
  const [from, to] = clauseAround(tokens, at, quoted)
  const first = tokens[from] ?? token
  const last = tokens.slice(at, to + 1).findLast(({ part }) => !leadsOn.has(part)) ?? token
  // A hyphen is a token, so either edge may lie inside a compound.
  const index = first.index - (/[\w-]*$/.exec(sentence.text.slice(0, first.index))?.[0].length ?? 0)
  const lastEnd = last.index + last.written.length
  const end = lastEnd + (/^[\w-]*/.exec(sentence.text.slice(lastEnd))?.[0].length ?? 0)
  const words = sentence.written.slice(index, end)
  return { ...spanIn(sentence, index, end), kind, sentence, words, index, weak: false }
}
