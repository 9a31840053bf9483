import type { Span } from "../../../source/span.ts"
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
  readonly sentence: string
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
  /** Words of which every cue needs one. They spare most comments any further work. */
  readonly hint: RegExp
  readonly cues: ReadonlyArray<Cue>
  /** Its cues look inside quotations and code too. */
  readonly readsQuotations?: true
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

const clauseBreak = /[;:(—–]| --? /

const siteOf = (match: RegExpExecArray, setting: Setting): Site => {
  const before = match.input.slice(0, match.index)
  return {
    words: match[0],
    before,
    after: match.input.slice(match.index + match[0].length),
    subject: (
      before
        .replace(/\([^()]*\)/g, "")
        .split(clauseBreak)
        .at(-1) ?? ""
    ).trimStart(),
    sentence: match.input,
    setting
  }
}

/** The first clue that each cue finds in a sentence. */
export const cluesOf = (evidence: Evidence, sentence: Sentence, setting: Setting): Array<Clue> => {
  const text = evidence.readsQuotations ? sentence.written : sentence.text
  if (!evidence.hint.test(text)) return []
  return evidence.cues.flatMap(({ unless, weak = false, when, words }) => {
    const match = words.exec(text)
    if (!match) return []
    const site = siteOf(match, setting)
    if (when?.(site) === false || unless?.(site) || evidence.unless?.(site)) return []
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
