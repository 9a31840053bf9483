import type { TSESTree } from "@typescript-eslint/types"
import { unwrapped } from "./expressions.ts"
import { propertyNameOf } from "./property-name.ts"
import type { Script } from "./script.ts"

export interface DottedName {
  /** What the members hang on: `a` in `a.b.c`, and `f()` in `f().b`. */
  readonly root: TSESTree.Node
  /** A member that is computed as the program runs is an empty string. */
  readonly members: ReadonlyArray<string>
}

export const dottedNameOf = (node: TSESTree.Node): DottedName => {
  const members: Array<string> = []
  let root = unwrapped(node)
  for (; root.type === "MemberExpression"; root = unwrapped(root.object)) members.push(propertyNameOf(root) ?? "")
  return { root, members: members.reverse() }
}

const globalObjects = new Set(["globalThis", "window", "global", "self"])

/** `JSON.parse` for that and for `globalThis.JSON.parse`; undefined unless the root is a global. */
export const globalNameOf = (script: Script, node: TSESTree.Node): string | undefined => {
  const { members, root } = dottedNameOf(node)
  if (root.type !== "Identifier" || !script.isGlobal(root)) return undefined
  return (globalObjects.has(root.name) && members.length > 0 ? members : [root.name, ...members]).join(".")
}
