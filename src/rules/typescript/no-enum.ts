import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isAmbient } from "./declared-names.ts"
import { isDeclarationFile, isTypeScript } from "./file-roles.ts"

export const noEnum: Rule = defineRule({
  id: "no-enum",
  summary: "A TypeScript `enum`.",
  rationale: "An enum emits code of its own, so it is the one kind of type that cannot simply be stripped.",
  wordings: () => [
    {
      bans: phrase`(?<![.]|(const|numeric) )enums?(?!\.\w|[/(]| (values?|members?|names?|keys?|strings?|columns?)\b)`,
      unless: phrase`database|sql|postgres\w*|prisma|graphql`,
      anyLanguage: true,
      samples: ["Prefer unions of literals to enums.", "Enums are not allowed."]
    },
    {
      shows: /\benum \w/,
      about: phrase`enums?`,
      samples: ["## Enums\n\n```ts\n// Bad\nenum A { B }\n// Good\ntype A = 'b'\n```"]
    }
  ],
  examples: {
    valid: ['type Size = "small" | "large"', "declare enum FromElsewhere { A }"],
    invalid: ["enum Size { Small, Large }"]
  },
  appliesTo: (path) => isTypeScript(path) && !isDeclarationFile(path),
  trigger: /\benum\b/,
  twins: ["noEnum"],
  inComponents: true,
  syntax: ({ report }) => ({
    TSEnumDeclaration: (node) => {
      if (isAmbient(node)) return
      report({
        message: `\`${node.id.name}\` is an enum. Use a union of literals or an \`as const\` object.`,
        at: node.id
      })
    }
  })
})
