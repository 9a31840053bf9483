import type { CommandListing } from "../domain/commands.ts"
import type { Sentence } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import type { Policy, RuleSetting } from "../domain/policy.ts"
import { plural } from "../domain/words.ts"
import { renderCommands } from "./command-listing.ts"
import { oneLine, printable, shortLine } from "./escape.ts"
import type { Palette } from "./palette.ts"

const valueOf = (value: unknown): string =>
  typeof value === "string" ? value : Array.isArray(value) ? value.map(valueOf).join(", ") : JSON.stringify(value)

const settingOf = (
  { except, files, from, id, options, practice, severity, source }: RuleSetting,
  policy: Policy,
  paint: Palette
): string => {
  const terms = [
    ...Object.entries(options).flatMap(([name, value]) => (valueOf(value) ? [`${name}: ${valueOf(value)}`] : [])),
    ...(files.length > 0 ? [`in ${files.join(", ")}`] : []),
    ...(except.length > 0 ? [`except ${except.join(", ")}`] : []),
    ...(practice
      ? [`followed by ${practice.files - practice.breaking} of ${plural(practice.files, "sampled file")}`]
      : [])
  ]
  const origin = source
    ? `${source.path}:${source.line} “${source.text}”`
    : from
      ? `${from.path} has lost the sentence “${from.text}”`
      : policy.configPath
        ? `by default, or from ${policy.configPath}`
        : "by default"
  const level = paint[severity === "error" ? "red" : "yellow"](severity.padEnd(8))
  return `  ${level}${paint.bold(id)}${terms.map((term) => ` · ${shortLine(term)}`).join("")}\n          ${paint.dim(shortLine(origin))}`
}

export const renderRulesInForce = (policy: Policy, paint: Palette): string => {
  const read = [...policy.documents, ...(policy.configPath ? [policy.configPath] : [])]
  return [
    read.length > 0
      ? printable(`Read ${read.map(oneLine).join(", ")}.`)
      : "Found no convention document and no config.",
    [
      paint.bold(`${plural(new Set(policy.settings.map(({ id }) => id)).size, "rule")} in force`),
      ...policy.settings.map((setting) => settingOf(setting, policy, paint))
    ].join("\n")
  ].join("\n\n")
}

/** The last line of a listing. An instruction is enforced if a rule in force, or a command, quotes it. */
export const renderCoverage = ({ settings, unenforced, unread = [] }: Policy, { planned }: CommandListing): string => {
  const keyOf = ({ line, path, text }: Sentence): string => `${path}:${line}:${text}`
  const enforced = new Set([...settings, ...planned].flatMap(({ source }) => (source ? keyOf(source) : [])))
  const rest = unenforced.filter((entry) => !enforced.has(keyOf(entry)) && !unread.includes(entry))
  const next = rest.some(({ unchecked }) => !unchecked)
    ? " `bylaws teach` prints a brief from which your coding agent can write rules for the rest."
    : ""
  return `${enforced.size} of ${enforced.size + rest.length} instructions are enforced.${next}`
}

/** What is on, then what is not, so that nobody takes every written instruction to be covered. */
export const renderPolicy = (policy: Policy, commands: CommandListing, paint: Palette): string => {
  const unenforced = [...groupBy(policy.unenforced, ({ path }) => path)].flatMap(([path, sentences]) => [
    `  ${shortLine(path)}`,
    ...sentences.map(
      ({ line, reason, text, unchecked }) =>
        `  ${paint.dim(String(line).padStart(5))}  ${shortLine(text)}${reason ? `\n         ${paint.yellow(shortLine(`${unchecked ? "Unchecked" : "Left off"}: ${reason}`))}` : ""}`
    )
  ])
  const title = paint.bold(`${plural(policy.unenforced.length, "instruction")} that Bylaws does not enforce`)
  return [
    renderRulesInForce(policy, paint),
    renderCommands(commands, paint),
    ...(unenforced.length > 0 ? [[title, ...unenforced].join("\n")] : []),
    renderCoverage(policy, commands)
  ].join("\n\n")
}
