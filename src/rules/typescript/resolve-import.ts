import { extensionOf, folderOf, joinPath, nameOf, resolvePath } from "../../domain/paths.ts"
import type { Repository } from "../rule.ts"

export interface ResolvedImport {
  /** The specifier without its ending, and with `/index` where it names a folder. */
  readonly stem: string
  /** The same, from the repository's root. */
  readonly stemPath: string
  /** The ending as written, without the dot; empty where there is none. */
  readonly written: string
  /** The endings of the files that it may mean, in the order that TypeScript tries them. */
  readonly found: ReadonlyArray<string>
}

const implied = ["ts", "tsx", "d.ts", "js", "jsx"]

const meantBy = new Map([
  ["js", implied],
  ["jsx", ["tsx", "jsx"]],
  ["mjs", ["mts", "d.mts", "mjs"]],
  ["cjs", ["cts", "d.cts", "cjs"]],
  ...["ts", "tsx", "mts", "cts"].map((ending): [string, Array<string>] => [ending, [ending]])
])

export const impliedEndingsOf = (repository: Repository, stemPath: string): Array<string> =>
  implied.filter((ending) => repository.has(`${stemPath}.${ending}`))

/** Finds the script that a relative specifier names. Undefined for assets, packages and files that git does not hold. */
export const resolveImport = (repository: Repository, from: string, specifier: string): ResolvedImport | undefined => {
  const path = resolvePath(folderOf(from), specifier)
  if (path === undefined) return undefined
  if (!["", ".", ".."].includes(nameOf(specifier))) {
    const written = extensionOf(specifier)
    const meant = meantBy.get(written)
    if (meant) {
      const cut = -written.length - 1
      const stemPath = path.slice(0, cut)
      const found = meant.filter((ending) => repository.has(`${stemPath}.${ending}`))
      return found.length > 0 ? { stem: specifier.slice(0, cut), stemPath, written, found } : undefined
    }
    if (repository.has(path)) return undefined
    const found = impliedEndingsOf(repository, path)
    if (found.length > 0) return { stem: specifier, stemPath: path, written: "", found }
    if (repository.has(`${path}.json`)) return undefined
  }
  const stemPath = joinPath(path, "index")
  const found = impliedEndingsOf(repository, stemPath)
  if (found.length === 0 || repository.has(joinPath(path, "package.json"))) return undefined
  return { stem: `${specifier.replace(/\/$/, "")}/index`, stemPath, written: "", found }
}
