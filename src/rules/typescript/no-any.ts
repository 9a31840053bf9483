import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isTypeScript } from "./file-roles.ts"

export const noAny: Rule = defineRule({
  id: "no-any",
  summary: "The `any` type.",
  rationale: "`any` switches type checking off for a value and for all that is derived from it.",
  wordings: () => [
    {
      bans: phrase`
        \`any\`s?|as any|(?<=使用 ?)any|any(?= ?(타입|型|类型|를|は|を|사용))
        any typ(es?|ing)(?! (of|errors?|assert|cast|defin|annot|check|that|chang|from))
        (?<=(explicit|type|tipo) )any(?! \w{4})
        (?<=\b(no|avoid|use|using|of|over|than|not|never|or|reach for|(cast|resort)\w* to) )any(?=$|[.,;:)]| [-(]| (unless|except|or|and|in|without|when(ever)?|where(ver)?|at all|as a type)(?![\w-]))
      `,
      unless: phrase`as type constraints|before checking`,
      samples: ["Never use `any`.", "Prefer unknown over any."]
    },
    {
      says: phrase`(@typescript-eslint/)?no-explicit-any ~ (error|enforced|enabled)`,
      unless: phrase`disabl\w+|off`,
      samples: ["The `no-explicit-any` lint rule is enforced."]
    },
    {
      shows: /(?::|\bas) any\b/,
      about: phrase`any`,
      samples: ["## The any type\n\n```ts\n// ❌\nlet a: any\n// ✅\nlet a: unknown\n```"]
    }
  ],
  examples: {
    valid: ["const parse = (input: unknown) => input", "const any = Promise.any(attempts)"],
    invalid: ["const parse = (input: any) => input", "const rows = result as Array<any>"]
  },
  appliesTo: isTypeScript,
  trigger: /\bany\b/,
  local: true,
  twins: ["no-explicit-any", "noExplicitAny"],
  inComponents: true,
  syntax: ({ report }) => ({
    TSAnyKeyword: (at) =>
      report({ message: "`any` is not checked. Name the type, or use `unknown` and narrow it.", at })
  })
})
