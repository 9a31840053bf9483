import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import { folderOf, isWithin, resolvePath } from "../domain/paths.ts"
import type { ToolSettings } from "../domain/policy.ts"
import type { Workspace } from "../git/layer.ts"
import { objectOf, parseStrictJsonObject } from "../source/json.ts"
import type { Site } from "./plan.ts"
import { runProcess } from "./run-process.ts"

const asksForTypes = /\bprojectService\b|\b(?:project|programs)["']?\s*[:,]|type-?checked|typeAware|tsconfigPath/i

/** These packages switch on nothing that reads a second file, unless the config's own text asks for types. */
const singleFilePackage =
  /^(?:node:.*|path|url|globals|eslint\/.*|@eslint\/(?:js|compat|json|markdown|css)|typescript-eslint|@typescript-eslint\/.*|@stylistic\/.*|eslint-config-prettier.*|eslint-plugin-(?:react|react-hooks|react-refresh|jsx-a11y|unused-imports|simple-import-sort|jsdoc|unicorn))$/

const crossFileRule =
  /^(?:import(?:-x)?\/(?:named|default|namespace|export|no-(?:unresolved|cycle|deprecated|unused-modules|named-as-default.*))|n(?:ode)?\/no-missing-.*)$/

const specifiersIn = (text: string): Array<string> =>
  Array.from(text.matchAll(/\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g), ([, specifier = ""]) => specifier)

export interface Question {
  /** The config files that may apply. */
  readonly configs: ReadonlyArray<string>
  readonly eslint: readonly [string, ...Array<string>]
  /** A source file whose settings stand for the others. */
  readonly sample: string | undefined
}

/**
 * Whether a change to one file can cause a finding in another. The config's text settles most cases; where it builds
 * on a shared config, ESLint is asked.
 */
export const looksAcrossFiles: (
  question: Question,
  site: Site,
  settings: ToolSettings
) => Effect.Effect<boolean, GitError, Workspace> = Effect.fnUntraced(function* (
  { configs, eslint, sample },
  site,
  settings
) {
  const read = yield* site.tree.read(configs)
  const texts = configs.map((path) => ({ path, text: read.get(path)?.text }))
  if (texts.some(({ text }) => text === undefined || asksForTypes.test(text))) return true
  const imports = texts.flatMap(({ path, text = "" }) =>
    specifiersIn(text)
      .filter((specifier) => !singleFilePackage.test(specifier))
      .map((specifier) => ({ path, specifier }))
  )
  if (imports.length === 0) return false

  // Part of the config may live in the repository, and the change may edit that part.
  const ownParts = imports.flatMap(({ path, specifier }) =>
    specifier.startsWith(".")
      ? (resolvePath(folderOf(path), specifier.replace(/(?:\/index)?(?:\.\w+)?$/, "")) ?? [])
      : site.packages.flatMap(({ folder, name }) => (name !== undefined && isWithin(name, specifier) ? folder : []))
  )
  if (sample === undefined || site.change?.files.some(({ path }) => ownParts.some((part) => path.startsWith(part))))
    return true

  const file = (yield* Path.Path).join(site.root, sample)
  const printed = yield* Effect.option(runProcess([...eslint, "--print-config", file], site, settings))
  const config = printed._tag === "Some" ? parseStrictJsonObject(printed.value.stdout) : undefined
  const { programs, project, projectService } = objectOf(objectOf(config?.languageOptions).parserOptions)
  return (
    config === undefined ||
    Boolean(project || projectService || programs) ||
    Object.entries(objectOf(config.rules)).some(
      ([rule, setting]) => crossFileRule.test(rule) && Array.isArray(setting) && setting[0] !== 0
    )
  )
})
