import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import { groupBy } from "../domain/groups.ts"
import { ancestorsOf, extensionOf, folderOf, nameOf } from "../domain/paths.ts"
import { truncate } from "../domain/words.ts"
import { isSamplePath } from "../rules/files/samples.ts"
import { isCompilerConfig } from "../rules/manifests.ts"
import { aliasesAt } from "../rules/typescript/import-targets.ts"
import { dependenciesIn, listsDependencies } from "../source/dependencies.ts"
import type { FileStore } from "../source/file-store.ts"
import { languageOf } from "../source/language.ts"
import { skipReasonOfPath } from "../source/provenance.ts"

/** The most characters for each part. An agent can look at the repository for the rest. */
const room = { folders: 900, endings: 160, aliases: 300, dependencies: 600, linters: 200 }
const mostProjectFiles = 100

const listOf = (title: string, items: Iterable<string>, length: number): Array<string> => {
  const text = [...new Set(items)].join(", ")
  return text === "" ? [] : [`- ${title}: ${truncate(text, length)}`]
}

const mostCommon = (items: ReadonlyArray<string>): Array<readonly [string, number]> =>
  [...groupBy(items, (item) => item)].map(([item, { length }]) => [item, length] as const).sort((a, b) => b[1] - a[1])

/** The largest folders that fit, in the order of their paths. */
const foldersOf = (paths: ReadonlyArray<string>): Array<string> => {
  const entries = mostCommon(
    paths.flatMap(ancestorsOf).filter((folder) => folder !== "" && folder.split("/").length <= 4)
  )
  let used = 0
  return entries
    .map(([folder, count]) => `${folder}/ ${count}`)
    .filter((entry) => (used += entry.length + 2) <= room.folders)
    .sort()
}

const linterConfig =
  /^(?:\.?eslint|biome\.|\.?oxlint|\.?prettier|\.?ruff\.|\.golangci|\.?clippy|\.?rustfmt|\.?commitlint|\.?stylelint)/

/** A few lines of Markdown on the tree, the languages, the aliases and the dependencies. */
export const describeRepository: (store: FileStore) => Effect.Effect<Array<string>, GitError> = Effect.fnUntraced(
  function* (store) {
    const paths = [...store.entries.keys()].filter((path) => skipReasonOfPath(path, "file", {}) === undefined)
    const own = paths.filter((path) => !isSamplePath(path)).sort((a, b) => a.length - b.length)
    const isProject = (path: string): boolean => listsDependencies(path) || isCompilerConfig(path)
    const texts = yield* store.read(own.filter(isProject).slice(0, mostProjectFiles))
    const textOf = (path: string): string | undefined => texts.get(path)?.text
    const dependencies = [...texts.keys()].flatMap((path) => dependenciesIn(path, textOf(path) ?? ""))
    const aliases = [...texts.keys()]
      .filter((path) => /^[jt]sconfig\.json$/.test(nameOf(path)))
      .flatMap((path) =>
        aliasesAt(textOf, path).map(
          ({ prefix, target }) => `${prefix} is ${target || "."}${folderOf(path) && ` (in ${folderOf(path)})`}`
        )
      )
    const code = paths.filter((path) => languageOf(path) !== undefined)
    return [
      ...listOf(
        "Files by ending",
        mostCommon(code.map(extensionOf)).map(([ending, count]) => `.${ending} ${count}`),
        room.endings
      ),
      ...listOf("Folders, with their number of files", foldersOf(code), room.folders),
      ...listOf("Import aliases", aliases, room.aliases),
      ...listOf(
        "Dependencies",
        mostCommon(dependencies).map(([name]) => name),
        room.dependencies
      ),
      ...listOf(
        "Linter configs",
        own.filter((path) => linterConfig.test(nameOf(path)) && !/(?<!config|rc)\.[cm]?[jt]s$/.test(path)),
        room.linters
      )
    ]
  }
)
