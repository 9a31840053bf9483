import * as Effect from "effect/Effect"
import { descriptionDigest, isSubstantiveEdit } from "../description/edits.ts"
import type { ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { History } from "../domain/pull-request.ts"
import type { Git } from "../git/git.ts"
import { readHistory } from "../git/history.ts"
import type { Api } from "../github/api.ts"
import type { Comparison } from "../github/compare.ts"
import { readOwnReviews } from "../github/conversation.ts"
import type { GitHubError } from "../github/errors.ts"
import type { WorkflowEvent } from "../github/event.ts"
import type { Described } from "../github/marker.ts"
import type { PullRequestState } from "../github/pull-requests.ts"
import { readTimeline, type Timeline } from "../github/timeline.ts"
import { compareWithBase } from "./changes.ts"
import { fetchBranchHistory, fetchCommits } from "./fetch-commits.ts"

const differs = (before: string, after: string): boolean => isSubstantiveEdit(descriptionDigest(before), after)

/** When the description last came to say what it says now. Trivial edits since then do not count. */
const writtenAt = ({ editedAt, versions }: Timeline, body: string): number => {
  const lastOther = versions.findLastIndex(({ text }) => text === undefined || differs(text, body))
  return versions[lastOther + 1]?.at ?? editedAt
}

/** The branch's last commit that is no younger than `time`. */
const commitAt = ({ commits, head }: Comparison, time: number): ObjectId | undefined => {
  const byId = new Map(commits.map((commit) => [commit.id, commit]))
  let commit = byId.get(head)
  while (commit && commit.committedAt > time) commit = commit.firstParent && byId.get(commit.firstParent)
  return commit?.id
}

/** The event that wrote the description names the head of that moment. In other events `changes` is about a comment. */
const fromEvent = ({ name, payload }: WorkflowEvent, pull: PullRequestState): ObjectId | undefined => {
  const { action, changes, pull_request: then } = payload
  if (name !== "pull_request" && name !== "pull_request_target") return undefined
  if (then?.number !== pull.number || differs(then.body, pull.body)) return undefined
  const isRewritten = action === "edited" && changes?.body && differs(changes.body.from ?? "", then.body)
  return action === "opened" || isRewritten ? then.head.sha : undefined
}

/** The first force-push after the writing knows the branch as it was, whatever dates a rebase gave it since. */
const fromTimeline = Effect.fnUntraced(function* (pull: PullRequestState, branch: Comparison) {
  const timeline = yield* readTimeline(pull.number)
  const time = writtenAt(timeline, pull.body)
  const rewrite = timeline.forcePushes.find(({ at }) => at > time)
  if (!rewrite) return commitAt(branch, time)
  return rewrite.before && commitAt(yield* compareWithBase(pull, rewrite.before), time)
})

const orUnknown = <A, R>(attempt: Effect.Effect<A, GitError | GitHubError, R>) =>
  Effect.catchAll(attempt, ({ message }) => Effect.as(Effect.logInfo(message), undefined))

/** Which commit the description was written for, if that can be known. */
export const findDescribed: (
  pull: PullRequestState,
  branch: Comparison,
  event: WorkflowEvent
) => Effect.Effect<Described | undefined, never, Git | Api> = Effect.fn("describedCommit")(
  function* (pull, branch, event) {
    const reviews = (yield* orUnknown(readOwnReviews(pull.number))) ?? []
    const stored = reviews
      .flatMap(({ marker }) => (marker.kind === "summary" && marker.described) || [])
      .find(({ digest }) => !isSubstantiveEdit(digest, pull.body))
    const witnessed = fromEvent(event, pull)
    // A re-run replays its event, so the event outranks the marker only at the pull request's present head.
    if (stored && (witnessed !== pull.head.sha || witnessed === stored.commit)) return stored
    const commit = witnessed ?? (yield* orUnknown(fromTimeline(pull, branch)))
    return commit && { commit, digest: descriptionDigest(pull.body) }
  }
)

/** The change as it was when described, and the commits since. Unknown if GitHub no longer has that commit. */
export const historySince: (
  described: ObjectId,
  pull: PullRequestState,
  branch: Comparison
) => Effect.Effect<History | undefined, never, Git | Api> = Effect.fn("describedChange")(function* (
  described: ObjectId,
  pull: PullRequestState,
  branch: Comparison
) {
  const then = described === branch.head ? branch : yield* compareWithBase(pull, described)
  yield* fetchBranchHistory(branch)
  yield* fetchCommits([described, then.mergeBase])
  const history = yield* readHistory({
    described,
    describedBase: then.mergeBase,
    head: branch.head,
    base: branch.mergeBase
  })
  // In a shallow clone git cannot see which commits belong to the base, or came before the description.
  const own = new Set(branch.commits.map(({ id }) => id))
  const isOwn = ({ id }: { readonly id: ObjectId }): boolean => own.size === 0 || own.has(id)
  const earlier = new Set(then.commits.map(({ id }) => id))
  const commits = history.commits.filter((commit) => isOwn(commit) && !earlier.has(commit.id))
  return { ...history, commits, steps: history.steps?.filter(isOwn) }
}, orUnknown)
