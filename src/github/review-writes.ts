import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { ObjectId } from "../domain/change.ts"
import { Api } from "./api.ts"
import type { GitHubError } from "./errors.ts"
import type { NewComment } from "./plan.ts"

export interface ReviewTarget {
  readonly number: number
  readonly head: ObjectId
}

type Writing<A = void> = Effect.Effect<A, GitHubError, Api>

/** GitHub refuses a range that starts on its last line. */
const restCommentOf = ({ body, endLine, line, path }: NewComment) => ({
  path,
  body,
  line: endLine,
  side: "RIGHT",
  ...(line < endLine ? { start_line: line, start_side: "RIGHT" } : {})
})

export const createReview = (target: ReviewTarget, body: string, comments: ReadonlyArray<NewComment>): Writing =>
  Effect.flatMap(Api, (api) =>
    api.write("post the review", (octokit, repository) =>
      octokit.pulls.createReview({
        ...repository,
        pull_number: target.number,
        commit_id: target.head,
        event: "COMMENT",
        body,
        comments: comments.map(restCommentOf)
      })
    )
  )

export const updateReview = ({ number }: ReviewTarget, id: number, body: string): Writing =>
  Effect.flatMap(Api, (api) =>
    api.write("update the summary", (octokit, repository) =>
      octokit.pulls.updateReview({ ...repository, pull_number: number, review_id: id, body })
    )
  )

export const discardReview = ({ number }: ReviewTarget, id: number): Writing =>
  Effect.flatMap(Api, (api) =>
    api.write("clear a pending review", (octokit, repository) =>
      octokit.pulls.deletePendingReview({ ...repository, pull_number: number, review_id: id })
    )
  )

const addThread = `mutation ($input: AddPullRequestReviewThreadInput!) {
  addPullRequestReviewThread(input: $input) { thread { id } }
}`

const AddedThread = Schema.Struct({
  addPullRequestReviewThread: Schema.Struct({ thread: Schema.NullOr(Schema.Struct({ id: Schema.String })) })
})

/**
 * One bad anchor fails a whole review, and GitHub does not say which. This offers the comments one at a time to a
 * pending review, which nobody else sees, and then discards it.
 */
export const findRefusedComments: (
  target: ReviewTarget,
  body: string,
  comments: ReadonlyArray<NewComment>
) => Writing<Array<NewComment>> = Effect.fnUntraced(function* (target, body, comments) {
  const api = yield* Api
  const { data: pending } = yield* api.write("start a review", (octokit, repository) =>
    octokit.pulls.createReview({ ...repository, pull_number: target.number, commit_id: target.head, body })
  )
  const isRefused = ({ body: text, endLine, line, path }: NewComment): Effect.Effect<boolean, GitHubError> => {
    const range = line < endLine ? { startLine: line, line: endLine } : { line }
    const input = { pullRequestReviewId: pending.node_id, path, body: text, ...range }
    return api.mutate("place a comment", AddedThread, addThread, { input }).pipe(
      Effect.map((answer) => answer.addPullRequestReviewThread.thread === null),
      Effect.catchIf(
        ({ kind }) => kind === "refused",
        () => Effect.succeed(true)
      )
    )
  }
  const refused = yield* Effect.filter(comments, isRefused)
  yield* discardReview(target, pending.id)
  return refused
})
