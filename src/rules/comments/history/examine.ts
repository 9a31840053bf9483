import type { Comment } from "../../../source/comment.ts"
import { type Clue, cluesOf, type Evidence, type Kind } from "./cue.ts"
import { allEvidence } from "./evidence/registry.ts"
import { evidenceHintedBy } from "./hints.ts"
import { type Sentence, sentencesOf } from "./sentences.ts"
import type { Setting } from "./setting.ts"
import { holdsSignal } from "./signs/families.ts"
import { type Sign, signsIn } from "./signs/signs.ts"

/** What may speak for history in one sentence. */
export interface Statement {
  readonly sentence: Sentence
  /** None in Markdown and in migrations, which are unlike the comments that the weights come from. */
  readonly findSigns: () => ReadonlyArray<Sign>
  /** Runs the cues of some kinds, or all, each only once. It takes much longer than weighing. */
  readonly findClues: (kinds?: ReadonlySet<Kind>) => Array<Clue>
}

/** False for most comments, which spares them all further work. */
export const mayTellHistory = ({ body }: Comment): boolean => holdsSignal(body) || evidenceHintedBy(body).size > 0

/** The hints of these kinds are everyday words, so with no sign beside them their cues mostly find nothing. */
const needSign = new Set<Kind>(["past", "reference"])

export const examine = (comment: Comment, setting: Setting): Array<Statement> => {
  const sentences = sentencesOf(comment)
  const isWeighed = !setting.inProse && !setting.inMigration
  let signsOfEach: Array<Array<Sign>> | undefined
  let inComment: Set<Evidence> | undefined
  return sentences.map((sentence, index) => {
    let inSentence: Set<Evidence> | undefined
    const findSigns = (): Array<Sign> => (isWeighed ? ((signsOfEach ??= signsIn(sentences, setting))[index] ?? []) : [])
    const isHinted = (evidence: Evidence): boolean =>
      evidence.spansSentences
        ? (inComment ??= evidenceHintedBy(comment.body)).has(evidence)
        : (inSentence ??= evidenceHintedBy(sentence.text)).has(evidence)
    const applies = ({ kind }: Evidence): boolean =>
      setting.inMigration ? kind === "tag" : !isWeighed || !needSign.has(kind) || findSigns().length > 0
    const found = new Map<Evidence, Array<Clue>>()
    const cluesBy = (evidence: Evidence): Array<Clue> => {
      const clues = found.get(evidence) ?? cluesOf(evidence, sentence, setting)
      found.set(evidence, clues)
      return clues
    }
    const findClues = (kinds?: ReadonlySet<Kind>): Array<Clue> =>
      allEvidence
        .filter((evidence) => kinds?.has(evidence.kind) !== false && isHinted(evidence) && applies(evidence))
        .flatMap(cluesBy)
    return { sentence, findSigns, findClues }
  })
}
