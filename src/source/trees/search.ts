import type { SgNode, SgRoot } from "@ast-grep/wasm"
import { isRecord } from "effect/Predicate"
import type { Span } from "../../text/span.ts"
import { TimeLimitError, withinTimeLimit } from "../time-limit.ts"
import type { Grammar } from "./grammar.ts"
import { mapSnippets, type Pattern, ruleConfigOf, snippetsOf } from "./pattern.ts"
import type { Runtime } from "./runtime.ts"

export interface Match extends Span {
  /** What each of the metavariables that were asked for stands for. */
  readonly captures: ReadonlyMap<string, Span>
}

/** Searches code in one language. Every method throws on a pattern that is not valid in it. */
export interface Searcher {
  readonly check: (pattern: Pattern) => void
  readonly find: (code: string, pattern: Pattern, metavariables?: ReadonlyArray<string>) => Array<Match>
}

const hasError = (node: unknown): boolean =>
  isRecord(node) &&
  node.pattern !== "metaVar" &&
  (node.kind === "ERROR" || (Array.isArray(node.children) && node.children.some(hasError)))

/** A run that was cut off leaves the WebAssembly's memory in an unknown state, where it could miss matches. */
let wasStopped = false

const treesKept = 16

const spanOf = (first: SgNode, last = first): Span => ({
  start: first.range().start.index,
  end: last.range().end.index
})

const searcherOf = (runtime: Runtime, grammar: Grammar): Searcher => {
  const configs = new Map<Pattern, unknown>()
  const trees = new Map<string, SgRoot>()

  /** Alone, Go reads `fmt.Println(x)` as a conversion to a type. */
  const inContext = (code: string): unknown =>
    grammar === "go" && runtime.dumpPattern(grammar, code)?.kind === "type_conversion_expression"
      ? { context: `func _() { ${code} }`, selector: "call_expression" }
      : code

  const configOf = (pattern: Pattern): unknown => {
    if (!configs.has(pattern)) {
      const broken = snippetsOf(pattern).find((code) => hasError(runtime.dumpPattern(grammar, code)))
      if (broken !== undefined) throw new SyntaxError(`\`${broken}\` is not one whole piece of code`)
      const config = mapSnippets(ruleConfigOf(pattern), inContext)
      runtime.parse(grammar, "").root().findAll(config)
      configs.set(pattern, config)
    }
    return configs.get(pattern)
  }

  const treeOf = (code: string): SgRoot => {
    const tree = trees.get(code) ?? runtime.parse(grammar, code)
    trees.delete(code)
    trees.set(code, tree)
    for (const [old, unused] of [...trees].slice(0, -treesKept)) {
      trees.delete(old)
      unused.getInnerTree().delete()
      unused.free()
    }
    return tree
  }

  const matchesIn = (code: string, pattern: Pattern, metavariables: ReadonlyArray<string>): Array<Match> => {
    const nodes = treeOf(code).root().findAll(configOf(pattern))
    return nodes.map((node) => ({
      ...spanOf(node),
      captures: new Map(
        metavariables.flatMap((name) => {
          const single = node.getMatch(name)
          const [first, ...rest] = single ? [single] : node.getMultipleMatches(name)
          return first ? [[name, spanOf(first, rest.at(-1))] as const] : []
        })
      )
    }))
  }

  const find: Searcher["find"] = (code, pattern, metavariables = []) => {
    if (wasStopped) throw new Error("no pattern can run after one was stopped")
    try {
      return withinTimeLimit(() => matchesIn(code, pattern, metavariables))
    } catch (error) {
      wasStopped ||= error instanceof TimeLimitError
      throw error
    }
  }
  return { find, check: (pattern) => void configOf(pattern) }
}

const searchers = new Map<Grammar, Searcher>()

/** Loads ast-grep and one grammar, which takes about a tenth of a second. */
export const loadSearcher = async (grammar: Grammar): Promise<Searcher> => {
  const runtime = await (await import("./runtime.ts")).runtimeFor(grammar)
  const searcher = searchers.get(grammar) ?? searcherOf(runtime, grammar)
  searchers.set(grammar, searcher)
  return searcher
}

/** For code that cannot wait. `loadSearcher` must have finished. */
export const loadedSearcher = (grammar: Grammar): Searcher => {
  const searcher = searchers.get(grammar)
  if (!searcher) throw new Error(`The ${grammar} grammar is not loaded`)
  return searcher
}
