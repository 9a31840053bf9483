import type { TSESTree } from "@typescript-eslint/types"
import { propertyNameOf, type Script } from "../../source/script/script.ts"
import { unwrapped } from "./expressions.ts"

/** Whether an expression is a global or a part of one, such as `Date.now`, also by way of `globalThis`. */
export const isGlobalPath = (script: Script, given: TSESTree.Node, path: ReadonlyArray<string>): boolean => {
  const node = unwrapped(given)
  if (node.type === "Identifier") return path.length === 1 && node.name === path[0] && script.isGlobal(node)
  if (node.type !== "MemberExpression" || propertyNameOf(node) !== path.at(-1)) return false
  if (path.length > 1) return isGlobalPath(script, node.object, path.slice(0, -1))
  return node.object.type === "Identifier" && node.object.name === "globalThis"
}
