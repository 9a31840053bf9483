import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Api } from "./api.ts"
import type { GitHubError } from "./errors.ts"
import { type CommentMarker, type Marker, markerOf } from "./marker.ts"

export interface OwnReview {
  readonly id: number
  readonly url: string | undefined
  readonly isPending: boolean
  readonly body: string
  readonly marker: Marker
}

/** A thread that one of our comments opened, and that we have not closed. */
export interface OwnThread {
  readonly id: string
  readonly path: string
  /** Where it stands now. An outdated thread stands nowhere. */
  readonly lines: { readonly line: number; readonly endLine: number } | undefined
  readonly isResolved: boolean
  readonly hasReplies: boolean
  readonly comment: { readonly id: number; readonly nodeId: string; readonly body: string }
  readonly marker: CommentMarker
}

/** What is ours on a pull request: it bears our marker, and the token's own account wrote it. */
export interface Conversation {
  readonly reviews: ReadonlyArray<OwnReview>
  readonly threads: ReadonlyArray<OwnThread>
}

const Review = Schema.Struct({
  id: Schema.Number,
  html_url: Schema.optional(Schema.String),
  state: Schema.String,
  body: Schema.NullOr(Schema.String),
  user: Schema.NullOr(Schema.Struct({ login: Schema.String }))
})

export const readOwnReviews: (number: number) => Effect.Effect<Array<OwnReview>, GitHubError, Api> = Effect.fnUntraced(
  function* (number) {
    const api = yield* Api
    const listed = api.read("list the reviews", Schema.Array(Review), (octokit, repository) =>
      octokit.paginate(octokit.pulls.listReviews, { ...repository, pull_number: number, per_page: 100 })
    )
    const [viewer, reviews] = yield* Effect.all([api.viewer, listed], { concurrency: 2 })
    return reviews.flatMap(({ body, html_url: url, id, state, user }) => {
      const marker = user?.login === viewer ? markerOf(body ?? "") : undefined
      return marker ? [{ id, url, isPending: state === "PENDING", body: body ?? "", marker }] : []
    })
  }
)

const threadsDocument = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes {
          id path line startLine isResolved
          comments(first: 1) { totalCount nodes { id fullDatabaseId state body author { __typename login } } }
        }
      }
    }
  }
}`

const Author = Schema.Struct({ __typename: Schema.String, login: Schema.String })

const Thread = Schema.Struct({
  id: Schema.String,
  path: Schema.String,
  line: Schema.NullOr(Schema.Int),
  startLine: Schema.NullOr(Schema.Int),
  isResolved: Schema.Boolean,
  comments: Schema.Struct({
    totalCount: Schema.Int,
    nodes: Schema.Array(
      Schema.Struct({
        id: Schema.String,
        fullDatabaseId: Schema.Union(Schema.NumberFromString, Schema.Number),
        state: Schema.String,
        body: Schema.String,
        author: Schema.NullOr(Author)
      })
    )
  })
})

const ThreadsPage = Schema.Struct({
  repository: Schema.Struct({
    pullRequest: Schema.Struct({
      reviewThreads: Schema.Struct({
        pageInfo: Schema.Struct({ hasNextPage: Schema.Boolean, endCursor: Schema.NullOr(Schema.String) }),
        nodes: Schema.Array(Thread)
      })
    })
  })
})

/** GraphQL leaves `[bot]` off an app's login, which a person's login may then equal. */
const loginOf = ({ __typename, login }: typeof Author.Type): string =>
  __typename === "Bot" && !login.endsWith("[bot]") ? `${login}[bot]` : login

const ownThreadOf = (thread: typeof Thread.Type, viewer: string): Array<OwnThread> => {
  const { comments, id, isResolved, line, path, startLine } = thread
  const [first] = comments.nodes
  if (!first?.author || loginOf(first.author) !== viewer || first.state === "PENDING") return []
  const marker = markerOf(first.body)
  if (marker?.kind !== "comment") return []
  const lines = line === null ? undefined : { line: startLine ?? line, endLine: line }
  const comment = { id: first.fullDatabaseId, nodeId: first.id, body: first.body }
  return [{ id, path, lines, isResolved, hasReplies: comments.totalCount > 1, comment, marker }]
}

const readOwnThreads = Effect.fnUntraced(function* (number: number) {
  const api = yield* Api
  const { owner, repo } = api.connection
  const threads: Array<typeof Thread.Type> = []
  let after: string | null = null
  do {
    const variables: object = { owner, repo, number, after }
    const page = yield* api.query("list the review threads", ThreadsPage, threadsDocument, variables)
    const { nodes, pageInfo } = page.repository.pullRequest.reviewThreads
    threads.push(...nodes)
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null
  } while (after !== null)
  const viewer = yield* api.viewer
  return threads.flatMap((thread) => ownThreadOf(thread, viewer))
})

export const readConversation = (number: number): Effect.Effect<Conversation, GitHubError, Api> =>
  Effect.all({ reviews: readOwnReviews(number), threads: readOwnThreads(number) }, { concurrency: 2 })
