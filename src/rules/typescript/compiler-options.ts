import { memoise } from "../../domain/memoise.ts"
import { folderOf, isWithin, resolvePath } from "../../domain/paths.ts"
import { type JsonObject, objectOf, parseJsonObject } from "../../source/json.ts"
import type { SourceFile } from "../../source/source-file.ts"
import { filesAbove } from "../manifests.ts"
import type { Repository } from "../rule.ts"

const configOf = memoise((file: SourceFile): JsonObject => parseJsonObject(file.text) ?? {})

const listOf = (value: unknown): Array<unknown> => (value === undefined ? [] : [value].flat())

const configAt = (repository: Repository, from: SourceFile, target: unknown): SourceFile | undefined => {
  const path = typeof target === "string" ? resolvePath(folderOf(from.path), target) : undefined
  return (
    [path, `${path}.json`, `${path}/tsconfig.json`].map((name) => name && repository.file(name)).find(Boolean) ||
    undefined
  )
}

const deepest = 8

const optionsOf = (repository: Repository, file: SourceFile, depth = 0): JsonObject => {
  const { compilerOptions, extends: bases } = configOf(file)
  const inherited = listOf(depth < deepest ? bases : undefined).flatMap((target) => {
    const base = configAt(repository, file, target)
    return base ? Object.entries(optionsOf(repository, base, depth + 1)) : []
  })
  return { ...Object.fromEntries(inherited), ...objectOf(compilerOptions) }
}

/** By the fixed start of each glob, so it errs towards yes. */
const mayInclude = (config: SourceFile, path: string): boolean => {
  const { files, include } = configOf(config)
  if (files === undefined && include === undefined) return isWithin(folderOf(config.path), path)
  return [...listOf(files), ...listOf(include)].some((glob) => {
    const start = resolvePath(folderOf(config.path), String(glob).replace(/[^/]*[*?].*/, ""))
    return start !== undefined && isWithin(start, path)
  })
}

/**
 * The options of each project that compiles a file: the nearest tsconfig.json, or those that it refers to. What a
 * config inherits from a package is out of sight. The rule must read the files that `isCompilerConfig` selects.
 */
export const compilerOptionsFor = (repository: Repository, path: string): Array<JsonObject> => {
  const [nearest] = filesAbove(repository, path, "tsconfig.json")
  if (!nearest) return []
  const referred = listOf(configOf(nearest).references).flatMap(
    (reference) => configAt(repository, nearest, objectOf(reference).path) ?? []
  )
  const projects = [nearest, ...referred].filter((config) => mayInclude(config, path))
  return (projects.length > 0 ? projects : [nearest]).map((config) => optionsOf(repository, config))
}
