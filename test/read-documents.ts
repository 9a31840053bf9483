import * as Effect from "effect/Effect"
import { findDocuments } from "../src/policy/documents/find-documents.ts"
import { interpret } from "../src/policy/documents/interpret.ts"
import { loadDocuments } from "../src/policy/documents/load-documents.ts"
import { readManifests } from "../src/policy/grounding/manifests.ts"
import type { FileStore } from "../src/source/file-store.ts"

/** The steps of `readDocuments` without its lazy import, so that a test can run them synchronously. */
export const readDocuments = (store: FileStore, extra: ReadonlyArray<string>) =>
  Effect.zipWith(loadDocuments(store, findDocuments(store, extra)), readManifests(store), (loaded, manifests) =>
    interpret(loaded, store, manifests)
  )
