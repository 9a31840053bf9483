import type { TSESTree } from "@typescript-eslint/types"
import {
  enclosingFunction,
  type FunctionNode,
  isFunction,
  nameNodeOf,
  soleResultOf
} from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { definedAs, isTopLevel } from "./definitions.ts"
import { returnsType } from "./effect-code.ts"
import { defineEffectRule, outsideTests } from "./effect-rule.ts"
import { finalApiOf } from "./pipeline.ts"

const layerMaker = /^Layer\.(?:effect|scoped|sync|succeed|suspend|unwrap|merge|provide(?:Merge)?$|orDie)/

const isLayerFactory = (script: Script, node: TSESTree.Node): boolean => {
  if (!isFunction(node) || node.async || node.generator) return false
  const last = node.body.type === "BlockStatement" ? node.body.body.at(-1) : undefined
  const result = last?.type === "ReturnStatement" ? last.argument : node.body
  // A name stands for a layer that was made once already.
  if (result?.type === "Identifier" || result?.type === "MemberExpression") return false
  return (result !== null && layerMaker.test(finalApiOf(script, result) ?? "")) || returnsType(script, node, "Layer")
}

/** A function inside another may close over what a constant could not see. */
const couldBeConstant = (node: FunctionNode): boolean => {
  const { parent } = node
  const isStatic = (parent.type === "MethodDefinition" || parent.type === "PropertyDefinition") && parent.static
  const isShared = isStatic || isTopLevel(parent.type === "VariableDeclarator" ? parent : node)
  return isShared && node.params.length === 0 && !node.typeParameters && soleResultOf(node) !== undefined
}

/** Of two calls in different branches, only one is made. */
const isInBranch = ({ parent }: TSESTree.Node): boolean => {
  if (!parent || isFunction(parent)) return false
  return /^(?:IfStatement|ConditionalExpression|SwitchCase)$/.test(parent.type) || isInBranch(parent)
}

export const noLayerFactory: Rule = defineEffectRule({
  id: "effect/no-layer-factory",
  summary: "A function that makes a layer from no arguments, or is called again with the same ones.",
  rationale: "Layers are shared by reference, so each call builds the service and opens its resources once more.",
  wordings: () => [
    { bans: phrase`layer factor(y|ies)|functions (that return|returning) layers`, samples: ["Avoid layer factories."] },
    {
      says: phrase`layers (as|are) (module level )?constants|functions (that return|returning) layers (defeat|break)`,
      samples: ["Define layers as constants."]
    }
  ],
  examples: {
    valid: [
      "export const DatabaseLive = Layer.effect(Database, connect)",
      "const makeDatabase = (url) => Layer.effect(Database, connect(url))\nexport const DatabaseLive = makeDatabase(url)"
    ],
    invalid: [
      "export const makeDatabase = () => Layer.effect(Database, connect)",
      "const makeDatabase = (url) => Layer.effect(Database, connect(url))\nconst users = Layer.provide(Users, makeDatabase(url))\nconst posts = Layer.provide(Posts, makeDatabase(url))"
    ]
  },
  appliesTo: outsideTests,
  mentions: /Layer/,
  syntax: ({ report, script }) => {
    const factories = new Set<string>()
    const checkFunction = (node: TSESTree.Node): void => {
      const name = isFunction(node) ? nameNodeOf(node) : undefined
      if (!name || !isFunction(node) || !isLayerFactory(script, node)) return
      if (!couldBeConstant(node)) return void factories.add(name.name)
      report({ message: `\`${name.name}\` makes a new layer on each call. Make it a constant.`, at: name })
    }
    script.nodes.forEach(checkFunction)
    if (factories.size === 0) return undefined

    const seen = new Set<string>()
    return {
      CallExpression: (call) => {
        const { callee } = call
        if (callee.type !== "Identifier" || !factories.has(callee.name) || isInBranch(call)) return
        const factory = definedAs(script, callee, (value) => isLayerFactory(script, value))
        if (!factory) return
        const given = call.arguments.map((argument) => script.textOf(argument).replace(/\s+/g, " "))
        const key = [factory.range[0], enclosingFunction(call)?.range[0], ...given].join("\0")
        if (!seen.has(key)) return void seen.add(key)
        report({
          message: `\`${callee.name}\` is called again with the same arguments, which makes a second layer. Call it once and share the result.`,
          at: call
        })
      }
    }
  }
})
