import { ancestorsOf, folderOf, isWithin, joinPath } from "../../domain/paths.ts"
import type { FileStore } from "../../source/file-store.ts"
import type { ToGlob } from "./scope.ts"

/** Documents name a path from their own folder, from the root, or by its last few segments; the tree shows which. */
export const globMaker = ({ entries }: FileStore): ((folder: string) => ToGlob) => {
  let folders: ReadonlySet<string> | undefined
  const isFolder = (path: string): boolean =>
    (folders ??= new Set(
      [...new Set(Array.from(entries.keys(), folderOf))].flatMap((held) => [held, ...ancestorsOf(held)])
    )).has(path)
  const exists = (glob: string): boolean => {
    const fixed = glob.replace(/\/?[^/]*[*{].*/, "")
    return fixed !== "" && (entries.has(fixed) || isFolder(fixed))
  }
  return (folder) => (written) => {
    const path = written.replace(/^\.?\/|\/$/g, "").replace(/^\.(?=[cm]?[jt]sx?$|(?:d|test|spec)\.\w+$)/, "*.")
    if (!written.includes("/")) return folder === "" ? path : `${folder}/**/${path}`
    const local = joinPath(folder, path)
    const fromRoot = folder !== "" && !exists(local) && (isWithin(folder, path) || exists(path))
    const glob = fromRoot ? path : exists(local) || path.startsWith("**") ? local : joinPath(folder, `**/${path}`)
    return written.endsWith("/") || isFolder(glob) ? `${glob}/**` : glob
  }
}
