import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { GitError } from "../domain/errors.ts"
import type { Observation } from "../domain/finding.ts"
import type { Check } from "../domain/report.ts"
import { plural } from "../domain/words.ts"
import { Git } from "../git/git.ts"
import type { Workspace } from "../git/layer.ts"
import { narrowToChange } from "./changed-files.ts"
import type { Drift } from "./checkout.ts"
import { chooseCommand } from "./choose-command.ts"
import { unexplainedExit } from "./failure.ts"
import { missingPartOf, unaffectedByMissing } from "./missing.ts"
import { observe } from "./observe.ts"
import type { Site } from "./plan.ts"
import { readOutput } from "./readers/read-output.ts"
import { runProcess } from "./run-process.ts"
import type { ToolsJob } from "./run-tools.ts"
import type { Tool } from "./scripts/programs.ts"

export interface Outcome {
  readonly status: Check["status"]
  readonly reason: string
  readonly observations: ReadonlyArray<Observation>
}

const errored = (reason: string): Outcome => ({ status: "errored", reason, observations: [] })

/** Runs one tool in one folder. `readDrift` is run only if there is a position to map. */
export const runTool: (
  tool: Tool,
  site: Site,
  job: ToolsJob,
  readDrift: Effect.Effect<Drift, GitError, Workspace>
) => Effect.Effect<Outcome, GitError, Workspace> = Effect.fnUntraced(function* (tool, site, job, readDrift) {
  const [fs, path, { root }] = yield* Effect.all([FileSystem.FileSystem, Path.Path, Git])
  if (!(yield* Effect.isSuccess(fs.access(path.join(root, site.folder))))) return errored("there is no such folder")
  const plan = yield* chooseCommand(tool, job.settings[tool], site)
  if ("status" in plan) return { ...plan, observations: [] }
  const run = tool === "lint" && job.settings.lint === "auto" ? yield* narrowToChange(plan, site) : plan
  yield* Effect.logDebug(`${tool}: ${run.label}`)

  const result = yield* Effect.either(runProcess(run.line, site.folder, job.settings.timeoutSeconds))
  if (Either.isLeft(result)) return errored(`\`${run.label}\` ${result.left.message}`)
  const finished = result.right
  const hasFailed = finished.exitCode !== 0
  const missing = hasFailed ? yield* missingPartOf(run, finished, site) : undefined
  const printed = [finished.stdout, finished.stderr].flatMap((output) => readOutput(output, site.packages))
  const diagnostics = missing === undefined ? printed : yield* unaffectedByMissing(printed, site)
  const folders = [...new Set(run.trace.calls.map(({ folder }) => folder))]
  const observed = yield* observe(
    {
      tool,
      diagnostics,
      severity: hasFailed ? "error" : "warning",
      start: site.folder,
      folders,
      drift: diagnostics.length > 0 ? yield* readDrift : new Map()
    },
    job
  )
  if (missing !== undefined)
    return { ...errored(`\`${run.label}\` could not finish: ${missing}`), observations: observed.reported }
  const observations = [...observed.reported, ...unexplainedExit(tool, run, finished, observed)]
  const scope = job.change ? "the change" : "the audit"
  const withheld = observed.withheld.length
  return {
    status: observations.some(({ severity }) => severity === "error") ? "failed" : "passed",
    reason: [
      `\`${run.label}\``,
      ...run.notes,
      ...(withheld > 0 ? [`${plural(withheld, "finding")} outside ${scope} not reported`] : [])
    ].join("; "),
    observations
  } satisfies Outcome
})
