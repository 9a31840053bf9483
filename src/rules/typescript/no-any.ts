import { defineRule, type Rule } from "../rule.ts"
import { isTypeScript } from "./file-roles.ts"
import { unlessExcused } from "./linter-exceptions.ts"

export const noAny: Rule = defineRule({
  id: "no-any",
  summary: "The `any` type, unless a linter comment excuses it by name.",
  rationale: "`any` switches type checking off for a value and for all that is derived from it.",
  examples: {
    valid: ["const parse = (input: unknown) => input", "const any = Promise.any(attempts)"],
    invalid: ["const parse = (input: any) => input", "const rows = result as Array<any>"]
  },
  appliesTo: isTypeScript,
  trigger: /\bany\b|noExplicitAny/,
  syntax: (context) => {
    const report = unlessExcused(context, "no-explicit-any", "noExplicitAny")
    return {
      TSAnyKeyword: (at) =>
        report({ message: "`any` is not checked. Name the type, or use `unknown` and narrow it.", at })
    }
  }
})
