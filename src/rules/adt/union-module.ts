import type { TSESTree } from "@typescript-eslint/types"
import { memoise } from "../../domain/memoise.ts"
import { folderOf, joinPath, nameOf, resolvePath } from "../../domain/paths.ts"
import type { Script } from "../../source/script/script.ts"
import type { Repository } from "../rule.ts"
import { schemaFunctionOf } from "./schema-call.ts"

export interface Member {
  readonly name: string
  /** Absent where the union reaches the member through `__.ts`. */
  readonly path: string | undefined
}

/** A folder whose `<name>.ts` is a `Schema.Union` of what the files beside it export. */
export interface UnionModule {
  readonly folder: string
  readonly name: string
  readonly path: string
  readonly members: ReadonlyArray<Member>
}

export const stemOf = (path: string): string => nameOf(path).replace(/\.[cm]?[jt]sx?$/, "")

export const pascalCase = (name: string): string =>
  name.replace(/(?:^|[-_])([a-z\d])/g, (_, letter: string) => letter.toUpperCase())

export const isNamedAfter = (name: string, path: string): boolean =>
  name.toLowerCase() === pascalCase(stemOf(path)).toLowerCase()

export const unionPathOf = (folder: string): string => joinPath(folder, `${nameOf(folder)}.ts`)

export const isUnionPath = (path: string): boolean => path === unionPathOf(folderOf(path))

/** The `.ts` file that a relative import names, with any ending or none. */
export const targetOf = (importer: string, specifier: string): string | undefined => {
  const path = specifier.startsWith(".") ? resolvePath(folderOf(importer), specifier) : undefined
  return path === undefined ? undefined : `${path.replace(/\.[jt]s$/, "")}.ts`
}

/** Looks through `Schema.Union(…).annotations(…)`; Effect 4 takes the members as an array. */
const alternativesOf = (script: Script, node: TSESTree.Node): ReadonlyArray<TSESTree.Node | null> => {
  if (node.type !== "CallExpression") return []
  const [first] = node.arguments
  if (schemaFunctionOf(script, node) === "Union")
    return first?.type === "ArrayExpression" ? first.elements : node.arguments
  return node.callee.type === "MemberExpression" ? alternativesOf(script, node.callee.object) : []
}

const memberOf = (script: Script, unionPath: string, node: TSESTree.Node | null): Member | undefined => {
  const imported = node ? script.importOf(node) : undefined
  const path = imported && targetOf(unionPath, imported.module)
  const name = imported?.path.at(-1)
  if (path === undefined || name === undefined || folderOf(path) !== folderOf(unionPath)) return undefined
  return {
    name: name === "Schema" ? pascalCase(stemOf(path)) : name,
    path: /^__?$/.test(stemOf(path)) ? undefined : path
  }
}

const readUnion = (repository: Repository, path: string): UnionModule | undefined => {
  const file = repository.file(path)
  const script = file?.text.includes("Union") ? file.script : undefined
  for (const statement of script?.program.body ?? []) {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : undefined
    if (!script || declaration?.type !== "VariableDeclaration") continue
    for (const { id, init } of declaration.declarations) {
      if (id.type !== "Identifier" || !init || !(isNamedAfter(id.name, path) || id.name === "Schema")) continue
      const members = alternativesOf(script, init).flatMap((node) => memberOf(script, path, node) ?? [])
      const name = id.name === "Schema" ? pascalCase(stemOf(path)) : id.name
      if (members.length > 0) return { folder: folderOf(path), name, path, members }
    }
  }
  return undefined
}

/** By folder. The rule's `reads` must select each `isUnionPath`. */
export const unionModulesOf: (repository: Repository) => ReadonlyMap<string, UnionModule> = memoise((repository) => {
  const unions = [...repository.paths()].filter(isUnionPath).flatMap((path) => readUnion(repository, path) ?? [])
  return new Map(unions.map((union) => [union.folder, union]))
})
