import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { ToolSettings } from "../domain/policy.ts"
import type { Platform } from "../git/layer.ts"
import { objectOf, parseStrictJsonObject } from "../source/json.ts"
import { longestList } from "./changed-files.ts"
import { findProgram, findUpwards, type Place, textOf } from "./installed.ts"
import { type Finished, runProcess, Unfinished } from "./run-process.ts"

export interface Installed {
  /** Its name on npm. */
  readonly name: string
  readonly program: string
}

type Launch = readonly [string, ...Array<string>]

/** How to start a program without a shell, which would read meaning into file names. */
export const launchOf: (place: Place, installed: Installed) => Effect.Effect<Launch | undefined, never, Platform> =
  Effect.fnUntraced(function* (place, { name, program }) {
    const found = yield* findProgram(place, program)
    const manifest = yield* findUpwards(place, `node_modules/${name}/package.json`)
    // Another version of a formatter formats differently, so a global one does not stand in. dprint's style is in its plugins.
    if (found === undefined || (manifest === undefined && program !== "dprint")) {
      const yarn = (yield* findUpwards(place, ".pnp.cjs")) && (yield* findProgram(place, "yarn"))
      return yarn && !yarn.endsWith(".cmd") ? ([yarn, "run", program] as const) : undefined
    }
    if (!found.endsWith(".cmd")) return [found] as const
    const { bin } = parseStrictJsonObject(yield* textOf(manifest)) ?? {}
    const script = typeof bin === "string" ? bin : objectOf(bin)[program]
    return ["node", (yield* Path.Path).resolve(manifest ?? "", "..", String(script))] as const
  })

const inBatches = (files: ReadonlyArray<string>): Array<Array<string>> => {
  const batches: Array<Array<string>> = [[]]
  let length = 0
  for (const file of files) {
    if (length + file.length > longestList) {
      batches.push([])
      length = 0
    }
    length += file.length + 3
    batches.at(-1)?.push(file)
  }
  return batches
}

/** Runs an installed program on repository paths, in as few calls as the command line allows. */
export const runOnFiles: (
  installed: Installed,
  args: ReadonlyArray<string>,
  paths: ReadonlyArray<string>,
  place: Place,
  settings: ToolSettings
) => Effect.Effect<Finished, Unfinished, Platform> = Effect.fnUntraced(
  function* (installed, args, paths, place, settings) {
    const [path, launch] = yield* Effect.all([Path.Path, launchOf(place, installed)])
    if (!launch) return yield* new Unfinished({ message: "is not installed" })
    const relative = (file: string): string =>
      path.relative(path.join(place.root, place.folder), path.join(place.root, file)).replaceAll(path.sep, "/")
    const files = paths.map((file) => relative(file).replace(/^(?!\.\.\/)/, "./"))
    const results = yield* Effect.forEach(inBatches(files), (batch) =>
      runProcess([...launch, ...args, ...batch], place, settings)
    )
    return {
      exitCode: results.find(({ exitCode }) => exitCode !== 0)?.exitCode ?? 0,
      stdout: results.map(({ stdout }) => stdout).join("\n"),
      stderr: results.map(({ stderr }) => stderr).join("\n")
    }
  }
)
