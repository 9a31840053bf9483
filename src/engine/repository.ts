import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import type { Repository } from "../rules/rule.ts"
import type { FileStore } from "../source/file-store.ts"
import { inScope } from "../source/globs.ts"
import { loadParsers, type Parsers } from "../source/parsers.ts"
import { SourceFile } from "../source/source-file.ts"

/** The readable ones of `paths`. */
export const openFiles = (
  store: FileStore,
  paths: Iterable<string>,
  parsers?: Parsers
): Effect.Effect<Map<string, SourceFile>, GitError> =>
  Effect.map(
    store.read(paths),
    (texts) =>
      new Map(
        [...texts].flatMap(([path, { text }]) =>
          text === undefined ? [] : [[path, new SourceFile(path, text, parsers)] as const]
        )
      )
  )

/** Reads what the rules have asked for beforehand, so that they can run without I/O. */
export const openRepository = (
  store: FileStore,
  rules: ReadonlyArray<ActiveRule>
): Effect.Effect<Repository, GitError> => {
  const selectors = [...new Set(rules.flatMap(({ rule }) => rule.reads ?? []))]
  const wanted =
    selectors.length === 0 ? [] : [...store.entries.keys()].filter((path) => selectors.some((reads) => reads(path)))
  return Effect.map(
    Effect.flatMap(loadParsers(wanted), (parsers) => openFiles(store, wanted, parsers)),
    (files) => ({
      paths: () => store.entries.keys(),
      has: (path) => store.entries.has(path),
      file: (path) => files.get(path),
      rulesAt: (path) => [...new Set(rules.flatMap(({ rule, setting }) => (inScope(setting, path) ? [rule] : [])))]
    })
  )
}
