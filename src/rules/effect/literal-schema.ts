import type { TSESTree } from "@typescript-eslint/types"
import type { Script } from "../../source/script/script.ts"
import type { Edit } from "../../text/span.ts"
import { replace } from "../rule.ts"
import { localNameOf } from "./effect-api.ts"

const isLiteralType = (type: TSESTree.TypeNode): boolean =>
  type.type === "TSLiteralType" && type.literal.type !== "TemplateLiteral"

export const isLiteralUnion = (node: TSESTree.Node): node is TSESTree.TSTypeAliasDeclaration =>
  node.type === "TSTypeAliasDeclaration" &&
  !node.typeParameters &&
  node.typeAnnotation.type === "TSUnionType" &&
  node.typeAnnotation.types.every(isLiteralType)

const typePositions = new Set<string>([
  "TSTypeReference",
  "TSTypeAliasDeclaration",
  "TSPropertySignature",
  "TSQualifiedName"
])

/** The names that a new constant could clash with or shadow. */
const valueNamesOf = (script: Script): ReadonlySet<string> => {
  const names = new Set<string>()
  for (const node of script.nodes) {
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") continue
    const { parent } = node
    const isProperty = parent.type === "MemberExpression" && !parent.computed && parent.property === node
    if (!isProperty && !typePositions.has(parent.type)) names.add(node.name)
  }
  return names
}

const importOfSchema = (script: Script): Edit | undefined => {
  const last = script.program.body
    .find(
      (node): node is TSESTree.ImportDeclaration =>
        node.type === "ImportDeclaration" && node.source.value === "effect" && node.importKind !== "type"
    )
    ?.specifiers.at(-1)
  return last?.type === "ImportSpecifier" ? { start: last.range[1], end: last.range[1], text: ", Schema" } : undefined
}

/** A slash outside the literals starts a comment, which the rewrite would lose. */
const slashesIn = (text: string): number => text.split("/").length

const longestLine = 100

/** Rewrites a file's exported literal unions as Schemas, each with a type of the same name. */
export const literalSchemaFixer = (
  script: Script,
  major: number,
  newline: string
): ((node: TSESTree.TSTypeAliasDeclaration) => Array<Edit> | undefined) => {
  const valueNames = valueNamesOf(script)
  const imported = localNameOf(script, "Schema")
  // Two fixes that each add the import could not both be applied.
  const mayImport = !imported && !valueNames.has("Schema") && script.nodes.filter(isLiteralUnion).length === 1
  const importing = mayImport ? importOfSchema(script) : undefined

  return (node) => {
    const { id, parent, typeAnnotation: union } = node
    const isPlain = parent.type === "ExportNamedDeclaration" && parent.parent.type === "Program" && !node.declare
    if (!isPlain || union.type !== "TSUnionType" || valueNames.has(id.name) || !(imported || importing))
      return undefined
    const literals = union.types.map((type) => script.textOf(type))
    if (slashesIn(script.textOf(parent)) > slashesIn(literals.join())) return undefined
    const end = script.textOf(parent).endsWith(";") ? ";" : ""
    const [open, close] = major >= 4 ? ["Literals([", "])"] : ["Literal(", ")"]
    const head = `export const ${id.name} = ${imported ?? "Schema"}.${open}`
    const inline = literals.join(", ")
    const list =
      head.length + inline.length > longestLine ? `${newline}  ${literals.join(`,${newline}  `)}${newline}` : inline
    const type = `export type ${id.name} = typeof ${id.name}.Type${end}`
    return [...(importing ? [importing] : []), replace(parent, `${head}${list}${close}${end}${newline}${type}`)]
  }
}
