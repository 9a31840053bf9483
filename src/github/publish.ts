import * as Effect from "effect/Effect"
import { isSubstantiveEdit } from "../description/edits.ts"
import type { Fingerprint } from "../domain/finding.ts"
import type { Api } from "./api.ts"
import { closeThreads } from "./close-threads.ts"
import { type Conversation, readConversation, readOwnReviews } from "./conversation.ts"
import type { GitHubError } from "./errors.ts"
import type { Described } from "./marker.ts"
import { type Plan, plan, type Publication, summariesOf } from "./plan.ts"
import { type PullRequestState, readPullRequest } from "./pull-requests.ts"
import { untilConfirmed } from "./retry.ts"
import { createReview, discardReview, findRefusedComments, type ReviewTarget, updateReview } from "./review-writes.ts"

export interface PublishOutcome {
  /** `superseded` means that the pull request has a newer head or description, whose own run speaks for it. */
  readonly status: "published" | "superseded" | "closed"
  /** What could not be done, and why. */
  readonly remark?: string | undefined
}

/** The comments whose anchors GitHub refused. None where it refused the review for a reason that may pass. */
const refusalsIn = Effect.fnUntraced(function* (
  target: ReviewTarget,
  { body, comments }: NonNullable<Plan["create"]>,
  { message }: GitHubError
) {
  const probe = Effect.catchIf(
    findRefusedComments(target, body, comments),
    ({ kind }) => kind !== "unconfirmed",
    () => Effect.succeed([])
  )
  const namesAnchor = /\b(?:line|path|hunk|diff)\b/i.test(message)
  const refused = comments.length === 1 && namesAnchor ? comments : yield* probe
  return refused.flatMap(({ fingerprints }) => fingerprints)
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

/** Another first run may have posted at the same moment. If this cannot be read now, the next run finds it. */
const hasTwoSummaries = (number: number, { job }: Publication): Effect.Effect<boolean, never, Api> =>
  Effect.match(readOwnReviews(number), {
    onSuccess: (reviews) => summariesOf(job, reviews).length > 1,
    onFailure: () => false
  })

const publishOnce = Effect.fnUntraced(function* (
  number: number,
  publication: Publication,
  refusals: ReadonlyArray<ReadonlyArray<Fingerprint>>
): Effect.fn.Return<PublishOutcome, GitHubError, Api> {
  const target = { number, head: publication.change.head }
  const [live, conversation] = yield* Effect.all([readPullRequest(number), readConversation(number)], {
    concurrency: 2
  })
  if (live.state === "closed") return { status: "closed" }
  if (isSuperseded(publication, live, conversation)) return { status: "superseded" }

  const maxComments = refusals.length < mostProbes && refusals.at(-1)?.length !== 0 ? publication.maxComments : 0
  const { close, create, discard, retire, update } = plan(
    { ...publication, maxComments },
    conversation,
    refusals.flat()
  )
  for (const { id } of discard) yield* discardReview(target, id)
  for (const { body, id } of [...(update ? [update] : []), ...retire]) yield* updateReview(target, id, body)
  if (create) {
    const refusal = yield* createReview(target, create.body, create.comments).pipe(
      Effect.as(undefined),
      Effect.catchIf((error) => create.comments.length > 0 && mayBeAboutAnchors(error), Effect.succeed)
    )
    if (refusal) {
      yield* Effect.logInfo(refusal.message)
      return yield* publishOnce(number, publication, [...refusals, yield* refusalsIn(target, create, refusal)])
    }
    const wasFirst = summariesOf(publication.job, conversation.reviews).length === 0
    if (wasFirst && (yield* hasTwoSummaries(number, publication)))
      return yield* publishOnce(number, publication, refusals)
  }
  return { status: "published", remark: yield* closeThreads(close) }
})

/** Reads what is on the pull request, plans, and makes the writes. */
export const publish = (number: number, publication: Publication): Effect.Effect<PublishOutcome, GitHubError, Api> =>
  Effect.withSpan(untilConfirmed(publishOnce(number, publication, [])), "publish")
