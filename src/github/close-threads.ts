import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Api } from "./api.ts"
import type { GitHubError } from "./errors.ts"
import type { Plan } from "./plan.ts"

const resolve = `mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }`

const needsPermission =
  "The threads of fixed findings are marked but not resolved, because GitHub lets only a token with contents: write resolve a thread."

const minimize = `mutation ($id: ID!) {
  minimizeComment(input: { subjectId: $id, classifier: RESOLVED }) { minimizedComment { isMinimized } }
}`

/**
 * Marks each comment as closed, and resolves its thread or else hides the comment. Nothing is deleted. Gives the first
 * reason why a thread stayed unresolved.
 */
export const closeThreads: (closings: Plan["close"]) => Effect.Effect<string | undefined, GitHubError, Api> =
  Effect.fnUntraced(function* (closings) {
    const api = yield* Api
    const forbidden = new Set<string>()
    let unresolved: string | undefined
    const mutateIfAllowed = (what: string, document: string, id: string): Effect.Effect<boolean> =>
      forbidden.has(document)
        ? Effect.succeed(false)
        : Effect.match(api.mutate(what, Schema.Unknown, document, { id }), {
            onSuccess: () => true,
            onFailure: ({ kind, message }) => {
              if (document === resolve) unresolved ??= kind === "forbidden" ? needsPermission : message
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
      const isResolved = yield* mutateIfAllowed("resolve a thread", resolve, thread.id)
      if (!isResolved && !thread.hasReplies) yield* mutateIfAllowed("hide a comment", minimize, thread.comment.nodeId)
    }
    return unresolved
  })
