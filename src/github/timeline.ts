import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { ObjectId } from "../domain/change.ts"
import { Api } from "./api.ts"
import type { GitHubError } from "./errors.ts"

const document = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      createdAt
      lastEditedAt
      userContentEdits(first: 100) { nodes { editedAt diff } }
      timelineItems(last: 100, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT]) {
        nodes { ... on HeadRefForcePushedEvent { createdAt beforeCommit { oid } } }
      }
    }
  }
}`

const Edit = Schema.Struct({ editedAt: Schema.Date, diff: Schema.NullOr(Schema.String) })
const ForcePush = Schema.Struct({
  createdAt: Schema.Date,
  beforeCommit: Schema.NullOr(Schema.Struct({ oid: ObjectId }))
})

const Answer = Schema.Struct({
  repository: Schema.Struct({
    pullRequest: Schema.Struct({
      createdAt: Schema.Date,
      lastEditedAt: Schema.NullOr(Schema.Date),
      userContentEdits: Schema.NullOr(Schema.Struct({ nodes: Schema.Array(Edit) })),
      timelineItems: Schema.Struct({ nodes: Schema.Array(ForcePush) })
    })
  })
})

/** Times are in milliseconds, and lists are oldest first. */
export interface Timeline {
  /** When the description was last edited, or else when the pull request was opened. */
  readonly editedAt: number
  /** GitHub calls each `text` a diff, and does not document its form. */
  readonly versions: ReadonlyArray<{ readonly at: number; readonly text: string | undefined }>
  readonly forcePushes: ReadonlyArray<{ readonly at: number; readonly before: ObjectId | undefined }>
}

const byTime = (a: { readonly at: number }, b: { readonly at: number }): number => a.at - b.at

export const readTimeline: (number: number) => Effect.Effect<Timeline, GitHubError, Api> = Effect.fnUntraced(
  function* (number) {
    const api = yield* Api
    const { owner, repo } = api.connection
    const answer = yield* api.query("read the description's history", Answer, document, { owner, repo, number })
    const { createdAt, lastEditedAt, timelineItems, userContentEdits } = answer.repository.pullRequest
    return {
      editedAt: (lastEditedAt ?? createdAt).getTime(),
      versions: (userContentEdits?.nodes ?? [])
        .map(({ diff, editedAt }) => ({ at: editedAt.getTime(), text: diff ?? undefined }))
        .sort(byTime),
      forcePushes: timelineItems.nodes
        .map((push) => ({ at: push.createdAt.getTime(), before: push.beforeCommit?.oid }))
        .sort(byTime)
    }
  }
)
