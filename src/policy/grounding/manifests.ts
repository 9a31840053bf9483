import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import { folderOf } from "../../domain/paths.ts"
import { isSamplePath } from "../../rules/files/samples.ts"
import { dependenciesIn, listsDependencies } from "../../source/dependencies.ts"
import type { FileStore } from "../../source/file-store.ts"
import { parseStrictJsonObject } from "../../source/json.ts"

export interface Manifests {
  /** The folder of each of the repository's own packages, by its name. */
  readonly workspaces: ReadonlyMap<string, string>
  /** In lower case. */
  readonly dependencies: ReadonlySet<string>
}

const mostManifests = 300

export const readManifests = (store: FileStore): Effect.Effect<Manifests, GitError> => {
  const paths = [...store.entries.keys()].filter((path) => listsDependencies(path) && !isSamplePath(path))
  return Effect.map(store.read(paths.sort((a, b) => a.length - b.length).slice(0, mostManifests)), (texts) => {
    const workspaces = new Map<string, string>()
    for (const [path, { text = "" }] of texts) {
      const name = parseStrictJsonObject(text)?.name
      if (typeof name === "string" && folderOf(path) !== "") workspaces.set(name, folderOf(path))
    }
    const names = [...texts].flatMap(([path, { text = "" }]) => dependenciesIn(path, text))
    return { workspaces, dependencies: new Set(names.map((name) => name.toLowerCase())) }
  })
}
