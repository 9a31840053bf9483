import * as Effect from "effect/Effect"
import type { ChangedFile } from "../../domain/change.ts"
import type { GitError } from "../../domain/errors.ts"
import { groupBy } from "../../domain/groups.ts"
import type { Practice } from "../../domain/policy.ts"
import { runRules } from "../../engine/run-rules.ts"
import type { ActiveRule } from "../../rules/active-rule.ts"
import type { FileStore } from "../../source/file-store.ts"

/** How often a file breaks a rule, by the file's path and content. A replay shares one among its commits. */
export type PracticeCache = Map<ActiveRule, Map<string, number | "unread">>

export const asAdded = (path: string): ChangedFile => ({
  status: "added",
  kind: "file",
  path,
  oldPath: path,
  opaque: false,
  hunks: []
})

/** Runs rules on samples of files. A file in several samples is parsed once. */
export const measure: (
  store: FileStore,
  samples: ReadonlyArray<{ readonly active: ActiveRule; readonly paths: ReadonlyArray<string> }>,
  cache: PracticeCache
) => Effect.Effect<Array<Practice & { readonly findings: number }>, GitError> = Effect.fn("practice")(
  function* (store, samples, cache) {
    const keyOf = (path: string): string => `${store.entries.get(path)?.blob} ${path}`
    const jobs = new Map<string, { paths: ReadonlyArray<string>; rules: Array<ActiveRule> }>()
    for (const { active, paths } of samples) {
      const unknown = paths.filter((path) => !cache.get(active)?.has(keyOf(path)))
      // Two settings of one rule would hide each other's findings, so the second gets a run of its own.
      let key = unknown.join("\0")
      while (jobs.get(key)?.rules.some(({ rule }) => rule === active.rule)) key += "\0"
      if (unknown.length > 0) jobs.set(key, { paths: unknown, rules: [...(jobs.get(key)?.rules ?? []), active] })
    }
    for (const { paths, rules } of jobs.values()) {
      const { observations, skipped } = yield* runRules({ rules, files: paths.map(asAdded), head: store })
      const unread = new Set(skipped.map(({ path }) => path))
      for (const active of rules) {
        const breaking = groupBy(
          observations.filter(({ rule }) => rule === active.rule.id),
          ({ path }) => path
        )
        const known = cache.get(active) ?? new Map()
        for (const path of paths)
          known.set(keyOf(path), breaking.get(path)?.length ?? (unread.has(path) ? "unread" : 0))
        cache.set(active, known)
      }
    }
    return samples.map(({ active, paths }) => {
      const counts = paths
        .map((path) => cache.get(active)?.get(keyOf(path)))
        .filter((count) => typeof count === "number")
      return {
        files: counts.length,
        breaking: counts.filter(Boolean).length,
        findings: counts.reduce((sum, count) => sum + count, 0)
      }
    })
  }
)
