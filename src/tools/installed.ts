import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { Platform } from "../git/layer.ts"

/** A folder of the checkout, or of a scratch copy. */
export interface Place {
  readonly root: string
  /** A repository path. */
  readonly folder: string
}

export const isWindows: boolean = process.platform === "win32"

const delimiter = isWindows ? ";" : ":"

type Lookup<A> = Effect.Effect<A, never, Platform>

export const firstThatExists = (files: ReadonlyArray<string>): Lookup<string | undefined> =>
  Effect.flatMap(FileSystem.FileSystem, (fs) =>
    Effect.filter(files, (file) => Effect.isSuccess(fs.access(file)), { concurrency: "unbounded" })
  ).pipe(Effect.map(([first]) => first))

export const exists = ({ folder, root }: Place, file: string): Lookup<boolean> =>
  Effect.flatMap(Path.Path, (path) => Effect.map(firstThatExists([path.join(root, folder, file)]), Boolean))

/** `file` in the folder and in each one above it, as Node looks for packages. */
export const upFrom = ({ folder, root }: Place, file: string): Lookup<Array<string>> =>
  Effect.map(Path.Path, (path) => {
    const places = [path.resolve(root, folder)]
    for (const place of places) if (path.dirname(place) !== place) places.push(path.dirname(place))
    return places.map((place) => path.join(place, file))
  })

export const findUpwards = (place: Place, file: string): Lookup<string | undefined> =>
  Effect.flatMap(upFrom(place, file), firstThatExists)

/** Empty where the file cannot be read. */
export const textOf = (file: string | undefined): Lookup<string> =>
  file === undefined
    ? Effect.succeed("")
    : Effect.flatMap(FileSystem.FileSystem, (fs) => Effect.orElseSucceed(fs.readFileString(file), () => ""))

export const manifestTextOf = (place: Place, name: string): Lookup<string> =>
  Effect.flatMap(findUpwards(place, `node_modules/${name}/package.json`), textOf)

/** Whether the installed package is older than `major.minor`. */
export const isOlderThan = (place: Place, name: string, major: number, minor: number): Lookup<boolean> =>
  Effect.map(manifestTextOf(place, name), (text) => {
    const [, first = Infinity, second = 0] = /"version"\s*:\s*"(\d+)\.(\d+)/.exec(text)?.map(Number) ?? []
    return first < major || (first === major && second < minor)
  })

/** Installed programs come first, as they do in a script. */
export const searchPathOf = (place: Place): Lookup<string> =>
  Effect.map(upFrom(place, "node_modules/.bin"), (bins) => [...bins, process.env.PATH ?? ""].join(delimiter))

export const findProgram: (place: Place, name: string) => Lookup<string | undefined> = Effect.fnUntraced(
  function* (place, name) {
    const path = yield* Path.Path
    const names = isWindows ? [`${name}.exe`, `${name}.cmd`] : [name]
    const places = (yield* searchPathOf(place)).split(delimiter).filter(Boolean)
    return yield* firstThatExists(places.flatMap((place) => names.map((file) => path.join(place, file))))
  }
)

/** Yarn's Plug'n'Play keeps packages in archives, so there each counts as installed. */
export const isInstalled: (place: Place, name: string) => Lookup<boolean> = Effect.fnUntraced(function* (place, name) {
  return ((yield* findUpwards(place, `node_modules/${name}`)) ?? (yield* findUpwards(place, ".pnp.cjs"))) !== undefined
})
