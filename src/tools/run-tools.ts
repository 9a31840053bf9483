import * as Effect from "effect/Effect"
import type { Change, ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { Observation } from "../domain/finding.ts"
import type { ToolSettings } from "../domain/policy.ts"
import type { Check } from "../domain/report.ts"
import { plural } from "../domain/words.ts"
import type { Workspace } from "../git/layer.ts"
import type { Tree } from "../git/tree.ts"
import { checkoutOf, type Drift, readDrift } from "./checkout.ts"
import { runInEach } from "./folders.ts"
import { readPackages } from "./packages.ts"
import { type Outcome, runTool } from "./run-tool.ts"
import type { Tool } from "./scripts/programs.ts"

export interface ToolsJob {
  readonly settings: ToolSettings
  /** Repository paths of the folders to run in; the root is the empty string. */
  readonly directories: ReadonlyArray<string>
  /** What the findings' positions refer to. The checkout may differ from it. */
  readonly head: ObjectId
  readonly tree: Tree
  /** Absent in an audit. */
  readonly change: Change | undefined
  /** False for an ignored file, and for one outside an audit's paths. */
  readonly wants: (path: string) => boolean
}

export interface ToolsResult {
  readonly observations: ReadonlyArray<Observation>
  readonly checks: ReadonlyArray<Check>
  /** Passes the fixes of any findings through the repository's formatter. */
  readonly formatFixes: (
    found: ReadonlyArray<Observation>
  ) => Effect.Effect<ReadonlyArray<Observation>, never, Workspace>
}

const tools: ReadonlyArray<Tool> = ["typecheck", "lint"]

const skipped = (reason: string): Outcome => ({ status: "skipped", reason, observations: [] })

/** Projects that share a file print its errors once each, and a lint script may run the compiler too. */
const withoutRepeats = (observations: ReadonlyArray<Observation>): Array<Observation> => {
  const seen = new Set<string>()
  return observations.filter(({ column, line, message, path, rule }) => {
    const key = JSON.stringify([rule.slice(rule.indexOf("/") + 1), path, line, column, message])
    return !seen.has(key) && seen.add(key)
  })
}

/** Unstaged edits can hide a fault in what is staged. */
const unstagedNoteOf = (drift: Drift, change: Change | undefined): string => {
  const count = change?.files.filter(({ path }) => drift.has(path)).length ?? 0
  return count > 0 ? `; it ran on the working tree, where ${plural(count, "file")} of the change had further edits` : ""
}

export const runTools: (job: ToolsJob) => Effect.Effect<ToolsResult, GitError, Workspace> = Effect.fn("tools")(
  function* (job) {
    const { change, head, settings, tree } = job
    const directories = job.directories.length > 0 ? [...new Set(job.directories)] : [""]
    const [checkout, packages] = yield* Effect.all([checkoutOf(head), readPackages(tree, directories)], {
      concurrency: 2
    })
    const drift = yield* Effect.cached(readDrift(head))

    const outcomeOf = Effect.fnUntraced(function* (tool: Tool) {
      if (settings[tool] === "off") return skipped("switched off")
      if (checkout === "elsewhere") return skipped(`the tools need ${head.slice(0, 7)} to be checked out`)
      const sites = directories.map((folder) => ({ folder, packages, tree, change }))
      const outcome = yield* runInEach(sites, (site) => runTool(tool, site, job, drift))
      return checkout === "uncommitted" && (outcome.status === "passed" || outcome.status === "failed")
        ? { ...outcome, reason: outcome.reason + unstagedNoteOf(yield* drift, change) }
        : outcome
    })

    const outcomes = yield* Effect.forEach(
      tools,
      (name) => Effect.map(Effect.withSpan(outcomeOf(name), name), (outcome) => ({ name, ...outcome })),
      { concurrency: "unbounded" }
    )
    return {
      observations: withoutRepeats(outcomes.flatMap(({ observations }) => observations)),
      formatFixes: Effect.succeed,
      checks: outcomes.map(({ name, reason, status }) => ({ name, status, reason }))
    }
  }
)
