import { defineRule, type Rule } from "../rule.ts"

export const noEnum: Rule = defineRule({
  id: "no-enum",
  summary: "A TypeScript `enum`.",
  rationale: "An enum emits code of its own, so it is the one kind of type that cannot simply be stripped.",
  examples: {
    valid: ['type Size = "small" | "large"', "declare enum FromElsewhere { A }"],
    invalid: ["enum Size { Small, Large }"]
  },
  trigger: /\benum\s/,
  syntax: ({ report }) => ({
    TSEnumDeclaration: (node) => {
      if (!node.declare)
        report({
          message: `\`${node.id.name}\` is an enum. Use a union of literals or an \`as const\` object.`,
          at: node.id
        })
    }
  })
})
