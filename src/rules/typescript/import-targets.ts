import { memoise } from "../../domain/memoise.ts"
import { ancestorsOf, folderOf, joinPath, resolvePath } from "../../domain/paths.ts"
import { objectOf, parseJsonObject } from "../../source/json.ts"
import { isManifest, manifestOf } from "../manifests.ts"
import { isRelative } from "../module-references.ts"
import type { Repository } from "../rule.ts"
import { resolveImport } from "./resolve-import.ts"

/** An entry of a tsconfig's `paths`, such as `@/*` for `src/*`, without the stars. */
export interface Alias {
  readonly prefix: string
  /** From the repository's root. */
  readonly target: string
  readonly isExact: boolean
}

const longestChain = 10

const aliasesIn = (textOf: (path: string) => string | undefined, path: string, depth = 0): Array<Alias> | undefined => {
  const config = depth < longestChain ? parseJsonObject(textOf(path) ?? textOf(`${path}.json`)) : undefined
  if (!config) return undefined
  const { baseUrl, paths } = objectOf(config.compilerOptions)
  if (paths === undefined) {
    const references = Array.isArray(config.references) ? config.references.map((one) => objectOf(one).path) : []
    return [config.extends, ...references]
      .flat()
      .flatMap(
        (other) => (typeof other === "string" && other.startsWith(".") && resolvePath(folderOf(path), other)) || []
      )
      .map((other) => aliasesIn(textOf, other, depth + 1))
      .find(Boolean)
  }
  const root = resolvePath(folderOf(path), typeof baseUrl === "string" ? baseUrl : ".") ?? ""
  return Object.entries(objectOf(paths)).flatMap(([name, targets]) => {
    const [first] = [targets].flat()
    const target = typeof first === "string" ? resolvePath(root, first.replace(/\*$/, "")) : undefined
    return target === undefined ? [] : [{ prefix: name.replace(/\*$/, ""), target, isExact: !name.endsWith("*") }]
  })
}

/** The aliases of the nearest tsconfig that has any, the longest first. */
export const aliasesAt = (textOf: (path: string) => string | undefined, path: string): Array<Alias> =>
  (
    ancestorsOf(path)
      .flatMap((folder) => ["tsconfig.json", "jsconfig.json"].map((name) => aliasesIn(textOf, joinPath(folder, name))))
      .find(Boolean) ?? []
  ).sort((a, b) => b.prefix.length - a.prefix.length)

const knownOf = memoise((repository: Repository) => ({
  aliases: new Map<string, Array<Alias>>(),
  workspaces: new Map(
    [...repository.paths()].filter(isManifest).flatMap((path) => {
      const file = repository.file(path)
      return file && folderOf(path) !== "" ? [[manifestOf(file).name, folderOf(path)] as const] : []
    })
  )
}))

export const aliasesFor = (repository: Repository, path: string): Array<Alias> => {
  const { aliases } = knownOf(repository)
  const own = aliases.get(folderOf(path)) ?? aliasesAt((other) => repository.file(other)?.text, path)
  aliases.set(folderOf(path), own)
  return own
}

/** A path as an import names it, and the scripts that it may mean. */
const withScripts = (repository: Repository, path: string): Array<string> => {
  const resolved = resolveImport(repository, "index", `./${path}`)
  return [
    path,
    ...(resolved ? [resolved.stemPath, ...resolved.found.map((ending) => `${resolved.stemPath}.${ending}`)] : [])
  ]
}

/**
 * The paths in the repository that a specifier stands for: relative, through an alias, or in a workspace package. The rule
 * must read the project files. Without an alias, `@/` and `~/` mean the nearest folder, or its src, that has the file.
 */
export const targetsOf = (repository: Repository, from: string, specifier: string): Array<string> => {
  if (isRelative(specifier)) {
    const path = resolvePath(folderOf(from), specifier)
    return path === undefined ? [] : withScripts(repository, path)
  }
  const alias = aliasesFor(repository, from).find(({ isExact, prefix }) =>
    isExact ? specifier === prefix : prefix !== "" && specifier.startsWith(prefix)
  )
  if (alias)
    return withScripts(
      repository,
      alias.isExact ? alias.target : joinPath(alias.target, specifier.slice(alias.prefix.length))
    )
  if (/^[@~]\//.test(specifier)) {
    const roots = ancestorsOf(from).flatMap((folder) => [joinPath(folder, "src"), folder])
    return (
      roots
        .map((root) => withScripts(repository, joinPath(root, specifier.slice(2))))
        .find(({ length }) => length > 1) ?? []
    )
  }
  const [, name, rest = ""] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.*))?$/.exec(specifier) ?? []
  const folder = knownOf(repository).workspaces.get(name)
  return folder === undefined
    ? []
    : [folder, `${folder}/src`].flatMap((root) => withScripts(repository, rest ? `${root}/${rest}` : root))
}
