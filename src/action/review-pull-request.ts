import * as Effect from "effect/Effect"
import type { ObjectId } from "../domain/change.ts"
import type { GitError, UserError } from "../domain/errors.ts"
import type { Report } from "../domain/report.ts"
import { Blobs } from "../git/blobs.ts"
import { listFiles } from "../git/edit-tree.ts"
import type { Workspace } from "../git/layer.ts"
import { Api } from "../github/api.ts"
import type { GitHubError } from "../github/errors.ts"
import type { WorkflowEvent } from "../github/event.ts"
import { isFromFork } from "../github/pull-requests.ts"
import { type ChangeTarget, review, type ReviewRequest } from "../review.ts"
import type { ToolsRequest } from "../tools/request.ts"
import { changeOfBranch, compareWithBase } from "./changes.ts"
import { isCheckedOut } from "./checkout.ts"
import { findDescribed, historySince } from "./described-commit.ts"
import { deepen } from "./fetch-commits.ts"
import type { Inputs } from "./inputs.ts"
import { readReports } from "./report-files.ts"
import { type Result, resultOfFailure } from "./result.ts"
import { fixCommand, isPrivileged, type PullRequestTask } from "./task.ts"

export const toolsOf = (event: WorkflowEvent, { directories, lint, typecheck }: Inputs): ToolsRequest =>
  isPrivileged(event) ? { skip: `no code from the change runs under ${event.name}` } : { directories, typecheck, lint }

export const reviewOf: (
  target: ReviewRequest["target"],
  tools: ToolsRequest,
  inputs: Inputs
) => Effect.Effect<Report, UserError, Api | Workspace> = Effect.fnUntraced(function* (target, tools, { config }) {
  const withApi = Effect.provideService(Api, yield* Api)
  // A shallow checkout lacks the past commits that show how the team works.
  const withPast = (given: ChangeTarget): ChangeTarget => ({
    ...given,
    pastOf: (count) => Effect.as(withApi(deepen([given.change.base], count + 1)), given.change.base)
  })
  return yield* review({
    target: "change" in target ? withPast(target) : target,
    tools,
    config: config === undefined ? undefined : { path: config }
  })
})

/** The summary offers the command only where a workflow would answer it. */
const hasFixWorkflow = Effect.fnUntraced(function* (commit: ObjectId) {
  const workflows = yield* listFiles(commit, ".github/workflows")
  const contents = yield* (yield* Blobs).read([...workflows.values()].map(({ blob }) => blob))
  return contents.some((content) => content.kind === "bytes" && Buffer.from(content.bytes).includes(fixCommand))
})

export const reviewPullRequest: (
  task: Omit<PullRequestTask, "kind">,
  event: WorkflowEvent,
  inputs: Inputs
) => Effect.Effect<Result, GitError | GitHubError, Api | Workspace> = Effect.fnUntraced(function* (
  { head, pull },
  event,
  inputs
) {
  const branch = yield* compareWithBase(pull, head)
  const { baseTip, commits, isCutShort } = branch
  const [change, described] = yield* Effect.all([changeOfBranch(branch), findDescribed(pull, branch, event)], {
    concurrency: 2
  }).pipe(Effect.withSpan("change"))

  const reviewed = Effect.gen(function* () {
    if (inputs.reports.length > 0) return yield* readReports(inputs.reports, { kind: "change", head })
    const history =
      described?.commit === head && commits.length === 1
        ? { described: change, commits: [] }
        : described && (yield* historySince(described.commit, pull, branch))
    const { body: description, draft, title, user } = pull
    const labels = pull.labels?.map(({ name }) => name)
    const pullRequest = { title, description, author: user?.login, branch: pull.head.ref, draft, labels, history }
    const authorship = Effect.succeed({ branch: pull.head.ref, commits, isCutShort })
    // A manual run checks out its own branch, where the tools would judge other code.
    const isElsewhere =
      event.payload.pull_request?.number !== pull.number && !isPrivileged(event) && !(yield* isCheckedOut(head))
    const tools = isElsewhere
      ? { skip: `the checkout is not this pull request; check out refs/pull/${pull.number}/merge` }
      : toolsOf(event, inputs)
    return yield* reviewOf({ change, baseTip, pullRequest, authorship, policy: inputs.policy }, tools, inputs)
  })
  // A review that fails is posted too, so that the summary of an earlier push does not stay green.
  const result = yield* Effect.matchCause(reviewed, {
    onSuccess: (report): Result => ({ report }),
    onFailure: resultOfFailure
  })
  const hasFixCommand =
    result.report.findings.some(({ fix }) => fix) && !isFromFork(pull, event.place) && (yield* hasFixWorkflow(baseTip))
  return { ...result, pull: { number: pull.number, change, baseTip, described, hasFixCommand } }
})
