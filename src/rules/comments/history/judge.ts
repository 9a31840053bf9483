import type { Comment } from "../../../source/comment.ts"
import { type Clue, cluesOf, type Evidence } from "./cue.ts"
import { allEvidence } from "./evidence/registry.ts"
import { evidenceHintedBy, holdsHint } from "./hints.ts"
import { type Sentence, sentencesOf } from "./sentences.ts"
import type { Setting } from "./setting.ts"

export interface Verdict {
  /** The words that gave it away. */
  readonly clue: Clue
  readonly clues: ReadonlyArray<Clue>
  readonly sentences: ReadonlyArray<Sentence>
  readonly setting: Setting
}

export const mayHoldHistory = (text: string): boolean => holdsHint(text)

/** Two weak clues of different kinds in one sentence make a finding. */
const corroborated = (clues: ReadonlyArray<Clue>): Clue | undefined =>
  clues.find((clue, index) => {
    const next = clues[index + 1]
    return next?.sentence === clue.sentence && next.kind !== clue.kind
  })

/** `own` is evidence that holds for this comment alone. */
export const judge = (
  comment: Comment,
  settingOf: (comment: Comment) => Setting,
  own?: Evidence
): Verdict | undefined => {
  const inComment = evidenceHintedBy(comment.body)
  if (inComment.size === 0 && !own) return undefined
  const setting = settingOf(comment)
  const relevant = [...allEvidence.filter((evidence) => inComment.has(evidence)), ...(own ? [own] : [])].filter(
    ({ kind }) => kind === "tag" || !setting.inMigration
  )
  const sentences = sentencesOf(comment)
  const clues = sentences.flatMap((sentence) => {
    const inSentence = sentences.length > 1 ? evidenceHintedBy(sentence.text) : inComment
    return relevant
      .filter((evidence) => evidence === own || evidence.spansSentences === true || inSentence.has(evidence))
      .flatMap((evidence) => cluesOf(evidence, sentence, setting))
  })
  const clue = clues.find(({ weak }) => !weak) ?? corroborated(clues)
  return clue && { clue, clues, sentences, setting }
}
