import * as Effect from "effect/Effect"
import { hasScript, languageOf } from "./language.ts"
import type { parseScript } from "./script/parse.ts"

/** The parser takes tens of milliseconds to load, so a run loads it only for files that have a script. Comments need none. */
export interface Parsers {
  readonly parseScript?: typeof parseScript
}

export const parsersFor = async (paths: ReadonlyArray<string>): Promise<Parsers> => ({
  parseScript: paths.some((path) => hasScript(languageOf(path)))
    ? (await import("./script/parse.ts")).parseScript
    : undefined
})

export const loadParsers = (paths: ReadonlyArray<string>): Effect.Effect<Parsers> =>
  Effect.promise(() => parsersFor(paths))
