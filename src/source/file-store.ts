import * as Effect from "effect/Effect"
import type { EntryKind } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { Decoded } from "./decode.ts"

/** The part of a map that a large tree can offer without an object for each file. */
export interface Entries<Entry> {
  readonly has: (path: string) => boolean
  readonly get: (path: string) => Entry | undefined
  readonly keys: () => Iterable<string>
}

/** The files of one side of a change. */
export interface FileStore {
  readonly entries: Entries<{ readonly kind: EntryKind; readonly blob?: string }>
  /** Answers for those of `paths` that exist. A symlink's text is its target. */
  readonly read: (paths: Iterable<string>) => Effect.Effect<ReadonlyMap<string, Decoded>, GitError>
}

export const missingObject = "its content is missing from the repository"

export const memoryStore = (files: Readonly<Record<string, string>>): FileStore => {
  const entries = new Map(Object.entries(files).map(([path, text]) => [path, { kind: "file" as const, text }]))
  return {
    entries,
    read: (paths) =>
      Effect.sync(
        () =>
          new Map(
            [...paths].flatMap((path) => (entries.has(path) ? [[path, { text: files[path] ?? "" }] as const] : []))
          )
      )
  }
}
