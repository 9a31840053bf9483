import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import { joinPath } from "../domain/paths.ts"
import type { Site } from "./plan.ts"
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

/** The tools that the folder has a config for, the best first. */
export const fallbacksFor = (tool: Tool, { folder, tree }: Site): Effect.Effect<Array<Fallback>, GitError> => {
  if (tool === "lint")
    return Effect.succeed(
      linters.filter(({ configs }) => configs.some((name) => tree.entries.has(joinPath(folder, name))))
    )
  return Effect.map(tree.read([joinPath(folder, "tsconfig.json")]), (configs) =>
    [...configs.values()].flatMap(({ text = "" }) => {
      // Outside build mode, a config that only refers to others checks nothing and passes.
      const onlyRefers = /"references"\s*:\s*\[\s*[^\s\]]/.test(text) && /"(?:files|include)"\s*:\s*\[\s*\]/.test(text)
      const options = onlyRefers ? "--build --noEmit" : "--noEmit"
      return [
        { name: "vue-tsc", command: `vue-tsc ${options}` },
        { name: "typescript", command: `tsc ${options}` },
        { name: "@typescript/native-preview", command: `tsgo ${options}` }
      ]
    })
  )
}
