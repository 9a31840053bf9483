import { memoise } from "../domain/memoise.ts"
import { ancestorsOf, joinPath, nameOf } from "../domain/paths.ts"
import { dependencyFields } from "../source/dependencies.ts"
import { type JsonObject, objectOf, parseStrictJsonObject } from "../source/json.ts"
import type { SourceFile } from "../source/source-file.ts"
import type { Repository } from "./rule.ts"

export const isManifest = (path: string): boolean => nameOf(path) === "package.json"

export const isCompilerConfig = (path: string): boolean => /^[jt]sconfig(?:\.[\w.-]+)?\.json$/.test(nameOf(path))

export const isProjectFile = (path: string): boolean => isManifest(path) || isCompilerConfig(path)

/** The files of one name in the folders that hold a path, nearest first. */
export const filesAbove = (repository: Repository, path: string, name: string): Array<SourceFile> =>
  ancestorsOf(path).flatMap((folder) => repository.file(joinPath(folder, name)) ?? [])

/** A package.json that does not parse declares nothing. */
export const manifestOf: (file: SourceFile) => JsonObject = memoise((file) => parseStrictJsonObject(file.text) ?? {})

/** The version range that the nearest package.json to name the package gives it. */
export const dependencyOf = (repository: Repository, path: string, name: string): string | undefined =>
  filesAbove(repository, path, "package.json")
    .flatMap((file) => dependencyFields.map((field) => objectOf(manifestOf(file)[field])[name]))
    .find((range) => typeof range === "string")
