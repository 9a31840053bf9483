import type { TSESTree } from "@typescript-eslint/types"

export type FunctionNode = TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression

export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression

export const isFunction = (node: TSESTree.Node | null | undefined): node is FunctionNode =>
  node?.type === "ArrowFunctionExpression" ||
  node?.type === "FunctionExpression" ||
  node?.type === "FunctionDeclaration"

const wrappedBy = (node: TSESTree.Node): TSESTree.Node | undefined => {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "ChainExpression":
      return node.expression
    default:
      return undefined
  }
}

/** The expression without the casts around it. */
export const unwrapped = (node: TSESTree.Node): TSESTree.Node => {
  const inner = wrappedBy(node)
  return inner ? unwrapped(inner) : node
}

/** The expression with the casts around it. */
export const withWrappers = (node: TSESTree.Node): TSESTree.Node =>
  node.parent && wrappedBy(node.parent) === node ? withWrappers(node.parent) : node

/** The function in whose own body the node runs. A parameter's default and a class's field are in none. */
export const enclosingFunction = (node: TSESTree.Node): FunctionNode | undefined => {
  for (let child = node; child.parent; child = child.parent) {
    if (isFunction(child.parent)) return child.parent.body === child ? child.parent : undefined
    if (child.parent.type === "ClassBody") return undefined
  }
  return undefined
}

export const stringOf = (given: TSESTree.Node | null | undefined): string | undefined => {
  const node = given && unwrapped(given)
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined
}

export const keyOf = (node: { readonly computed: boolean; readonly key: TSESTree.Node }): string | undefined =>
  !node.computed && node.key.type === "Identifier" ? node.key.name : stringOf(node.key)

/** What a function returns, where it does nothing else. */
export const soleResultOf = ({ body }: FunctionNode): TSESTree.Node | undefined => {
  if (body.type !== "BlockStatement") return unwrapped(body)
  const [only, ...others] = body.body
  return others.length === 0 && only?.type === "ReturnStatement" && only.argument ? unwrapped(only.argument) : undefined
}

/** The arguments of a curried call, in the order in which they are written. */
export const curriedArgumentsOf = (given: TSESTree.Node): Array<TSESTree.Node> => {
  const node = unwrapped(given)
  return node.type === "CallExpression" ? [...curriedArgumentsOf(node.callee), ...node.arguments] : []
}

/** The variable, property or method that holds a value, or a declaration's own name. */
export const nameNodeOf = (node: TSESTree.Node): TSESTree.Identifier | undefined => {
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") return node.id ?? undefined
  const { parent } = withWrappers(node)
  if (parent?.type === "VariableDeclarator") return parent.id.type === "Identifier" ? parent.id : undefined
  if (parent?.type !== "Property" && parent?.type !== "PropertyDefinition" && parent?.type !== "MethodDefinition")
    return undefined
  return !parent.computed && parent.key.type === "Identifier" ? parent.key : undefined
}
