import type { TSESTree } from "@typescript-eslint/types"
import { stringOf } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import { isExported, isTopLevel } from "../effect/definitions.ts"
import type { Visitor } from "../rule.ts"
import { schemaFunctionOf } from "./schema-call.ts"

export interface TaggedDeclaration {
  readonly id: TSESTree.Identifier
  readonly tag: string
  readonly tagNode: TSESTree.Node
}

/** Visits a file's exported `Schema.TaggedClass` and `Schema.TaggedStruct` declarations. */
export const onTaggedDeclarations = (script: Script, visit: (declaration: TaggedDeclaration) => void): Visitor => {
  const check = (node: TSESTree.ClassDeclaration | TSESTree.VariableDeclarator, value: TSESTree.Node | null): void => {
    if (value?.type !== "CallExpression" || node.id?.type !== "Identifier" || !isTopLevel(node)) return
    if (!/^Tagged(?:Class|Struct)$/.test(schemaFunctionOf(script, value) ?? "") || !isExported(script, node)) return
    const [tagNode] = value.arguments
    const tag = stringOf(tagNode)
    if (tagNode && tag !== undefined) visit({ id: node.id, tag, tagNode })
  }
  return {
    ClassDeclaration: (node) => check(node, node.superClass),
    VariableDeclarator: (node) => check(node, node.init)
  }
}
