import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { GitError } from "../domain/errors.ts"
import { plural } from "../domain/words.ts"
import type { Workspace } from "../git/layer.ts"
import type { Baseline, Doubt } from "./baseline/baseline.ts"
import { needsCheckout } from "./checkout.ts"
import { remainderOf, separateSteps } from "./completion.ts"
import { mayStemFrom, unbuiltIn } from "./copies/unbuilt.ts"
import { checkedNothing, exceedsWarningLimit, exitFinding, filteredEnvironment } from "./failure.ts"
import type { Context } from "./job.ts"
import { assignBlame, type Blamed, toObservations } from "./observe.ts"
import { combine, errored, inFolder, type Outcome, skipped, statusOf } from "./outcome.ts"
import type { Run, Site } from "./plan.ts"
import { readRun } from "./read-run.ts"

/** A script, then its steps, then a runner's task, then that task's steps. */
const deepest = 4

const askBase = (run: Run, findings: ReadonlyArray<Blamed>, context: Context, base: NonNullable<Context["base"]>) =>
  Effect.either(
    Effect.flatMap(Effect.all([Effect.promise(() => import("./baseline/baseline.ts")), base]), ([module, copied]) =>
      module.compareWithBase(run, findings, context, copied)
    )
  )

/** Where the base was asked and could not answer, whatever makes the command fail is reported. */
const isReported = (found: Blamed, fails: boolean, answer: Either.Either<Baseline, Doubt> | undefined): boolean => {
  if (found.blame === "certain" || found.blame === "unwanted") return found.blame === "certain"
  if (answer && Either.isRight(answer)) return !answer.right.old.has(found)
  return found.blame === "likely" || (answer !== undefined && fails)
}

const isError = ({ diagnostic }: Blamed): boolean => diagnostic.severity === "error"

/** Runs one command, and reports what the change is to blame for. `check` starts each rule's name. */
export const runTool: (
  check: string,
  run: Run,
  site: Site,
  context: Context,
  depth?: number
) => Effect.Effect<Outcome, GitError, Workspace> = Effect.fnUntraced(function* (check, run, site, context, depth = 0) {
  const { base, change, checkout, settings } = context
  const reading = yield* Effect.catchTag(readRun(run, site, settings, checkout.drift), "Unfinished", ({ message }) =>
    Effect.succeed(message)
  )
  if (typeof reading === "string") return errored(`\`${run.label}\` ${reading}`)
  const { finished, hasFailed, missing } = reading
  const findings = yield* assignBlame(check, reading.findings, context)
  if (missing !== undefined) {
    const likely = findings.filter((found) => isReported(found, false, undefined))
    const observations = yield* toObservations(check, likely, context)
    return { ...errored(`\`${run.label}\` could not finish: ${missing}`), observations }
  }
  if (!hasFailed && checkedNothing(run.trace, finished))
    return skipped(`\`${run.label}\` checked no files; see what the tsconfig includes`)
  const unbuilt = checkout.copy && hasFailed ? yield* unbuiltIn(checkout.copy) : []
  if (findings.some(({ diagnostic }) => mayStemFrom(unbuilt, diagnostic)))
    return { ...needsCheckout(context.head, `${unbuilt[0]} was built from other code`), observations: [] }

  const warnings = findings.filter((found) => !isError(found)).length
  const hasTooManyWarnings = hasFailed && exceedsWarningLimit(run.trace, warnings)
  const fails = (found: Blamed): boolean => isError(found) || hasTooManyWarnings
  const causes = findings.filter(fails)
  const runEach = (runs: ReadonlyArray<Run>) =>
    Effect.forEach(runs, (next) => {
      const { folder } = next.command
      const outcome = runTool(check, next, { ...site, folder }, context, depth + 1)
      return folder === site.folder ? outcome : Effect.map(outcome, (done) => inFolder(folder, done))
    })

  const mayBeOld =
    hasFailed &&
    depth < deepest &&
    causes.length > 0 &&
    !causes.some((found) => isReported(found, false, undefined) && (!base || found.blame === "certain"))
  const steps = mayBeOld ? separateSteps(run, site, causes) : []
  if (steps.length > 0) {
    const all = combine(yield* runEach(steps))
    return { ...all, reason: [`\`${run.label}\`, step by step: ${all.reason}`, ...run.notes].join("; ") }
  }

  const isOpen = ({ blame }: Blamed): boolean => blame === "likely" || blame === "unlikely"
  const answer = base && causes.some(isOpen) ? yield* askBase(run, findings.filter(isOpen), context, base) : undefined
  const baseline = answer && Either.getOrUndefined(answer)
  const reported = findings.filter((found) => isReported(found, fails(found), answer))
  const old = findings.filter((found) => baseline?.old.has(found))
  const observations = yield* toObservations(check, reported, context)

  let rest: ReadonlyArray<Outcome> = []
  if (hasFailed && !reported.some(isError)) {
    const isExcusable = causes.length > 0 && !reported.some(fails) && (baseline?.reading.hasFailed ?? true)
    const remainder =
      isExcusable && depth < deepest && (baseline || !hasTooManyWarnings)
        ? yield* remainderOf({ run, reading, causes, onBase: baseline?.reading }, site)
        : undefined
    const why =
      hasTooManyWarnings && !(isExcusable && baseline)
        ? `: ${plural(warnings, "warning")} is more than it allows.`
        : isExcusable
          ? " on errors that are not reported here, and may have stopped before it had checked everything."
          : `, and no finding explains that. ${filteredEnvironment}`
    if (remainder) rest = yield* runEach(remainder)
    else observations.push(exitFinding(check, run.label, finished, why))
  }

  const withheld = findings.length - reported.length - old.length
  const doubt = answer && Either.match(answer, { onLeft: ({ message }) => message, onRight: ({ caveat }) => caveat })
  const reason = [
    `\`${run.label}\``,
    ...run.notes,
    ...(withheld > 0 ? [`${plural(withheld, "finding")} outside the ${change ? "change" : "audit"} not reported`] : []),
    ...(doubt === undefined ? [] : [`some findings may be old, but ${doubt}`])
  ].join("; ")
  const own = { status: statusOf(observations), reason, observations, old: yield* toObservations(check, old, context) }
  return combine([own, ...rest])
})
