import type { TSESTree } from "@typescript-eslint/types"
import { type FunctionNode, nameNodeOf, withWrappers } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { callerOf, isBridge, isEffectCode } from "./effect-code.ts"
import { defineEffectRule } from "./effect-rule.ts"

/** In Effect 3 these wait for a promise that their callback returns. */
const awaiting = new Set(["Effect.andThen", "Effect.tap"])

/** The names that code under `Effect.tryPromise` and its like, or any outside library, is given or calls. */
const handedOnIn = (script: Script): ReadonlySet<string> => {
  const names = new Set<string>()
  for (const node of script.nodes) {
    if (node.type !== "Identifier") continue
    const { parent } = node
    const isDeclaration = "id" in parent && parent.id === node
    const isCalledByEffect = parent.type === "CallExpression" && parent.callee === node && isEffectCode(script, node)
    const isReturned = parent.type === "Property" && isResult(parent.parent)
    if (!isDeclaration && !isCalledByEffect && !isReturned) names.add(node.name)
  }
  return names
}

const isResult = (node: TSESTree.Node): boolean => {
  const { parent } = withWrappers(node)
  return parent?.type === "ReturnStatement" || parent?.type === "ArrowFunctionExpression"
}

export const noAsync: Rule = defineEffectRule({
  id: "effect/no-async",
  summary: "An `async` function in Effect code, unless `Effect.tryPromise`, its like or another library is given it.",
  rationale: "Effect neither waits for that promise nor can interrupt it, and a rejection escapes the error type.",
  wordings: () => [
    {
      bans: phrase`async( ?/ ?| )await|async functions?|promises(?=$|[.,;)]| (-|or|and|in))`,
      needs: /\bEffect\b/,
      samples: ["Use `Effect.gen` instead of async/await."]
    }
  ],
  examples: {
    valid: [
      "Effect.tryPromise(async () => (await fetch(url)).json())",
      'Effect.sync(() => server.on("close", async () => await flush()))'
    ],
    invalid: [
      "Effect.map(load, async (user) => await save(user))",
      "Effect.gen(function* () {\n  return { save: async (user) => await db.put(user) }\n})"
    ]
  },
  mentions: /async/,
  syntax: ({ report, script }) => {
    let handedOn: ReadonlySet<string> | undefined
    const isAtFault = (node: FunctionNode): boolean => {
      const caller = callerOf(script, node)
      if (caller !== undefined) return !isBridge(caller) && !awaiting.has(caller)
      if (node.generator || !isEffectCode(script, node)) return false
      const { parent } = withWrappers(node)
      if (parent?.type === "Property") return isResult(parent.parent)
      if (parent?.type === "CallExpression") return parent.callee === node
      const name = nameNodeOf(node)?.name
      return name !== undefined && !(handedOn ??= handedOnIn(script)).has(name)
    }
    const check = (node: FunctionNode): void => {
      if (node.async && isAtFault(node))
        report({
          message:
            "This function is `async` in Effect code. Return an Effect, and wrap each promise in `Effect.tryPromise`.",
          at: nameNodeOf(node) ?? { start: node.range[0], end: node.body.range[0] }
        })
    }
    return { ArrowFunctionExpression: check, FunctionDeclaration: check, FunctionExpression: check }
  }
})
