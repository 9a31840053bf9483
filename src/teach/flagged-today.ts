import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { GitError } from "../domain/errors.ts"
import type { Observation } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import type { SkippedFile } from "../domain/report.ts"
import { readsFile } from "../engine/assignment.ts"
import { runRules } from "../engine/run-rules.ts"
import { writtenOf } from "../engine/written.ts"
import { readCommitMessages } from "../git/commit-messages.ts"
import type { Git } from "../git/git.ts"
import { findCommit } from "../git/revisions.ts"
import { asAdded } from "../policy/practice/measure.ts"
import { activate } from "../rules/active-rule.ts"
import type { FileStore } from "../source/file-store.ts"
import { inScope } from "../source/globs.ts"
import type { Entry } from "./entries.ts"

export interface Flagged {
  readonly findings: ReadonlyArray<Observation>
  /** How many files or commits have a finding, and how many the rule read. */
  readonly breaking: number
  readonly read: number
  readonly unit: "file" | "commit"
  readonly failures: ReadonlyArray<SkippedFile>
}

const commitsRead = 50

const recentCommits = Effect.flatMap(findCommit("HEAD"), (tip) =>
  Option.isSome(tip) ? readCommitMessages(`--max-count=${commitsRead}`, tip.value) : Effect.succeed([])
)

/** What each rule would flag if all of today's code were new. A rule that needs a change has no result. */
export const flaggedToday: (
  entries: ReadonlyArray<Entry>,
  tree: FileStore,
  ignore: ReadonlyArray<string>
) => Effect.Effect<Map<Entry, Flagged>, GitError, Git> = Effect.fnUntraced(function* (entries, tree, ignore) {
  const results = new Map<Entry, Flagged>()
  const paths = [...tree.entries.keys()].filter((path) => tree.entries.get(path)?.kind === "file")
  const auditable = entries.filter(
    ({ rule, when }) => !rule.changesOnly && !rule.judges && (when?.includes("added") ?? true)
  )
  // Each setting gets a message of its own, so that one pass over the files tells their findings apart.
  const rules = auditable.map(({ rule, setting }, index) => activate(rule, { ...setting, message: String(index) }))
  const { failures, observations } = yield* runRules({ rules, files: paths.map(asAdded), head: tree, ignore })
  const byMessage = groupBy(observations, ({ message }) => message)
  for (const [index, entry] of auditable.entries()) {
    const active = rules[index]
    const findings = byMessage.get(String(index)) ?? []
    results.set(entry, {
      findings,
      breaking: new Set(findings.map(({ path }) => path)).size,
      read: paths.filter((path) =>
        entry.rule.change || !active ? inScope(entry.setting, path) : readsFile(active, path)
      ).length,
      unit: "file",
      failures: failures.filter(({ reason }) => reason.includes(` ${entry.rule.id}: `))
    })
  }
  const onCommits = entries.filter(({ rule }) => rule.judges === "commit")
  const written = writtenOf({ commits: onCommits.length > 0 ? yield* recentCommits : [] })
  for (const entry of onCommits) {
    const { observations } = yield* runRules({
      rules: [activate(entry.rule, entry.setting)],
      files: [],
      head: tree,
      base: tree,
      written
    })
    results.set(entry, {
      findings: observations,
      breaking: observations.length,
      read: written.commit?.length ?? 0,
      unit: "commit",
      failures: []
    })
  }
  return results
})
