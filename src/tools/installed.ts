import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import { Git } from "../git/git.ts"
import type { Workspace } from "../git/layer.ts"

export const isWindows: boolean = process.platform === "win32"

const delimiter = isWindows ? ";" : ":"

type Lookup<A> = Effect.Effect<A, never, Workspace>

const firstThatExists = (files: ReadonlyArray<string>): Lookup<string | undefined> =>
  Effect.flatMap(FileSystem.FileSystem, (fs) =>
    Effect.filter(files, (file) => Effect.isSuccess(fs.access(file)), { concurrency: "unbounded" })
  ).pipe(Effect.map(([first]) => first))

/** `file` in the folder and in each one above it, as Node looks for packages. */
const upFrom: (folder: string, file: string) => Lookup<Array<string>> = Effect.fnUntraced(function* (folder, file) {
  const path = yield* Path.Path
  const places = [path.resolve((yield* Git).root, folder)]
  for (const place of places) if (path.dirname(place) !== place) places.push(path.dirname(place))
  return places.map((place) => path.join(place, file))
})

export const findUpwards = (folder: string, file: string): Lookup<string | undefined> =>
  Effect.flatMap(upFrom(folder, file), firstThatExists)

/** Installed programs come first, as they do in a script. */
export const searchPathOf = (folder: string): Lookup<string> =>
  Effect.map(upFrom(folder, "node_modules/.bin"), (bins) => [...bins, process.env.PATH ?? ""].join(delimiter))

export const findProgram: (folder: string, name: string) => Lookup<string | undefined> = Effect.fnUntraced(
  function* (folder, name) {
    const path = yield* Path.Path
    const names = isWindows ? [`${name}.exe`, `${name}.cmd`] : [name]
    const places = (yield* searchPathOf(folder)).split(delimiter).filter(Boolean)
    return yield* firstThatExists(places.flatMap((place) => names.map((file) => path.join(place, file))))
  }
)

/** Yarn's Plug'n'Play keeps packages in archives, so there each counts as installed. */
export const isInstalled: (folder: string, name: string) => Lookup<boolean> = Effect.fnUntraced(
  function* (folder, name) {
    return (
      ((yield* findUpwards(folder, `node_modules/${name}`)) ?? (yield* findUpwards(folder, ".pnp.cjs"))) !== undefined
    )
  }
)
