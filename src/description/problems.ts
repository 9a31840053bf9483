import type { ChangedFile } from "../domain/change.ts"
import { groupBy } from "../domain/groups.ts"
import type { History } from "../domain/pull-request.ts"
import { capitalised, plural, truncate } from "../domain/words.ts"
import { applyEdits } from "../text/span.ts"
import type { Batch } from "./batches.ts"
import type { Contradiction } from "./claims/contradiction.ts"
import { changedLinesOf } from "./code-words.ts"
import { draftOf, listOf, quoted } from "./draft.ts"
import { dependenciesOf } from "./facts/dependencies.ts"
import type { Line } from "./facts/lines.ts"
import type { Addition } from "./new-surface.ts"

export interface DescriptionProblem {
  readonly message: string
  readonly detail?: string | undefined
  readonly draft?: string | undefined
  /** The line in the head that disagrees with the description. */
  readonly path?: string | undefined
  readonly line?: number | undefined
}

const sentencesReported = 10
const linesOfEvidence = 10

const evidenceOf = (lines: ReadonlyArray<string>): Array<string> => [
  ...lines.slice(0, linesOfEvidence).map((line) => truncate(line, 200)),
  ...(lines.length > linesOfEvidence ? [`and ${lines.length - linesOfEvidence} more`] : [])
]

const commitLineOf = ({ id, subject }: { readonly id: string; readonly subject: string }): string =>
  `${id.slice(0, 7)} ${subject}`

/** A review outlives a force-push, so it must not repeat what may be a key or a password. */
const mayHoldSecret = (line: Line | undefined): boolean =>
  line !== undefined &&
  /(?:secret|passw(?:or)?d|token|api_?key|credential)["']?\s*[:=]+\s*(?:["'`]|[\w-]{8,}$)|:\/\/[^\s/:]+:[^\s/@]+@|(?<![A-Za-z\d])(?=[A-Za-z]*\d[A-Za-z]*\d)(?=\d*[A-Za-z])[A-Za-z\d]{20}/i.test(
    line.text.slice(0, 400)
  )

const quoteOf = (label: string, line: Line | undefined): Array<string> =>
  line && !mayHoldSecret(line) ? [`${label}: ${truncate(line.text.trim(), 200)}`] : []

const isTouchedBy = (file: ChangedFile, { now, traces, was }: Contradiction): boolean => {
  const line = now ?? was
  if (line) return file.path === line.path && changedLinesOf(file).includes(line.text)
  return (traces ?? []).some(
    (trace) =>
      file.path === trace || file.oldPath === trace || changedLinesOf(file).some((text) => text.includes(trace))
  )
}

/** The sentence with every fault in it corrected, where each has a correction. */
const correctionOf = (sentence: string, faults: ReadonlyArray<Contradiction>): string | undefined => {
  if (faults.some(({ corrections, now }) => !corrections?.length || mayHoldSecret(now))) return undefined
  const edits = faults.flatMap(({ corrections = [] }) => corrections).sort((a, b) => a.start - b.start)
  return applyEdits(
    sentence,
    edits.filter(({ start }, index) => start >= (edits[index - 1]?.end ?? 0))
  )
}

/** One problem for each fact, with every sentence that states it. */
export const claimProblemsOf = (
  all: ReadonlyArray<Contradiction>,
  history: History | undefined
): Array<DescriptionProblem> => {
  const bySentence = groupBy(all, ({ passage }) => passage)
  return [
    ...groupBy(all, ({ but, says, was }) => `${says} ${but} ${but.includes("`") ? "" : (was?.text ?? "")}`).values()
  ]
    .slice(0, sentencesReported)
    .flatMap((own) => {
      const [first] = own
      if (!first) return []
      const passages = [...new Set(own.map(({ passage }) => passage))].slice(0, 3)
      const sentences = passages.filter(({ isTitle }) => !isTitle)
      const drafts = sentences.flatMap((passage) => correctionOf(passage.text, bySentence.get(passage) ?? []) ?? [])
      const last = history?.steps?.findLast(({ files }) => files.some((file) => isTouchedBy(file, first)))
      const but = mayHoldSecret(first.now) ? "the branch has since changed that" : first.but
      return {
        message:
          sentences.length > 0
            ? `The description ${first.says}, but ${but}. Correct or remove ${sentences.length > 1 ? "those sentences" : "that sentence"}.`
            : `The title ${first.says}, but ${but}. Correct the title.`,
        detail: [
          ...passages.map(({ isTitle, text }) => `${isTitle ? "Title" : "Says"}: ${truncate(text, 400)}`),
          ...quoteOf("Was", first.was),
          ...quoteOf("Now", first.now),
          ...(last ? [`Last changed by: ${commitLineOf(last)}`] : [])
        ].join("\n"),
        draft: drafts.length > 0 ? drafts.join("\n\n") : undefined,
        ...first.place
      }
    })
}

export const additionsProblemOf = (additions: ReadonlyArray<Addition>): Array<DescriptionProblem> => {
  const [first] = additions
  if (!first) return []
  const isOne = additions.length === 1
  const what = isOne
    ? `the ${first.kind} ${quoted(first.name)}`
    : listOf(
        additions.map(({ name }) => name),
        4
      )
  return [
    {
      message: `Since the description was written, the change has gained ${what}, which it does not mention. Add ${isOne ? "it" : "them"} to the description.`,
      detail: evidenceOf(
        additions.map(({ kind, line, name }) => `${capitalised(kind)} ${name}: ${line.path}:${line.number}`)
      ).join("\n"),
      draft: additions
        .slice(0, linesOfEvidence)
        .map(({ kind, name }) => `- Adds the ${kind} ${quoted(name)}.`)
        .join("\n"),
      path: first.line.path,
      line: first.line.number
    }
  ]
}

export const workProblemOf = (
  batches: ReadonlyArray<Batch>,
  history: History,
  { allFiles, strict }: { readonly allFiles: ReadonlyArray<ChangedFile>; readonly strict: boolean }
): DescriptionProblem => {
  const works = batches.flatMap(({ works }) => works).sort((a, b) => b.size - a.size)
  const files = works.map(({ file }) => file)
  const commits = batches.flatMap(({ commit }) => commit ?? [])
  const pushed = new Set(commits.flatMap(({ paths }) => paths))
  const manifests = allFiles.filter(
    (file) => pushed.has(file.path) && dependenciesOf([file]).size > 0 && !files.includes(file)
  )
  const where = listOf(
    files.map(({ path }) => path),
    3
  )
  return {
    message: strict
      ? `Substantial changes to ${where} were pushed after the description's last edit. Update the description.`
      : `Since the description was written, the change has gained work in ${where} that it does not cover. Describe that work, or move it to another pull request.`,
    detail: [
      `Written for: ${history.described.head.slice(0, 7)}`,
      ...evidenceOf(commits.map(commitLineOf)),
      ...evidenceOf(
        works.map(
          ({ added, file, removed }) => `${file.path}: ${plural(added.length, "new line")}, ${removed.length} removed`
        )
      )
    ].join("\n"),
    draft: draftOf({
      heading: "Also in this change",
      subjects: batches.map(({ subject }) => subject),
      files: [...files, ...manifests],
      described: history.described.files
    })
  }
}
