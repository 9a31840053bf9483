import { folderOf, isWithin, joinPath, nameOf } from "../../domain/paths.ts"
import type { FileStore } from "../../source/file-store.ts"

/** What the names in one document stand for in the repository. */
export interface Locator {
  /** Turns a path as the document writes it into a glob from the repository's root. */
  readonly glob: (path: string) => string
  /** Globs for the few folders with this name, among those that the document governs. */
  readonly foldersNamed: (name: string) => Array<string>
}

/** A name that more folders share says nothing about which is meant. */
const mostNamesakes = 4

const indexFolders = (paths: Iterable<string>): Map<string, Set<string>> => {
  const byName = new Map<string, Set<string>>()
  for (const path of paths) {
    for (let folder = folderOf(path); folder !== ""; folder = folderOf(folder)) {
      const name = nameOf(folder).toLowerCase()
      const namesakes = byName.get(name) ?? new Set()
      if (namesakes.has(folder)) break
      byName.set(name, namesakes.add(folder))
    }
  }
  return byName
}

/** Documents name a path from their own folder, from the root, or by its last few segments; the tree shows which. */
export const locatorFor = ({ entries }: FileStore): ((folder: string) => Locator) => {
  let byName: Map<string, Set<string>> | undefined
  const named = (name: string): ReadonlySet<string> =>
    (byName ??= indexFolders(entries.keys())).get(name.toLowerCase()) ?? new Set()
  const isFolder = (path: string): boolean => named(nameOf(path)).has(path)
  const exists = (glob: string): boolean => {
    const fixed = /[*{]/.test(glob) ? folderOf(glob.slice(0, glob.search(/[*{]/))) : glob
    return entries.has(fixed) || isFolder(fixed)
  }
  return (folder) => ({
    glob: (written) => {
      const path = written.replace(/^\.?\/|\/$/g, "").replace(/^\.(?=(?:[cm]?[jt]sx?|snap)$|\w+\.[jt]sx?$)/, "*.")
      if (!written.includes("/")) return folder === "" ? path : `${folder}/**/${path}`
      const local = joinPath(folder, path)
      const isFromRoot = folder !== "" && !exists(local) && (isWithin(folder, path) || exists(path))
      const glob = isFromRoot ? path : exists(local) || path.startsWith("**") ? local : joinPath(folder, `**/${path}`)
      return written.endsWith("/") || isFolder(glob) ? `${glob}/**` : glob
    },
    foldersNamed: (name) => {
      const governed = [...named(name)].filter((other) => isWithin(folder, other))
      return governed.length > mostNamesakes ? [] : governed.map((other) => `${other}/**`)
    }
  })
}
