import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isEffectCode } from "./effect-code.ts"
import { defineEffectRule } from "./effect-rule.ts"

export const noTryCatch: Rule = defineEffectRule({
  id: "effect/no-try-catch",
  summary: "A `try` with a `catch` in Effect code, outside callbacks such as `Effect.try`'s.",
  rationale: "`catch` never sees the failure of a yielded Effect, and what it does catch stays out of the error type.",
  wordings: () => [
    {
      bans: phrase`(try|throw)( ?/ ?| |\.\.\.| \{\} )catch`,
      needs: /\bEffect\b/,
      samples: ["Do not use try/catch inside `Effect.gen`."]
    }
  ],
  examples: {
    valid: [
      "Effect.gen(function* () {\n  return yield* Effect.try(() => JSON.parse(text))\n})",
      "Effect.tryPromise(async () => {\n  try { await save() } catch { await undo() }\n})"
    ],
    invalid: [
      "Effect.gen(function* () {\n  try { yield* save } catch { yield* undo }\n})",
      "Effect.sync(() => {\n  try { return JSON.parse(text) } catch { return {} }\n})"
    ]
  },
  syntax: ({ report, script }) => ({
    TryStatement: (node) => {
      if (node.handler && isEffectCode(script, node))
        report({
          message:
            "This is `try`/`catch` in Effect code. Wrap what throws in `Effect.try`, and recover with `Effect.catchTag`.",
          at: { start: node.range[0], end: node.range[0] + "try".length }
        })
    }
  })
})
