import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Api } from "./api.ts"
import type { GitHubError } from "./errors.ts"
import { isSameBody } from "./marker.ts"
import { untilConfirmed } from "./retry.ts"

const Permission = Schema.Struct({ permission: Schema.String })

/** An event's `author_association` will not do: it misreports private members, and a member may have read access only. */
export const mayWrite = (username: string): Effect.Effect<boolean, GitHubError, Api> =>
  Effect.flatMap(Api, (api) =>
    api.read(`read the permission of ${username}`, Permission, (octokit, repository) =>
      octokit.repos.getCollaboratorPermissionLevel({ ...repository, username }).then(({ data }) => data)
    )
  ).pipe(
    Effect.map(({ permission }) => permission === "admin" || permission === "write"),
    Effect.catchIf(
      ({ kind }) => kind === "not-found",
      () => Effect.succeed(false)
    )
  )

const Comments = Schema.Array(Schema.Struct({ body: Schema.optional(Schema.String) }))

/** Adds a comment to a pull request's conversation. */
export const reply: (number: number, body: string) => Effect.Effect<void, GitHubError, Api> = Effect.fn("reply")(
  function* (number, body) {
    const api = yield* Api
    const listed = api.read("list the comments", Comments, (octokit, repository) =>
      octokit.paginate(octokit.issues.listComments, { ...repository, issue_number: number, per_page: 100 })
    )
    let isRepeat = false
    yield* untilConfirmed(
      Effect.gen(function* () {
        if (isRepeat && isSameBody((yield* listed).at(-1)?.body ?? "", body)) return
        isRepeat = true
        yield* api.write("answer the command", (octokit, repository) =>
          octokit.issues.createComment({ ...repository, issue_number: number, body })
        )
      })
    )
  }
)
