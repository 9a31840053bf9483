import { ancestorsOf, joinPath, nameOf } from "../../domain/paths.ts"
import type { Repository } from "../rule.ts"
import { stemOf, targetOf, type UnionModule } from "./union-module.ts"

export interface LayoutProblem {
  readonly path: string
  readonly message: string
}

const aliasFiles = ["package.json", "tsconfig.json", "tsconfig.base.json"]

export const isAliasFile = (path: string): boolean => aliasFiles.includes(nameOf(path))

/** Strings and comments are matched too, so that a key inside one is passed over. */
const jsonToken = /"((?:[^"\\\n]|\\.)*)"?(\s*:)?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g

const hasAlias = (repository: Repository, { folder, path }: UnionModule): boolean =>
  ancestorsOf(path)
    .flatMap((ancestor) => aliasFiles.map((name) => repository.file(joinPath(ancestor, name))?.text ?? ""))
    .some((text) =>
      [...text.matchAll(jsonToken)].some(([, key, colon]) => colon && (key === `#${nameOf(folder)}` || key === "#*"))
    )

interface ReExport {
  readonly target: string | undefined
  /** The namespace's name in `export * as Name`. */
  readonly namespace: string | undefined
}

/** Undefined where the file is missing or does not parse. */
const reExportsOf = (repository: Repository, path: string): Array<ReExport> | undefined => {
  const script = repository.file(path)?.script
  return script?.program.body.flatMap((node): Array<ReExport> => {
    if (node.type === "ExportAllDeclaration")
      return [{ target: targetOf(path, node.source.value), namespace: node.exported?.name }]
    if (node.type !== "ExportNamedDeclaration") return []
    if (node.source) return [{ target: targetOf(path, node.source.value), namespace: undefined }]
    return node.specifiers.flatMap(({ exported, local }) => {
      const imported = script.imports.get(local.name)
      const namespace = imported?.path.length === 0 ? script.textOf(exported) : undefined
      return imported ? { target: targetOf(path, imported.module), namespace } : []
    })
  })
}

/** `export { Circle } from` serves as well as a namespace: both make the member `Shape.Circle`. */
export const isLeftOut = (repository: Repository, folder: string, path: string): boolean =>
  reExportsOf(repository, joinPath(folder, "__.ts"))?.every(({ target }) => target !== path) ?? false

export const leftOutMessage = (name: string, path: string): string =>
  `\`__.ts\` leaves out the member \`${name}\`. Export \`${nameOf(path)}\` there with \`export * as ${name}\`.`

export const missingUnionMessage = (folder: string): string =>
  `\`${folder}\` has members but no union file. Add \`${nameOf(folder)}.ts\` with their \`Schema.Union\`.`

export const layoutProblemsOf = (repository: Repository, union: UnionModule): Array<LayoutProblem> => {
  const { folder, members, name, path } = union
  const [entry, barrel] = [joinPath(folder, "_.ts"), joinPath(folder, "__.ts")]
  const problems: Array<LayoutProblem> = []
  const add = (at: string, message: string): void => void problems.push({ path: at, message })

  if (/[A-Z_]/.test(nameOf(folder)))
    add(path, `The folder of \`${name}\` is not in kebab-case. Rename it and this file.`)
  if (!repository.has(entry)) add(path, `\`${name}\` has no \`_.ts\`. Add one that exports \`__.ts\` as \`${name}\`.`)
  else if (reExportsOf(repository, entry)?.some((each) => each.target === barrel && each.namespace === name) === false)
    add(entry, `\`_.ts\` does not export \`__.ts\` under the union's name. Use \`export * as ${name}\`.`)

  if (!repository.has(barrel))
    add(path, `\`${name}\` has no \`__.ts\`. Add one that exports the union and each member.`)
  if (isLeftOut(repository, folder, path))
    add(barrel, `\`__.ts\` leaves out the union. Export \`${nameOf(path)}\` there with \`export *\`.`)
  const exported = reExportsOf(repository, barrel)
  const targets = new Set(exported?.map(({ target }) => target))
  for (const member of members)
    if (exported && member.path !== undefined && !targets.has(member.path))
      add(barrel, leftOutMessage(member.name, member.path))

  if (!hasAlias(repository, union))
    add(
      path,
      `\`#${stemOf(path)}\` is in neither package.json's \`imports\` nor tsconfig's \`paths\`. Point it at \`${entry}\`.`
    )
  return problems
}
