import type { TSESTree } from "@typescript-eslint/types"
import { enclosingFunction } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { defineEffectRule } from "./effect-rule.ts"
import { runOf } from "./runs.ts"

const testFunction = /^(?:it|test)$/
const modifier = /^(?:only|skip|skipIf|runIf|each|concurrent|sequential|fails)$/

/** `it.effect` belongs to Vitest: another runner's tests, and those with fixtures of their own, have none. */
const isVitestTest = (script: Script, node: TSESTree.Node): boolean => {
  if (node.type === "CallExpression") return isVitestTest(script, node.callee)
  if (node.type === "MemberExpression" && modifier.test(script.textOf(node.property)))
    return isVitestTest(script, node.object)
  const imported = script.importOf(node)
  if (imported) return /^(?:@effect\/)?vitest$/.test(imported.module) && testFunction.test(imported.path.join("."))
  return node.type === "Identifier" && testFunction.test(node.name) && script.isGlobal(node)
}

export const itEffect: Rule = defineEffectRule({
  id: "effect/it-effect",
  summary: "A Vitest test that runs an Effect by hand.",
  rationale:
    "`it.effect` supplies the test clock, prints a failure's whole cause, and interrupts a test that times out.",
  wordings: () => [
    { asks: phrase`it\.effect(\(\))?`, unscoped: true, samples: ["Write Effect tests with `it.effect`."] }
  ],
  examples: {
    valid: [
      'import { it } from "@effect/vitest"\nit.effect("loads", () => load)',
      'it("throws", () => expect(() => Effect.runSync(load)).toThrow())'
    ],
    invalid: [
      'it("loads", async () => {\n  await Effect.runPromise(load)\n})',
      'test("loads", () => load.pipe(Effect.runPromise))'
    ]
  },
  mentions: /run(?:Promise|Sync)/,
  syntax: ({ report, script }) => {
    const reported = new Set<TSESTree.Node>()
    return {
      CallExpression: (node) => {
        const run = runOf(script, node)
        const test = run && enclosingFunction(node)?.parent
        if (!run || test?.type !== "CallExpression" || reported.has(test) || !isVitestTest(script, test)) return
        reported.add(test)
        report({
          message: `This test calls \`${run.api}\` itself. Return the Effect from \`it.effect\` of \`@effect/vitest\`, or \`it.live\` for real time.`,
          at: run.runner
        })
      }
    }
  }
})
