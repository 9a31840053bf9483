import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Api } from "./api.ts"
import type { GitHubError } from "./errors.ts"
import type { Plan } from "./plan.ts"

const resolve = `mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }`

const minimize = `mutation ($id: ID!) {
  minimizeComment(input: { subjectId: $id, classifier: RESOLVED }) { minimizedComment { isMinimized } }
}`

/** Marks each comment as closed, and resolves its thread or else hides the comment. Nothing is deleted. */
export const closeThreads: (closings: Plan["close"]) => Effect.Effect<void, GitHubError, Api> = Effect.fnUntraced(
  function* (closings) {
    const api = yield* Api
    const forbidden = new Set<string>()
    const mutateIfAllowed = (what: string, document: string, id: string): Effect.Effect<boolean> =>
      forbidden.has(document)
        ? Effect.succeed(false)
        : Effect.match(api.mutate(what, Schema.Unknown, document, { id }), {
            onSuccess: () => true,
            onFailure: ({ kind }) => {
              if (kind === "forbidden") forbidden.add(document)
              return false
            }
          })

    for (const { body, thread } of closings) {
      // The mark comes first: without it, a later run would take our resolving for a person's.
      const isMarked = yield* api
        .write("mark a comment as fixed", (octokit, repository) =>
          octokit.pulls.updateReviewComment({ ...repository, comment_id: thread.comment.id, body })
        )
        .pipe(
          Effect.as(true),
          Effect.catchIf(
            ({ kind }) => kind === "not-found",
            () => Effect.succeed(false)
          )
        )
      if (!isMarked) continue
      // Resolving needs `contents: write`.
      const isResolved = yield* mutateIfAllowed("resolve a thread", resolve, thread.id)
      if (!isResolved && !thread.hasReplies) yield* mutateIfAllowed("hide a comment", minimize, thread.comment.nodeId)
    }
  }
)
