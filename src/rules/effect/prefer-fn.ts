import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import {
  curriedArgumentsOf,
  type FunctionNode,
  keyOf,
  nameNodeOf,
  soleResultOf,
  stringOf,
  unwrapped
} from "../../source/script/expressions.ts"
import { propertyNameOf } from "../../source/script/property-name.ts"
import type { Script } from "../../source/script/script.ts"
import type { Problem, Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { apiOf, calledApiOf } from "./effect-api.ts"
import { receiverOf } from "./effect-code.ts"
import { defineEffectRule, outsideTests } from "./effect-rule.ts"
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

/** A local constant may be handed out under another name, as `remove` often is as `delete`. */
const isMethodName = (holder: TSESTree.Identifier): boolean => {
  if (holder.parent.type !== "VariableDeclarator") return true
  const block = holder.parent.parent.parent
  const last = block.type === "BlockStatement" ? block.body.at(-1) : undefined
  const result = last?.type === "ReturnStatement" && last.argument ? unwrapped(last.argument) : undefined
  const methods = result?.type === "CallExpression" ? result.arguments[0] : result
  return (
    methods?.type === "ObjectExpression" &&
    methods.properties.some((each) => each.type === "Property" && each.shorthand && keyOf(each) === holder.name)
  )
}

const isServiceMethod = (script: Script, node: FunctionNode): boolean => {
  const name = nameNodeOf(node)
  return name !== undefined && enclosingServiceOf(script, node) !== undefined && isMethodName(name)
}

const spanProblem = (script: Script, call: TSESTree.CallExpression): Problem | undefined => {
  const [argument] = call.arguments
  const span = stringOf(argument)
  if (!argument || span === undefined || apiOf(script, call.callee) !== "Effect.fn") return undefined
  const holder = nameNodeOf(call.parent)
  const service = holder && enclosingServiceOf(script, call)
  if (!service || isPlaceholderName(service)) return undefined
  const method = holder.name
  const wanted = `${service}.${method}`
  const [owner, last] = span.split(/[./]/).slice(-2)
  const namesService = ["", "Service", "Tag"].some((suffix) => owner + suffix === service)
  if (last !== undefined && namesService && (last === method || !isMethodName(holder))) return undefined
  return { message: `The span of \`${method}\` is named \`${span}\`. Name it \`${wanted}\`.`, at: argument }
}

export const preferFn: Rule = defineEffectRule({
  id: "effect/prefer-fn",
  summary: "A named function that only wraps `Effect.gen`, or a span in a service that is not named `Service.method`.",
  rationale: "`Effect.fn` records a span and the call site, so a trace shows which method ran and who called it.",
  options: Schema.Struct({
    scope: Schema.optionalWith(Schema.Literal("all", "services"), { default: () => "all" }).annotations({
      description: "Every named function, or only the methods of services."
    })
  }),
  wordings: () => [
    {
      asks: phrase`effect\.fn(untraced)?`,
      unless: phrase`(such as|like) effect\.\w+`,
      options: ({ sentence }) =>
        /\bservice (?:methods|functions)\b/i.test(sentence) && !/\b(?:and|or) \w* ?functions\b/i.test(sentence)
          ? { scope: "services" }
          : {},
      samples: [
        "Prefer `Effect.fn` for functions that return an Effect.",
        ["Wrap service methods in `Effect.fn`.", { scope: "services" }]
      ]
    }
  ],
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
  mentions: /\b(?:gen|fn)\b/,
  syntax: ({ options, report, script }) => {
    const reportAny = (problem: Problem | undefined): void => problem && report(problem)
    const checkWrapper = (node: FunctionNode): void => {
      const problem = wrapperProblem(script, node)
      if (problem && (options.scope === "all" || isServiceMethod(script, node))) report(problem)
    }
    return {
      ArrowFunctionExpression: checkWrapper,
      FunctionDeclaration: checkWrapper,
      FunctionExpression: checkWrapper,
      CallExpression: (node) => reportAny(spanProblem(script, node))
    }
  }
})
