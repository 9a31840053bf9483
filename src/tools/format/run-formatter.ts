import type * as Effect from "effect/Effect"
import type { ToolSettings } from "../../domain/policy.ts"
import type { Platform } from "../../git/layer.ts"
import { type Installed, runOnFiles } from "../run-on-files.ts"
import type { Finished, Unfinished } from "../run-process.ts"
import { type Formatter, programs } from "./find-formatters.ts"

export const packageOf = ({ program }: Formatter): Installed => ({ name: programs[program].name, program })

/** Only a scratch copy's `root` may be given with `write`. */
export const runFormatter = (
  formatter: Formatter,
  mode: "check" | "write",
  { paths, root }: { readonly paths: ReadonlyArray<string>; readonly root: string },
  settings: ToolSettings
): Effect.Effect<Finished, Unfinished, Platform> => {
  const { folder, options, program } = formatter
  // dprint takes its arguments for globs, and is quick on everything.
  const named = program === "dprint" ? [] : paths
  return runOnFiles(packageOf(formatter), [...programs[program][mode], ...options], named, { root, folder }, settings)
}
