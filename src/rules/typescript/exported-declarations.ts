import type { TSESTree } from "@typescript-eslint/types"

export interface Declaration {
  /** Absent for an anonymous default export. */
  readonly id: TSESTree.Identifier | undefined
  /** The function, class, type or variable declarator; for `export default`, any expression. */
  readonly node: TSESTree.Node
  readonly statement: TSESTree.ProgramStatement
}

const declarationsOf = (statement: TSESTree.ProgramStatement): Array<Declaration> => {
  const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration"
  const inner: TSESTree.Node | null = isExport ? statement.declaration : statement
  if (!inner || inner.type === "Identifier") return []
  return (inner.type === "VariableDeclaration" ? inner.declarations : [inner]).flatMap((node) => {
    const id = "id" in node && node.id?.type === "Identifier" ? node.id : undefined
    return id || statement.type === "ExportDefaultDeclaration" ? [{ id, node, statement }] : []
  })
}

/** The file's own top-level declarations that it exports, in place or further on by name. */
export const exportedDeclarationsOf = ({ body }: TSESTree.Program): Array<Declaration> => {
  const listed = new Set(
    body
      .flatMap((statement): Array<TSESTree.Node> => {
        if (statement.type === "ExportDefaultDeclaration") return [statement.declaration]
        const isList = statement.type === "ExportNamedDeclaration" && !statement.source
        return isList ? statement.specifiers.map(({ local }) => local) : []
      })
      .flatMap((node) => (node.type === "Identifier" ? node.name : []))
  )
  return body
    .flatMap(declarationsOf)
    .filter(({ id, statement }) => statement.type.startsWith("Export") || (id !== undefined && listed.has(id.name)))
}
