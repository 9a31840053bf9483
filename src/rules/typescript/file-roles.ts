import { nameOf } from "../../domain/paths.ts"
import { isComponent, languageOf } from "../../source/language.ts"

/** A component's script may be TypeScript too. */
export const isTypeScript = (path: string): boolean =>
  languageOf(path) === "typescript" || isComponent(languageOf(path))

export const isDeclarationFile = (path: string): boolean => /\.d\.(?:\w+\.)?[cm]?ts$/.test(path)

/** The name without its last extension. */
export const stemOf = (path: string): string => nameOf(path).replace(/\.\w+$/, "")

const anyOf = (...patterns: ReadonlyArray<RegExp>): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"))

const toolConfigStem = anyOf(
  /[.-](?:config|conf)(?:\.[\w-]+)?$/,
  /^\.[\w-]+$/,
  /^(?:vitest|jest|playwright)[.-]/,
  /^(?:[gG]ulp|[gG]runt|knex|danger|plop)file$|^(?:knip|cucumber)$/,
  /^global[.-]?(?:[sS]etup|[tT]eardown)$/
)

const toolFolder = anyOf(
  /(?:^|\/)\.(?:storybook|vitepress|vuepress|config|husky)\//,
  /(?:^|\/)(?:eslint|stylelint|prettier|commitlint|tailwind|jest|babel)-(?:config|preset)[\w-]*\//
)

/** A file that a build, lint or test tool loads, and whose shape that tool decides. */
export const isToolConfig = (path: string): boolean => {
  const stem = stemOf(path)
  // Application code has such names too: src/database.config.ts.
  if (/(?:^|\/)src\//.test(path) && /^(?!content|payload|sanity)[^.]+[.-]config$/.test(stem)) return false
  return toolFolder.test(path) || toolConfigStem.test(stem)
}

const frameworkPath = anyOf(
  /(?:^|\/)(?:pages|routes|layouts|islands)\//,
  /(?:^|\/)(?:server\/(?:api|middleware|plugins)|netlify\/(?:edge-)?functions|convex|src\/theme)\//,
  /^api\//,
  /\.(?:stories|story|figma)\.\w+$/
)

const appRouterStem = anyOf(
  /^(?:page|_?layout|template|loading|default|route|root|routes|(?:global-)?(?:error|not-found)|forbidden|unauthorized)$/,
  /^(?:sitemap|robots|manifest|(?:apple-)?icon|(?:opengraph|twitter)-image|entry\.(?:client|server)|router\.options)$/
)

/** A file that a framework finds by its path, and whose exports that framework names. */
export const isFrameworkFile = (path: string): boolean => {
  const stem = stemOf(path)
  if (frameworkPath.test(path) || /^\+|^(?:middleware|proxy|instrumentation)$/.test(stem)) return true
  return /(?:^|\/)app\//.test(path) && appRouterStem.test(stem)
}

/** Stand-alone code beside the product: its scripts, benchmarks, examples and fixtures. */
export const isAuxiliary = (path: string): boolean =>
  /(?:^|\/)(?:scripts|\.github|bench(?:marks?)?|examples?|_*fixtures_*)\//.test(path) && !path.startsWith("src/")
