import type { TSESTree } from "@typescript-eslint/types"

/** The name after the dot, or the string in the brackets. */
export const propertyNameOf = (node: TSESTree.MemberExpression): string | undefined => {
  if (!node.computed) return node.property.type === "Identifier" ? node.property.name : undefined
  return node.property.type === "Literal" && typeof node.property.value === "string" ? node.property.value : undefined
}
