import * as Effect from "effect/Effect"
import { isScript, languageOf } from "./language.ts"
import type { parseScript } from "./script/parse.ts"

/** Each parser takes tens of milliseconds to load, so a run loads just those that its files need. */
export interface Parsers {
  readonly parseScript?: typeof parseScript
}

export const loadParsers = (paths: ReadonlyArray<string>): Effect.Effect<Parsers> =>
  Effect.promise(async () => ({
    parseScript: paths.some((path) => isScript(languageOf(path)))
      ? (await import("./script/parse.ts")).parseScript
      : undefined
  }))
