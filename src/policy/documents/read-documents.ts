import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import type { RuleSetting, Unenforced } from "../../domain/policy.ts"
import type { FileStore } from "../../source/file-store.ts"
import { findDocuments } from "./find-documents.ts"
import { loadDocuments } from "./load-documents.ts"

export interface DocumentReading {
  readonly settings: ReadonlyArray<RuleSetting>
  readonly unenforced: ReadonlyArray<Unenforced>
  /** Every path that was read, symlinks and imports included. */
  readonly documents: ReadonlyArray<string>
}

/** `extra` holds the config's `documents`, as paths or globs. */
export const readDocuments: (
  store: FileStore,
  extra: ReadonlyArray<string>
) => Effect.Effect<DocumentReading, GitError> = Effect.fn("policy.documents")(function* (store, extra) {
  const loaded = yield* loadDocuments(store, findDocuments(store, extra))
  if (loaded.documents.length === 0) return { settings: [], unenforced: loaded.unread, documents: loaded.paths }
  return (yield* Effect.promise(() => import("./interpret.ts"))).interpret(loaded, store)
})
