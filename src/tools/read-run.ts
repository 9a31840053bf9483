import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { Severity } from "../domain/finding.ts"
import type { ToolSettings } from "../domain/policy.ts"
import type { Workspace } from "../git/layer.ts"
import type { Drift } from "./checkout.ts"
import { missingPartOf, unaffectedByMissing } from "./missing.ts"
import { isUntracked, pathsOf } from "./place.ts"
import type { Run, Site } from "./plan.ts"
import { type FailedTask, readFailedTasks } from "./readers/failed-tasks.ts"
import { type PrintedDiagnostic, readOutput } from "./readers/read-output.ts"
import { type Finished, runProcess, type Unfinished } from "./run-process.ts"
import { hasOption, isFormatter } from "./scripts/programs.ts"

/** A diagnostic, and the file that it means among those that the tool read. */
export interface Placed {
  readonly diagnostic: PrintedDiagnostic & { readonly severity: Severity }
  /** Every file that its name may mean. */
  readonly paths: ReadonlyArray<string>
  /** The file, where there is just one. */
  readonly path: string | undefined
  /** It is in a file that git does not know, such as a build's output. */
  readonly isUntracked: boolean
}

export interface Reading {
  readonly finished: Finished
  readonly hasFailed: boolean
  readonly findings: ReadonlyArray<Placed>
  readonly failedTasks: ReadonlyArray<FailedTask>
  /** What the machine lacks, where that kept the command from its work. */
  readonly missing: string | undefined
}

/** Runs a command and reads its output. `readDrift` is run only if there is a diagnostic to place. */
export const readRun: (
  run: Run,
  site: Site,
  settings: ToolSettings,
  readDrift: Effect.Effect<Drift, GitError, Workspace>
) => Effect.Effect<Reading, Unfinished | GitError, Workspace> = Effect.fnUntraced(
  function* (run, site, settings, readDrift) {
    const { files = [], line, trace } = run
    const { packages, root, tree } = site
    const path = yield* Path.Path
    yield* Effect.logDebug(`${path.join(root, site.folder)}: ${run.label}`)
    const finished = yield* runProcess(
      typeof line === "string" ? line : [...line, ...files.map((file) => path.join(root, file))],
      site,
      settings
    )
    const outputs = [finished.stdout, finished.stderr]
    const hasFailed = finished.exitCode !== 0
    const failedTasks = hasFailed ? readFailedTasks(outputs.join("\n"), packages) : []
    const missing = hasFailed ? yield* missingPartOf(run, finished, site) : undefined
    const listsFiles = trace.calls.some((call) => isFormatter(call) && hasOption(call, "-l", "--list-different"))
    const printed = outputs.flatMap((output) => readOutput(output, packages, listsFiles))
    const diagnostics = missing === undefined ? printed : yield* unaffectedByMissing(printed, site)

    const drift: Drift = diagnostics.length > 0 ? yield* readDrift : new Map()
    const isOnDisk = (file: string) => (drift.has(file) ? drift.get(file)?.status !== "added" : tree.entries.has(file))
    const folders = [...new Set(trace.calls.map(({ folder }) => folder))]
    const places = { root, path, start: site.folder, folders, isOnDisk }
    const findings = diagnostics.flatMap((diagnostic): Array<Placed> => {
      const paths = pathsOf(diagnostic, places)
      // Text of an unknown format is a finding only if it names a file of the repository.
      if (diagnostic.origin === "unknown" && (paths.length === 0 || (diagnostic.code === "format" && !hasFailed)))
        return []
      return [
        {
          diagnostic: { ...diagnostic, severity: diagnostic.severity ?? (hasFailed ? "error" : "warning") },
          paths,
          path: paths.length === 1 ? paths[0] : undefined,
          isUntracked: paths.length === 0 && isUntracked(diagnostic.file ?? "", places)
        }
      ]
    })
    return { finished, hasFailed, findings, failedTasks, missing }
  }
)
