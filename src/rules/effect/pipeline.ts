import type { TSESTree } from "@typescript-eslint/types"
import { unwrapped } from "../../source/script/expressions.ts"
import { propertyNameOf } from "../../source/script/property-name.ts"
import type { Script } from "../../source/script/script.ts"
import { apiOf, calledApiOf } from "./effect-api.ts"

export interface Pipeline {
  readonly source: TSESTree.Node
  readonly steps: ReadonlyArray<TSESTree.Node>
}

/** Reads `a.pipe(f, g)` and `pipe(a, f, g)` alike. Any other expression is a source with no steps. */
export const pipelineOf = (script: Script, given: TSESTree.Node): Pipeline => {
  const node = unwrapped(given)
  if (node.type !== "CallExpression") return { source: node, steps: [] }
  const { callee } = node
  const api = apiOf(script, callee)
  const isMethod = callee.type === "MemberExpression" && propertyNameOf(callee) === "pipe"
  const [first, ...rest] =
    api === "pipe" || api === "Function.pipe" ? node.arguments : isMethod ? [callee.object, ...node.arguments] : []
  if (!first) return { source: node, steps: [] }
  const { source, steps } = pipelineOf(script, first)
  return { source, steps: [...steps, ...rest] }
}

/** The API of a part of a pipeline, whether it is called (`Effect.map(f)`) or only named (`Effect.orDie`). */
export const stepApiOf = (script: Script, node: TSESTree.Node): string | undefined =>
  calledApiOf(script, node) ?? apiOf(script, node)

/** The API that gives an expression its value: the last step's, or else the source's. */
export const finalApiOf = (script: Script, node: TSESTree.Node): string | undefined => {
  const { source, steps } = pipelineOf(script, node)
  return stepApiOf(script, steps.at(-1) ?? source)
}
