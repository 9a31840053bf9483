import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { ObjectId } from "../../domain/change.ts"
import { explainFailure } from "../../domain/errors.ts"
import type { Check, Report } from "../../domain/report.ts"
import { fixCommitSubject } from "../../engine/written.ts"
import { Git } from "../../git/git.ts"
import type { Platform } from "../../git/layer.ts"
import { Api } from "../../github/api.ts"
import { mayWrite } from "../../github/commands.ts"
import { commitOnBranch } from "../../github/commit.ts"
import { type Conversation, readConversation } from "../../github/conversation.ts"
import { GitHubError } from "../../github/errors.ts"
import type { WorkflowEvent } from "../../github/event.ts"
import { isFromFork, type PullRequestState, readPullRequest } from "../../github/pull-requests.ts"
import { retrying } from "../../github/retry.ts"
import { stillFailing } from "../../github/tool-outcomes.ts"
import { compareWithBase } from "../changes.ts"
import { inRepository, type Need } from "../checkout.ts"
import { fetchCommits } from "../fetch-commits.ts"
import type { Inputs } from "../inputs.ts"
import { jobKeyOf } from "../job.ts"
import { type Result, resultOfFailure, resultOfSkipping } from "../result.ts"
import { reviewPullRequest } from "../review-pull-request.ts"
import { fixCommand, type FixTask } from "../task.ts"
import { type Collected, collectFixes } from "./collect.ts"
import { committedReply, declinedReply, failedReply, nothingToFixReply } from "./reply.ts"

const reasonToDecline = Effect.fnUntraced(function* ({ asker, pull }: FixTask, { payload, place }: WorkflowEvent) {
  if (!(yield* mayWrite(asker))) return `\`${asker}\` does not have write access to this repository`
  if (pull.state === "closed") return "the pull request is closed"
  if (isFromFork(pull, place)) return "the branch is in a fork. Run `bylaws --fix` there, or commit the suggestions"
  return pull.head.ref === payload.repository?.default_branch ? "it does not commit to the default branch" : undefined
})

/** The command has a workflow of its own, so it takes over the summary that its `label` names, or else the first. */
const summaryFor = ({ reviews }: Conversation, event: WorkflowEvent, inputs: Inputs) => {
  const summaries = reviews.filter(({ isPending, marker }) => !isPending && marker.kind === "summary")
  return summaries.find(({ marker }) => marker.job === jobKeyOf(event, inputs)) ?? summaries[0]
}

/** GitHub takes a moment to move a pull request after its branch. Gives the last state that it read. */
const pullAfter = (number: number, oldHead: ObjectId) =>
  Effect.repeat(
    readPullRequest(number),
    Schedule.recurWhile<PullRequestState>(({ head }) => head.sha === oldHead).pipe(
      Schedule.zipLeft(Schedule.intersect(Schedule.exponential("250 millis"), Schedule.recurs(6)))
    )
  )

const withAdvice = ({ kind, message }: GitHubError): GitHubError => {
  const advice =
    kind === "forbidden"
      ? " The workflow needs contents: write, and the branch's protection must let it push."
      : /expected branch to point to/i.test(message)
        ? " Someone pushed in the meantime, so ask again."
        : ""
  return new GitHubError({ kind, message: message + advice })
}

const commitFixes = ({ asker, pull }: FixTask, { files, tree }: Collected) => {
  const { ref: branch, sha: parent } = pull.head
  const message = { headline: fixCommitSubject, body: `Asked for by ${asker}, with ${fixCommand}.` }
  let isInDoubt = false
  // The expected head makes a repeat safe, but the repeat is refused if the first try worked. The tree tells.
  const ownOrElse = Effect.fnUntraced(function* (refusal: GitHubError) {
    const { sha } = (yield* pullAfter(pull.number, parent)).head
    yield* fetchCommits([sha])
    return (yield* (yield* Git).text(["rev-parse", `${sha}^{tree}`])) === tree ? sha : yield* refusal
  })
  return commitOnBranch({ branch, parent, message, files }).pipe(
    Effect.tapError(({ kind }) => Effect.sync(() => (isInDoubt ||= kind === "unconfirmed"))),
    retrying("unconfirmed"),
    Effect.mapError(withAdvice),
    Effect.catchIf(() => isInDoubt, ownOrElse)
  )
}

/** A tool that failed before the fixes cannot run here, and must not come out as passed. */
const withFailingTools = (report: Report, names: ReadonlyArray<string>): Report => {
  const errored = (name: string): Check => ({
    name,
    status: "errored",
    reason: `it did not pass before ${fixCommand}, which runs no code. The next run of your workflow checks it`
  })
  const absent = names.filter((name) => !report.checks.some((check) => check.name === name))
  return {
    ...report,
    checks: [
      ...report.checks.map((check) => (names.includes(check.name) ? errored(check.name) : check)),
      ...absent.map(errored)
    ]
  }
}

const fixBranch = Effect.fnUntraced(function* (task: FixTask, event: WorkflowEvent, given: Inputs) {
  const { number, head } = task.pull
  const [branch, conversation] = yield* Effect.all([compareWithBase(task.pull, head.sha), readConversation(number)], {
    concurrency: 2
  })
  yield* fetchCommits([branch.mergeBase, branch.head, branch.baseTip])
  const summary = summaryFor(conversation, event, given)
  const inputs: Inputs = { ...given, ...(summary?.marker.kind === "summary" && summary.marker.settings), reports: [] }
  const collected = yield* collectFixes(branch, conversation, inputs)
  const claims = collected.threads.flatMap(({ marker }) => (marker.job === summary?.marker.job ? marker.findings : []))
  const failingTools = summary ? stillFailing(summary, claims, inputs.failOn) : []
  if (collected.files.size === 0) {
    const reply = nothingToFixReply(collected, failingTools)
    return { ...resultOfSkipping("there is no fix to commit"), fix: { number, reply } }
  }

  const api = yield* Api
  const startsWorkflows = (yield* api.viewer) !== "github-actions[bot]"
  const commit = yield* commitFixes(task, collected)
  const { owner, repo, serverUrl } = api.connection
  const commitUrl = `${serverUrl}/${owner}/${repo}/commit/${commit}`
  const reply = committedReply(collected, { commit, commitUrl, failingTools, startsWorkflows })
  // The commit is made, so the reply must say so whatever fails from here on.
  const result = yield* pullAfter(number, head.sha).pipe(
    Effect.flatMap((pull) => reviewPullRequest({ pull, head: commit }, event, inputs)),
    Effect.catchAllCause((cause) => Effect.succeed(resultOfFailure(cause)))
  )
  const applied = new Set(collected.threads.map(({ id }) => id))
  return {
    ...result,
    report: withFailingTools(result.report, failingTools),
    // A first summary is left to the review's own workflow, which would otherwise post a second one.
    pull: summary && result.pull,
    fix: { number, reply, summary: summary && { job: summary.marker.job, inputs, applied } }
  }
})

/** Commits the fixes, reviews the new head, and words the reply. It reads git objects alone, and runs none of their code. */
export const answerFixCommand = (
  task: FixTask,
  event: WorkflowEvent,
  inputs: Inputs,
  need: Need
): Effect.Effect<Result, never, Api | Platform> => {
  const { number } = task.pull
  return reasonToDecline(task, event).pipe(
    Effect.flatMap((reason) =>
      reason === undefined
        ? inRepository(need, () => fixBranch(task, event, inputs))
        : Effect.succeed<Result>({ ...resultOfSkipping(reason), fix: { number, reply: declinedReply(reason) } })
    ),
    Effect.catchAllCause((cause) =>
      Effect.succeed({ ...resultOfFailure(cause), fix: { number, reply: failedReply(explainFailure(cause)) } })
    )
  )
}
