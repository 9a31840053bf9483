import type { TSESTree } from "@typescript-eslint/types"
import { append } from "../../domain/groups.ts"
import { memoise } from "../../domain/memoise.ts"
import { unwrapped } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"

interface Definition {
  readonly id: TSESTree.Identifier
  readonly value: TSESTree.Node
}

const definitionIn = (node: TSESTree.Node): Definition | undefined => {
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration")
    return node.id ? { id: node.id, value: node } : undefined
  return node.type === "VariableDeclarator" &&
    node.parent.kind === "const" &&
    node.id.type === "Identifier" &&
    node.init
    ? { id: node.id, value: unwrapped(node.init) }
    : undefined
}

const definitionsByName = memoise((script: Script) => {
  const byName = new Map<string, Array<Definition>>()
  for (const node of script.nodes) {
    const definition = definitionIn(node)
    if (definition) append(byName, definition.id.name, definition)
  }
  return byName
})

/** Every constant, function and class of this name, in whatever scope. */
export const definitionsOf = (script: Script, name: string): ReadonlyArray<Definition> =>
  definitionsByName(script).get(name) ?? []

const mostNamesakes = 20

/** What an identifier was defined as, if that is `wanted`. Scopes are analysed only once such a definition exists. */
export const definedAs = (
  script: Script,
  node: TSESTree.Node,
  wanted: (value: TSESTree.Node) => boolean
): TSESTree.Node | undefined => {
  if (node.type !== "Identifier") return undefined
  return definitionsOf(script, node.name)
    .slice(0, mostNamesakes)
    .find(({ id, value }) => wanted(value) && script.variableOf(node)?.identifiers.includes(id))?.value
}

/** Whether a declaration, or a variable's declarator, stands at the top of the file or of a namespace. */
export const isTopLevel = (node: TSESTree.Node): boolean => {
  const { parent } = node.type === "VariableDeclarator" ? node.parent : node
  return parent?.type === "Program" || parent?.type === "TSModuleBlock" || (parent?.type.startsWith("Export") ?? false)
}

const listedExportsOf = memoise(
  (script: Script): ReadonlySet<string> =>
    new Set(
      script.program.body.flatMap((statement) =>
        statement.type === "ExportNamedDeclaration" && !statement.source
          ? statement.specifiers.map(({ local }) => local.name)
          : []
      )
    )
)

/** Whether a declaration, or a variable's declarator, is exported in place or by an `export { … }` list. */
export const isExported = (script: Script, node: TSESTree.Node): boolean => {
  const { parent } = node.type === "VariableDeclarator" ? node.parent : node
  if (parent?.type !== "Program") return parent?.type.startsWith("Export") ?? false
  return "id" in node && node.id?.type === "Identifier" && listedExportsOf(script).has(node.id.name)
}
