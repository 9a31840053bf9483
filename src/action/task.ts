import * as Effect from "effect/Effect"
import type { ObjectId } from "../domain/change.ts"
import type { Api } from "../github/api.ts"
import type { GitHubError } from "../github/errors.ts"
import type { WorkflowEvent } from "../github/event.ts"
import { findPullRequest, type PullRequestState, readPullRequest } from "../github/pull-requests.ts"
import type { Inputs } from "./inputs.ts"

export interface PullRequestTask {
  readonly kind: "pull-request"
  readonly pull: PullRequestState
  /** The commit to review. On a re-run it may be older than the pull request's head. */
  readonly head: ObjectId
}

export interface PushTask {
  readonly kind: "push"
  readonly head: ObjectId
  /** Absent on a new branch. */
  readonly before: ObjectId | undefined
  readonly isForced: boolean
  /** Absent on the default branch itself. */
  readonly defaultBranch: string | undefined
}

/** What an event and the inputs ask for. */
export type Task =
  | PullRequestTask
  | PushTask
  | { readonly kind: "merge-group"; readonly base: ObjectId; readonly head: ObjectId }
  | { readonly kind: "audit"; readonly head: ObjectId | undefined }
  | { readonly kind: "nothing"; readonly reason: string }

/** These run with a token that can write and with the repository's secrets, whoever wrote the change. */
export const isPrivileged = ({ name }: WorkflowEvent): boolean =>
  ["pull_request_target", "workflow_run", "issue_comment"].includes(name)

const taskOfPull = (pull: PullRequestState): Task => ({ kind: "pull-request", pull, head: pull.head.sha })

const taskOfPush = ({ payload }: WorkflowEvent): Task => {
  const isCommit = (id: ObjectId | undefined): id is ObjectId => id !== undefined && !/^0+$/.test(id)
  if (payload.deleted || !isCommit(payload.after)) return { kind: "nothing", reason: "the push deleted its branch" }
  const defaultBranch = payload.repository?.default_branch
  return {
    kind: "push",
    head: payload.after,
    before: isCommit(payload.before) ? payload.before : undefined,
    isForced: payload.forced ?? false,
    defaultBranch: payload.ref === `refs/heads/${defaultBranch}` ? undefined : defaultBranch
  }
}

export const taskOf: (event: WorkflowEvent, inputs: Inputs) => Effect.Effect<Task, GitHubError, Api> = Effect.fn(
  "event"
)(function* (event, inputs): Effect.fn.Return<Task, GitHubError, Api> {
  const { issue, merge_group: group, pull_request: snapshot, workflow_run: run } = event.payload
  if (run) {
    const [owner = "", repo] = run.head_repository?.full_name.split("/") ?? []
    const isOurs = owner === event.place.owner && repo === event.place.repo
    if (isOurs && !run.event.startsWith("pull_request")) return { kind: "audit", head: run.head_sha }
    const pull = yield* findPullRequest({ owner, branch: run.head_branch ?? "", commit: run.head_sha })
    const reason = `no open pull request has ${run.head_sha.slice(0, 7)} as its head`
    return pull ? taskOfPull(pull) : { kind: "nothing", reason }
  }
  if (inputs.audit || inputs.shard) return { kind: "audit", head: undefined }
  if (inputs.pullRequest !== undefined && inputs.pullRequest !== snapshot?.number)
    return taskOfPull(yield* readPullRequest(inputs.pullRequest))
  if (snapshot) {
    // A re-run replays the payload, whose title and description may be old.
    const pull = yield* Effect.catchAll(readPullRequest(snapshot.number), ({ message }) =>
      Effect.as(Effect.logWarning(`${message} Using the title and description that the event gave.`), snapshot)
    )
    return { kind: "pull-request", pull, head: snapshot.head.sha }
  }
  if (event.name === "issue_comment") {
    return issue?.pull_request
      ? taskOfPull(yield* readPullRequest(issue.number))
      : { kind: "nothing", reason: "the comment is not on a pull request" }
  }
  if (group) return { kind: "merge-group", base: group.base_sha, head: group.head_sha }
  return event.name === "push" ? taskOfPush(event) : { kind: "audit", head: undefined }
})
