import type { ChangedFile } from "../domain/change.ts"
import type { PullRequest } from "../domain/pull-request.ts"
import { skipReasonOfPath } from "../source/provenance.ts"
import { authoredText, plainTyping } from "./authored-text.ts"
import { contradictionsOf } from "./claims/contradictions.ts"
import { isDependencyUpdate } from "./dependency-update.ts"
import { draftOf } from "./draft.ts"
import { pushOf } from "./facts/push.ts"
import { untoldAdditions } from "./new-surface.ts"
import { type Silence, silenceOf } from "./nothing-said.ts"
import { longestDescription, passagesOf } from "./passages.ts"
import { additionsProblemOf, claimProblemsOf, type DescriptionProblem, workProblemOf } from "./problems.ts"
import { undescribedWork } from "./undescribed-work.ts"

export interface DescriptionInput {
  readonly pullRequest: PullRequest
  /** Every changed file, and those of them that somebody wrote and that the policy does not ignore. */
  readonly allFiles: ReadonlyArray<ChangedFile>
  readonly files: ReadonlyArray<ChangedFile>
  readonly paths: () => Iterable<string>
  readonly templates: ReadonlyArray<string>
  readonly strict: boolean
  /** False leaves out all that needs the text of the pushed files. */
  readonly facts?: boolean
}

const silences: Record<Silence, string> = {
  empty: "The description is empty.",
  template: "The description holds only a template's headings and prompts.",
  placeholder: "The description is only a placeholder."
}

/** A diff of the branch, less the files that nobody wrote and that the policy ignores. */
const authoredAmong = (diff: ReadonlyArray<ChangedFile>, { allFiles, files }: DescriptionInput): Array<ChangedFile> => {
  const counted = new Set(files.map(({ path }) => path))
  const passedOver = new Set(allFiles.map(({ path }) => path).filter((path) => !counted.has(path)))
  return diff.filter(
    ({ kind, path }) => counted.has(path) || (!passedOver.has(path) && !skipReasonOfPath(path, kind, {}))
  )
}

/** Where a description and its change disagree. */
export const checkDescription = (input: DescriptionInput): Array<DescriptionProblem> => {
  const { allFiles, facts = true, files, paths, pullRequest, strict, templates } = input
  const { description, draft, history, title = "" } = pullRequest
  if (description === undefined) return []

  const silence = silenceOf(description, templates)
  if (silence) {
    const subjects = (history?.steps ?? history?.commits ?? []).map(({ subject }) => subject)
    const message = `${silences[silence]} Say in your own words what the change does, and why.`
    return [{ message, draft: draftOf({ heading: "Summary", subjects, files }) }]
  }

  const text = authoredText(description).slice(0, longestDescription)
  const heading = { text: plainTyping(title).slice(0, 256), section: "", isItem: false, isAside: false, isTitle: true }
  const isUpdate = isDependencyUpdate(pullRequest)
  const described = authoredAmong(history?.described.files ?? [], input)
  const push = facts && history?.pushed ? pushOf(history.pushed, described, files) : undefined
  const passages = [...passagesOf(text), heading]
  const contradictions = contradictionsOf({ passages, files: allFiles, history, push, paths, isUpdate })
  const problems = claimProblemsOf(contradictions, history)
  if (!history || draft || isUpdate) return problems

  const batches = undescribedWork({ title, text, files, history, described, strict })
  const reported = new Set(batches.flatMap(({ works }) => works.map(({ file }) => file.path)))
  const cited = new Set(contradictions.map(({ now }) => now))
  const additions = (push ? untoldAdditions(`${title}\n${text}`, push) : []).filter(
    ({ line }) => !reported.has(line.path) && !cited.has(line)
  )
  return [
    ...problems,
    ...additionsProblemOf(additions),
    ...(batches.length > 0 ? [workProblemOf(batches, history, input)] : [])
  ]
}
