import type { Observation } from "../domain/finding.ts"
import { truncate } from "../domain/words.ts"
import type { Trace } from "./scripts/trace.ts"
import { isEslintJson } from "./readers/eslint-json.ts"
import { linesOf } from "./readers/read-output.ts"
import type { Finished } from "./run-process.ts"
import { type Call, hasOption, valuesOf } from "./scripts/programs.ts"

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
  if (hasOption(call, "--deny-warnings", "--error-on-warnings", "--fail-on-warnings")) return 0
  const limit = Number(valuesOf(call, "--max-warnings")[0] ?? -1)
  return limit < 0 ? Infinity : limit
}

export const exceedsWarningLimit = ({ calls }: Trace, warnings: number): boolean =>
  calls.some((call) => warnings > warningsAllowedBy(call))

/** Unlike tsc, `astro check` exits with 0 when its tsconfig selects no file. */
export const checkedNothing = ({ calls }: Trace, { stdout }: Finished): boolean =>
  calls.every(({ program }) => program === "astro") && linesOf(stdout).includes("Result (0 files):")

export const filteredEnvironment = "It ran with a filtered environment; `tools.env` passes more variables."

/** The finding for a failed command. `why` continues its first sentence. */
export const exitFinding = (rule: string, label: string, finished: Finished, why: string): Observation => {
  const detail = endOf(finished)
  return {
    rule,
    severity: "error",
    message: `\`${label}\` exited with status ${finished.exitCode}${why}`,
    ...(detail && { detail })
  }
}
