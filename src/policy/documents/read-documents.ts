import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import type { RuleSetting, Unenforced } from "../../domain/policy.ts"
import type { FileStore } from "../../source/file-store.ts"
import { readManifests } from "../grounding/manifests.ts"
import { findDocuments } from "./find-documents.ts"
import { loadDocuments } from "./load-documents.ts"

export interface DocumentReading {
  readonly settings: ReadonlyArray<RuleSetting>
  readonly unenforced: ReadonlyArray<Unenforced>
  /** Every path that was read, symlinks and imports included. */
  readonly documents: ReadonlyArray<string>
  /** The documents and imports that could not be read. They are among the unenforced too. */
  readonly unread: ReadonlyArray<Unenforced>
  /** Where a document allows or asks for what a rule flags. No `files` means everywhere. */
  readonly lifted: ReadonlyArray<Pick<RuleSetting, "id" | "files">>
}

/** `extra` holds the config's `documents`, as paths or globs. */
export const readDocuments: (
  store: FileStore,
  extra: ReadonlyArray<string>
) => Effect.Effect<DocumentReading, GitError> = Effect.fn("policy.documents")(function* (store, extra) {
  const loaded = yield* loadDocuments(store, findDocuments(store, extra))
  const { documents, paths, unread } = loaded
  if (documents.length === 0) return { settings: [], unenforced: unread, documents: paths, unread, lifted: [] }
  const [{ interpret }, manifests] = yield* Effect.all(
    [Effect.promise(() => import("./interpret.ts")), readManifests(store)],
    {
      concurrency: 2
    }
  )
  return interpret(loaded, store, manifests)
})
