import type { Comment } from "../../../source/comment.ts"
import { changeReferences } from "./change-references.ts"
import { discontinued } from "./discontinued.ts"
import { editTags } from "./edit-tags.ts"
import { type Clue, cluesOf, type Evidence } from "./evidence.ts"
import { formerBehaviour } from "./former-behaviour.ts"
import { presentContrast } from "./present-contrast.ts"
import { relocations } from "./relocations.ts"
import { removals } from "./removals.ts"
import { reportedEdits } from "./reported-edits.ts"
import { type Sentence, sentencesOf } from "./sentences.ts"
import type { Setting } from "./setting.ts"

export interface Verdict {
  /** The words that gave it away. */
  readonly clue: Clue
  readonly clues: ReadonlyArray<Clue>
  readonly sentences: ReadonlyArray<Sentence>
  readonly setting: Setting
}

const kinds = [
  editTags,
  formerBehaviour,
  removals,
  relocations,
  reportedEdits,
  changeReferences,
  presentContrast,
  discontinued
]

export const mayHoldHistory = (text: string): boolean => kinds.some(({ hint }) => hint.test(text))

/** Two weak clues of different kinds in one sentence make a finding. */
const corroborated = (clues: ReadonlyArray<Clue>): Clue | undefined =>
  clues.find((clue, index) => {
    const next = clues[index + 1]
    return next?.sentence === clue.sentence && next.evidence !== clue.evidence
  })

/** `own` is evidence that holds for this comment alone. */
export const judge = (
  comment: Comment,
  settingOf: (comment: Comment) => Setting,
  own?: Evidence
): Verdict | undefined => {
  const hinted = (own ? [...kinds, own] : kinds).filter(({ hint }) => hint.test(comment.body))
  if (hinted.length === 0) return undefined
  const setting = settingOf(comment)
  const relevant = setting.inMigration ? hinted.filter((kind) => kind === editTags) : hinted
  const sentences = sentencesOf(comment)
  const clues = sentences.flatMap((sentence) => relevant.flatMap((kind) => cluesOf(kind, sentence, setting)))
  const clue = clues.find(({ weak }) => !weak) ?? corroborated(clues)
  return clue && { clue, clues, sentences, setting }
}
