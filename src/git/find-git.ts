// bylaws-disable-file no-node-imports -- git is started without a service, and this runs once before it
import { accessSync, constants, statSync } from "node:fs"
import { delimiter, isAbsolute, join } from "node:path"

const isProgram = (file: string): boolean => {
  try {
    accessSync(file, constants.X_OK)
    return statSync(file).isFile()
  } catch {
    return false
  }
}

/**
 * Git's absolute path. A bare name could start a program that the repository holds: Windows looks in the current
 * folder first, and every system does so for a relative entry of the PATH.
 */
export const findGit = (): string | undefined =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, "$1"))
    .filter(isAbsolute)
    .map((folder) => join(folder, process.platform === "win32" ? "git.exe" : "git"))
    .find(isProgram)
