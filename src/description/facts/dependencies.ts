import type { ChangedFile } from "../../domain/change.ts"
import { nameOf } from "../../domain/paths.ts"
import { addedLinesOf, removedLinesOf } from "../code-words.ts"
import { type Line, ownersOf } from "./lines.ts"

/** A diff shows a manifest's lines without their section, so a dependency is known by its version. */
const manifests: ReadonlyArray<readonly [name: RegExp, entry: RegExp]> = [
  [/^package\.json$/, /^\s*"([@\w][\w@./-]*)":\s*"(?:[\^~<>=]*\d+(?:[.x"])|\*"|latest"|(?:workspace|catalog|npm):)/],
  [/^Cargo\.toml$/, /^([\w-]+)\s*=\s*(?:"[\^~=]?\d|\{\s*(?:version|workspace|git)\b)/],
  [/^go\.mod$/, /^\s*(?:require )?([\w-]+\.[\w./-]+) v\d\S*$/],
  [/^pyproject\.toml$/, /^\s*"([\w.-]+)(?:\[[\w,-]+\])?\s*[<>=~]=/],
  [/^requirements[\w.-]*\.txt$/, /^([A-Za-z][\w.-]*)(?:\[[\w,-]+\])?\s*(?:[<>=~]=|$)/],
  [/^Gemfile$/, /^\s*gem ["']([\w-]+)["']/]
]

const entryOf = (path: string): RegExp | undefined => manifests.find(([name]) => name.test(nameOf(path)))?.[1]

const otherFields = new Set(["version", "node", "npm", "pnpm", "yarn", "bun", "edition", "rust-version", "resolver"])

export type DependencyChange = "added" | "removed" | "updated"

export const dependenciesOf = (files: ReadonlyArray<ChangedFile>): Map<string, DependencyChange> => {
  const changes = new Map<string, DependencyChange>()
  for (const file of files) {
    const entry = entryOf(file.path)
    if (!entry) continue
    for (const [lines, change] of [
      [addedLinesOf(file), "added"],
      [removedLinesOf(file), "removed"]
    ] as const) {
      for (const line of lines) {
        const name = entry.exec(line.slice(0, 300))?.[1]
        if (name !== undefined && !otherFields.has(name))
          changes.set(name, (changes.get(name) ?? change) === change ? change : "updated")
      }
    }
  }
  return changes
}

const isForDevelopment = (line: Line): boolean => {
  const { code, file = [], number, path } = line
  const table = path.endsWith(".toml") ? file.slice(0, number).findLast(({ code }) => code.startsWith("[")) : undefined
  const section = [table, ...ownersOf(line)].map((owner) => owner?.code ?? "").join(" ")
  if (path.endsWith(".txt")) return /dev|test|lint|doc/.test(path)
  if (path.endsWith("go.mod")) return false
  return (
    /"(?:workspace|link|file):|\bpath = /.test(code) ||
    /\b(?:dev|test|lint|docs?|build|workspace)(?:\b|Dep)|dependency-groups|"overrides"|"resolutions"/.test(section) ||
    !/dependencies/i.test(section)
  )
}

/** The package that a manifest's line makes the product depend on. Tools for development do not count. */
export const runtimeDependencyOf = (line: Line): string | undefined => {
  // With its section known, a Python package needs no version to be told from other strings.
  const unpinned = line.path.endsWith("pyproject.toml")
    ? /^\s*"([\w.-]+)(?:\[[\w,-]+\])?",?$/.exec(line.code)?.[1]
    : undefined
  const name = entryOf(line.path)?.exec(line.text.slice(0, 300))?.[1] ?? unpinned
  return name === undefined || otherFields.has(name) || isForDevelopment(line) ? undefined : name
}
