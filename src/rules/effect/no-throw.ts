import type { TSESTree } from "@typescript-eslint/types"
import { isFunction } from "../../source/script/expressions.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isEffectCode } from "./effect-code.ts"
import { defineEffectRule, outsideTests } from "./effect-rule.ts"

const isCaughtLocally = (node: TSESTree.Node): boolean => {
  const { parent } = node
  if (!parent || isFunction(parent)) return false
  return (parent.type === "TryStatement" && parent.block === node && parent.handler !== null) || isCaughtLocally(parent)
}

export const noThrow: Rule = defineEffectRule({
  id: "effect/no-throw",
  summary: "A `throw` in Effect code, outside callbacks such as `Effect.try`'s.",
  rationale: "A thrown error becomes a defect: it is missing from the Effect's type, and `catchTag` never sees it.",
  wordings: () => [
    {
      bans: phrase`throw(s|ing)?(?=$|[.,;/)]| (-|\(|or|and|in|inside|new|exceptions|errors|statements))`,
      needs: /\bEffect\b/,
      local: true,
      samples: ["In Effect code, fail with a typed error and never throw."]
    }
  ],
  examples: {
    valid: [
      "Effect.gen(function* () {\n  if (!user) return yield* new NotFound()\n})",
      "Effect.try(() => {\n  if (!user) throw new NotFound()\n})"
    ],
    invalid: [
      "Effect.gen(function* () {\n  if (!user) throw new NotFound()\n})",
      "Effect.map(load, () => {\n  throw new NotFound()\n})"
    ]
  },
  appliesTo: outsideTests,
  syntax: ({ report, script }) => ({
    ThrowStatement: (node) => {
      if (isEffectCode(script, node) && !isCaughtLocally(node))
        report({ message: "This throws in Effect code. Use `Effect.fail`, or `Effect.die` for a defect.", at: node })
    }
  })
})
