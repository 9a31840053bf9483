import * as Effect from "effect/Effect"
import type { ChangedFile } from "../../domain/change.ts"
import type { GitError } from "../../domain/errors.ts"
import { isLockfile, nameOf } from "../../domain/paths.ts"
import { Blobs } from "../../git/blobs.ts"
import { decode } from "../../source/decode.ts"
import { parseStrictJsonObject } from "../../source/json.ts"
import { ownerOf, type Package } from "../packages.ts"

const installFields = [
  ...["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"],
  ...["overrides", "resolutions", "patchedDependencies", "pnpm", "catalog", "catalogs"]
]

/** Prisma writes its client into node_modules. */
const shapesInstall = /^(?:pnpm-workspace\.yaml|\.pnpmfile\.cjs|requirements.*\.txt|go\.mod)$|\.prisma$/

const isPatch = (path: string): boolean => /(?:^|\/)patches\/[^/]+\.patch$/.test(path)

/** The first of the files whose two versions need different things installed. */
export const changedDependency: (
  files: ReadonlyArray<ChangedFile>
) => Effect.Effect<string | undefined, GitError, Blobs> = Effect.fnUntraced(function* (files) {
  const plain = files.find(
    ({ kind, path }) => kind === "submodule" || isLockfile(path) || isPatch(path) || shapesInstall.test(nameOf(path))
  )
  if (plain) return plain.path
  const blobs = yield* Blobs
  for (const { blob, oldBlob, path } of files.filter((file) => nameOf(file.path) === "package.json")) {
    const [before, after] = yield* Effect.forEach([oldBlob, blob], (id) =>
      Effect.map(blobs.read(id ? [id] : []), ([content]) => {
        const manifest = content?.kind === "bytes" ? parseStrictJsonObject(decode(content.bytes).text ?? "") : undefined
        return JSON.stringify(installFields.map((field) => manifest?.[field]))
      })
    )
    if (before !== after) return path
  }
  return undefined
})

const isProse = (path: string): boolean => /\.(?:md|mdc|rst|png|jpe?g|gif|webp)$|^\.github\/|^LICEN[CS]E/.test(path)

const isScript = (path: string): boolean => /\.(?:[cm]?[jt]sx?|vue|svelte|astro|s?css)$/.test(path)

const codePathsOf = (files: ReadonlyArray<ChangedFile>): Array<string> =>
  files.flatMap(({ oldPath, path }) => [oldPath, path]).filter((path) => !isProse(path))

/** The packages that hold a changed file other than prose. */
export const touchedPackages = (files: ReadonlyArray<ChangedFile>, packages: ReadonlyArray<Package>): Set<Package> =>
  new Set(codePathsOf(files).flatMap((path) => ownerOf(path, packages) ?? []))

/**
 * Whether ignored output may depend on the changed files: it does if its package, or one that the package depends on,
 * is changed. A schema or a file of the root may feed any package.
 */
export const staleOutputOf = (
  files: ReadonlyArray<ChangedFile>,
  packages: ReadonlyArray<Package>
): ((path: string) => boolean) => {
  const paths = codePathsOf(files)
  if (paths.some((path) => !isScript(path) || !ownerOf(path, packages)?.folder)) return () => true
  const affected = touchedPackages(files, packages)
  for (const { name } of affected)
    for (const other of packages) if (name !== undefined && other.dependencies.includes(name)) affected.add(other)
  return (path) => {
    const owner = ownerOf(path, packages)
    return owner?.folder ? affected.has(owner) : paths.length > 0
  }
}
