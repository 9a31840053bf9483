/** Repository paths use `/` on every platform and have no leading `./`; the root folder is the empty string. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")))

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1)

/** In lower case and without the dot; empty for a dotfile. */
export const extensionOf = (path: string): string => {
  const name = nameOf(path)
  const dot = name.lastIndexOf(".")
  return dot > 0 ? name.slice(dot + 1).toLowerCase() : ""
}

export const isWithin = (folder: string, path: string): boolean =>
  folder === "" || path === folder || path.startsWith(`${folder}/`)

/** Undefined when the path is absolute or leaves the repository. */
export const resolvePath = (folder: string, relative: string): string | undefined => {
  if (relative.startsWith("/")) return undefined
  const segments = folder === "" ? [] : folder.split("/")
  for (const segment of relative.split("/")) {
    if (segment === "..") {
      if (segments.pop() === undefined) return undefined
    } else if (segment !== "." && segment !== "") segments.push(segment)
  }
  return segments.join("/")
}

export const isTestPath = (path: string): boolean =>
  /(?:^|\/)(?:tests?|__tests__|specs?|e2e)\/|[._-](?:test|spec|e2e)\.[^/]+$|(?:^|\/)test_[^/]+\.py$/.test(path)

const lockfiles =
  /^(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go\.sum|Package\.resolved|.+\.lock)$/

export const isLockfile = (path: string): boolean => lockfiles.test(nameOf(path))

export const joinPath = (folder: string, name: string): string => (folder === "" ? name : `${folder}/${name}`)

/** The folders that hold a path, nearest first and the root last. */
export const ancestorsOf = (path: string): Array<string> => {
  const folders = [folderOf(path)]
  for (let folder = folderOf(path); folder !== ""; folder = folderOf(folder)) folders.push(folderOf(folder))
  return folders
}
