import type { TSESTree } from "@typescript-eslint/types"
import { dottedNameOf, globalNameOf } from "../../source/script/dotted-name.ts"
import type { Script } from "../../source/script/script.ts"

/** Whether an expression is a global such as `Date.now`. The spelling is compared first, which spares scope analysis. */
export const namesGlobal = (script: Script, node: TSESTree.Node, name: string): boolean => {
  const { members, root } = dottedNameOf(node)
  if (root.type !== "Identifier") return false
  return [root.name, ...members].join(".").endsWith(name) && globalNameOf(script, node) === name
}
