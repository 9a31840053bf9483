import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { truncate } from "../domain/words.ts"

/**
 * `unavailable` is a fault of GitHub or the network. After a write it is `unconfirmed`: the write may have worked.
 * `throttled` is a write that came too soon after another.
 */
export const FailureKind = Schema.Literal(
  "forbidden",
  "not-found",
  "refused",
  "rate-limited",
  "throttled",
  "unavailable",
  "unconfirmed"
)
export type FailureKind = typeof FailureKind.Type

export class GitHubError extends Schema.TaggedError<GitHubError>()("GitHubError", {
  kind: FailureKind,
  message: Schema.String,
  /** How long a rate limit asks us to wait, if it says. */
  waitMillis: Schema.optional(Schema.Number)
}) {}

export type ResponseHeaders = Readonly<Record<string, unknown>>

const HttpFailure = Schema.Struct({
  response: Schema.Struct({
    status: Schema.Number,
    headers: Schema.Record({ key: Schema.String, value: Schema.Unknown })
  })
})

export const GraphqlError = Schema.Struct({ type: Schema.optional(Schema.String), message: Schema.String })
export type GraphqlError = typeof GraphqlError.Type

const waitOf = (headers: ResponseHeaders, now: number): number | undefined => {
  const retryAfter = Number(headers["retry-after"]) * 1000
  if (retryAfter >= 0) return retryAfter
  // The reset time is in whole seconds, so one more second is sure to be past it.
  const untilReset = (Number(headers["x-ratelimit-reset"]) + 1) * 1000 - now
  return headers["x-ratelimit-remaining"] === "0" && !Number.isNaN(untilReset) ? Math.max(0, untilReset) : undefined
}

/** For these the status misleads: the first comes as a 422, and the second as a 500 that no retry helps. */
const kindOfWords = (said: string): FailureKind | undefined =>
  /submitted too quickly/i.test(said) ? "throttled" : /taking too long to generate/i.test(said) ? "refused" : undefined

const kindOfStatus = (status: number, isLimited: boolean): FailureKind => {
  if (status === 429 || (status === 403 && isLimited)) return "rate-limited"
  if (status === 401 || status === 403) return "forbidden"
  if (status === 404 || status === 410) return "not-found"
  return status >= 500 ? "unavailable" : "refused"
}

/** `what` completes "Could not …". */
export const fromThrown = (what: string, thrown: unknown, now: number): GitHubError => {
  const said = truncate(thrown instanceof Error ? thrown.message : String(thrown), 300)
  const response = Option.getOrUndefined(Schema.decodeUnknownOption(HttpFailure)(thrown))?.response
  if (!response)
    return new GitHubError({ kind: "unavailable", message: `Could not ${what}: GitHub did not answer (${said}).` })
  const waitMillis = waitOf(response.headers, now)
  return new GitHubError({
    kind:
      kindOfWords(said) ?? kindOfStatus(response.status, waitMillis !== undefined || /rate limit|abuse/i.test(said)),
    message: `Could not ${what}: GitHub answered ${response.status} (${said}).`,
    waitMillis
  })
}

const graphqlKinds: Record<string, FailureKind> = {
  FORBIDDEN: "forbidden",
  INSUFFICIENT_SCOPES: "forbidden",
  NOT_FOUND: "not-found",
  RATE_LIMIT: "rate-limited",
  RATE_LIMITED: "rate-limited",
  SERVICE_UNAVAILABLE: "unavailable"
}

/** GraphQL reports its failures with status 200, and its own faults without a type. */
export const fromGraphql = (what: string, error: GraphqlError, headers: ResponseHeaders, now: number): GitHubError =>
  new GitHubError({
    kind:
      kindOfWords(error.message) ??
      graphqlKinds[error.type ?? ""] ??
      (/something went wrong/i.test(error.message) ? "unavailable" : "refused"),
    message: `Could not ${what}: GitHub answered "${truncate(error.message, 300)}".`,
    waitMillis: waitOf(headers, now)
  })
