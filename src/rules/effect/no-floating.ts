import type { TSESTree } from "@typescript-eslint/types"
import { isFunction, unwrapped } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { apiOf, enclosingGenerator } from "./effect-api.ts"
import { defineEffectRule } from "./effect-rule.ts"
import { isEffectValue } from "./effect-values.ts"

const constructor = /\.(?:gen|sync|suspend|promise|try|tryPromise|async|callback|failSync|addFinalizer|\w+Mask)$/

/** `Effect.map(f)` still waits for its Effect, so yielding it would not help. */
const lacksSubject = (script: Script, node: TSESTree.Node): boolean => {
  if (node.type !== "CallExpression" || node.arguments.length !== 1 || !isFunction(node.arguments[0])) return false
  const api = apiOf(script, node.callee)
  return api !== undefined && !constructor.test(api)
}

const typeTest = /\.(?:tst|test-d)\.\w+$|(?:^|\/)(?:dtslint|typetests?)\//

export const noFloating: Rule = defineEffectRule({
  id: "effect/no-floating",
  summary: "An Effect that is built and then neither yielded nor run.",
  rationale: "An Effect only describes work, so one that is dropped does nothing, and no error says so.",
  wordings: () => [
    { bans: phrase`(floating|unyielded|dangling) effects?`, samples: ["Never leave a floating Effect."] },
    { says: phrase`(every|all) effects? must be (yielded|run)`, samples: ["Every Effect must be yielded or run."] }
  ],
  examples: {
    valid: [
      'Effect.runFork(Effect.log("started"))',
      'const program = Effect.gen(function* () {\n  yield* Effect.log("started")\n})'
    ],
    invalid: [
      {
        code: 'const program = Effect.gen(function* () {\n  Effect.log("started")\n})',
        fixed: 'const program = Effect.gen(function* () {\n  yield* Effect.log("started")\n})'
      },
      'server.on("close", () => {\n  Effect.log("closed")\n})'
    ]
  },
  appliesTo: (path) => !typeTest.test(path),
  syntax: ({ file, report, script }) => ({
    ExpressionStatement: (statement) => {
      const { expression, range } = statement
      const node = unwrapped(expression.type === "AwaitExpression" ? expression.argument : expression)
      if (!isEffectValue(script, node)) return
      const { line } = file.positionAt(range[0])
      if (line > 1 && /@ts-expect-error|\$ExpectType/.test(file.lines(line - 1).slice(0, 200))) return
      const canYield =
        expression.type !== "ChainExpression" && !lacksSubject(script, node) && enclosingGenerator(script, statement)
      report({
        message: `This Effect is never run. ${canYield ? "Yield it with `yield*`." : "Return it, yield it in a generator, or run it."}`,
        at: { start: node.range[0], end: Math.min(node.range[1], file.lineEnd(file.positionAt(node.range[0]).line)) },
        edits: canYield ? [{ start: range[0], end: range[0], text: "yield* " }] : undefined
      })
    }
  })
})
