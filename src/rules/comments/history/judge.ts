import type { Comment } from "../../../source/comment.ts"
import { type Clue, cluesOf, type Evidence } from "./cue.ts"
import { allEvidence } from "./evidence/registry.ts"
import { type Sentence, sentencesOf } from "./sentences.ts"
import type { Setting } from "./setting.ts"

export interface Verdict {
  /** The words that gave it away. */
  readonly clue: Clue
  readonly clues: ReadonlyArray<Clue>
  readonly sentences: ReadonlyArray<Sentence>
  readonly setting: Setting
}

export const mayHoldHistory = (text: string): boolean => allEvidence.some(({ hint }) => hint.test(text))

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
  const hinted = (own ? [...allEvidence, own] : allEvidence).filter(({ hint }) => hint.test(comment.body))
  if (hinted.length === 0) return undefined
  const setting = settingOf(comment)
  const relevant = setting.inMigration ? hinted.filter(({ kind }) => kind === "tag") : hinted
  const sentences = sentencesOf(comment)
  const clues = sentences.flatMap((sentence) => relevant.flatMap((evidence) => cluesOf(evidence, sentence, setting)))
  const clue = clues.find(({ weak }) => !weak) ?? corroborated(clues)
  return clue && { clue, clues, sentences, setting }
}
