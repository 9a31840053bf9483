import type { Span } from "../../../text/span.ts"
import { type Sentence, spanIn } from "./sentences.ts"
import type { Setting } from "./setting.ts"

/** Where a cue's words stand. */
export interface Site {
  readonly words: string
  /** The sentence before the words, and after them. */
  readonly before: string
  readonly after: string
  /** The part of `before` that is in the words' own clause. */
  readonly subject: string
  /** The part of `subject` after its last comma or conjunction. */
  readonly clause: string
  readonly sentence: string
  /** The sentence is the first of its comment. */
  readonly opens: boolean
  readonly setting: Setting
}

export interface Cue {
  /** A comment that it catches. */
  readonly example: string
  readonly words: RegExp
  readonly when?: (site: Site) => boolean
  readonly unless?: (site: Site) => boolean
  /** The words have an innocent reading too, so they count only beside evidence of another kind. */
  readonly weak?: true
}

export type Kind = "tag" | "past" | "removal" | "relocation" | "edit" | "reference" | "present" | "stopped" | "diff"

/** One way in which a comment gives history away. */
export interface Evidence {
  readonly kind: Kind
  /** Words and two-word phrases, of which every cue needs one. They spare most comments any further work. */
  readonly hint: ReadonlyArray<string>
  readonly cues: ReadonlyArray<Cue>
  /** Its cues look inside quotations and code too. */
  readonly readsQuotations?: true
  /** The hint may stand in another sentence of the comment. */
  readonly spansSentences?: true
  /** Holds for all its cues. */
  readonly unless?: (site: Site) => boolean
}

export interface Clue extends Span {
  readonly kind: Kind
  readonly sentence: Sentence
  readonly words: string
  /** Where the words start in the sentence's text. */
  readonly index: number
  readonly weak: boolean
}

const clauseBreak = /[;:(—–]| --? /g

const conjunction = /, |\b(?:so(?: that)?|but|because|why) /gi

/** What follows the last place where `edge` matches. */
const lastPart = (text: string, edge: RegExp): string => {
  let start = 0
  for (edge.lastIndex = 0; edge.test(text);) start = edge.lastIndex
  return text.slice(start).trimStart()
}

const siteOf = (match: RegExpExecArray, { opens }: Sentence, setting: Setting): Site => {
  const before = match.input.slice(0, match.index)
  const subject = lastPart(before.replace(/\([^()]*\)/g, ""), clauseBreak)
  return {
    words: match[0],
    before,
    after: match.input.slice(match.index + match[0].length),
    subject,
    clause: lastPart(subject, conjunction),
    sentence: match.input,
    opens,
    setting
  }
}

/** For questions that are about the comment as a whole. */
export const siteOfComment = (setting: Setting): Site => ({
  words: "",
  before: "",
  after: "",
  subject: "",
  clause: "",
  sentence: "",
  opens: true,
  setting
})

/** Bounds the work on a sentence that repeats a cue's words. */
const mostTries = 6

/** The first match that passes. Only a global pattern is tried past its first. */
const firstMatch = (
  words: RegExp,
  text: string,
  passes: (match: RegExpExecArray) => boolean
): RegExpExecArray | undefined => {
  words.lastIndex = 0
  for (let tries = words.global ? mostTries : 1; tries > 0; tries--) {
    const match = words.exec(text)
    if (!match) return undefined
    if (passes(match)) return match
  }
  return undefined
}

/** The first clue that each cue finds in a sentence. */
export const cluesOf = (evidence: Evidence, sentence: Sentence, setting: Setting): Array<Clue> => {
  const text = evidence.readsQuotations ? sentence.written : sentence.text
  return evidence.cues.flatMap(({ unless, weak = false, when, words }) => {
    const match = firstMatch(words, text, (candidate) => {
      const site = siteOf(candidate, sentence, setting)
      return when?.(site) !== false && !unless?.(site) && !evidence.unless?.(site)
    })
    if (!match) return []
    const { index } = match
    const end = index + match[0].trimEnd().length
    return [
      {
        ...spanIn(sentence, index, end),
        kind: evidence.kind,
        sentence,
        words: sentence.written.slice(index, end),
        index,
        weak
      }
    ]
  })
}
