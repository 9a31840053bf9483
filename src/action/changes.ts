import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Change, ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { Authorship, CommitMessage } from "../domain/pull-request.ts"
import { readChange } from "../git/change.ts"
import { readCommitMessages } from "../git/commit-messages.ts"
import type { Git } from "../git/git.ts"
import { emptyTree, findCommit, findMergeBase, resolveCommit } from "../git/revisions.ts"
import type { Api } from "../github/api.ts"
import { compare, type Comparison, mostCommitsListed } from "../github/compare.ts"
import type { GitHubError } from "../github/errors.ts"
import type { PullRequestState } from "../github/pull-requests.ts"
import { fetchCommits, isShallow } from "./fetch-commits.ts"
import type { PushTask } from "./task.ts"

type Reading<A> = Effect.Effect<A, GitError | GitHubError, Git | Api>

const isNotFound = (error: GitError | GitHubError): boolean =>
  error._tag === "GitHubError" && error.kind === "not-found"

export const changeBetween = (base: ObjectId, head: ObjectId): Reading<Change> =>
  Effect.zipRight(fetchCommits([base, head]), readChange(base, head))

/** A full clone can answer when GitHub cannot. */
const compareLocally = Effect.fnUntraced(function* ({ base }: PullRequestState, head: ObjectId, failure: GitHubError) {
  if (yield* isShallow) return yield* failure
  const tip = Option.getOrElse(yield* findCommit(`refs/remotes/origin/${base.ref}`), () => base.sha)
  const mergeBase = Option.getOrUndefined(yield* findMergeBase(tip, head))
  return mergeBase && mergeBase !== head ? { head, mergeBase, commits: [] } : yield* failure
})

/**
 * Compares with the base branch itself, since the base commit that GitHub records can lag behind it. Once the branch
 * holds the head, only the recorded commit still shows the change.
 */
export const compareWithBase = (pull: PullRequestState, head: ObjectId): Reading<Comparison> =>
  compare(pull.base.ref || pull.base.sha, head).pipe(
    Effect.filterOrElse(
      ({ mergeBase }) => mergeBase !== head,
      () => compare(pull.base.sha, head)
    ),
    Effect.catchIf(isNotFound, () => compare(pull.base.sha, head)),
    Effect.catchAll((failure) => compareLocally(pull, head, failure))
  )

/** GitHub's list needs no history in the checkout. It is empty only where git, in a full clone, found the merge base. */
export const authorshipOf = (
  { head }: PullRequestState,
  branch: Comparison
): Effect.Effect<Authorship, GitError, Git> =>
  Effect.map(
    branch.commits.length > 0
      ? Effect.succeed<ReadonlyArray<CommitMessage>>(branch.commits)
      : readCommitMessages(branch.head, `^${branch.mergeBase}`),
    (commits) => ({ branch: head.ref, commits, isCutShort: branch.commits.length >= mostCommitsListed })
  )

/**
 * What a push added to its branch. A new or rewritten branch is compared with the default branch, and a branch that
 * shares no history with anything is new as a whole.
 */
export const changeOfPush: (push: PushTask) => Reading<Change> = Effect.fnUntraced(function* (push) {
  const { before, defaultBranch, isForced } = push
  // An annotated tag's push names the tag, not its commit.
  const head = yield* Effect.zipRight(fetchCommits([push.head]), resolveCommit(push.head))
  if (before && !isForced) return yield* changeBetween(before, head)
  const base = defaultBranch ?? before
  const comparison = base && (yield* Effect.catchIf(compare(base, head), isNotFound, () => Effect.succeed(undefined)))
  return yield* comparison ? changeBetween(comparison.mergeBase, head) : readChange(yield* emptyTree, head)
})
