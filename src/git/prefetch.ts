import * as Effect from "effect/Effect"
import type { ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { Git } from "./git.ts"

/** `--missing` stops git from fetching what it is asked about. */
const listing = ["rev-list", "--objects", "--no-object-names", "--missing=allow-any", "--ignore-missing", "--stdin"]

const fetching = ["--quiet", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules", "--no-auto-gc"]

const fetchMissing = Effect.fn("git.prefetch")(function* (git: Git, remote: string, ids: ReadonlyArray<ObjectId>) {
  const present = new Set((yield* git.text(listing, { input: `${ids.join("\n")}\n` })).split("\n"))
  const missing = ids.filter((id) => !present.has(id))
  if (missing.length === 0) return
  yield* git.run(
    ["-c", "fetch.negotiationAlgorithm=noop", "fetch", ...fetching, "--filter=blob:none", "--stdin", "--", remote],
    { input: `${missing.join("\n")}\n` }
  )
})

/** Fetches the blobs that a partial clone lacks in one request, where git would make one for each. */
export const prefetcherOf = (git: Git): ((ids: ReadonlyArray<ObjectId>) => Effect.Effect<void>) => {
  const tried = new Set<ObjectId>()
  return (ids) =>
    Effect.suspend(() => {
      if (git.promisor === undefined) return Effect.void
      const fresh = [...new Set(ids)].filter((id) => !tried.has(id))
      for (const id of fresh) tried.add(id)
      // After a failure git tries each blob itself, and the one that it cannot get is reported as missing.
      return fresh.length > 1
        ? Effect.catchAll(fetchMissing(git, git.promisor, fresh), ({ message }: GitError) => Effect.logDebug(message))
        : Effect.void
    })
}
