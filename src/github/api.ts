import { defaults, getOctokitOptions } from "@actions/github/lib/utils"
import { Octokit } from "@octokit/rest"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { constVoid } from "effect/Function"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { version } from "../domain/version.ts"
import { fromGraphql, fromThrown, GitHubError, GraphqlError } from "./errors.ts"
import { retrying } from "./retry.ts"

export interface Connection {
  readonly token: Redacted.Redacted
  readonly owner: string
  readonly repo: string
  readonly apiUrl: string
  readonly graphqlUrl: string
  readonly serverUrl: string
}

type Call<A> = (octokit: Octokit, repository: { readonly owner: string; readonly repo: string }) => Promise<A>

const requestMillis = 60_000

const GraphqlAnswer = Schema.Struct({
  data: Schema.optional(Schema.Unknown),
  errors: Schema.optional(Schema.Array(GraphqlError))
})

const Viewer = Schema.Struct({ viewer: Schema.Struct({ login: Schema.String }) })

const decodeAnswer = <A, I>(what: string, schema: Schema.Schema<A, I>, answer: unknown) =>
  Effect.mapError(
    Schema.decodeUnknown(schema)(answer),
    () => new GitHubError({ kind: "unavailable", message: `Could not ${what}: GitHub's answer has an unknown form.` })
  )

const asRead = retrying("rate-limited", "unavailable")

/** A write that met a rate limit did not happen, so that alone is safe to repeat blindly. */
const asWrite = <A>(attempt: Effect.Effect<A, GitHubError>): Effect.Effect<A, GitHubError> =>
  Effect.mapError(retrying("rate-limited", "throttled")(attempt), (error) =>
    error.kind === "unavailable" ? new GitHubError({ kind: "unconfirmed", message: error.message }) : error
  )

/**
 * The fetch of @actions/github follows the runner's proxy settings. Octokit takes a body that is cut off for an empty
 * one, so a successful answer is read here, and must be whole JSON.
 */
const wholeFetch: typeof fetch = async (url, init) => {
  const response: Response = await defaults.request?.fetch(url, { ...init, signal: AbortSignal.timeout(requestMillis) })
  if (!response.ok || response.status === 204) return response
  const text = await response.text()
  JSON.parse(text)
  return new Response(text, { status: response.status, headers: [...response.headers] })
}

/** One repository's REST and GraphQL calls. Each takes `what` it does, in words that complete "Could not …". */
export class Api extends Effect.Service<Api>()("@bylaws/Api", {
  effect: Effect.fnUntraced(function* (connection: Connection) {
    const { apiUrl, graphqlUrl, owner, repo, token } = connection
    const options = {
      baseUrl: apiUrl,
      userAgent: `bylaws/${version}`,
      request: { fetch: wholeFetch },
      log: { debug: constVoid, info: constVoid, warn: constVoid, error: constVoid }
    }
    const secret = Redacted.value(token)
    const octokit = new Octokit(secret === "" ? options : getOctokitOptions(secret, options))

    const send = <A>(what: string, call: Call<A>): Effect.Effect<A, GitHubError> =>
      Effect.tryPromise(() => call(octokit, { owner, repo })).pipe(
        Effect.catchAll(({ error }) => Effect.flatMap(Clock.currentTimeMillis, (now) => fromThrown(what, error, now))),
        Effect.tapError(({ message }) => Effect.logDebug(message)),
        Effect.withSpan(`github: ${what}`)
      )

    const sendGraphql = Effect.fnUntraced(function* (what: string, query: string, variables: object) {
      const baseUrl = graphqlUrl.replace(/\/graphql\/?$/, "")
      const response = yield* send(what, () => octokit.request("POST /graphql", { baseUrl, query, variables }))
      const { data, errors: [error] = [] } = yield* decodeAnswer(what, GraphqlAnswer, response.data)
      return error ? yield* fromGraphql(what, error, response.headers, yield* Clock.currentTimeMillis) : data
    })

    const query = <A, I>(what: string, schema: Schema.Schema<A, I>, document: string, variables: object) =>
      asRead(Effect.flatMap(sendGraphql(what, document, variables), (data) => decodeAnswer(what, schema, data)))

    // REST's `GET /user` refuses the tokens of Actions and of apps.
    const viewer = yield* query("tell whose the token is", Viewer, "query { viewer { login } }", {}).pipe(
      Effect.map(({ viewer: { login } }) => login),
      Effect.cached
    )

    return {
      connection,
      /** The token's login as REST spells it, such as `github-actions[bot]`. */
      viewer,
      read: <A, I>(what: string, schema: Schema.Schema<A, I>, call: Call<unknown>) =>
        asRead(Effect.flatMap(send(what, call), (answer) => decodeAnswer(what, schema, answer))),
      write: <A>(what: string, call: Call<A>) => asWrite(send(what, call)),
      query,
      mutate: <A, I>(what: string, schema: Schema.Schema<A, I>, document: string, variables: object) =>
        asWrite(Effect.flatMap(sendGraphql(what, document, variables), (data) => decodeAnswer(what, schema, data)))
    }
  })
}) {}
