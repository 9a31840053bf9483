import type { TSESTree } from "@typescript-eslint/types"
import { visitorKeys } from "@typescript-eslint/visitor-keys"
import { limits } from "../../domain/limits.ts"

const isNode = (value: unknown): value is TSESTree.Node =>
  typeof value === "object" && value !== null && "type" in value

const decorated = ["decorators"]

/** Lists that Babel leaves out when they are empty, and that the TSESTree types and scope analysis count on. */
const omittedLists: Readonly<Record<string, ReadonlyArray<string> | undefined>> = {
  ClassDeclaration: ["decorators", "implements"],
  ClassExpression: ["decorators", "implements"],
  TSInterfaceDeclaration: ["extends"],
  MethodDefinition: decorated,
  PropertyDefinition: decorated,
  AccessorProperty: decorated,
  TSAbstractMethodDefinition: decorated,
  TSAbstractPropertyDefinition: decorated,
  TSAbstractAccessorProperty: decorated
}

/** The file's one walk: links each node to its parent and lists them, parents first. Undefined past the depth limit. */
export const listNodes = (program: TSESTree.Program): Array<TSESTree.Node> | undefined => {
  const nodes: Array<TSESTree.Node> = []
  let withinLimit = true
  const visit = (node: unknown, parent: TSESTree.Node | undefined, depth: number): void => {
    if (!isNode(node)) return
    if (depth > limits.syntaxDepth) return void (withinLimit = false)
    const fields = node as unknown as Record<string, unknown>
    const keys = visitorKeys[node.type] ?? Object.keys(node)
    fields.parent = parent
    nodes.push(node)
    const omitted = omittedLists[node.type]
    if (omitted) for (const key of omitted) fields[key] ??= []
    for (const key of keys) {
      const child = fields[key]
      if (!child) continue
      if (key === "params" && !node.type.startsWith("TSTypeParameter"))
        for (const parameter of child as Array<Record<string, unknown>>) parameter.decorators ??= []
      if (Array.isArray(child)) for (const item of child) visit(item, node, depth + 1)
      else visit(child, node, depth + 1)
    }
  }
  visit(program, undefined, 0)
  return withinLimit ? nodes : undefined
}
