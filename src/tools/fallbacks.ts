import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import { extensionOf, isWithin, joinPath } from "../domain/paths.ts"
import { parseJsonObject } from "../source/json.ts"
import { componentsAt } from "./components.ts"
import { packageAt, type Site } from "./plan.ts"
import type { Tool } from "./scripts/programs.ts"

export interface Fallback {
  /** The package that must be installed. */
  readonly name: string
  readonly command: string
}

export const flatConfigs: ReadonlyArray<string> = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(
  (extension) => `eslint.config.${extension}`
)

const legacyConfigs = ["", ".js", ".cjs", ".json", ".yml", ".yaml"].map((extension) => `.eslintrc${extension}`)

const linters = [
  { name: "eslint", command: "eslint .", configs: [...flatConfigs, ...legacyConfigs] },
  { name: "@biomejs/biome", command: "biome lint .", configs: ["biome.json", "biome.jsonc"] },
  { name: "oxlint", command: "oxlint", configs: [".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.ts"] }
]

/** A framework writes the declarations, and the tsconfig, that its projects extend. */
const syncCommands = new Map([
  ["@sveltejs/kit", "svelte-kit sync && "],
  ["astro", "astro sync && "]
])

const typecheckersFor = (tsconfig: string | undefined, site: Site): Array<Fallback> => {
  const kinds = new Set(componentsAt(site).map(extensionOf))
  const sync =
    packageAt(site)
      ?.dependencies.map((name) => syncCommands.get(name))
      .find(Boolean) ?? ""
  const project = tsconfig === undefined ? "" : " --tsconfig ./tsconfig.json"
  const ofComponents = [
    ...(kinds.has("astro") ? [{ name: "@astrojs/check", command: "astro check" }] : []),
    ...(kinds.has("svelte") ? [{ name: "svelte-check", command: `${sync}svelte-check${project}` }] : [])
  ]
  if (tsconfig === undefined) return ofComponents
  // Outside build mode, a config that only refers to others checks nothing and passes.
  const onlyRefers =
    /"references"\s*:\s*\[\s*[^\s\]]/.test(tsconfig) && /"(?:files|include)"\s*:\s*\[\s*\]/.test(tsconfig)
  const options = onlyRefers ? "--build --noEmit" : "--noEmit"
  return [
    ...ofComponents,
    { name: "vue-tsc", command: `${sync}vue-tsc ${options}` },
    { name: "typescript", command: `${sync}tsc ${options}` },
    { name: "@typescript/native-preview", command: `${sync}tsgo ${options}` }
  ]
}

const tsconfigAt = ({ folder, tree }: Site): Effect.Effect<string | undefined, GitError> =>
  Effect.map(tree.read([joinPath(folder, "tsconfig.json")]), (configs) => [...configs.values()][0]?.text)

/** The tools that the folder has a config for, the best first. */
export const fallbacksFor = (tool: Tool, site: Site): Effect.Effect<Array<Fallback>, GitError> =>
  tool === "lint"
    ? Effect.succeed(
        linters.filter(({ configs }) => configs.some((name) => site.tree.entries.has(joinPath(site.folder, name))))
      )
    : Effect.map(tsconfigAt(site), (tsconfig) => typecheckersFor(tsconfig, site))

/** The folder's tsconfig names no files, and has no `src/` beside it, so it is there for others to extend. */
export const onlySharesOptions = (site: Site): Effect.Effect<boolean, GitError> =>
  Effect.map(tsconfigAt(site), (text) => {
    const { files, include, references } = parseJsonObject(text) ?? {}
    if ([files, include, references].some((list) => Array.isArray(list) && list.length > 0)) return false
    const sources = joinPath(site.folder, "src")
    return ![...site.tree.entries.keys()].some((path) => isWithin(sources, path))
  })
