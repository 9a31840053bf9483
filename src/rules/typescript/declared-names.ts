import type { TSESTree } from "@typescript-eslint/types"
import { unwrapped } from "../../source/script/expressions.ts"
import type { Visitor } from "../rule.ts"
import type { Span } from "../../text/span.ts"
import { isShorthand } from "./name-index.ts"

export interface DeclaredName {
  readonly id: TSESTree.Identifier
  readonly kind: "type" | "function" | "variable" | "parameter" | "member"
  readonly node: TSESTree.Node
}

export type FunctionValue = TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression

export const isFunctionValue = (node: TSESTree.Node | null | undefined): node is FunctionValue =>
  node?.type === "ArrowFunctionExpression" || node?.type === "FunctionExpression"

const boundBy = (pattern: TSESTree.Node | null): Array<TSESTree.Identifier> => {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern]
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => boundBy(part.type === "Property" ? part.value : part))
    case "ArrayPattern":
      return pattern.elements.flatMap(boundBy)
    case "AssignmentPattern":
      return boundBy(pattern.left)
    case "RestElement":
      return boundBy(pattern.argument)
    case "TSParameterProperty":
      return boundBy(pattern.parameter)
    default:
      return []
  }
}

/** Within `declare`, names describe what exists elsewhere. */
export const isAmbient = (node: TSESTree.Node | undefined): boolean =>
  node !== undefined && (("declare" in node && node.declare) || isAmbient(node.parent))

/** `require("a")`, `await import("a")`, or a member of either. */
const isImported = (value: TSESTree.Node): boolean => {
  const node = unwrapped(value)
  if (node.type === "MemberExpression") return isImported(node.object)
  if (node.type === "AwaitExpression") return node.argument.type === "ImportExpression"
  return node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require"
}

/** `const baseURL = options.baseURL` only repeats a property's name. */
const isBorrowed = ({ id, init }: TSESTree.VariableDeclarator): boolean => {
  const value = init && unwrapped(init)
  if (!value) return false
  const source = value.type === "MemberExpression" ? value.property : undefined
  return isImported(value) || (source?.type === "Identifier" && id.type === "Identifier" && source.name === id.name)
}

/** Visits the names that the file's author chose: not imports, ambient names, or those that a base class may dictate. */
export const onDeclaredName = (visit: (name: DeclaredName) => void): Visitor => {
  const declare = (pattern: TSESTree.Node | null, kind: DeclaredName["kind"], node: TSESTree.Node): void => {
    for (const id of boundBy(pattern)) if (!isShorthand(id) && !isAmbient(node)) visit({ id, kind, node })
  }
  const type = (node: TSESTree.Node & { readonly id: TSESTree.Node | null }): void => declare(node.id, "type", node)
  const callable = (node: FunctionValue | TSESTree.FunctionDeclaration): void => {
    if (node.type === "FunctionDeclaration") declare(node.id, "function", node)
    for (const parameter of node.params) declare(parameter, "parameter", node)
  }
  const member = (node: TSESTree.MethodDefinition | TSESTree.PropertyDefinition): void => {
    const owner = node.parent.parent
    const isFree = node.accessibility === "private" || (!owner.superClass && owner.implements.length === 0)
    const isMethod = node.type === "MethodDefinition" ? node.value.body : isFunctionValue(node.value)
    if (isFree && !node.computed && (isMethod || node.accessibility === "private")) declare(node.key, "member", node)
  }
  return {
    ClassDeclaration: type,
    TSInterfaceDeclaration: type,
    TSTypeAliasDeclaration: type,
    TSEnumDeclaration: type,
    FunctionDeclaration: callable,
    FunctionExpression: callable,
    ArrowFunctionExpression: callable,
    MethodDefinition: member,
    PropertyDefinition: member,
    CatchClause: (node) => declare(node.param, "parameter", node),
    VariableDeclarator: (node) => {
      const isFunction = node.id.type === "Identifier" && node.init && isFunctionValue(unwrapped(node.init))
      if (!isBorrowed(node)) declare(node.id, isFunction ? "function" : "variable", node)
    }
  }
}

/** An identifier's own range takes in its type annotation. */
export const nameSpanOf = ({ name, range }: { readonly name: string; readonly range: TSESTree.Range }): Span => ({
  start: range[0],
  end: range[0] + name.length
})
