import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import type { GitError } from "../domain/errors.ts"
import { byPosition, type Observation } from "../domain/finding.ts"
import type { Check } from "../domain/report.ts"
import { plural } from "../domain/words.ts"
import type { Workspace } from "../git/layer.ts"
import { hasFix } from "../source/fixes.ts"
import { narrowToChange } from "./changed-files.ts"
import { checkoutOf } from "./checkout.ts"
import { mindingComponents } from "./components.ts"
import { planTool } from "./folders.ts"
import { formatOutcomeAt, formattersFor } from "./format/format-setting.ts"
import type { Context, ToolsJob } from "./job.ts"
import { combine, inFolder, type Outcome, skipped } from "./outcome.ts"
import { readPackages } from "./packages.ts"
import type { Plan, Site } from "./plan.ts"
import { notRun, type ToolsResult } from "./result.ts"
import { runTool } from "./run-tool.ts"
import type { Tool } from "./scripts/programs.ts"

const oldFindingsKept = 50

/** Projects that share a file print its errors once each, and a lint script may run the compiler too. */
const withoutRepeats = (observations: ReadonlyArray<Observation>): Array<Observation> => {
  const seen = new Set<string>()
  return observations.filter(({ column, line, message, path, rule }) => {
    const key = JSON.stringify([rule.slice(rule.indexOf("/") + 1), path, line, column, message])
    return !seen.has(key) && seen.add(key)
  })
}

const checkOf = (name: string, outcome: Outcome): Check => {
  const { reason, status } = outcome
  const old = withoutRepeats(outcome.old ?? []).sort(byPosition)
  if (old.length === 0) return { name, status, reason }
  const findings = old
    .slice(0, oldFindingsKept)
    .map(({ column, line, message, path, rule, severity }) => ({ rule, severity, message, path, line, column }))
  return {
    name,
    status,
    reason: `${reason}; ${plural(old.length, "old finding")}`,
    old: { count: old.length, findings }
  }
}

const runPlan = Effect.fnUntraced(function* (tool: Tool, plan: Plan, site: Site, context: Context) {
  if ("status" in plan) return { ...plan, observations: [] }
  const { settings } = context
  const run = tool === "lint" && settings.lint === "auto" ? yield* narrowToChange(plan, site, settings) : plan
  const outcome = yield* runTool(tool, run, site, context)
  const biome = run.trace.calls.find(({ program }) => program === "biome")
  if (!biome || outcome.observations.length === 0) return outcome
  const { withBiomeFixes } = yield* Effect.promise(() => import("./biome-fixes.ts"))
  return { ...outcome, observations: yield* withBiomeFixes(outcome.observations, biome, context) }
})

const outcomeOf = Effect.fnUntraced(function* (tool: Tool, sites: ReadonlyArray<Site>, context: Context) {
  const { change, settings, tree, wants } = context
  if (settings[tool] === "off") return skipped("switched off")
  const planned = yield* planTool(tool, settings[tool], sites)
  const outcomes = yield* Effect.forEach(
    planned,
    ({ plan, site }) => Effect.map(runPlan(tool, plan, site, context), (outcome) => inFolder(site.folder, outcome)),
    { concurrency: 2 }
  )
  if (tool === "lint") return combine(outcomes)
  const reviewed = (change?.files.map(({ path }) => path) ?? [...tree.entries.keys()]).filter(
    (path) => /\.(?:svelte|astro|vue)$/.test(path) && tree.entries.has(path) && wants(path)
  )
  return mindingComponents(
    combine(outcomes),
    planned.flatMap(({ plan }) => ("line" in plan ? plan : [])),
    reviewed
  )
})

const contextOf = Effect.fnUntraced(function* (job: ToolsJob) {
  const { change, head, settings, source, tree } = job
  const checkout = yield* checkoutOf(source, head, tree, change?.files ?? [])
  if ("status" in checkout) return checkout
  const directories = job.directories.length > 0 ? [...new Set(job.directories)] : [""]
  const known = { ...job, directories, checkout, packages: yield* readPackages(checkout.root, tree, directories) }
  if (!change || settings.baseline === false) return { ...known, base: undefined }
  const base = Effect.promise(() => import("./baseline/baseline.ts")).pipe(
    Effect.flatMap(({ copyBase }) => copyBase(known, change)),
    Scope.extend(yield* Effect.scope)
  )
  return { ...known, base: yield* Effect.cached(base) }
})

export const runTools: (job: ToolsJob) => Effect.Effect<ToolsResult, GitError, Workspace> = Effect.fn("tools")(
  function* (job: ToolsJob) {
    const { change, settings, tree } = job
    const context = yield* contextOf(job)
    if ("status" in context) return notRun(settings, context)
    const { checkout, directories, packages } = context
    const sites = directories.map((folder) => ({ root: checkout.root, folder, packages, tree, change }))
    const formatted = yield* Effect.forEach(sites, (site) =>
      Effect.map(formattersFor(settings.format ?? "auto", site), (formatters) => ({ site, formatters }))
    )
    const formatOutcome = Effect.map(
      Effect.forEach(formatted, ({ formatters, site }) => formatOutcomeAt(site, formatters, context)),
      (all) => (all.some(Boolean) ? combine(all.filter((outcome) => outcome !== undefined)) : undefined)
    )

    const together = yield* Effect.all(
      {
        typecheck: Effect.withSpan(outcomeOf("typecheck", sites, context), "typecheck"),
        lint: Effect.withSpan(outcomeOf("lint", sites, context), "lint"),
        format:
          settings.format === "off" ? Effect.succeed(skipped("switched off")) : Effect.withSpan(formatOutcome, "format")
      },
      { concurrency: "unbounded" }
    )
    const outcomes = (["typecheck", "lint", "format"] as const).flatMap((name): Array<readonly [string, Outcome]> => {
      const outcome = together[name]
      return outcome ? [[name, outcome]] : []
    })
    // One at a time and after the others, since a build removes files that they read, and a test may need the build.
    for (const entry of settings.run ?? []) {
      const { runEntry } = yield* Effect.promise(() => import("./run-entry.ts"))
      const each = yield* Effect.forEach(sites, (site) =>
        Effect.map(runEntry(entry, site, context), (outcome) => inFolder(site.folder, outcome))
      ).pipe(Effect.withSpan(entry.name))
      outcomes.push([entry.name, combine(each)])
    }

    const formatters = formatted.flatMap((found) => found.formatters)
    return {
      observations: withoutRepeats(outcomes.flatMap(([, { observations }]) => observations)),
      checks: outcomes.map(([name, outcome]) => checkOf(name, outcome)),
      formatFixes: (found) =>
        formatters.length > 0 && found.some(hasFix)
          ? Effect.flatMap(
              Effect.promise(() => import("./format/format-fixes.ts")),
              ({ formatFixes }) => formatFixes(found, formatters, context)
            )
          : Effect.succeed(found)
    } satisfies ToolsResult
  },
  Effect.scoped
)
