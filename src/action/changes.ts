import * as Effect from "effect/Effect"
import type { Change, ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { readChange } from "../git/change.ts"
import type { Git } from "../git/git.ts"
import { emptyTree, resolveCommit } from "../git/revisions.ts"
import type { Api } from "../github/api.ts"
import { compare, type Comparison } from "../github/compare.ts"
import { GitHubError } from "../github/errors.ts"
import type { PullRequestState } from "../github/pull-requests.ts"
import { compareByGit } from "./compare-by-git.ts"
import { fetchCommits } from "./fetch-commits.ts"
import type { PushTask } from "./task.ts"

type Reading<A> = Effect.Effect<A, GitError | GitHubError, Git | Api>

const isNotFound = (error: GitError | GitHubError): boolean =>
  error._tag === "GitHubError" && error.kind === "not-found"

export const changeBetween = (base: ObjectId, head: ObjectId): Reading<Change> =>
  Effect.zipRight(fetchCommits([base, head]), readChange(base, head))

/** Also fetches the base's tip, which has the policy. */
export const changeOfBranch = ({ baseTip, head, mergeBase }: Comparison): Reading<Change> =>
  Effect.zipRight(fetchCommits([mergeBase, head, baseTip]), readChange(mergeBase, head))

/** GitHub gives up on comparing a large change, and git does not. */
const compareAnyhow = (base: string, head: ObjectId): Reading<Comparison> =>
  Effect.catchIf(
    compare(base, head),
    (failure) => !isNotFound(failure),
    (failure) =>
      compareByGit(base, head).pipe(
        Effect.mapError(
          ({ message }) => new GitHubError({ kind: failure.kind, message: `${failure.message} ${message}` })
        ),
        Effect.flatMap((found) => (found ? Effect.succeed(found) : failure))
      )
  )

/**
 * Compares with the base branch itself, since the base commit that GitHub records can lag behind it. Once the branch
 * holds the head, only the recorded commit still shows the change.
 */
export const compareWithBase = (pull: PullRequestState, head: ObjectId): Reading<Comparison> =>
  compareAnyhow(pull.base.ref || pull.base.sha, head).pipe(
    Effect.filterOrElse(
      ({ mergeBase }) => mergeBase !== head,
      () => compareAnyhow(pull.base.sha, head)
    ),
    Effect.catchIf(isNotFound, () => compareAnyhow(pull.base.sha, head))
  )

/**
 * What a push added to its branch. A new or rewritten branch is compared with the default branch, and a branch that
 * shares no history with anything is new as a whole.
 */
export const changeOfPush: (push: PushTask) => Reading<{ readonly change: Change; readonly baseTip?: ObjectId }> =
  Effect.fnUntraced(function* (push) {
    const { before, defaultBranch, isForced } = push
    // An annotated tag's push names the tag, not its commit.
    const head = yield* Effect.zipRight(fetchCommits([push.head]), resolveCommit(push.head))
    if (before && !isForced) return { change: yield* changeBetween(before, head) }
    const base = defaultBranch ?? before
    const branch =
      base && (yield* Effect.catchIf(compareAnyhow(base, head), isNotFound, () => Effect.succeed(undefined)))
    return branch
      ? { change: yield* changeOfBranch(branch), baseTip: branch.baseTip }
      : { change: yield* readChange(yield* emptyTree, head) }
  })
