import type { TSESTree } from "@typescript-eslint/types"
import { isFunction, soleResultOf } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import { definedAs } from "./definitions.ts"
import { apiOf, calledApiOf } from "./effect-api.ts"
import { returnsType } from "./effect-code.ts"
import { pipelineOf, stepApiOf } from "./pipeline.ts"

/** The few functions of the `Effect` module that give something else. */
const notAnEffect =
  /^(?:run[A-Z]|unsafe|fn|service[FCM]|ensure[A-Z]|satisfies|(?:isEffect|allWith|effectify|functionWithSpan|liftPredicate|Service|Tag)$)|Unsafe$/

/** Operations that are done for their effect, and give an Effect in both Effect 3 and Effect 4. */
const operations: Readonly<Record<string, RegExp>> = {
  Console: /^(?:log|info|warn|error|debug|trace|table|dir|clear)$/,
  Deferred: /^(?:succeed|fail|failCause|die|done|complete|interrupt|await)$/,
  Fiber: /^(?:interrupt|interruptAll|join|await)$/,
  Metric: /^(?:update|increment|incrementBy|set)$/,
  PubSub: /^(?:publish|publishAll|shutdown)$/,
  Queue: /^(?:offer|offerAll|take|shutdown|end|fail)$/,
  Ref: /^(?:set|update|modify|getAndSet|getAndUpdate|updateAndGet)$/,
  Scope: /^(?:close|addFinalizer)$/,
  Stream: /^run(?:Drain|Collect|ForEach|Fold|Head|Last)?$/,
  SubscriptionRef: /^(?:set|update|modify)$/,
  SynchronizedRef: /^(?:set|update|updateEffect|modify|modifyEffect)$/,
  TestClock: /^(?:adjust|setTime)$/
}

const givesEffect = (api: string | undefined): boolean => {
  const [module = "", name = "", ...deeper] = api?.split(".") ?? []
  if (name === "" || deeper.length > 0) return false
  return module === "Effect"
    ? !notAnEffect.test(name)
    : Object.hasOwn(operations, module) && operations[module]?.test(name) === true
}

/** An Effect by its own words, without following any name. */
const isBuiltEffect = (script: Script, node: TSESTree.Node): boolean => {
  const { source, steps } = pipelineOf(script, node)
  const last = steps.at(-1)
  if (last) return givesEffect(stepApiOf(script, last))
  return source.type === "CallExpression" && givesEffect(apiOf(script, source.callee))
}

/** Further arguments to `Effect.fn` are a pipeline, which may end by running the Effect. */
const isEffectFunction = (script: Script, node: TSESTree.Node): boolean => {
  if (node.type === "CallExpression") {
    const [body, ...steps] = node.arguments
    const last = steps.at(-1)
    const isFn = /^Effect\.fn(?:Untraced)?$/.test(calledApiOf(script, node) ?? "")
    return isFn && isFunction(body) && (!last || givesEffect(stepApiOf(script, last)))
  }
  if (!isFunction(node) || node.async || node.generator) return false
  const result = soleResultOf(node)
  return returnsType(script, node, "Effect") || (result !== undefined && isBuiltEffect(script, result))
}

/** Whether the file alone shows that an expression is an Effect. */
export const isEffectValue = (script: Script, node: TSESTree.Node): boolean => {
  if (isBuiltEffect(script, node)) return true
  return node.type === "CallExpression"
    ? definedAs(script, node.callee, (value) => isEffectFunction(script, value)) !== undefined
    : definedAs(script, node, (value) => isBuiltEffect(script, value)) !== undefined
}
