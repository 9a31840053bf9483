import type { TSESTree } from "@typescript-eslint/types"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isInEffectProgram } from "./effect-code.ts"
import { defineEffectRule, outsideTests } from "./effect-rule.ts"
import { namesGlobal } from "./globals.ts"

export const useClock: Rule = defineEffectRule({
  id: "effect/use-clock",
  summary: "`Date.now()` or `new Date()` in a file that builds Effects; in a component's file, only in Effect code.",
  rationale: "Time that is read from `Clock` can be set by a test; the system's cannot.",
  wordings: () => [
    {
      bans: phrase`date\.now(\(\))?|new date(\(\))?`,
      needs: /\bEffect\b|\bClock\b/,
      samples: ["Read the time from `Clock`, not `Date.now()`."]
    }
  ],
  examples: {
    valid: [
      "Effect.gen(function* () {\n  return new Date(yield* Clock.currentTimeMillis)\n})",
      "const epoch = Effect.succeed(new Date(0))"
    ],
    invalid: ["Effect.gen(function* () {\n  return Date.now()\n})", "const today = Effect.sync(() => new Date())"]
  },
  appliesTo: outsideTests,
  trigger: /Date|\bnow\b|\bEffect\b/,
  syntax: ({ file, report, script }) => {
    const flag = (at: TSESTree.Node, message: string): void => {
      if (isInEffectProgram(script, file.path, at)) report({ message, at })
    }
    return {
      CallExpression: (node) => {
        if (namesGlobal(script, node.callee, "Date.now"))
          flag(node, "`Date.now()` reads the system's clock. Use `Clock.currentTimeMillis`.")
      },
      NewExpression: (node) => {
        if (node.arguments.length === 0 && namesGlobal(script, node.callee, "Date"))
          flag(node, "`new Date()` reads the system's clock. Use `DateTime.now` or `Clock.currentTimeMillis`.")
      }
    }
  }
})
