import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isTypeScript } from "./file-roles.ts"

export const noNonNullAssertion: Rule = defineRule({
  id: "no-non-null-assertion",
  summary: "A `!` that asserts a value to be present.",
  rationale: "The assertion checks nothing, so a missing value fails later and further from its cause.",
  wordings: () => [
    {
      bans: phrase`
        non ?null(able)? (assertions?|operator|\`!\`)|\`!\`( (operator|assertions?))?|(bang|null assertion) operator
        ! (operator|assertions?)
      `,
      unless: phrase`graphql|sql|css`,
      samples: ["Do not use non-null assertions."]
    }
  ],
  examples: {
    valid: ['const name = users.get(id)?.name ?? "guest"', "const isEmpty = !items.length"],
    invalid: ["const name = users.get(id)!.name", "start(config.port!)"]
  },
  appliesTo: isTypeScript,
  trigger: /[^\s(&|=,:?[{!][ \t]*!(?!=)/,
  local: true,
  twins: ["no-non-null-assertion", "noNonNullAssertion"],
  inComponents: true,
  syntax: ({ report }) => ({
    TSNonNullExpression: (at) =>
      report({ message: "`!` assumes that the value is there. Check for it, or use `?.` or `??`.", at })
  })
})
