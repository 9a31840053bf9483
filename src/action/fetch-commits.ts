import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { ObjectId } from "../domain/change.ts"
import { GitError } from "../domain/errors.ts"
import { Git } from "../git/git.ts"
import { Api } from "../github/api.ts"
import type { Comparison } from "../github/compare.ts"
import { credentialsOf, findRemote } from "./remote.ts"

export const isShallow: Effect.Effect<boolean, GitError, Git> = Effect.flatMap(Git, (git) =>
  Effect.map(git.text(["rev-parse", "--is-shallow-repository"]), (answer) => answer === "true")
)

const fetchFlags = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-auto-gc", "--no-write-fetch-head"]

const isLasting = ({ message }: GitError): boolean =>
  /not our ref|unadvertised object|could not read Username/.test(message)

const fetch = Effect.fn("git.fetch")(function* (ids: ReadonlyArray<ObjectId>, depth: number) {
  const git = yield* Git
  const { connection } = yield* Api
  const { hasOrigin, remote } = yield* findRemote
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

/** Gives a shallow clone the last `depth` commits behind each of these. */
export const deepen = (ids: ReadonlyArray<ObjectId>, depth: number): Effect.Effect<void, GitError, Git | Api> =>
  Effect.asVoid(Effect.whenEffect(fetch(ids, depth), isShallow))

export const missingCommits: (ids: ReadonlyArray<ObjectId>) => Effect.Effect<Array<ObjectId>, GitError, Git> =
  Effect.fnUntraced(function* (ids) {
    const input = `${[...new Set(ids)].join("\n")}\n`
    const answers = yield* (yield* Git).text(["cat-file", "--batch-check"], { input, env: { GIT_NO_LAZY_FETCH: "1" } })
    return [...new Set(ids)].filter((id) => answers.includes(`${id} missing`))
  })

/** Fetches those that the clone lacks, without their history. */
export const fetchCommits = (ids: ReadonlyArray<ObjectId>): Effect.Effect<void, GitError, Git | Api> =>
  Effect.flatMap(missingCommits(ids), (missing) => (missing.length > 0 ? fetch(missing, 1) : Effect.void))

/** Fetches a branch's own commits and their parents, so that git can tell what each one changed. */
export const fetchBranchHistory: (branch: Comparison) => Effect.Effect<void, GitError, Git | Api> = Effect.fnUntraced(
  function* ({ commits, head, mergeBase }) {
    const present = yield* (yield* Git).text(["rev-list", "--min-parents=1", head, `^${mergeBase}`, "--"])
    if (commits.some(({ id }) => !present.includes(id))) yield* fetch([head], commits.length + 1)
  }
)
