import type { Comment } from "../../../source/comment.ts"
import type { SourceFile } from "../../../source/source-file.ts"
import { applyEdits, type Edit } from "../../../text/span.ts"
import { deleteComment, deleteFromComment, replaceInComment } from "../comment-edits.ts"
import type { Clue } from "./cue.ts"
import { judge, type Verdict } from "./judge.ts"
import { anyOf, pattern } from "./pattern.ts"
import { dropSentence, repairWithin } from "./repairs.ts"
import type { Sentence } from "./sentences.ts"

/** A comment with more history than this needs writing afresh. */
const mostClues = 8

/** A line this long may have been wrapped in mid-sentence. */
const wrappedLength = 60

const backReference = pattern`^${anyOf(`this that these those it its they so but now instead then hence thus however which also and both such with
  here the_(?:result|problem|fix|new|same)`)}\b`

const continuesStory = pattern`\b${anyOf("instead was were had did could would when if each every")}\b`

const leansOnPrevious = ({ text }: Sentence): boolean =>
  backReference.test(text) || continuesStory.test(text) || /^[(a-z]/.test(text)

const startOf = ({ offsets }: Sentence): number => offsets[0] ?? 0

const endOf = ({ offsets }: Sentence): number => (offsets.at(-1) ?? 0) + 1

/** Whether the first sentence certainly ends before the second starts. */
const areApart = (file: SourceFile, first: Sentence, second: Sentence): boolean => {
  const { column, line } = file.positionAt(endOf(first))
  const gap = file.positionAt(startOf(second)).line - line
  if (/[:,]$/.test(first.text)) return false
  return (
    /[.!?]\)?$/.test(first.text) || gap > 1 || (gap === 1 && (column < wrappedLength || second.text.startsWith("@")))
  )
}

const canLose = (file: SourceFile, comment: Comment, { sentences }: Verdict, sentence: Sentence): boolean => {
  const index = sentences.indexOf(sentence)
  const [previous, next] = [sentences[index - 1], sentences[index + 1]]
  const lead =
    comment.body
      .slice(0, startOf(sentence) - comment.start)
      .split("\n")
      .at(-1) ?? ""
  const isDecorated = !/^\s*(?:[-*•] +)?$|[.!?]\)? +$/.test(lead.slice(-wrappedLength))
  if (isDecorated || (previous && !areApart(file, previous, sentence))) return false
  return !next || next.text.startsWith("@") || (areApart(file, sentence, next) && !leansOnPrevious(next))
}

const covers = (edit: Edit, clue: Clue): boolean => edit.start < clue.end && clue.start < edit.end

const editsOf = (file: SourceFile, comment: Comment, verdict: Verdict): Array<Edit> | undefined => {
  const edits: Array<Edit> = []
  for (const clue of verdict.clues.filter(({ weak }) => !weak)) {
    if (edits.some((edit) => covers(edit, clue))) continue
    const edit = repairWithin(clue) ?? (canLose(file, comment, verdict, clue.sentence) ? dropSentence(clue) : undefined)
    if (!edit || edits.some((other) => other.start < edit.end && edit.start < other.end)) return undefined
    edits.push(edit)
  }
  return edits.length > 0 ? edits : undefined
}

/** Edits that leave a comment true, well formed and free of history. Undefined where only its author can do that. */
export const fixOf = (file: SourceFile, comment: Comment, verdict: Verdict): Array<Edit> | undefined => {
  const edits = verdict.clues.length > mostClues ? undefined : editsOf(file, comment, verdict)
  if (!edits) return undefined
  const local = edits.map((edit) => ({ ...edit, start: edit.start - comment.start, end: edit.end - comment.start }))
  const body = applyEdits(comment.body, local)
  if (!/[\p{L}\p{N}]/u.test(body)) return comment.kind === "prose" ? undefined : deleteComment(file, comment)
  if (judge({ ...comment, body }, () => verdict.setting)) return undefined
  if (edits.every(({ text }) => text === "")) return deleteFromComment(file, comment, ...edits)
  const isInPlace = edits.every(({ end, start, text }) => text !== "" && !file.text.slice(start, end).includes("\n"))
  return isInPlace ? replaceInComment(file, comment, ...edits) : undefined
}
