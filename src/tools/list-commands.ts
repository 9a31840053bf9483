import * as Effect from "effect/Effect"
import type { CommandListing, PlannedCommand, RequiredCommand } from "../domain/commands.ts"
import type { GitError } from "../domain/errors.ts"
import type { ToolSettings } from "../domain/policy.ts"
import { builtInChecks } from "../domain/report.ts"
import { Git } from "../git/git.ts"
import type { Workspace } from "../git/layer.ts"
import type { Tree } from "../git/tree.ts"
import { memberSitesOf, planTool } from "./folders.ts"
import type { Formatter } from "./format/find-formatters.ts"
import { formattersFor } from "./format/format-setting.ts"
import { packageOf } from "./format/run-formatter.ts"
import { readPackages } from "./packages.ts"
import { packageAt, type Site } from "./plan.ts"
import { launchOf } from "./run-on-files.ts"
import { hazardOf } from "./scripts/hazards.ts"
import { type Call, isFormatter } from "./scripts/programs.ts"
import { traceCommand } from "./scripts/trace.ts"

const checkLike =
  /(?:^|[:_-])(?:lint|check|typecheck|types|test|verify|validate|knip|publint|stylelint|build|generate|codegen)(?:$|[:_-])/
const variant = /watch|fix|dev|:ui|debug|cov|update|staged|inspect|^(?:pre|post)/

const keyOf = ({ args, folder, program }: Call): string => JSON.stringify([folder, program, args])

const formatCommandOf = Effect.fnUntraced(function* (formatter: Formatter, site: Site, { formatSource }: ToolSettings) {
  const { folder, options, program } = formatter
  const isInstalled = (yield* launchOf({ ...site, folder }, packageOf(formatter))) !== undefined
  const problem = isInstalled ? undefined : "it is not installed"
  return { check: "format", folder, command: [program, ...options].join(" "), problem, source: formatSource }
})

/** The script's name, or else the program's with its subcommand. */
const nameFor = (command: string): string => {
  const words = command.split(" ").filter((word) => /^\w[\w:.-]*$/.test(word) && word !== "run")
  return (/^(?:npm|pnpm|yarn|bun|npx|make|just)$/.test(words[0] ?? "") ? words.slice(1, 2) : words.slice(0, 2))
    .join("-")
    .slice(0, 30)
}

/** What a check from the repository's root would run, and what it would leave out. Nothing is run to find out. */
export const listCommands: (
  tree: Tree,
  settings: ToolSettings,
  required: ReadonlyArray<RequiredCommand>
) => Effect.Effect<CommandListing, GitError, Workspace> = Effect.fnUntraced(function* (tree, settings, required) {
  const { root } = yield* Git
  const packages = yield* readPackages(root, tree, [""])
  const site = { root, folder: "", packages, tree, change: undefined }
  const { format = "auto", run: entries = [] } = settings

  const planned: Array<PlannedCommand> = []
  const running: Array<{ readonly folder: string; readonly text: string }> = []
  for (const check of ["typecheck", "lint"] as const) {
    if (settings[check] === "off") planned.push({ check, folder: "", problem: "switched off" })
    else
      for (const {
        plan,
        site: { folder }
      } of yield* planTool(check, settings[check], [site])) {
        const [run, problem] = "line" in plan ? [plan, undefined] : [plan.intended, plan.reason]
        planned.push({ check, folder, command: run?.label, problem })
        if (run) running.push(run.command, ...(run.takenFrom ? [run.takenFrom] : []))
      }
  }
  const formatters = yield* formattersFor(format, site)
  planned.push(...(yield* Effect.forEach(formatters, (formatter) => formatCommandOf(formatter, site, settings))))
  if (formatters.length === 0) {
    const problem = format === "off" ? "switched off" : "no script or config names a formatter"
    planned.push({
      check: "format",
      folder: "",
      ...(["auto", "off"].includes(format) ? { problem } : { command: format })
    })
  }
  for (const { command, name } of entries) {
    planned.push({ check: name, folder: "", command })
    running.push({ folder: "", text: command })
  }

  const callsOf = (text: string, folder = "") => traceCommand(text, folder, packages).calls
  const covered = new Set(running.flatMap(({ folder, text }) => callsOf(text, folder).map(keyOf)))
  const isCovered = (call: Call): boolean =>
    covered.has(keyOf(call)) ||
    call.program === "echo" ||
    (isFormatter(call) &&
      !/^(?:check|ci)$/.test(call.program === "biome" ? (call.args[0] ?? "") : "") &&
      formatters.some(({ program }) => program === call.program))

  const own = packageAt(site)?.scripts ?? new Map<string, string>()
  const notRun = [site, ...(yield* memberSitesOf(site))].flatMap((place) =>
    [...(packageAt(place)?.scripts ?? [])]
      .filter(([script]) => checkLike.test(script) && !variant.test(script) && (place === site || !own.has(script)))
      .filter(([, text]) => !callsOf(text, place.folder).every(isCovered))
      .map(([script, command]) => ({ folder: place.folder, script, command }))
  )

  const taken = new Set([...builtInChecks, ...entries.map(({ name }) => name)])
  const proposed = required.flatMap(({ command, source }) => {
    const calls = callsOf(command)
    const [, script] = /^(?:npm|pnpm|yarn|bun) run ([\w:.-]+)$/.exec(command) ?? []
    if (script !== undefined && !own.has(script)) return []
    const hazards = calls.flatMap((call) => hazardOf([call]) ?? [])
    if ((calls.length > 0 && calls.every(isCovered)) || hazards.some((hazard) => hazard.startsWith("watches")))
      return []
    for (const call of calls) covered.add(keyOf(call))
    const stem = nameFor(command) || "check"
    let name = stem
    for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`
    taken.add(name)
    const writes = hazards.length > 0 || /gen|\bfix|\b(?:format|fmt)\b(?!.*check)/.test(command)
    return [{ name, command, ...(writes && { clean: true }), source }]
  })
  return { planned, notRun, proposed }
})
