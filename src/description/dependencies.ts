import type { ChangedFile } from "../domain/change.ts"
import { nameOf } from "../domain/paths.ts"
import { addedLinesOf, removedLinesOf } from "./code-words.ts"

/** A diff shows a manifest's lines without their section, so a dependency is known by its version. */
const manifests: ReadonlyArray<readonly [name: RegExp, entry: RegExp]> = [
  [/^package\.json$/, /^\s*"([@\w][\w@./-]*)":\s*"(?:[\^~<>=]*\d+(?:[.x"])|\*"|latest"|(?:workspace|catalog|npm):)/],
  [/^Cargo\.toml$/, /^([\w-]+)\s*=\s*(?:"[\^~=]?\d|\{\s*(?:version|workspace|git)\b)/],
  [/^go\.mod$/, /^\s*(?:require )?([\w-]+\.[\w./-]+) v\d\S*$/],
  [/^pyproject\.toml$/, /^\s*"([\w.-]+)(?:\[[\w,-]+\])?\s*[<>=~]=/],
  [/^requirements[\w.-]*\.txt$/, /^([A-Za-z][\w.-]*)(?:\[[\w,-]+\])?\s*(?:[<>=~]=|$)/],
  [/^Gemfile$/, /^\s*gem ["']([\w-]+)["']/]
]

const otherFields = new Set(["version", "node", "npm", "pnpm", "yarn", "bun", "edition", "rust-version", "resolver"])

export type DependencyChange = "added" | "removed" | "updated"

export const dependenciesOf = (files: ReadonlyArray<ChangedFile>): Map<string, DependencyChange> => {
  const changes = new Map<string, DependencyChange>()
  for (const file of files) {
    const entry = manifests.find(([name]) => name.test(nameOf(file.path)))?.[1]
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
