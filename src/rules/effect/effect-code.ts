import type { TSESTree } from "@typescript-eslint/types"
import { enclosingFunction, type FunctionNode, withWrappers } from "../../source/script/expressions.ts"
import { propertyNameOf } from "../../source/script/property-name.ts"
import type { Script } from "../../source/script/script.ts"
import { apiOf, calledApiOf, localNameOf } from "./effect-api.ts"
import { isComponentPath } from "./effect-rule.ts"

/** These hand their callbacks over to code that throws or returns promises. */
const bridge = /^Effect\.(?:try|tryPromise|tryMap|tryMapPromise|promise|async|asyncEffect|callback|effectify)$/

/** These hold a function as a value, or call it from outside an Effect. */
const nonCalling = /\.(?:succeed\w*|as|mock|provideService|fail|die|run\w+|log\w*|annotate\w+)$/

const eagerArrayMethods = new Set<string | undefined>(["map", "flatMap", "forEach", "filter", "find", "reduce"])

/** The call that is given a function, directly or in an object of handlers. */
export const receiverOf = (callback: FunctionNode): TSESTree.CallExpression | undefined => {
  const own = withWrappers(callback)
  const argument = own.parent?.type === "Property" ? withWrappers(own.parent.parent) : own
  return argument.parent?.type === "CallExpression" && argument.parent.callee !== argument ? argument.parent : undefined
}

/** The function of `Effect` or `Layer` that will call a callback. */
export const callerOf = (script: Script, callback: FunctionNode): string | undefined => {
  const call = receiverOf(callback)
  const api = call && calledApiOf(script, call)
  return api !== undefined && /^(?:Effect|Layer)\.\w+$/.test(api) && !nonCalling.test(api) ? api : undefined
}

export const isBridge = (api: string | undefined): boolean => api !== undefined && bridge.test(api)

const isArrayCallback = (script: Script, callback: FunctionNode): boolean => {
  const callee = receiverOf(callback)?.callee
  return (
    callee?.type === "MemberExpression" &&
    eagerArrayMethods.has(propertyNameOf(callee)) &&
    apiOf(script, callee) === undefined
  )
}

/** The function that runs a node, looking through callbacks such as `items.map`'s, which run at once. */
export const runningFunctionOf = (script: Script, node: TSESTree.Node): FunctionNode | undefined => {
  const enclosing = enclosingFunction(node)
  return enclosing && isArrayCallback(script, enclosing) ? runningFunctionOf(script, enclosing) : enclosing
}

export const returnsType = (script: Script, node: FunctionNode, module: string): boolean => {
  const type = node.returnType?.typeAnnotation
  return type?.type === "TSTypeReference" && apiOf(script, type.typeName) === `${module}.${module}`
}

const isUnderBridge = (script: Script, node: TSESTree.Node): boolean => {
  const enclosing = enclosingFunction(node)
  return enclosing !== undefined && (isBridge(callerOf(script, enclosing)) || isUnderBridge(script, enclosing))
}

/**
 * Whether a node runs as part of an Effect: in a generator, in a combinator's callback, or in a function declared to
 * return one. A plain function that is only defined there, such as an event handler, is not Effect code.
 */
export const isEffectCode = (script: Script, node: TSESTree.Node): boolean => {
  const running = runningFunctionOf(script, node)
  if (!running) return false
  return (
    (callerOf(script, running) !== undefined || returnsType(script, running, "Effect")) && !isUnderBridge(script, node)
  )
}

/** Anywhere in a file that builds Effects; in a component's file, or one that only borrows a Schema, only in Effect code. */
export const isInEffectProgram = (script: Script, path: string, node: TSESTree.Node): boolean =>
  (!isComponentPath(path) && localNameOf(script, "Effect") !== undefined) || isEffectCode(script, node)
