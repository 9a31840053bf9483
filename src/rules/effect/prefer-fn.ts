import type { TSESTree } from "@typescript-eslint/types"
import { propertyNameOf, type Script } from "../../source/script/script.ts"
import type { Problem, Rule } from "../rule.ts"
import { apiOf, calledApiOf } from "./effect-api.ts"
import { receiverOf } from "./effect-code.ts"
import { defineEffectRule, outsideTests } from "./effect-rule.ts"
import { curriedArgumentsOf, type FunctionNode, nameNodeOf, soleResultOf, stringOf } from "./expressions.ts"
import { pipelineOf } from "./pipeline.ts"
import { isPlaceholderName, serviceOf } from "./services.ts"

/** A branch of `catchTags` or `match` has a key, but is no function of the program's own. */
const isBranch = (script: Script, node: FunctionNode): boolean => {
  const call = receiverOf(node)
  const api = call && calledApiOf(script, call)
  return api !== undefined && !api.endsWith(".succeed")
}

const wrapperProblem = (script: Script, node: FunctionNode): Problem | undefined => {
  const result = node.async || node.generator ? undefined : soleResultOf(node)
  const source = result && pipelineOf(script, result).source
  if (source?.type !== "CallExpression" || apiOf(script, source.callee) !== "Effect.gen") return undefined
  const name = nameNodeOf(node)
  const isClassMethod = node.parent.type === "MethodDefinition"
  const isAccessor = node.parent.type === "Property" && node.parent.kind !== "init"
  if (!name || isClassMethod || isAccessor || source.arguments.length !== 1 || isBranch(script, node)) return undefined
  return {
    message: `\`${name.name}\` only wraps \`Effect.gen\`. Define it with \`Effect.fn\`, or \`Effect.fnUntraced\` if it needs no span.`,
    at: name
  }
}

const lastNameOf = (node: TSESTree.Node | undefined): string | undefined =>
  node?.type === "MemberExpression" ? propertyNameOf(node) : node?.type === "Identifier" ? node.name : undefined

/** The service whose class or layer holds a node. */
const enclosingServiceOf = (script: Script, node: TSESTree.Node): string | undefined => {
  const { parent } = node
  if (!parent) return undefined
  const isLayer = /^Layer\.(?:effect|scoped|sync|succeed)$/.test(calledApiOf(script, parent) ?? "")
  const name = isLayer ? lastNameOf(curriedArgumentsOf(parent)[0]) : serviceOf(script, parent)?.id.name
  return name !== undefined && /^[A-Z]/.test(name) ? name : enclosingServiceOf(script, parent)
}

const spanProblem = (script: Script, call: TSESTree.CallExpression): Problem | undefined => {
  const [argument] = call.arguments
  const span = stringOf(argument)
  if (!argument || span === undefined || apiOf(script, call.callee) !== "Effect.fn") return undefined
  const method = nameNodeOf(call.parent)?.name
  const service = method && enclosingServiceOf(script, call)
  if (!service || isPlaceholderName(service)) return undefined
  const wanted = `${service}.${method}`
  if (span === wanted || span.endsWith(`/${wanted}`) || span.endsWith(`.${wanted}`)) return undefined
  return { message: `The span of \`${method}\` is named \`${span}\`. Name it \`${wanted}\`.`, at: argument }
}

export const preferFn: Rule = defineEffectRule({
  id: "effect/prefer-fn",
  summary: "A named function that only wraps `Effect.gen`, or a span in a service that is not named `Service.method`.",
  rationale: "`Effect.fn` records a span and the call site, so a trace shows which method ran and who called it.",
  examples: {
    valid: [
      'const load = Effect.fn("Users.load")(function* (id) {\n  return yield* find(id)\n})',
      "Effect.forEach(ids, (id) => Effect.gen(function* () {\n  yield* find(id)\n}))"
    ],
    invalid: [
      "const load = (id) => Effect.gen(function* () {\n  return yield* find(id)\n})",
      {
        code: 'Layer.succeed(Users, {\n  load: Effect.fn("loadUser")(function* (id) {})\n})',
        message: "`Users.load`"
      }
    ]
  },
  appliesTo: outsideTests,
  syntax: ({ report, script }) => {
    const reportAny = (problem: Problem | undefined): void => problem && report(problem)
    const checkWrapper = (node: FunctionNode): void => reportAny(wrapperProblem(script, node))
    return {
      ArrowFunctionExpression: checkWrapper,
      FunctionDeclaration: checkWrapper,
      FunctionExpression: checkWrapper,
      CallExpression: (node) => reportAny(spanProblem(script, node))
    }
  }
})
