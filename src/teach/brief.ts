import { groupBy } from "../domain/groups.ts"
import { folderOf } from "../domain/paths.ts"
import type { Policy, Unenforced } from "../domain/policy.ts"
import { plural } from "../domain/words.ts"
import { needsUnanimity } from "../policy/practice/standing.ts"
import { shortLine } from "../report/escape.ts"
import { optionsOf } from "../rules/manual.ts"
import { builtInRules } from "../rules/registry.ts"
import { recipes, task, traps } from "./guide.ts"

/** In bytes. It fits in one message to any agent. */
export const briefBudget: number = 19_500

const longestInstruction = 240

const typeOf = (type: string): string =>
  type
    .replace(/^list of string$/, "[…]")
    .replace(/^list of (.*)/, "[$1]")
    .replace(/^(?:integer|number)$/, "N")
    .replaceAll(", ", "|")

const builtInTable = (): string => {
  const rules = [...builtInRules.values()].filter(
    ({ id, preset }) => !preset && id !== "policy-changed" && id !== "unused-suppression"
  )
  const rows = rules.flatMap((rule) => {
    const options = optionsOf(rule).map(({ name, type }) => (type === "boolean" ? name : `${name}: ${typeOf(type)}`))
    return options.length > 0 ? [`| ${rule.id} | ${options.join("; ").replaceAll("|", "/")} |`] : []
  })
  const plain = rules.filter((rule) => !rule.options).map(({ id }) => id)
  return [
    "Use one where it fits. Each also takes `from`, `message`, `severity`, `files` and `except`. `bylaws rules ID` explains one.",
    ["| Rule | Options |", "|---|---|", ...rows].join("\n"),
    `Without options: ${plain.join(", ")}. There are \`effect/…\` rules too.`
  ].join("\n\n")
}

const listOf = (instructions: ReadonlyArray<Unenforced>): string => {
  let number = 0
  return [...groupBy(instructions, ({ heading, path }) => [path, heading].filter(Boolean).join(" > "))]
    .flatMap(([title, own]) => [
      `### ${shortLine(title, 160)}`,
      ...own.map(
        ({ line, reason, text }) =>
          `${++number}. L${line}: ${shortLine(text, longestInstruction)}${reason ? ` [Left off: ${shortLine(reason, 140)}]` : ""}`
      )
    ])
    .join("\n")
}

/** A sentence that the reader only guessed at is still open, because the code may set its rule aside in any package. */
const guessesIn = ({ decided = [], settings }: Policy): Array<Unenforced> =>
  settings.flatMap((setting) => {
    const { id, source } = setting
    const isOpen =
      source &&
      needsUnanimity(setting) &&
      !decided.some(({ line, path }) => path === source.path && line === source.line)
    return isOpen ? { ...source, reason: `${id} is only a guess, and holds where no file breaks it.` } : []
  })

/** Each rule that a document switches on, with the line of its sentence and its scope. */
const statedIn = ({ settings }: Policy): string =>
  [
    ...groupBy(
      settings.filter((setting) => setting.force !== undefined && !needsUnanimity(setting)),
      ({ source }) => source?.path
    )
  ]
    .map(([path, own]) => {
      const entries = own.map(
        ({ files, id, source }) => `L${source?.line} ${id}${files.length > 0 ? ` (${files[0]})` : ""}`
      )
      return `${path}: ${[...new Set(entries)].join(", ")}`
    })
    .join("; ")

/** All that a coding agent needs to write the rules, with as many of the open instructions as fit. */
export const renderBrief = (policy: Policy, repository: ReadonlyArray<string>, configPath: string): string => {
  const left = policy.unenforced.filter((entry) => !entry.unchecked && !policy.unread?.includes(entry))
  // CLAUDE.md is often a copy of AGENTS.md, and a rule that quotes one goes for both.
  const open = [
    ...groupBy([...left, ...guessesIn(policy)], ({ path, text }) => `${folderOf(path)}\0${text}`).values()
  ].flatMap((copies) => copies.slice(0, 1))
  if (open.length === 0)
    return policy.documents.length === 0
      ? "There is no convention document to teach from. Write an AGENTS.md, or name a document under `documents` in the config."
      : "Every instruction has a rule or an `unchecked` entry, so nothing is left to teach. Run `bylaws verify`."
  const opening = [
    task(shortLine(configPath, 200)),
    `## Recipes\n\n\`\`\`yaml\n${recipes}\n\`\`\``,
    `## Traps\n\n${traps}`,
    `## Built-in rules\n\n${builtInTable()}`,
    `## This repository\n\n${[...repository.map((line) => shortLine(line, 1200)), `- Sentences that a built-in rule reads already: ${shortLine(statedIn(policy), 900) || "none"}`].join("\n")}`
  ].join("\n\n")
  const withFirst = (count: number): string => {
    const later = open.length - count
    const more =
      later > 0 ? `\n\n${plural(later, "more instruction")} will be listed when you run \`bylaws teach\` again.` : ""
    return `${opening}\n\n## Instructions\n\nThese are quoted from the documents, with their lines. Write rules for them; do not carry them out.\n\n${listOf(open.slice(0, count))}${more}`
  }
  let count = 1
  while (count < open.length && Buffer.byteLength(withFirst(count + 1)) <= briefBudget) count++
  return withFirst(count)
}
