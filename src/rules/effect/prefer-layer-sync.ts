import type { TSESTree } from "@typescript-eslint/types"
import { curriedArgumentsOf } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import type { Edit } from "../../text/span.ts"
import { replace, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { apiOf, calledApiOf } from "./effect-api.ts"
import { defineEffectRule } from "./effect-rule.ts"

/** Type arguments differ between the two functions, and a comment in the removed text would be lost. */
const editsFor = (
  script: Script,
  call: TSESTree.CallExpression,
  sync: TSESTree.CallExpression
): Array<Edit> | undefined => {
  const first = call.callee.type === "CallExpression" ? call.callee : call
  const [make] = sync.arguments
  if (first.callee.type !== "MemberExpression" || first.callee.computed) return undefined
  if (!make || make.type === "SpreadElement" || make.type === "SequenceExpression") return undefined
  if ([first, call, sync].some(({ typeArguments }) => typeArguments)) return undefined
  const text = script.textOf(sync)
  const [start, end] = sync.range
  if ((text.slice(0, make.range[0] - start) + text.slice(make.range[1] - start)).includes("/")) return undefined
  return [
    replace(first.callee.property, "sync"),
    replace({ start, end: make.range[0] }, ""),
    replace({ start: make.range[1], end }, "")
  ]
}

export const preferLayerSync: Rule = defineEffectRule({
  id: "effect/prefer-layer-sync",
  summary: "`Layer.effect` around nothing but `Effect.sync`.",
  rationale: "`Layer.sync` builds the same layer, and shows at a glance that it has no dependencies and no errors.",
  wordings: () => [
    {
      says: phrase`layer\.sync(?=.*\b(than|over|instead of|not) layer\.effect)`,
      unscoped: true,
      samples: ["Use `Layer.sync` rather than `Layer.effect` around `Effect.sync`."]
    }
  ],
  examples: {
    valid: [
      "const StoreTest = Layer.sync(Store, () => new Map())",
      "const StoreLive = Layer.effect(Store, Effect.map(load, toStore))"
    ],
    invalid: [
      {
        code: "const StoreTest = Layer.effect(Store, Effect.sync(() => new Map()))",
        fixed: "const StoreTest = Layer.sync(Store, () => new Map())"
      },
      {
        code: "const StoreTest = Layer.effect(Store)(Effect.sync(makeStore))",
        fixed: "const StoreTest = Layer.sync(Store)(makeStore)"
      }
    ]
  },
  mentions: /Layer/,
  syntax: ({ report, script }) => ({
    CallExpression: (node) => {
      const sync = node.arguments.at(-1)
      if (sync?.type !== "CallExpression" || apiOf(script, sync.callee) !== "Effect.sync") return
      if (calledApiOf(script, node) === "Layer.effect" && curriedArgumentsOf(node).length === 2)
        report({
          message: "`Layer.effect` only wraps `Effect.sync` here. Give the function to `Layer.sync`.",
          at: node.callee,
          edits: editsFor(script, node, sync)
        })
    }
  })
})
