import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { isPackageManager, lockfileOwners } from "../domain/package-managers.ts"
import { ancestorsOf, folderOf, joinPath, nameOf } from "../domain/paths.ts"
import type { Platform } from "../git/layer.ts"
import type { Tree } from "../git/tree.ts"
import { decode } from "../source/decode.ts"
import { objectOf, parseStrictJsonObject } from "../source/json.ts"
import { parseTaskLinks } from "./turbo-tasks.ts"

/** What a package.json says, as far as running its scripts needs. */
export interface Package {
  readonly folder: string
  readonly name?: string | undefined
  readonly scripts: ReadonlyMap<string, string>
  readonly dependencies: ReadonlyArray<string>
  readonly packageManager?: string | undefined
  /** From the turbo.json beside it: each script, with one that turbo also runs for it. */
  readonly taskLinks?: ReadonlyArray<readonly [string, string]> | undefined
  /** Why the file could not be read. */
  readonly fault?: string | undefined
}

const textsOf = (value: unknown): Map<string, string> =>
  new Map(Object.entries(objectOf(value)).filter((entry): entry is [string, string] => Predicate.isString(entry[1])))

/** As lenient as a package manager: a field of the wrong type counts as absent. */
export const parsePackage = (folder: string, text: string): Package => {
  const manifest = parseStrictJsonObject(text)
  return {
    folder,
    name: textsOf(manifest).get("name"),
    scripts: textsOf(manifest?.scripts),
    dependencies: [...textsOf(manifest?.dependencies).keys(), ...textsOf(manifest?.devDependencies).keys()],
    packageManager: textsOf(manifest).get("packageManager"),
    fault: manifest ? undefined : `${joinPath(folder, "package.json")} is not a valid JSON object`
  }
}

/** Read from the files under `root`, since their scripts are the ones that would run. */
export const readPackages: (
  root: string,
  tree: Tree,
  directories: ReadonlyArray<string>
) => Effect.Effect<Array<Package>, never, Platform> = Effect.fnUntraced(function* (root, tree, directories) {
  const [fs, path] = yield* Effect.all([FileSystem.FileSystem, Path.Path])
  const manifests = [...tree.entries.keys()].filter(
    (file) => nameOf(file) === "package.json" && !file.includes("node_modules/")
  )
  const read = (file: string) => Effect.map(fs.readFile(path.join(root, file)), (bytes) => decode(bytes).text ?? "")
  const readPackage = Effect.fnUntraced(function* (folder: string) {
    const found = parsePackage(folder, yield* read(joinPath(folder, "package.json")))
    const configs = ["turbo.json", "turbo.jsonc"]
      .map((name) => joinPath(folder, name))
      .filter((file) => tree.entries.has(file))
    return { ...found, taskLinks: (yield* Effect.allSuccesses(configs.map(read))).flatMap(parseTaskLinks) }
  })
  const folders = new Set([...directories, ...manifests.map(folderOf)])
  return yield* Effect.allSuccesses([...folders].map(readPackage), { concurrency: 32 })
})

/** The package whose folder is the nearest one above a path. */
export const ownerOf = (path: string, packages: ReadonlyArray<Package>): Package | undefined =>
  ancestorsOf(path)
    .map((place) => packages.find(({ folder }) => folder === place))
    .find(Boolean)

/** pnpm's workspace file tells as much as its lockfile, and is committed where that is not. */
const fileOwners = [["pnpm-workspace.yaml", "pnpm"] as const, ...lockfileOwners]

/** The likeliest first: the nearest `packageManager` field, or else the owners of the nearest lockfiles. */
export const managersFor = (folder: string, packages: ReadonlyArray<Package>, tree: Tree): Array<string> => {
  for (const place of ancestorsOf(joinPath(folder, "package.json"))) {
    const declared = packages.find((found) => found.folder === place)?.packageManager?.split("@")[0] ?? ""
    if (isPackageManager(declared)) return [declared]
    const owners = fileOwners.filter(([name]) => tree.entries.has(joinPath(place, name))).map(([, owner]) => owner)
    if (owners.length > 0) return [...new Set(owners)]
  }
  return ["npm"]
}
