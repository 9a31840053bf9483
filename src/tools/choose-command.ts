import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import { joinPath } from "../domain/paths.ts"
import type { Workspace } from "../git/layer.ts"
import { withoutTokens } from "./environment.ts"
import { fallbacksFor } from "./fallbacks.ts"
import { findProgram, findUpwards, isInstalled } from "./installed.ts"
import { withMachineFormat } from "./machine-format.ts"
import { managersFor } from "./packages.ts"
import { type NoRun, packageAt, type Plan, type Run, type Site } from "./plan.ts"
import { hazardOf, writingOption } from "./scripts/hazards.ts"
import { hasOption, programsOf, type Tool } from "./scripts/programs.ts"
import { quote, splitCommands } from "./scripts/shell-words.ts"
import { type Trace, traceCommand } from "./scripts/trace.ts"

const scriptNames: Record<Tool, ReadonlyArray<string>> = {
  typecheck: [
    ...["typecheck", "type-check", "check-types", "check:types", "types:check", "type:check", "check:type"],
    ...["test:types", "lint:types", "lint:tsc", "typecheck:ci", "typecheck:all", "ts:check", "tsc:check"]
  ],
  lint: ["lint", "lint:check", "lint:ci", "check:lint", "lint:all", "eslint", "lint:eslint", "lint:js"]
}

/** These names are used for other things too, so such a script counts only if it runs nothing but the tool. */
const vagueNames = ["check", "types", "tsc"]

const isOnlyThe = (tool: Tool, name: string, { calls }: Trace): boolean =>
  calls.length > 0 &&
  calls.every((call) => programsOf[tool].has(call.program) && (name === "check" || hasOption(call, "--noEmit")))

const isPlaceholder = ({ calls, runners }: Trace): boolean =>
  runners.length === 1 &&
  calls.every(({ args, program }) => /^(?:echo|true|:|exit0)$/.test(program + (program === "exit" ? args[0] : "")))

const errored = (reason: string): NoRun => ({ status: "errored", reason })

const runOf = (command: string, site: Site, notes: ReadonlyArray<string> = []): Run => ({
  label: withoutTokens(command.trim(), process.env),
  line: withMachineFormat(command, site),
  trace: traceCommand(command, site.folder, site.packages),
  notes
})

const hazardIn = ({ calls, runners }: Trace): string | undefined => hazardOf([...calls, ...runners])

/** A script that is one call of a linter keeps its files and options, less the one that writes. */
const withoutWriting = (script: string): string | undefined => {
  const [{ words = [] } = {}, ...others] = splitCommands(script)
  if (others.length > 0 || !programsOf.lint.has(words[0] ?? "") || /[$`%<>]/.test(script)) return undefined
  return words
    .filter((word) => !writingOption.test(word) && word !== "--unsafe")
    .map(quote)
    .join(" ")
}

const discover = Effect.fnUntraced(function* (tool: Tool, site: Site): Effect.fn.Return<Plan, GitError, Workspace> {
  const { folder } = site
  const { dependencies = [], fault, scripts = new Map<string, string>() } = packageAt(site) ?? {}
  if (fault !== undefined) return errored(fault)
  const managers = managersFor(folder, site.packages, site.tree)
  const available = yield* Effect.filter(managers, (name) => Effect.map(findProgram(folder, name), Boolean))
  const manager = available[0] ?? managers[0] ?? "npm"
  const notInstalled = errored(`dependencies are not installed: run \`${manager} install\` first`)
  const hasDependencies = Effect.exists(dependencies, (name) => isInstalled(folder, name))

  const found = [...scriptNames[tool], ...vagueNames]
    .filter((name) => scripts.has(name))
    .map((name) => ({ name, run: runOf(`${manager} run ${name}`, site) }))
    .filter(({ name, run }) =>
      vagueNames.includes(name) ? isOnlyThe(tool, name, run.trace) : !isPlaceholder(run.trace)
    )
  const [first] = found
  const hazard = first && hazardIn(first.run.trace)
  const notes = hazard ? [`the \`${first.name}\` script was not run, as it ${hazard}`] : []

  const safe = found.find(({ run }) => !hazardIn(run.trace))
  const disarmed = first && withoutWriting(scripts.get(first.name) ?? "")
  const run = safe?.run ?? (disarmed === undefined ? undefined : runOf(disarmed, site))
  if (run && !hazardIn(run.trace)) {
    if (dependencies.length > 0 && !(yield* hasDependencies)) return notInstalled
    if (safe && available.length === 0)
      return errored(`the package manager ${manager} is not installed, or not on the PATH`)
    return { ...run, notes }
  }

  const fallbacks = yield* fallbacksFor(tool, site)
  for (const { command, name } of fallbacks) {
    if (yield* findUpwards(folder, `node_modules/${name}`)) return runOf(command, site, notes)
    if (!dependencies.includes(name)) continue
    return (yield* findUpwards(folder, ".pnp.cjs")) ? runOf(`yarn run ${command}`, site, notes) : notInstalled
  }
  const absent = tool === "typecheck" ? "TypeScript with a tsconfig.json" : "ESLint, Biome or oxlint with a config"
  const missing = notes[0] ?? `there is no ${tool} script in ${joinPath(folder, "package.json")}`
  return { status: "skipped", reason: `${missing}, and no installed ${absent}` }
})

/** `choice` is `auto` or a command. */
export const chooseCommand = (tool: Tool, choice: string, site: Site): Effect.Effect<Plan, GitError, Workspace> => {
  if (choice === "auto") return discover(tool, site)
  const run = runOf(choice, site)
  const hazard = hazardIn(run.trace)
  return Effect.succeed(
    hazard ? errored(withoutTokens(`\`${choice}\` was not run, as it ${hazard}`, process.env)) : run
  )
}
