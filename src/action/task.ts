import * as Effect from "effect/Effect"
import type { ObjectId } from "../domain/change.ts"
import type { Api } from "../github/api.ts"
import type { GitHubError } from "../github/errors.ts"
import type { Payload, WorkflowEvent } from "../github/event.ts"
import { findPullRequest, type PullRequestState, readPullRequest } from "../github/pull-requests.ts"
import type { Inputs } from "./inputs.ts"

export interface PullRequestTask {
  readonly kind: "pull-request"
  readonly pull: PullRequestState
  /** The commit to review. On a re-run it may be older than the pull request's head. */
  readonly head: ObjectId
}

/** A `/bylaws fix` comment. */
export interface FixTask {
  readonly kind: "fix"
  readonly pull: PullRequestState
  readonly asker: string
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
  | FixTask
  | PushTask
  | { readonly kind: "merge-group"; readonly base: ObjectId; readonly head: ObjectId }
  | { readonly kind: "audit"; readonly head: ObjectId | undefined }
  | { readonly kind: "nothing"; readonly reason: string }

/** These run with a token that can write and with the repository's secrets, whoever wrote the change. */
export const isPrivileged = ({ name }: WorkflowEvent): boolean =>
  ["pull_request_target", "workflow_run", "issue_comment"].includes(name)

/** GitHub sends `edited` for a merged pull request too. */
const taskOfPull = (pull: PullRequestState, head: ObjectId = pull.head.sha): Task =>
  pull.state === "closed"
    ? { kind: "nothing", reason: "the pull request is closed" }
    : { kind: "pull-request", pull, head }

export const fixCommand = "/bylaws fix"

/** An edited comment does not count, since its editor may not be its author. */
const taskOfComment = ({ action, comment }: Payload, pull: PullRequestState): Task => {
  if (!new RegExp(`^${fixCommand}(?![\\w-])`, "i").test(comment?.body ?? "")) return taskOfPull(pull)
  return action === "created" && comment?.user
    ? { kind: "fix", pull, asker: comment.user.login }
    : { kind: "nothing", reason: "only a new comment gives a command" }
}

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
  const commented = event.name === "issue_comment" && issue?.pull_request ? issue.number : undefined
  if (commented !== undefined && commented === (inputs.pullRequest ?? commented))
    return taskOfComment(event.payload, yield* readPullRequest(commented))
  if (inputs.pullRequest !== undefined && inputs.pullRequest !== snapshot?.number) {
    // One that is asked for by number is reviewed even when closed, though nothing is posted on it.
    const pull = yield* readPullRequest(inputs.pullRequest)
    return { kind: "pull-request", pull, head: pull.head.sha }
  }
  if (snapshot) {
    // A re-run replays the payload, whose title and description may be old.
    const pull = yield* Effect.catchAll(readPullRequest(snapshot.number), ({ message }) =>
      Effect.as(Effect.logWarning(`${message} Using the title and description that the event gave.`), snapshot)
    )
    return taskOfPull(pull, snapshot.head.sha)
  }
  if (event.name === "issue_comment") return { kind: "nothing", reason: "the comment is not on a pull request" }
  if (group) return { kind: "merge-group", base: group.base_sha, head: group.head_sha }
  return event.name === "push" ? taskOfPush(event) : { kind: "audit", head: undefined }
})
