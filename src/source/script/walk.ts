import type { TSESTree } from "@typescript-eslint/types"
import { visitorKeys } from "@typescript-eslint/visitor-keys"
import { limits } from "../../domain/limits.ts"

const isNode = (value: unknown): value is TSESTree.Node =>
  typeof value === "object" && value !== null && "type" in value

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
    for (const key of keys) {
      const child = fields[key]
      if (Array.isArray(child)) for (const item of child) visit(item, node, depth + 1)
      else visit(child, node, depth + 1)
    }
  }
  visit(program, undefined, 0)
  return withinLimit ? nodes : undefined
}
