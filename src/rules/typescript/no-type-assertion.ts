import type { TSESTree } from "@typescript-eslint/types"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isTypeScript } from "./file-roles.ts"

type Assertion = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion

export const isConstAssertion = (node: TSESTree.Node): boolean => {
  const type = node.type === "TSAsExpression" || node.type === "TSTypeAssertion" ? node.typeAnnotation : undefined
  return type?.type === "TSTypeReference" && type.typeName.type === "Identifier" && type.typeName.name === "const"
}

/** `as unknown` claims nothing, and `as any as T` is one assertion, which its last step stands for. */
const claimsNothing = (node: Assertion): boolean =>
  isConstAssertion(node) ||
  node.typeAnnotation.type === "TSUnknownKeyword" ||
  (node.parent.type === node.type && node.typeAnnotation.type === "TSAnyKeyword")

export const noTypeAssertion: Rule = defineRule({
  id: "no-type-assertion",
  summary: "A type assertion other than `as const` and `as unknown`.",
  rationale: "An assertion overrules the compiler, and stays silent when the value stops being of that type.",
  wordings: () => [
    {
      bans: phrase`
        (?<!(double|null|const|boolean|type|as never|any\W?|unknown\W?) )(type (assertions?|cast(s|ing)?)|typecast(s|ing)?|cast(s|ing)?( types)?)(?=$|[.,;:)]| (- |\((?!as unknown)|(or|and|unless|except|in|at|when|where|if|with|without|using|to (?!\W?(any|unknown)))\b))
        \`as\`(?! (const|any|unknown))( (keyword|casts?|casting|assertions?|operator))?
        as (casts?|assertions?|keyword)
        (?<=\b(no|avoid|use) )as (some)?(type|t|x|foo)|(?<=(guards|narrowing|satisfies) (\w+ ){1,2})assertions
        as(?= ?(문법|단언|キャスト|断言))|타입 단언|型アサーション|类型断言
      `,
      unless: /`!` operator/,
      samples: ["Avoid type assertions.", "Narrow with guards instead of `as` casts."]
    }
  ],
  examples: {
    valid: ['const sizes = ["s", "m"] as const', "const config = { port: 80 } satisfies Config"],
    invalid: ["const user = JSON.parse(text) as User", "const id = value as unknown as number"]
  },
  appliesTo: isTypeScript,
  local: true,
  twins: ["consistent-type-assertions", "no-unsafe-type-assertion"],
  inComponents: true,
  syntax: ({ report }) => {
    const check = (node: Assertion): void => {
      if (claimsNothing(node)) return
      report({
        message: "This type is asserted, not checked. Narrow or decode the value, or use an annotation or `satisfies`.",
        at: node.typeAnnotation
      })
    }
    return { TSAsExpression: check, TSTypeAssertion: check }
  }
})
