import { type ExampleEntry, examplesOf, optionsOf } from "../rules/manual.ts"
import type { Rule } from "../rules/rule.ts"
import { printable } from "./escape.ts"
import type { Palette } from "./palette.ts"

const indented = (text: string): string => printable(text).replace(/^(?=.)/gm, "    ")

const exampleOf = ({ fixed, setting, text }: ExampleEntry, paint: Palette): string =>
  [
    setting && paint.dim(`  ${printable(setting)}`),
    text && indented(text),
    fixed !== undefined && `${paint.dim("  is fixed to")}\n${paint.green(indented(fixed || "(nothing)"))}`
  ]
    .filter(Boolean)
    .join("\n")

export const renderRuleExplanation = (rule: Rule, paint: Palette): string => {
  const { fine, flagged } = examplesOf(rule)
  const options = optionsOf(rule).map(
    ({ description, initial, name, type }) =>
      `  ${paint.cyan(name)}: ${type}${initial ? ` (default ${initial})` : ""}\n    ${description}`
  )
  const section = (title: string, parts: ReadonlyArray<string>, gap: string): string | false =>
    parts.length > 0 && `${paint.bold(title)}\n${parts.join(gap)}`
  return [
    `${paint.bold(rule.id)}${rule.preset ? paint.dim(` · preset ${rule.preset}`) : ""}\n${printable(rule.summary)}\n${printable(rule.rationale)}`,
    section("Options", options, "\n"),
    section(
      "Flagged",
      flagged.map((example) => exampleOf(example, paint)),
      "\n\n"
    ),
    section(
      "Fine",
      fine.map((example) => exampleOf(example, paint)),
      "\n\n"
    )
  ]
    .filter(Boolean)
    .join("\n\n")
}
