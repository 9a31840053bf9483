import { parse, type ParserPlugin } from "@babel/parser"
import type { TSESTree } from "@typescript-eslint/types"
import { limits } from "../../domain/limits.ts"
import { extensionOf } from "../../domain/paths.ts"
import { Script } from "./script.ts"
import { listNodes } from "./walk.ts"

export interface ParseFailure {
  readonly failure: string
}

const tooDeep: ParseFailure = { failure: `nested more deeply than the limit of ${limits.syntaxDepth} levels` }

/** Each error that Babel recovers from costs as much as a hundred tokens, and a hostile file can be all errors. */
const longestRecovered = 100_000

type Decorators = "decorators" | "decorators-legacy"

const pluginsFor = (path: string, decorators: Decorators): Array<ParserPlugin> => {
  const extension = extensionOf(path)
  const common: Array<ParserPlugin> = [
    "estree",
    decorators,
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "sourcePhaseImports"
  ]
  if (extension === "tsx") return [...common, "typescript", "jsx"]
  return extension.endsWith("ts")
    ? [...common, ["typescript", { dts: /\.d\.(?:\w+\.)?[cm]?ts$/.test(path) }]]
    : [...common, "jsx"]
}

const parseWith = (path: string, text: string, decorators: Decorators): Script | ParseFailure => {
  try {
    const file = parse(text, {
      sourceType: "unambiguous",
      plugins: pluginsFor(path, decorators),
      ranges: true,
      locations: false,
      attachComment: false,
      errorRecovery: text.length <= longestRecovered,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      allowUndeclaredExports: true
    })
    const program = file.program as unknown as TSESTree.Program
    const nodes = listNodes(program)
    const comments = (file.comments ?? []).map(({ end, start }) => ({ start: start ?? 0, end: end ?? 0 }))
    return nodes ? new Script(text, program, nodes, comments) : tooDeep
  } catch (error) {
    if (error instanceof RangeError) return tooDeep
    return { failure: `syntax error: ${error instanceof Error ? error.message : String(error)}` }
  }
}

/** Neither grammar of decorators holds the other: only the standard has `export @a class`, and only the older `@a().b`. */
export const parseScript = (path: string, text: string): Script | ParseFailure => {
  const standard = parseWith(path, text, "decorators")
  if (standard instanceof Script || standard === tooDeep || !text.includes("@")) return standard
  const legacy = parseWith(path, text, "decorators-legacy")
  return legacy instanceof Script ? legacy : standard
}
