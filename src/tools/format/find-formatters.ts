import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import { groupBy } from "../../domain/groups.ts"
import { isWithin, joinPath, resolvePath } from "../../domain/paths.ts"
import { matchesGlob } from "../../source/globs.ts"
import { objectOf, parseJsonObject } from "../../source/json.ts"
import { memberSitesOf } from "../folders.ts"
import { packageAt, type Site } from "../plan.ts"
import { hazardOf } from "../scripts/hazards.ts"
import { type Call, isFormatter } from "../scripts/programs.ts"
import { traceCommand } from "../scripts/trace.ts"

interface Program {
  /** Its name on npm. */
  readonly name: string
  readonly config: RegExp
  /** The arguments with which it only tells, by its exit status, whether a file would change. */
  readonly check: ReadonlyArray<string>
  readonly write: ReadonlyArray<string>
}

const biomeFormat = ["format", "--no-errors-on-unmatched", "--files-ignore-unknown=true"]

/** A repository that moves to another formatter often keeps Prettier's config, so that comes last. */
export const programs = {
  oxfmt: {
    name: "oxfmt",
    config: /^(?:\.oxfmtrc\.jsonc?|oxfmt\.config\.\w+)$/,
    check: ["--list-different", "--no-error-on-unmatched-pattern"],
    write: ["--no-error-on-unmatched-pattern"]
  },
  dprint: { name: "dprint", config: /^\.?dprint\.jsonc?$/, check: ["check"], write: ["fmt"] },
  biome: { name: "@biomejs/biome", config: /^biome\.jsonc?$/, check: biomeFormat, write: [...biomeFormat, "--write"] },
  prettier: {
    name: "prettier",
    config: /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/,
    check: ["--list-different", "--ignore-unknown"],
    write: ["--write", "--ignore-unknown"]
  }
} as const satisfies Record<string, Program>

/** A formatter as the repository calls it. */
export interface Formatter {
  readonly program: keyof typeof programs
  readonly folder: string
  readonly options: ReadonlyArray<string>
  /** For each call, the paths and globs that it names. */
  readonly scopes: ReadonlyArray<ReadonlyArray<string>>
}

const names = ["oxfmt", "dprint", "biome", "prettier"] as const

const takesValue =
  /^--(?:config(?:-path|-precedence)?|ignore-path|plugin(?:-search-dir)?|log-?level|cache-\w+|parser|(?:print|tab)-width|trailing-comma|end-of-line|arrow-parens|prose-wrap|quote-props|threads|reporter|max-diagnostics|diagnostic-level)$/
const aboutTheRun = /^(?:-[a-z]+$|--(?:$|check|write|list-different|cache|log-?level|ignore-unknown|no-error-on-unm))/
const biomeStyle = /^--(?:config-path|vcs-|indent-|line-|quote-|semicolons|trailing-)/

const formatterOf = ({ args, folder, program: called }: Call): Array<Formatter> => {
  const program = names.find((name) => name === called)
  if (!program || args.includes("--formatter-enabled=false")) return []
  const words = args
    .slice(program === "biome" || program === "dprint" ? 1 : 0)
    .map((arg) => (arg === "-c" && program !== "prettier" ? "--config" : arg))
    .flatMap((arg, at, all) =>
      takesValue.test(all[at - 1] ?? "") ? [] : takesValue.test(arg) ? `${arg}=${all[at + 1] ?? ""}` : arg
    )
  const options = words.filter((word) =>
    program === "biome" ? biomeStyle.test(word) : word.startsWith("-") && !aboutTheRun.test(word)
  )
  return [{ program, folder, options, scopes: [words.filter((word) => !/^[-$]|[<>]/.test(word))] }]
}

/** Where a formatter is called both to check and to write, the check tells what CI asks for. */
export const formattersAmong = (calls: ReadonlyArray<Call>): Array<Formatter> => {
  const chosen = [
    ...groupBy(calls.filter(isFormatter), ({ folder, program }) => `${program} ${folder}`).values()
  ].flatMap((own) => {
    const checks = own.filter((call) => hazardOf([call]) === undefined)
    return (checks.length > 0 ? checks : own).flatMap(formatterOf)
  })
  const alike = groupBy(chosen, ({ folder, options, program }) => JSON.stringify([program, folder, options]))
  return [...alike.values()].flatMap((all) =>
    all.slice(0, 1).map((first) => ({ ...first, scopes: all.flatMap(({ scopes }) => scopes) }))
  )
}

/** A script that generates code may format its own output, which says nothing of the rest. */
const formatScript = /^(?:test:|ci:)?(?:format|fmt|prettier|lint|check|style|biome|oxfmt|dprint|fix)(?![a-z])/

const byScripts = (site: Site): Array<Formatter> =>
  formattersAmong(
    [...(packageAt(site)?.scripts ?? [])]
      .filter(([name]) => formatScript.test(name))
      .flatMap(([, text]) => traceCommand(text, site.folder, site.packages).calls)
  )

const configNames = [
  ...[".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.ts", "biome.json", "biome.jsonc"],
  ...["dprint.json", "dprint.jsonc", ".dprint.json", ".dprint.jsonc", ".prettierrc"],
  ...["json", "json5", "yml", "yaml", "toml"].map((ending) => `.prettierrc.${ending}`),
  ...["js", "cjs", "mjs", "ts", "cts", "mts"].flatMap((ending) => [
    `.prettierrc.${ending}`,
    `prettier.config.${ending}`
  ])
]

const byConfig = Effect.fnUntraced(function* ({ folder, tree }: Site) {
  const present = configNames.filter((name) => tree.entries.has(joinPath(folder, name)))
  const texts = yield* tree.read(["package.json", "biome.json", "biome.jsonc"].map((name) => joinPath(folder, name)))
  const jsonOf = (name: string) => parseJsonObject(texts.get(joinPath(folder, name))?.text)
  // Many teams use Biome only to lint.
  const { formatter } = jsonOf("biome.json") ?? jsonOf("biome.jsonc") ?? {}
  const program = names.find((name) =>
    name === "biome"
      ? formatter !== undefined && objectOf(formatter).enabled !== false
      : present.some((file) => programs[name].config.test(file)) ||
        (name === "prettier" && jsonOf("package.json")?.prettier !== undefined)
  )
  return program ? [{ program, folder, options: [], scopes: [[]] } satisfies Formatter] : []
})

const formattersAt = (site: Site): Effect.Effect<Array<Formatter>, GitError> => {
  const scripted = byScripts(site)
  return scripted.length > 0 ? Effect.succeed(scripted) : byConfig(site)
}

/** From the scripts, or else from a config file; failing both, from the packages of the workspace. */
export const findFormatters: (site: Site) => Effect.Effect<Array<Formatter>, GitError> = Effect.fnUntraced(
  function* (site) {
    const own = yield* formattersAt(site)
    return own.length > 0 ? own : (yield* Effect.forEach(yield* memberSitesOf(site), formattersAt)).flat()
  }
)

export const covers = ({ folder, scopes }: Formatter, path: string): boolean => {
  const matches = (pattern: string): boolean => {
    const rooted = resolvePath(folder, pattern.replace(/^!/, ""))
    return rooted !== undefined && (isWithin(rooted, path) || matchesGlob(`/${rooted}`, path))
  }
  return scopes.some((patterns) => {
    const named = patterns.filter((pattern) => !pattern.startsWith("!"))
    const isLeftOut = patterns.some((pattern) => pattern.startsWith("!") && matches(pattern))
    return !isLeftOut && (named.length > 0 ? named.some(matches) : isWithin(folder, path))
  })
}
