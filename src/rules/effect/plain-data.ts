import type { TSESTree } from "@typescript-eslint/types"
import type { Script } from "../../source/script/script.ts"
import { apiOf } from "./effect-api.ts"

export type TypeDeclaration = TSESTree.TSInterfaceDeclaration | TSESTree.TSTypeAliasDeclaration

const scalars = new Set(
  ["String", "Number", "Boolean", "BigInt", "Null", "Undefined"].map((name) => `TS${name}Keyword`)
)

const containers = new Set(["Array", "ReadonlyArray", "Record", "Readonly", "Date", "Option.Option"])

export const membersOf = (node: TypeDeclaration): ReadonlyArray<TSESTree.TypeElement> | undefined => {
  if (node.type === "TSInterfaceDeclaration") return node.extends?.length ? undefined : node.body.body
  return node.typeAnnotation.type === "TSTypeLiteral" ? node.typeAnnotation.members : undefined
}

/** Long enough for any real type; a longer chain of names is not followed, which keeps the stack short. */
const deepestReference = 30

/** Tells which of a file's types hold nothing but data. A type from another file may hold anything. */
export const plainDataIn = (script: Script): ((node: TypeDeclaration) => boolean) => {
  const declarations = new Map<string, TypeDeclaration>()
  for (const statement of script.program.body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement
    if (node?.type === "TSInterfaceDeclaration" || node?.type === "TSTypeAliasDeclaration")
      declarations.set(node.id.name, node)
  }
  const verdicts = new Map<TypeDeclaration, boolean>()
  let depth = 0

  const areData = (members: ReadonlyArray<TSESTree.TypeElement>): boolean =>
    members.length > 0 &&
    members.every(
      (member) =>
        member.type === "TSPropertySignature" && !member.computed && isData(member.typeAnnotation?.typeAnnotation)
    )

  const isDataReference = ({ typeArguments, typeName }: TSESTree.TSTypeReference): boolean => {
    const name = apiOf(script, typeName) ?? script.textOf(typeName)
    const declaration = declarations.get(name)
    return declaration ? declaresData(declaration) : containers.has(name) && (typeArguments?.params ?? []).every(isData)
  }

  const isData = (type: TSESTree.TypeNode | undefined): boolean => {
    switch (type?.type) {
      case "TSLiteralType":
        return true
      case "TSUnionType":
        return type.types.every(isData)
      case "TSArrayType":
        return isData(type.elementType)
      case "TSTypeOperator":
        return type.operator === "readonly" && isData(type.typeAnnotation)
      case "TSTypeLiteral":
        return areData(type.members)
      case "TSTypeQuery":
        return type.exprName.type === "TSQualifiedName" && type.exprName.right.name === "Type"
      case "TSTypeReference":
        return isDataReference(type)
      default:
        return type !== undefined && scalars.has(type.type)
    }
  }

  /** A recursive Schema needs a hand-written type, so a type that reaches itself does not count. */
  const declaresData = (node: TypeDeclaration): boolean => {
    const known = verdicts.get(node)
    if (known !== undefined || node.typeParameters || depth > deepestReference) return known ?? false
    verdicts.set(node, false)
    depth++
    const verdict =
      node.type === "TSTypeAliasDeclaration" ? isData(node.typeAnnotation) : areData(membersOf(node) ?? [])
    depth--
    verdicts.set(node, verdict)
    return verdict
  }
  return declaresData
}
