import { ancestorsOf, joinPath, nameOf } from "../../domain/paths.ts"
import { filesAbove } from "../manifests.ts"
import type { Repository } from "../rule.ts"

const manifests = ["package.json", "pnpm-workspace.yaml", "deno.json", "deno.jsonc"]

const compilerConfigs = ["tsconfig.json", "tsconfig.base.json", "tsconfig.build.json"]

export const isProjectFile = (path: string): boolean => [...manifests, ...compilerConfigs].includes(nameOf(path))

/** Under `isolatedDeclarations`, an exported Schema does not compile without a written type. */
export const needsWrittenTypes = (repository: Repository, path: string): boolean =>
  compilerConfigs.some((name) =>
    filesAbove(repository, path, name).some(({ text }) => /"isolatedDeclarations"\s*:\s*true/.test(text))
  )

/** A dependency or a catalog's entry, in JSON or YAML. */
const dependency = /(?:"effect"|^[ \t]{1,12}'?effect'?)[ \t]*:[ \t]*["']?([^"'\s]{1,100})/gm

const singleMajor = /^(?:npm:effect@)?[~^=]?(\d+)(?:\.|$)/

/**
 * The major version of Effect that the nearest manifests ask for; undefined where they name it but leave that open.
 * Where none names it, it is taken to be the peer of `@effect/platform`, which needs version 3.
 */
export const effectMajorOf = (repository: Repository, path: string): number | undefined => {
  let isNamed = false
  for (const folder of ancestorsOf(path)) {
    const ranges = manifests.flatMap((name) => [
      ...(repository.file(joinPath(folder, name))?.text.matchAll(dependency) ?? [])
    ])
    const majors = new Set(ranges.flatMap(([, range = ""]) => singleMajor.exec(range)?.[1] ?? []))
    if (majors.size > 0) return majors.size === 1 ? Number([...majors][0]) : undefined
    isNamed ||= ranges.length > 0
  }
  return isNamed ? undefined : 3
}
