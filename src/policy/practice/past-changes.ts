import * as Effect from "effect/Effect"
import type { ObjectId } from "../../domain/change.ts"
import type { GitError } from "../../domain/errors.ts"
import type { Practice } from "../../domain/policy.ts"
import { runRules } from "../../engine/run-rules.ts"
import { writtenOf } from "../../engine/written.ts"
import { readChange } from "../../git/change.ts"
import { readCommitMessages } from "../../git/commit-messages.ts"
import { type MergedChange, readMainLine } from "../../git/first-parents.ts"
import type { Workspace } from "../../git/layer.ts"
import type { ActiveRule } from "../../rules/active-rule.ts"
import type { FileStore } from "../../source/file-store.ts"
import type { PracticeCache } from "./measure.ts"

/** Gives the newest commit of the base, after fetching this many commits before it if they are missing. */
export type PastOf = (count: number) => Effect.Effect<ObjectId, GitError, Workspace>

const changesSampled = 40

/** Listing each commit's own tree would take too long, so today's files stand in for it. */
const findingsIn = Effect.fnUntraced(function* ({ base, commit }: MergedChange, active: ActiveRule, store: FileStore) {
  const judged =
    active.rule.judges === "commit"
      ? { files: [], written: writtenOf({ commits: yield* readCommitMessages(commit, `^${base}`) }) }
      : { files: (yield* readChange(base, commit)).files }
  return (yield* runRules({ ...judged, rules: [active], head: store, base: store })).observations.length
})

/** How many of the last merged changes broke a rule about a change as a whole. Without history, none did. */
export const measurePast: (
  pastOf: PastOf | undefined,
  active: ActiveRule,
  store: FileStore,
  cache: PracticeCache
) => Effect.Effect<Practice, never, Workspace> = Effect.fnUntraced(
  function* (pastOf, active, store, cache) {
    const changes = pastOf ? (yield* readMainLine(yield* pastOf(changesSampled), changesSampled)).changes : []
    const known = cache.get(active) ?? new Map<string, number | "unread">()
    cache.set(active, known)
    yield* Effect.forEach(
      changes.filter(({ commit }) => !known.has(commit)),
      (change) =>
        findingsIn(change, active, store).pipe(
          Effect.orElseSucceed(() => "unread" as const),
          Effect.map((count) => known.set(change.commit, count))
        ),
      { concurrency: 4 }
    )
    const counts = changes.map(({ commit }) => known.get(commit)).filter((count) => typeof count === "number")
    return { files: counts.length, breaking: counts.filter(Boolean).length }
  },
  Effect.orElseSucceed(() => ({ files: 0, breaking: 0 }))
)
