import type { TSESTree } from "@typescript-eslint/types"
import { isFunction } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { definedAs } from "./definitions.ts"
import { calledApiOf } from "./effect-api.ts"
import { callerOf, runningFunctionOf } from "./effect-code.ts"
import { defineEffectRule } from "./effect-rule.ts"
import { type Pipeline, pipelineOf, stepApiOf } from "./pipeline.ts"
import { runOf } from "./runs.ts"

const waiting = /^Effect\.(?:sleep|delay|promise|tryPromise|never)$/

/** Steps that run what comes before them and wait for it, unlike `fork` or `cached`. */
const sequential =
  /^Effect\.(?:map\w*|flatMap|andThen|tap\w*|as\w*|catch\w*|provide\w*|orDie|orElse\w*|either|result|exit|ignore|scoped|withSpan|retry)$/

/** What a generator's own statements yield; a yield under a condition may never be reached. */
const yieldedBy = (statement: TSESTree.Node): TSESTree.Node | null | undefined => {
  if (statement.type === "YieldExpression") return statement.argument
  const inner =
    statement.type === "VariableDeclaration"
      ? statement.declarations[0]?.init
      : statement.type === "ExpressionStatement"
        ? statement.expression
        : statement.type === "ReturnStatement" && statement.argument
  return inner ? yieldedBy(inner) : undefined
}

/** The API by which an Effect visibly waits. */
const waitOf = (script: Script, { source, steps }: Pipeline): string | undefined => {
  const apis = [source, ...steps].map((part) => stepApiOf(script, part) ?? "")
  const decisive = apis.findLastIndex((api) => !sequential.test(api))
  if (waiting.test(apis[decisive] ?? "")) return apis[decisive]
  if (decisive > 0 || source.type !== "CallExpression" || calledApiOf(script, source) !== "Effect.gen") return undefined
  const generator = source.arguments.at(-1)
  if (!isFunction(generator) || generator.body.type !== "BlockStatement") return undefined
  return generator.body.body
    .flatMap((statement) => yieldedBy(statement) ?? [])
    .map((yielded) => waitOf(script, pipelineOf(script, yielded)))
    .find(Boolean)
}

const withNamedSource = (script: Script, effect: Pipeline): Pipeline => {
  const value = definedAs(script, effect.source, (each) => waitOf(script, pipelineOf(script, each)) !== undefined)
  const named = value && pipelineOf(script, value)
  return named ? { source: named.source, steps: [...named.steps, ...effect.steps] } : effect
}

export const noNestedRun: Rule = defineEffectRule({
  id: "effect/no-nested-run",
  summary: "`runPromise` or `runSync` inside an Effect, or `runSync` of an Effect that visibly waits.",
  rationale:
    "A nested run loses the services, span and interruption around it, and `runSync` throws if it has to wait.",
  wordings: () => [
    {
      bans: phrase`
        (effect\.)?run(promise|sync)(\(\))?((, | ?/ ?| or )(effect\.)?run\w+(\(\))?)* (in|inside|within|outside)( of)?( (an?|the|another))? (effects?(\.gen)?|services?|generators?|entry ?points?|business logic)
        nested (effect\.)?run(promise|sync)
      `,
      samples: ["Never call `Effect.runPromise` inside an Effect."]
    },
    {
      says: phrase`run(promise|sync) ~ only (at|in) (the )?(\w+ )?(edges?|boundar(y|ies)|entry ?points?)`,
      samples: ["Call `runPromise` directly only at the entry point."]
    }
  ],
  examples: {
    valid: [
      "await Effect.runPromise(Effect.sleep(100))",
      'Effect.sync(() => server.on("close", () => Effect.runPromise(flush)))'
    ],
    invalid: ["Effect.gen(function* () {\n  return Effect.runSync(load)\n})", "Effect.runSync(Effect.sleep(100))"]
  },
  mentions: /run(?:Promise|Sync)/,
  syntax: ({ report, script }) => ({
    CallExpression: (node) => {
      const run = runOf(script, node)
      if (!run) return
      const running = runningFunctionOf(script, node)
      if (running && callerOf(script, running) !== undefined)
        return report({
          message: `\`${run.api}\` runs inside another Effect. Yield or compose the inner one.`,
          at: run.runner
        })
      const wait = run.api === "Effect.runSync" ? waitOf(script, withNamedSource(script, run.effect)) : undefined
      if (wait !== undefined)
        report({
          message: `\`Effect.runSync\` cannot wait for \`${wait}\`, and will throw. Use \`Effect.runPromise\`.`,
          at: run.runner
        })
    }
  })
})
