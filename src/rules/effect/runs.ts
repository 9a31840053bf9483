import type { TSESTree } from "@typescript-eslint/types"
import type { Script } from "../../source/script/script.ts"
import { apiOf } from "./effect-api.ts"
import { type Pipeline, pipelineOf } from "./pipeline.ts"

export interface Run {
  /** Such as `Effect.runPromise`. */
  readonly api: string
  readonly runner: TSESTree.Node
  readonly effect: Pipeline
}

const runner = /^Effect\.run(?:Promise|Sync)(?:Exit)?$/

/** Reads `Effect.runPromise(effect)` and `effect.pipe(Effect.runPromise)` alike. */
export const runOf = (script: Script, call: TSESTree.CallExpression): Run | undefined => {
  const [first] = call.arguments
  const last = call.arguments.at(-1)
  if (!first || !last) return undefined
  const called = apiOf(script, call.callee) ?? ""
  if (runner.test(called)) return { api: called, runner: call.callee, effect: pipelineOf(script, first) }
  const piped = apiOf(script, last) ?? ""
  if (!runner.test(piped)) return undefined
  const { source, steps } = pipelineOf(script, call)
  return steps.at(-1) === last ? { api: piped, runner: last, effect: { source, steps: steps.slice(0, -1) } } : undefined
}
