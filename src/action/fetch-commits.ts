import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Schedule from "effect/Schedule"
import type { ObjectId } from "../domain/change.ts"
import { GitError } from "../domain/errors.ts"
import { Git } from "../git/git.ts"
import { Api, type Connection } from "../github/api.ts"
import type { Comparison } from "../github/compare.ts"
import { gitSettingsEnv } from "./git-settings.ts"
import { basicCredentialOf } from "./redact.ts"

/**
 * Gives git the token through its environment, for our own server alone. The empty value clears the header that a
 * checkout may have stored, since GitHub refuses two.
 */
const credentialsOf = ({ serverUrl, token }: Connection): Record<string, string> => {
  if (Redacted.value(token) === "") return {}
  const key = `http.${new URL(serverUrl).origin}/.extraheader`
  return gitSettingsEnv([
    [key, ""],
    [key, `AUTHORIZATION: basic ${basicCredentialOf(token)}`]
  ])
}

export const isShallow: Effect.Effect<boolean, GitError, Git> = Effect.flatMap(Git, (git) =>
  Effect.map(git.text(["rev-parse", "--is-shallow-repository"]), (answer) => answer === "true")
)

const fetchFlags = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-auto-gc", "--no-write-fetch-head"]

const isLasting = ({ message }: GitError): boolean =>
  /not our ref|unadvertised object|could not read Username/.test(message)

const fetch = Effect.fn("git.fetch")(function* (ids: ReadonlyArray<ObjectId>, depth: number) {
  const git = yield* Git
  const { connection } = yield* Api
  const hasOrigin = (yield* git.text(["remote"])).split("\n").includes("origin")
  const remote = hasOrigin ? "origin" : `${connection.serverUrl}/${connection.owner}/${connection.repo}`
  // A depth would cut the history of a full clone, which later steps may need.
  const limit = !hasOrigin || (yield* isShallow) ? [`--depth=${depth}`] : []
  yield* git.run(["fetch", ...fetchFlags, ...limit, remote, ...ids], { env: credentialsOf(connection) }).pipe(
    Effect.retry({ times: 2, schedule: Schedule.exponential("250 millis", 3), until: isLasting }),
    Effect.mapError(
      ({ message }) =>
        new GitError({
          message: `Could not fetch ${ids.map((id) => id.slice(0, 7)).join(" and ")}, which needs contents: read. ${message}`
        })
    )
  )
})

/** Fetches those that the clone lacks, without their history. */
export const fetchCommits: (ids: ReadonlyArray<ObjectId>) => Effect.Effect<void, GitError, Git | Api> =
  Effect.fnUntraced(function* (ids) {
    const input = `${[...new Set(ids)].join("\n")}\n`
    const answers = yield* (yield* Git).text(["cat-file", "--batch-check"], { input, env: { GIT_NO_LAZY_FETCH: "1" } })
    const missing = [...new Set(ids)].filter((id) => answers.includes(`${id} missing`))
    if (missing.length > 0) yield* fetch(missing, 1)
  })

/** Fetches a branch's own commits and their parents, so that git can tell what each one changed. */
export const fetchBranchHistory: (branch: Comparison) => Effect.Effect<void, GitError, Git | Api> = Effect.fnUntraced(
  function* ({ commits, head, mergeBase }) {
    const present = yield* (yield* Git).text(["rev-list", "--min-parents=1", head, `^${mergeBase}`, "--"])
    if (commits.some(({ id }) => !present.includes(id))) yield* fetch([head], commits.length + 1)
  }
)
