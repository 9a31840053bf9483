import * as Effect from "effect/Effect"
import { isSubstantiveEdit } from "../description/edits.ts"
import type { Fingerprint } from "../domain/finding.ts"
import type { Api } from "./api.ts"
import { closeThreads } from "./close-threads.ts"
import { type Conversation, readConversation } from "./conversation.ts"
import type { GitHubError } from "./errors.ts"
import type { Described } from "./marker.ts"
import { type Plan, plan, type Publication } from "./plan.ts"
import { type PullRequestState, readPullRequest } from "./pull-requests.ts"
import { untilConfirmed } from "./retry.ts"
import { createReview, discardReview, findRefusedComments, type ReviewTarget, updateReview } from "./review-writes.ts"

/** `superseded` means that the pull request has a newer head or description, whose own run speaks for it. */
export type PublishOutcome = "published" | "superseded"

/** The comments to leave out after GitHub refused a review: those that it refuses singly, and failing that all. */
const refusalsIn = Effect.fnUntraced(function* (target: ReviewTarget, { body, comments }: NonNullable<Plan["create"]>) {
  const probe = Effect.catchIf(
    findRefusedComments(target, body, comments),
    ({ kind }) => kind !== "unconfirmed",
    () => Effect.succeed([])
  )
  const refused = comments.length > 1 ? yield* probe : []
  return (refused.length > 0 ? refused : comments).flatMap(({ fingerprints }) => fingerprints)
})

/** Leaving out refused comments makes room for others, which may be refused in turn. */
const mostProbes = 2

/** A person's own pending review blocks ours, and has nothing to do with the anchors. */
const mayBeAboutAnchors = ({ kind, message }: GitHubError): boolean =>
  kind === "refused" && !/pending review/i.test(message)

/** An edit may start no run, so a newer description counts only once a summary has been written for it. */
const isSuperseded = (
  { change, described, job }: Publication,
  live: PullRequestState,
  { reviews }: Conversation
): boolean => {
  if (live.head.sha !== change.head) return true
  const isLive = (text: Described | undefined): boolean =>
    text !== undefined && !isSubstantiveEdit(text.digest, live.body)
  return (
    described !== undefined &&
    !isLive(described) &&
    reviews.some(
      ({ marker }) =>
        marker.kind === "summary" && marker.job === job && marker.head === change.head && isLive(marker.described)
    )
  )
}

const publishOnce = Effect.fnUntraced(function* (
  number: number,
  publication: Publication,
  refusals: ReadonlyArray<ReadonlyArray<Fingerprint>>
): Effect.fn.Return<PublishOutcome, GitHubError, Api> {
  const target = { number, head: publication.change.head }
  const [live, conversation] = yield* Effect.all([readPullRequest(number), readConversation(number)], {
    concurrency: 2
  })
  if (isSuperseded(publication, live, conversation)) return "superseded"

  const maxComments = refusals.length < mostProbes ? publication.maxComments : 0
  const { close, create, discard, update } = plan({ ...publication, maxComments }, conversation, refusals.flat())
  for (const { id } of discard) yield* discardReview(target, id)
  if (update) yield* updateReview(target, update.id, update.body)
  if (create) {
    const isRefused = yield* createReview(target, create.body, create.comments).pipe(
      Effect.as(false),
      Effect.catchIf(
        (error) => create.comments.length > 0 && mayBeAboutAnchors(error),
        () => Effect.succeed(true)
      )
    )
    if (isRefused) return yield* publishOnce(number, publication, [...refusals, yield* refusalsIn(target, create)])
  }
  yield* closeThreads(close)
  return "published"
})

/** Reads what is on the pull request, plans, and makes the writes. */
export const publish = (number: number, publication: Publication): Effect.Effect<PublishOutcome, GitHubError, Api> =>
  Effect.withSpan(untilConfirmed(publishOnce(number, publication, [])), "publish")
