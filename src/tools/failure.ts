import type { Observation } from "../domain/finding.ts"
import { plural, truncate } from "../domain/words.ts"
import type { Observed } from "./observe.ts"
import type { Run } from "./plan.ts"
import { isEslintJson } from "./readers/eslint-json.ts"
import { linesOf } from "./readers/read-output.ts"
import type { Finished } from "./run-process.ts"
import { type Call, hasOption, programsOf, type Tool, valuesOf } from "./scripts/programs.ts"

const linesShown = 20

export const endOf = ({ stderr, stdout }: Finished): string =>
  [stdout, stderr]
    .flatMap((text) =>
      linesOf(text)
        .filter((line) => line !== "" && !isEslintJson(line))
        .slice(-linesShown)
    )
    .map((line) => truncate(line, 300))
    .join("\n")

const warningsAllowedBy = (call: Call): number => {
  if (hasOption(call, "--deny-warnings", "--error-on-warnings")) return 0
  const limit = Number(valuesOf(call, "--max-warnings")[0] ?? -1)
  return limit < 0 ? Infinity : limit
}

/** These may run several tools, of which the output cannot show that all ran. */
const opaque = /^(?:(?:ba|z)?sh|make|just|task|mise|.*\.sh)$/

/** True when the withheld errors came from the last thing that the command had to do. */
const ranToTheEnd = ({ trace: { calls, inTurn } }: Run, finished: Finished, { withheld }: Observed): boolean => {
  const isKnown = ({ program }: Call) => programsOf.lint.has(program) || programsOf.typecheck.has(program)
  const last = calls.at(-1)
  if (!last || !inTurn || /Diagnostics not shown: /.test(finished.stdout + finished.stderr)) return false
  if (finished.exitCode > (programsOf.typecheck.has(last.program) ? 2 : 1)) return false
  if (calls.length === 1) return !opaque.test(last.program)
  return (
    calls.findIndex((call) => isKnown(call) || opaque.test(call.program)) === calls.length - 1 &&
    isKnown(last) &&
    withheld.every(({ origin }) => origin !== "unknown")
  )
}

/** The finding for a failure that neither a reported error nor an old one accounts for. */
export const unexplainedExit = (tool: Tool, run: Run, finished: Finished, observed: Observed): Array<Observation> => {
  const { reported, withheld } = observed
  if (finished.exitCode === 0 || reported.some(({ severity }) => severity === "error")) return []
  const warnings = [...reported, ...withheld].filter(({ severity }) => severity === "warning").length
  const hasTooManyWarnings = run.trace.calls.some((call) => warnings > warningsAllowedBy(call))
  const hasOldErrors = withheld.some(({ severity }) => severity === "error")
  if (hasOldErrors && !hasTooManyWarnings && ranToTheEnd(run, finished, observed)) return []
  const why = hasTooManyWarnings
    ? `: ${plural(warnings, "warning")} is more than it allows`
    : hasOldErrors
      ? " on errors that are not reported here, and may have stopped before it had checked everything"
      : ", and no finding explains that"
  const detail = endOf(finished)
  return [
    {
      rule: tool,
      severity: "error",
      message: `\`${run.label}\` exited with status ${finished.exitCode}${why}.`,
      ...(detail && { detail })
    }
  ]
}
