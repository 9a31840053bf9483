import * as Effect from "effect/Effect"
import type { Observation } from "../domain/finding.ts"
import { isWithin } from "../domain/paths.ts"
import { plural, truncate } from "../domain/words.ts"
import type { Workspace } from "../git/layer.ts"
import { isInstalled } from "./installed.ts"
import type { Observed } from "./observe.ts"
import type { Run, Site } from "./plan.ts"
import { isEslintJson } from "./readers/eslint-json.ts"
import { linesOf } from "./readers/read-output.ts"
import type { Finished } from "./run-process.ts"
import { type Call, hasOption, programsOf, type Tool, valuesOf } from "./scripts/programs.ts"

const programName = /([\w@./-]+)/.source
const notFound = new RegExp(
  [
    `sh: (?:(?:line )?\\d+: )?${programName}: (?:command )?not found$`,
    `command not found: ${programName}$`,
    `Command "${programName}" not found`,
    `Script not found "${programName}"`,
    `'${programName}' is not recognized as an internal`
  ].join("|"),
  "m"
)
const unresolved = /(?:Cannot find (?:module|package)|couldn't find the plugin) ['"]((?:@[\w.-]+\/)?[\w.-]+)/g

/** Why the command could not do its work, where that is the machine's fault and not the change's. */
export const missingPartOf: (
  run: Run,
  finished: Finished,
  site: Site
) => Effect.Effect<string | undefined, never, Workspace> = Effect.fnUntraced(function* (run, finished, site) {
  const output = `${finished.stdout}\n${finished.stderr}`
  const program = notFound.exec(endOf(finished))?.slice(1).find(Boolean)
  if (program !== undefined)
    return `\`${program}\` was not found: dependencies are not installed, or it is missing from the PATH`
  const wanted = new Set(Array.from(output.matchAll(unresolved), ([, name]) => name))
  const folders = [site.folder, ...run.trace.calls.map(({ folder }) => folder)]
  const declared = site.packages
    .filter((found) => folders.some((folder) => isWithin(found.folder, folder)))
    .flatMap(({ dependencies, folder }) =>
      dependencies.filter((name) => wanted.has(name)).map((name) => ({ folder, name }))
    )
  const missing = yield* Effect.filter(declared, ({ folder, name }) => isInstalled(folder, name), { negate: true })
  const names = [...new Set(missing.map(({ name }) => `\`${name}\``))]
  if (names.length > 0) return `dependencies are not installed: ${names.slice(0, 5).join(", ")}`
  return run.label.endsWith("--build --noEmit") && /error TS(?:6310|5094):/.test(output)
    ? "these project references cannot be checked without being built; add a typecheck script"
    : undefined
})

const linesShown = 20

const endOf = ({ stderr, stdout }: Finished): string =>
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
