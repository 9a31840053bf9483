import { nameOf } from "../domain/paths.ts"
import { objectOf, parseStrictJsonObject } from "./json.ts"

export const dependencyFields: ReadonlyArray<string> = [
  "dependencies",
  "devDependencies",
  "peerDependencies",
  "optionalDependencies"
]

export const listsDependencies = (path: string): boolean =>
  /^(?:package\.json|pyproject\.toml|requirements[\w-]*\.txt|go\.mod|Cargo\.toml)$/.test(nameOf(path))

const firstGroups = (text: string, pattern: RegExp): Array<string> =>
  [...text.matchAll(pattern)].map(([, name = ""]) => name)

/** The keys of each table of dependencies, and the names in each list of them. */
const inToml = (text: string): Array<string> => [
  ...text
    .split(/^(?=\[)/m)
    .filter((table) => /^\[[\w.'"()-]*dependencies\]/.test(table))
    .flatMap((table) => firstGroups(table, /^([\w-]+)(?:\.workspace)? *= *[^[\s]/gm)),
  ...firstGroups(text, /^[\w-]*(?:dependencies|dev|test) *= *\[((?:"[^"]*"|[^\]"])*)/gm).flatMap((list) =>
    firstGroups(list, /"([\w.-]+)[^"]*"/g)
  )
]

/** The names of the packages that a manifest depends on. */
export const dependenciesIn = (path: string, text: string): Array<string> => {
  const name = nameOf(path)
  if (name === "package.json")
    return dependencyFields.flatMap((field) => Object.keys(objectOf(parseStrictJsonObject(text)?.[field])))
  if (name === "go.mod") return firstGroups(text, /^(?:require |\t)(\S+) v\S+$/gm)
  if (name.endsWith(".toml")) return inToml(text)
  return name.endsWith(".txt") ? firstGroups(text, /^([A-Za-z][\w.-]*)/gm) : []
}
