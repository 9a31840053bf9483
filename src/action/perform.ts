import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Change, ObjectId } from "../domain/change.ts"
import { explainFailure, type UserError } from "../domain/errors.ts"
import type { Report } from "../domain/report.ts"
import type { Platform } from "../git/layer.ts"
import { resolveCommit } from "../git/revisions.ts"
import type { Api } from "../github/api.ts"
import type { GitHubError } from "../github/errors.ts"
import type { WorkflowEvent } from "../github/event.ts"
import type { Described } from "../github/marker.ts"
import { review, type ReviewRequest } from "../review.ts"
import type { ToolsRequest } from "../tools/request.ts"
import { authorshipOf, changeBetween, changeOfPush, compareWithBase } from "./changes.ts"
import { Checkout, CheckoutIfAny, isCheckedOut } from "./checkout.ts"
import { findDescribed, historySince } from "./described-commit.ts"
import { fetchCommits } from "./fetch-commits.ts"
import type { Inputs } from "./inputs.ts"
import { readReports } from "./report-files.ts"
import { isPrivileged, type PullRequestTask, type Task } from "./task.ts"

export interface Result {
  readonly report: Report
  /** Why there was no review. */
  readonly failure?: string
  /** Where to post the review. */
  readonly pull?: { readonly number: number; readonly change: Change; readonly described: Described | undefined }
}

export const resultOfFailure = (cause: Cause.Cause<{ readonly message: string }>): Result => {
  const failure = explainFailure(cause)
  const checks = [{ name: "review", status: "errored", reason: failure }] as const
  return { report: { version: 1, findings: [], checks, skipped: [] }, failure }
}

const toolsOf = (event: WorkflowEvent, { directories, lint, typecheck }: Inputs): ToolsRequest =>
  isPrivileged(event) ? { skip: `no code from the change runs under ${event.name}` } : { directories, typecheck, lint }

const reviewOf = (target: ReviewRequest["target"], tools: ToolsRequest, { config }: Inputs) =>
  review({ target, tools, config: config === undefined ? undefined : { path: config } })

const performOnPullRequest = Effect.fnUntraced(function* (task: PullRequestTask, event: WorkflowEvent, inputs: Inputs) {
  const { head, pull } = task
  const branch = yield* compareWithBase(pull, head)
  const [change, described] = yield* Effect.all(
    [changeBetween(branch.mergeBase, head), findDescribed(pull, branch, event.payload)],
    { concurrency: 2 }
  ).pipe(Effect.withSpan("change"))

  const reviewed = Effect.gen(function* () {
    if (inputs.reports.length > 0) return yield* readReports(inputs.reports, { kind: "change", head })
    const history =
      described?.commit === head && branch.commits.length === 1
        ? { described: change, commits: [] }
        : described && (yield* historySince(described.commit, pull, branch))
    const { body: description, draft, title, user } = pull
    const pullRequest = { title, description, author: user?.login, branch: pull.head.ref, draft, history }
    // A manual run checks out its own branch, where the tools would judge other code.
    const isElsewhere =
      event.payload.pull_request?.number !== pull.number && !isPrivileged(event) && !(yield* isCheckedOut(head))
    const tools = isElsewhere
      ? { skip: `the checkout is not this pull request; check out refs/pull/${pull.number}/merge` }
      : toolsOf(event, inputs)
    return yield* reviewOf(
      { change, pullRequest, authorship: authorshipOf(pull, branch), policy: inputs.policy },
      tools,
      inputs
    )
  })
  // A review that fails is posted too, so that the summary of an earlier push does not stay green.
  const result = yield* Effect.matchCause(reviewed, {
    onSuccess: (report): Result => ({ report }),
    onFailure: resultOfFailure
  })
  return { ...result, pull: { number: pull.number, change, described } }
})

const auditedCommit = (head: ObjectId | undefined) =>
  head ? Effect.as(fetchCommits([head]), head) : resolveCommit("HEAD")

/** Reviews or audits what the task names, or reads the reports that other jobs saved of it. */
export const perform: (
  task: Task,
  event: WorkflowEvent,
  inputs: Inputs
) => Effect.Effect<Result, UserError | GitHubError, Api | Platform> = Effect.fnUntraced(
  function* (task, event, inputs) {
    const { paths, policy, reports, shard } = inputs
    const inRepository = Effect.provide(isPrivileged(event) || reports.length > 0 ? CheckoutIfAny : Checkout)
    if (task.kind === "pull-request") return yield* inRepository(performOnPullRequest(task, event, inputs))
    if (task.kind === "nothing") {
      const checks = [{ name: "review", status: "skipped", reason: task.reason }] as const
      return { report: { version: 1, findings: [], checks, skipped: [] } }
    }
    if (reports.length > 0)
      return { report: yield* readReports(reports, { head: event.payload.workflow_run?.head_sha }) }

    const target = Effect.gen(function* () {
      if (task.kind === "audit") return { head: yield* auditedCommit(task.head), paths, shard }
      const change = yield* task.kind === "push" ? changeOfPush(task) : changeBetween(task.base, task.head)
      return { change, policy }
    })
    return {
      report: yield* inRepository(Effect.flatMap(target, (found) => reviewOf(found, toolsOf(event, inputs), inputs)))
    }
  }
)
