import type { ChangedFile } from "../domain/change.ts"
import { nameOf } from "../domain/paths.ts"
import type { History, PullRequest } from "../domain/pull-request.ts"
import { plural, truncate } from "../domain/words.ts"
import { skipReasonOfPath } from "../source/provenance.ts"
import { authoredText } from "./authored-text.ts"
import type { Batch } from "./batches.ts"
import { changedLinesOf } from "./code-words.ts"
import { dependenciesOf } from "./dependencies.ts"
import { isDependencyUpdate } from "./dependency-update.ts"
import { draftOf, listOf } from "./draft.ts"
import { type Silence, silenceOf } from "./nothing-said.ts"
import { longestDescription } from "./passages.ts"
import { type StaleClaim, staleClaims } from "./stale-claims.ts"
import { undescribedWork } from "./undescribed-work.ts"

export interface DescriptionInput {
  readonly pullRequest: PullRequest
  /** Every changed file, and those of them that somebody wrote and that the policy does not ignore. */
  readonly allFiles: ReadonlyArray<ChangedFile>
  readonly files: ReadonlyArray<ChangedFile>
  readonly paths: () => Iterable<string>
  readonly templates: ReadonlyArray<string>
  readonly strict: boolean
}

export interface DescriptionProblem {
  readonly message: string
  readonly detail?: string | undefined
  readonly draft?: string | undefined
}

const sentencesReported = 10
const linesOfEvidence = 10

const silences: Record<Silence, string> = {
  empty: "The description is empty.",
  template: "The description holds only a template's headings and prompts.",
  placeholder: "The description is only a placeholder."
}

const evidenceOf = (lines: ReadonlyArray<string>): Array<string> => [
  ...lines.slice(0, linesOfEvidence).map((line) => truncate(line, 200)),
  ...(lines.length > linesOfEvidence ? [`and ${lines.length - linesOfEvidence} more`] : [])
]

const commitLineOf = ({ id, subject }: { readonly id: string; readonly subject: string }): string =>
  `${id.slice(0, 7)} ${subject}`

const factOf = (claims: ReadonlyArray<StaleClaim>): string => {
  const pronoun = claims.length === 1 ? "it" : "them"
  const successors = claims.flatMap(({ renamedTo }) => renamedTo ?? [])
  if (successors.length === claims.length) return `the branch has since renamed ${pronoun} to ${listOf(successors)}`
  if (claims.every(({ fate }) => fate === "deleted")) return `the branch has since deleted ${pronoun}`
  return claims.every(({ fate }) => fate === "absent")
    ? `the change does not touch ${pronoun}`
    : `the change no longer includes ${pronoun}`
}

const isTouchedBy = (file: ChangedFile, { name, path }: StaleClaim): boolean =>
  path === undefined
    ? changedLinesOf(file).some((line) => line.includes(name))
    : file.path === path || file.oldPath === path

/** The sentence with the new names, where every name has one. */
const correctionOf = (sentence: string, claims: ReadonlyArray<StaleClaim>): string | undefined =>
  claims.reduce<string | undefined>(
    (text, { name, renamedTo }) =>
      renamedTo && text?.replaceAll(name, () => (name.includes("/") ? renamedTo : nameOf(renamedTo))),
    sentence
  )

const claimProblemOf = (
  sentence: string,
  claims: ReadonlyArray<StaleClaim>,
  history: History | undefined
): DescriptionProblem => {
  const names = listOf(claims.map(({ name }) => name))
  const last = history?.steps?.findLast(({ files }) =>
    files.some((file) => claims.some((claim) => isTouchedBy(file, claim)))
  )
  return {
    message: `The description presents ${names} as part of this change, but ${factOf(claims)}. Correct or remove that sentence.`,
    detail: [`Says: ${truncate(sentence, 400)}`, ...(last ? [`Last changed by: ${commitLineOf(last)}`] : [])].join(
      "\n"
    ),
    draft: correctionOf(sentence, claims)
  }
}

const workProblemOf = (
  batches: ReadonlyArray<Batch>,
  history: History,
  { allFiles, strict }: DescriptionInput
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

/** Where a description and its change disagree. */
export const checkDescription = (input: DescriptionInput): Array<DescriptionProblem> => {
  const { allFiles, files, paths, pullRequest, strict, templates } = input
  const { description, draft, history, title = "" } = pullRequest
  if (description === undefined) return []

  const silence = silenceOf(description, templates)
  if (silence) {
    const subjects = (history?.steps ?? history?.commits ?? []).map(({ subject }) => subject)
    const message = `${silences[silence]} Say in your own words what the change does, and why.`
    return [{ message, draft: draftOf({ heading: "Summary", subjects, files }) }]
  }

  const text = authoredText(description).slice(0, longestDescription)
  // An update's description quotes the release notes of another project.
  const isUpdate = isDependencyUpdate(pullRequest)
  const claims = staleClaims({ text, files: allFiles, history, paths }).filter(
    ({ fate }) => !isUpdate || fate !== "absent"
  )
  const problems = [...new Set(claims.map(({ sentence }) => sentence))].slice(0, sentencesReported).map((sentence) =>
    claimProblemOf(
      sentence,
      claims.filter((claim) => claim.sentence === sentence),
      history
    )
  )
  if (!history || draft || isUpdate) return problems

  const counted = new Set(files.map(({ path }) => path))
  const passedOver = new Set(allFiles.map(({ path }) => path).filter((path) => !counted.has(path)))
  const described = history.described.files.filter(
    ({ kind, path }) => counted.has(path) || (!passedOver.has(path) && !skipReasonOfPath(path, kind, {}))
  )
  const batches = undescribedWork({ title, text, files, history, described, strict })
  return batches.length > 0 ? [...problems, workProblemOf(batches, history, input)] : problems
}
