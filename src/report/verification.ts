import type { Verification, VerifiedRule } from "../domain/verification.ts"
import { plural } from "../domain/words.ts"
import { shortLine } from "./escape.ts"
import type { Palette } from "./palette.ts"

const ruleOf = (
  { errors, flags, id, line, samples, warnings }: VerifiedRule,
  config: string,
  paint: Palette
): string => {
  const mark = errors.length > 0 ? paint.red("✗") : warnings.length > 0 ? paint.yellow("!") : paint.green("✓")
  const today =
    flags === undefined ? "" : paint.dim(` · flags ${flags === 0 ? "nothing" : plural(flags, "place")} today`)
  return [
    `${mark} ${paint.bold(shortLine(id))}${paint.dim(` · line ${line}`)}${today}`,
    ...[...errors, ...warnings].map(
      ({ line, message }) => `    ${shortLine(`${config}:${line}: ${id}: ${message}`, 700)}`
    ),
    ...samples.map(({ line, path, text }) =>
      paint.dim(`    ${shortLine(`${[path, line].filter(Boolean).join(":")} ${text}`, 200)}`)
    )
  ].join("\n")
}

export const renderVerification = ({ config, passed, rules }: Verification, paint: Palette): string => {
  if (config === undefined) return "There is no config to verify. `bylaws teach` prints a brief for writing one."
  const failed = rules.filter(({ errors }) => errors.length > 0).length
  const verdict = passed
    ? paint.green(`Verified ${plural(rules.length, "rule")}.`)
    : paint.red(`${failed} of ${plural(rules.length, "rule")} failed.`)
  return [rules.map((rule) => ruleOf(rule, config, paint)).join("\n"), verdict].filter(Boolean).join("\n\n")
}
