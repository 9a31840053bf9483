import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isTypeScript } from "./file-roles.ts"
import { unlessExcused } from "./linter-exceptions.ts"

export const noNonNullAssertion: Rule = defineRule({
  id: "no-non-null-assertion",
  summary: "A `!` that asserts a value to be present, unless a linter comment excuses it by name.",
  rationale: "The assertion checks nothing, so a missing value fails later and further from its cause.",
  wordings: [
    {
      bans: phrase`
        non ?null(able)? (assertions?|operator|\`!\`)|\`!\`( (operator|assertions?))?|(bang|null assertion) operator
        ! (operator|assertions?)
      `,
      samples: ["Do not use non-null assertions."]
    }
  ],
  examples: {
    valid: ['const name = users.get(id)?.name ?? "guest"', "const isEmpty = !items.length"],
    invalid: ["const name = users.get(id)!.name", "start(config.port!)"]
  },
  appliesTo: isTypeScript,
  trigger: /[^\s(&|=,:?[{!][ \t]*!(?!=)|non-null-assertion|NonNullAssertion/,
  syntax: (context) => {
    const report = unlessExcused(context, "no-non-null-assertion", "noNonNullAssertion")
    return {
      TSNonNullExpression: (at) =>
        report({ message: "`!` assumes that the value is there. Check for it, or use `?.` or `??`.", at })
    }
  }
})
