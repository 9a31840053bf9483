import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import { joinPath } from "../domain/paths.ts"
import type { Workspace } from "../git/layer.ts"
import { componentsAt, unseenBy } from "./components.ts"
import { withoutTokens } from "./environment.ts"
import { fallbacksFor, onlySharesOptions } from "./fallbacks.ts"
import { findProgram, findUpwards, isInstalled } from "./installed.ts"
import { managersFor } from "./packages.ts"
import { type NoRun, packageAt, type Plan, type Run, type Site } from "./plan.ts"
import { hazardIn, runOf } from "./run-of.ts"
import { writingOption } from "./scripts/hazards.ts"
import { generatesTypes, hasOption, isCallOf, type Tool } from "./scripts/programs.ts"
import { quote, splitCommands } from "./scripts/shell-words.ts"
import { callIn, stepsOf } from "./scripts/steps.ts"
import type { Trace } from "./scripts/trace.ts"

const scriptNames: Record<Tool, ReadonlyArray<string>> = {
  typecheck: [
    ...["typecheck", "type-check", "check-types", "check:types", "types:check", "type:check", "check:type"],
    ...["test:types", "lint:types", "lint:tsc", "typecheck:ci", "typecheck:all", "ts:check", "tsc:check"]
  ],
  lint: ["lint", "lint:check", "lint:ci", "check:lint", "lint:all", "eslint", "lint:eslint", "lint:js"]
}

/** These names are used for other things too, so such a script counts only if it runs nothing but the tool. */
const vagueNames = ["check", "types", "tsc", "svelte-check", "check:svelte", "astro:check", "check:astro"]

const isOnlyThe = (tool: Tool, name: string, trace: Trace): boolean => {
  const calls = trace.calls.filter((call) => !generatesTypes(call))
  return (
    calls.length > 0 &&
    calls.every((call) => isCallOf(tool, call) && (name.includes("check") || hasOption(call, "--noEmit")))
  )
}

const isPlaceholder = ({ calls, runners }: Trace): boolean =>
  runners.length === 1 &&
  calls.every(({ args, program }) => /^(?:echo|true|:|exit0)$/.test(program + (program === "exit" ? args[0] : "")))

const errored = (reason: string, intended?: Run): NoRun => ({ status: "errored", reason, intended })

const runAt = ({ folder, packages }: Site, text: string): Run => runOf({ folder, text }, packages)

/** A script that only calls linters keeps their files and options, less those that write. */
const withoutWriting = ({ command }: Run, site: Site): Run | undefined => {
  const steps = stepsOf(command, site.packages)
  const isPlainLinter = steps.every((step) => {
    const call = callIn(step)
    return call && isCallOf("lint", call) && step.folder === site.folder && !/[$`%<>]/.test(step.text)
  })
  if (!isPlainLinter) return undefined
  const texts = steps.map(({ text }) =>
    (splitCommands(text)[0]?.words ?? [])
      .filter((word) => !writingOption.test(word) && word !== "--unsafe")
      .map(quote)
      .join(" ")
  )
  return { ...runAt(site, texts.join(" && ")), takenFrom: command }
}

/** The repository's package manager, and whether it is on the PATH. */
export const managerAt: (site: Site) => Effect.Effect<{ name: string; isAvailable: boolean }, never, Workspace> =
  Effect.fnUntraced(function* (site) {
    const managers = managersFor(site.folder, site.packages, site.tree)
    const [available] = yield* Effect.filter(managers, (name) => Effect.map(findProgram(site, name), Boolean))
    return { name: available ?? managers[0] ?? "npm", isAvailable: available !== undefined }
  })

const scriptsFor = (tool: Tool, site: Site, manager: string) =>
  [...scriptNames[tool], ...vagueNames]
    .filter((name) => packageAt(site)?.scripts.has(name))
    .map((name) => ({ name, run: runAt(site, `${manager} run ${name}`) }))
    .filter(({ name, run }) =>
      vagueNames.includes(name) ? isOnlyThe(tool, name, run.trace) : !isPlaceholder(run.trace)
    )

const notInstalled = (manager: string, intended: Run): NoRun =>
  errored(`dependencies are not installed: run \`${manager} install\` first`, intended)

const guess = Effect.fnUntraced(function* (tool: Tool, site: Site, manager: string) {
  for (const { command, name } of yield* fallbacksFor(tool, site)) {
    if (yield* findUpwards(site, `node_modules/${name}`)) return runAt(site, command)
    if (!packageAt(site)?.dependencies.includes(name)) continue
    return (yield* findUpwards(site, ".pnp.cjs"))
      ? runAt(site, command.replace(/^|(?<=&& )/g, "yarn run "))
      : notInstalled(manager, runAt(site, command))
  }
  return undefined
})

/** Where a script is plain `tsc`, the script or the installed tool that sees the package's components. */
const forComponents = Effect.fnUntraced(function* (run: Run, others: ReadonlyArray<Run>, site: Site, manager: string) {
  const unseen = unseenBy([run], componentsAt(site))
  if (unseen.length === 0) return []
  const guessed = yield* guess("typecheck", site, manager)
  const candidates = guessed && "line" in guessed ? [...others, guessed] : others
  return candidates.filter((other) => unseenBy([other], unseen).length < unseen.length).slice(0, 1)
})

const discover = Effect.fnUntraced(function* (
  tool: Tool,
  site: Site,
  members: Effect.Effect<Array<Site>, GitError>
): Effect.fn.Return<Array<Plan>, GitError, Workspace> {
  const { dependencies = [], fault } = packageAt(site) ?? {}
  if (fault !== undefined) return [errored(fault)]
  const { isAvailable, name: manager } = yield* managerAt(site)

  const found = scriptsFor(tool, site, manager)
  const [first] = found
  const hazard = first && hazardIn(first.run.trace)
  const notes = hazard ? [`the \`${first.name}\` script was not run, as it ${hazard}`] : []

  const [safe, ...others] = found.map(({ run }) => run).filter(({ trace }) => !hazardIn(trace))
  const run = safe ?? (first && withoutWriting(first.run, site))
  if (run && !hazardIn(run.trace)) {
    if (dependencies.length > 0 && !(yield* Effect.exists(dependencies, (name) => isInstalled(site, name))))
      return [notInstalled(manager, run)]
    if (safe && !isAvailable)
      return [errored(`the package manager ${manager} is not installed, or not on the PATH`, run)]
    return [{ ...run, notes }, ...(tool === "typecheck" ? yield* forComponents(run, others, site, manager) : [])]
  }

  const checksItself = (member: Site): boolean =>
    scriptsFor(tool, member, manager).length > 0 || site.tree.entries.has(joinPath(member.folder, "tsconfig.json"))
  const defers = tool === "typecheck" && (yield* onlySharesOptions(site)) && (yield* members).some(checksItself)
  const guessed = defers ? undefined : yield* guess(tool, site, manager)
  if (guessed) return ["line" in guessed ? { ...guessed, notes } : guessed]
  const absent = tool === "typecheck" ? "TypeScript with a tsconfig.json" : "ESLint, Biome or oxlint with a config"
  const missing = notes[0] ?? `there is no ${tool} script in ${joinPath(site.folder, "package.json")}`
  return [{ status: "skipped", reason: `${missing}, and no installed ${absent}` }]
})

/** A command that the config or an input gives. `advice` follows the reason for refusing it. */
export const planGiven = (command: string, site: Site, advice = ""): Plan => {
  const run = runAt(site, command)
  const hazard = hazardIn(run.trace)
  const reason = `\`${command}\` was not run, as it ${hazard}${hazard?.startsWith("rewrites") ? advice : ""}`
  return hazard ? errored(withoutTokens(reason, process.env)) : run
}

/** `choice` is `auto` or a command. */
export const chooseCommands = (
  tool: Tool,
  choice: string,
  site: Site,
  members: Effect.Effect<Array<Site>, GitError>
): Effect.Effect<Array<Plan>, GitError, Workspace> =>
  choice === "auto" ? discover(tool, site, members) : Effect.succeed([planGiven(choice, site)])
