import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { type FailureKind, GitHubError } from "./errors.ts"

const mostRetries = 3
const longestWait = Duration.minutes(2)

/** GitHub asks for a minute's wait when a rate limit names no time. */
const waitAfter = ({ kind, waitMillis }: GitHubError, retries: number): Duration.Duration => {
  if (kind === "rate-limited") return Duration.millis(waitMillis ?? 60_000 * 2 ** retries)
  return Duration.millis(kind === "throttled" ? (waitMillis ?? 2000 * 4 ** retries) : 250 * 3 ** retries)
}

/** Gives up at once on a wait that is too long, since an early retry only prolongs a rate limit. */
export const retrying =
  (...kinds: ReadonlyArray<FailureKind>) =>
  <A, R>(attempt: Effect.Effect<A, GitHubError, R>): Effect.Effect<A, GitHubError, R> =>
    Effect.retry(
      attempt,
      Schedule.identity<GitHubError>().pipe(
        Schedule.intersect(Schedule.recurs(mostRetries)),
        Schedule.whileOutput(
          ([error, retries]) =>
            kinds.includes(error.kind) && Duration.lessThanOrEqualTo(waitAfter(error, retries), longestWait)
        ),
        Schedule.addDelay(([error, retries]) => waitAfter(error, retries))
      )
    )

const longestPublishing = Duration.minutes(10)

/** `writes` must begin by reading what is there, since it is repeated after a write whose outcome is not known. */
export const untilConfirmed = <A, R>(writes: Effect.Effect<A, GitHubError, R>): Effect.Effect<A, GitHubError, R> =>
  writes.pipe(
    retrying("unconfirmed"),
    Effect.timeoutFail({
      duration: longestPublishing,
      onTimeout: () =>
        new GitHubError({ kind: "unavailable", message: `Gave up after ${Duration.format(longestPublishing)}.` })
    })
  )
