import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { Platform } from "../git/layer.ts"
import { findProgram, firstThatExists, isWindows, type Place } from "./installed.ts"

/** On Windows the `bash` on the PATH may start WSL, which sees none of the installed tools, so Git's is taken. */
export const findBash: (place: Place) => Effect.Effect<string | undefined, never, Platform> = Effect.fnUntraced(
  function* (place) {
    if (!isWindows) return yield* findProgram(place, "bash")
    const [path, git] = yield* Effect.all([Path.Path, findProgram(place, "git")])
    const candidates = ["../../bin/bash.exe", "../../../bin/bash.exe"]
    return git && (yield* firstThatExists(candidates.map((bash) => path.resolve(git, bash))))
  }
)

/** For `sh` and `cmd`: a failing line of several fails the whole. `cmd` would run the first line alone. */
export const withoutBash = (text: string, onWindows: boolean): string => {
  if (!text.trim().includes("\n")) return text
  if (!onWindows) return `set -e\n${text}`
  return text
    .replace(/(?:[\\^]|(&&|\|\|?))[ \t]*\r?\n/g, "$1 ")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"))
    .join(" && ")
}
