import type { TSESTree } from "@typescript-eslint/types"
import {
  type ClassNode,
  enclosingFunction,
  keyOf,
  nameNodeOf,
  unwrapped,
  withWrappers
} from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { apiOf, calledApiOf } from "./effect-api.ts"
import { callerOf } from "./effect-code.ts"
import { defineEffectRule, outsideTests } from "./effect-rule.ts"

const builtInError = /^(?:Type|Range|Syntax|Reference|Aggregate)?Error$/
const failsWithResult = /^Effect\.(?:failSync|mapError|orElseFail|filterOrFail)$/

const isBuiltInError = (script: Script, node: TSESTree.Node): boolean =>
  node.type === "Identifier" && builtInError.test(node.name) && script.isGlobal(node)

/** Whether a value goes straight to the error channel. */
const becomesFailure = (script: Script, node: TSESTree.Node): boolean => {
  const { parent } = withWrappers(node)
  if (parent?.type === "CallExpression") return /^(?:Effect|Stream)\.fail$/.test(calledApiOf(script, parent) ?? "")
  if (parent?.type === "ConditionalExpression") return becomesFailure(script, parent)
  const isResult = parent?.type === "ReturnStatement" || parent?.type === "ArrowFunctionExpression"
  const callback = isResult ? enclosingFunction(node) : undefined
  const caller = (callback && callerOf(script, callback)) ?? ""
  return (
    failsWithResult.test(caller) ||
    (caller.startsWith("Effect.try") && callback?.parent.type === "Property" && keyOf(callback.parent) === "catch")
  )
}

const hasTag = (script: Script, { body }: ClassNode): boolean => /\b_tag\b/.test(script.textOf(body))

export const taggedErrors: Rule = defineEffectRule({
  id: "effect/tagged-errors",
  summary: "An Effect that fails with a plain `Error`, or an error class without a tag.",
  rationale: "Untagged errors merge into one `Error` type, so `catchTag` cannot tell them apart.",
  wordings: () => [
    {
      asks: phrase`((schema|data)\.)?tagged ?error(s|class)?`,
      samples: ["Model failures with `Data.TaggedError`."]
    },
    {
      says: phrase`errors? ~ (extends?|with|use|using|via|are) (schema|data)\.taggederror(class)?s?`,
      samples: ["Errors extend `Schema.TaggedError`."]
    }
  ],
  examples: {
    valid: [
      'class NotFound extends Schema.TaggedError<NotFound>()("NotFound", {}) {}\nconst missing = Effect.fail(new NotFound())',
      'const broken = Effect.die(new Error("unreachable"))'
    ],
    invalid: [
      'const missing = Effect.fail(new Error("not found"))',
      "class NotFound extends Error {}\nconst missing = Effect.fail(new NotFound())"
    ]
  },
  appliesTo: outsideTests,
  mentions: /Error/,
  syntax: ({ report, script }) => {
    const checkValue = (node: TSESTree.NewExpression | TSESTree.CallExpression): void => {
      if (isBuiltInError(script, node.callee) && becomesFailure(script, node))
        report({
          message: `This fails with a plain \`${script.textOf(node.callee)}\`. Fail with a tagged error, which callers can catch by its tag.`,
          at: node
        })
    }
    const checkClass = (node: ClassNode): void => {
      const base = node.superClass && unwrapped(node.superClass)
      if (!base || node.abstract || node.declare) return
      if ((isBuiltInError(script, base) || apiOf(script, base) === "Data.Error") && !hasTag(script, node))
        report({
          message: `\`${nameNodeOf(node)?.name ?? "This class"}\` is an error without a tag. Extend a tagged error of \`Schema\` or \`Data\`.`,
          at: base
        })
    }
    return {
      NewExpression: checkValue,
      CallExpression: checkValue,
      ClassDeclaration: checkClass,
      ClassExpression: checkClass
    }
  }
})
