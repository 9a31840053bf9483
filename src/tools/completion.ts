import * as Effect from "effect/Effect"
import { isWithin } from "../domain/paths.ts"
import type { Workspace } from "../git/layer.ts"
import { managerAt } from "./choose-command.ts"
import { isOlderThan } from "./installed.ts"
import type { Package } from "./packages.ts"
import type { Run, Site } from "./plan.ts"
import type { Placed, Reading } from "./read-run.ts"
import { type FailedTask, readUnstartedTasks } from "./readers/failed-tasks.ts"
import { runOf } from "./run-of.ts"
import { type Call, hasOption, isCallOf, isChecker } from "./scripts/programs.ts"
import { callIn, fansOut, type Step, stepsOf } from "./scripts/steps.ts"
import { type Trace, traceCommand } from "./scripts/trace.ts"

/** These may run several tools, of which the output cannot show that all ran. */
const opaque = /^(?:(?:ba|z)?sh|make|just|task|mise|.*\.sh)$/

const mayCheck = (call: Call): boolean => isChecker(call) || opaque.test(call.program)

const isPreparation = ({ folder, text }: Step, packages: ReadonlyArray<Package>): boolean =>
  !traceCommand(text, folder, packages).calls.some(mayCheck)

/** Whether the findings must come from the last thing that the command had to do. */
const endsWithItsCheck = ({ calls, inTurn }: Trace, causes: ReadonlyArray<Placed>): boolean => {
  const last = calls.at(-1)
  if (!last || !inTurn) return false
  if (calls.length === 1) return !opaque.test(last.program)
  const isOwn = ({ diagnostic }: Placed): boolean => diagnostic.origin !== "unknown" || diagnostic.code === "format"
  return calls.findIndex(mayCheck) === calls.length - 1 && isChecker(last) && causes.every(isOwn)
}

/** The syntax errors that parsers meet most, and errors of the config. With any of them, tsc checks no types. */
const stopsCompiler =
  /^TS(?:1(?:00\d|01[01]|068|109|110|12[4-9]|13\d|14[0-6]|16[01]|185|38[12]|43[4-9]|44\d|472)|17\d{3}|18003|2318|2657|2688|5\d{3}|60\d\d|630[4-6]|6310)$/

/** Whether a tool itself left work undone because of what it found. */
const gaveUp = Effect.fnUntraced(function* ({ trace }: Run, { findings }: Reading, site: Site) {
  if (findings.some(({ diagnostic: { code = "" } }) => stopsCompiler.test(code))) return true
  return yield* Effect.exists(
    trace.calls.filter((call) => isCallOf("typecheck", call) && hasOption(call, "-b", "--build")),
    (call) =>
      hasOption(call, "--stopBuildOnErrors")
        ? Effect.succeed(true)
        : isOlderThan({ ...site, folder: call.folder }, "typescript", 5, 6)
  )
})

/** A chain that failed may have stopped early. These runs cover the whole of it, each step whatever the others find. */
export const separateSteps = (run: Run, { packages }: Site, causes: ReadonlyArray<Placed>): Array<Run> => {
  const steps = stepsOf(run.command, packages)
  if (steps.length < 2 || endsWithItsCheck(run.trace, causes)) return []
  return steps.map((step, index) => ({
    ...runOf(step, packages),
    takenFrom: run.takenFrom ?? run.command,
    preparations: steps.slice(0, index).filter((earlier) => isPreparation(earlier, packages))
  }))
}

/** Whether the task runner starts every task, whatever fails. */
const continues = ({ args, program }: Call, { line }: Run): boolean => {
  if (program === "turbo") return /--continue(?:=always)?(?!\S)/.test([line, ...args].join(" "))
  return program === "pnpm" ? [line, ...args].join(" ").includes("--no-bail") : ["nx", "npm", "bun"].includes(program)
}

const isSameTask = (a: FailedTask, b: FailedTask): boolean =>
  a.owner?.folder === b.owner?.folder && a.script === b.script

export interface Failure {
  readonly run: Run
  readonly reading: Reading
  /** The findings that would make it fail, none of them new. */
  readonly causes: ReadonlyArray<Placed>
  readonly onBase: Reading | undefined
}

/**
 * What must still run before a failure can be put down to old findings: nothing, if the command did all its work.
 * Undefined where it may have stopped early and there is no way to go on.
 */
export const remainderOf: (failure: Failure, site: Site) => Effect.Effect<Array<Run> | undefined, never, Workspace> =
  Effect.fnUntraced(function* ({ causes, onBase, reading, run }, site) {
    const { packages } = site
    const { failedTasks, finished } = reading
    if (yield* gaveUp(run, reading, site)) return undefined
    const output = `${finished.stdout}\n${finished.stderr}`
    // Behind a runner, Biome cannot be told to print more than its first 20.
    const isCutShort = output.includes("Diagnostics not shown: ")
    const [step, ...others] = stepsOf(run.command, packages)
    const runner = step && others.length === 0 && fansOut(step, packages) ? callIn(step) : undefined
    if (!step || !runner) {
      const last = run.trace.calls.at(-1)
      const highestStatus = last?.program === "dprint" ? 20 : last && isCallOf("typecheck", last) ? 2 : 1
      return !isCutShort && finished.exitCode <= highestStatus && endsWithItsCheck(run.trace, causes) ? [] : undefined
    }
    if (failedTasks.length === 0 || !continues(runner, run)) return undefined

    const manager = (yield* managerAt(site)).name
    const remainder: Array<Run> = []
    for (const task of failedTasks) {
      const { owner, script } = task
      if (!owner) return undefined
      const own = causes.filter(({ diagnostic, path = "" }) =>
        diagnostic.folder === undefined || diagnostic.folder === site.folder
          ? isWithin(owner.folder, path)
          : diagnostic.folder === owner.folder
      )
      const alone = runOf({ folder: owner.folder, text: `${manager} run ${script}` }, packages)
      const isExplained =
        !isCutShort &&
        own.length > 0 &&
        (onBase?.failedTasks.some((other) => isSameTask(task, other)) ?? true) &&
        failedTasks.every((other) => other === task || other.owner !== owner) &&
        (!owner.scripts.has(script) || endsWithItsCheck(alone.trace, own))
      if (!isExplained && !owner.scripts.has(script)) return undefined
      if (!isExplained) remainder.push(alone)
    }
    if (runner.program !== "nx" || !output.includes("Tasks not run because")) return remainder
    const unstarted = readUnstartedTasks(output)
    if (unstarted.length === 0 || hasOption(runner, "--")) return undefined
    return [
      ...remainder,
      ...unstarted.map((task) => runOf({ ...step, text: `nx run ${task} --excludeTaskDependencies` }, packages))
    ]
  })
