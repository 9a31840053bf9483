import type { TSESTree } from "@typescript-eslint/types"
import type { Script } from "../../source/script/script.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isTopLevel } from "./definitions.ts"
import { apiOf } from "./effect-api.ts"
import { defineEffectRule, outsideTests } from "./effect-rule.ts"
import { pipelineOf, stepApiOf } from "./pipeline.ts"

const idName = /^[A-Z]\w*(?:Id|ID)(?:Schema)?$/
const scalar = /^Schema\.(?:String|NonEmpty(?:Trimmed)?String|Trim(?:med)?|UUID|ULID|Number|Int|Finite|BigInt)$/
const refiningMethods = new Set(["check", "annotate", "annotations"])
const brandKey = /^_{0,2}brand_{0,2}$/i

/** A step of the repository's own may well add the brand, so only Schema's are known not to. */
const keepsUnbranded = (api: string | undefined): boolean =>
  api !== undefined && api.startsWith("Schema.") && !/brand|compose|decodeTo|transform/i.test(api)

const isUnbrandedScalar = (script: Script, node: TSESTree.Node): boolean => {
  const { source, steps } = pipelineOf(script, node)
  if (!steps.every((step) => keepsUnbranded(stepApiOf(script, step)))) return false
  if (source.type !== "CallExpression") return scalar.test(apiOf(script, source) ?? "")
  const { callee } = source
  return (
    callee.type === "MemberExpression" &&
    refiningMethods.has(script.textOf(callee.property)) &&
    isUnbrandedScalar(script, callee.object)
  )
}

const isScalarType = ({ type }: TSESTree.TypeNode): boolean => type === "TSStringKeyword" || type === "TSNumberKeyword"

const isBrandType = (script: Script, type: TSESTree.TypeNode): boolean =>
  type.type === "TSTypeLiteral" &&
  type.members.some((member) => member.type === "TSPropertySignature" && brandKey.test(script.textOf(member.key)))

export const brandedIds: Rule = defineEffectRule({
  id: "effect/branded-ids",
  summary: "The Schema of an id without a brand, or a brand written by hand.",
  rationale: "Without a brand every id is the same `string`, and the compiler lets one be passed for another.",
  wordings: () => [
    {
      says: phrase`
        branded (\w+ )?(ids|identifiers)|(branded (types?|schemas?|strings?)|schema\.brand) ~ (ids?|identifiers)
        (ids|identifiers) ~ (branded|schema\.brand)|brand (all |every )?(\w+ )?(ids?|identifiers)
      `,
      samples: ["Use branded types for entity ids."]
    }
  ],
  examples: {
    valid: ['const UserId = Schema.String.pipe(Schema.brand("UserId"))', "const UserName = Schema.String"],
    invalid: [
      "const UserId = Schema.String",
      'import { Schema } from "effect"\ntype UserId = string & { readonly _brand: "UserId" }'
    ]
  },
  appliesTo: outsideTests,
  syntax: ({ report, script }) => ({
    VariableDeclarator: (node) => {
      const { id, init } = node
      if (id.type !== "Identifier" || !init || !idName.test(id.name)) return
      if (isTopLevel(node) && isUnbrandedScalar(script, init))
        report({
          message: `\`${id.name}\` has no brand. Add \`Schema.brand("${id.name.replace(/Schema$/, "")}")\`.`,
          at: id
        })
    },
    TSIntersectionType: (node) => {
      if (node.types.some(isScalarType) && node.types.some((type) => isBrandType(script, type)))
        report({ message: "This brand is written by hand. Use `Schema.brand`, and derive the type.", at: node })
    }
  })
})
