import type { TSESTree } from "@typescript-eslint/types"
import { append } from "../../domain/groups.ts"
import { memoise } from "../../domain/memoise.ts"
import type { Script } from "../../source/script/script.ts"

export type Name = TSESTree.Identifier | TSESTree.JSXIdentifier

/** False for property names, labels and the far side of an import or export, which name no variable of this file. */
const namesVariable = (node: Name): boolean => {
  const { parent } = node
  switch (parent.type) {
    case "MemberExpression":
      return parent.computed || parent.object === node
    case "JSXMemberExpression":
      return parent.object === node
    case "JSXOpeningElement":
    case "JSXClosingElement":
      return !/^[a-z]/.test(node.name)
    case "TSQualifiedName":
      return parent.left === node
    case "ImportSpecifier":
      return parent.local === node
    case "ExportSpecifier":
      return parent.local === node && !parent.parent.source
    case "TSNamedTupleMember":
    case "TSImportType":
    case "LabeledStatement":
    case "BreakStatement":
    case "ContinueStatement":
    case "JSXAttribute":
    case "JSXNamespacedName":
    case "MetaProperty":
    case "ExportAllDeclaration":
      return false
    case "TSMappedType":
      return true
    default:
      return !("key" in parent && parent.key === node) || ("computed" in parent && parent.computed)
  }
}

const indexOf = memoise((script: Script) => {
  const index = new Map<string, Array<Name>>()
  for (const node of script.nodes) {
    if ((node.type === "Identifier" || node.type === "JSXIdentifier") && namesVariable(node))
      append(index, node.name, node)
  }
  return index
})

/** Every identifier that declares or uses a variable or type of this name, in any scope. */
export const occurrencesOf = (script: Script, name: string): ReadonlyArray<Name> => indexOf(script).get(name) ?? []

/** Whether it is the `a` of `{ a }` or `{ a = 1 }`, and so a property's name too. */
export const isShorthand = (node: TSESTree.Node): boolean => {
  const value = node.parent?.type === "AssignmentPattern" && node.parent.left === node ? node.parent : node
  return value.parent?.type === "Property" && value.parent.shorthand
}
