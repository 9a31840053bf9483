import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import type { Sentence } from "../../domain/finding.ts"
import type { RuleSetting, Unenforced } from "../../domain/policy.ts"
import { builtInRules } from "../../rules/registry.ts"
import type { FileStore } from "../../source/file-store.ts"
import { findDocuments } from "./find-documents.ts"
import { loadDocuments } from "./load-documents.ts"
import { readDocument } from "./read-document.ts"
import { settle } from "./settle.ts"
import { locatorFor } from "./written-paths.ts"

export interface DocumentReading {
  readonly settings: ReadonlyArray<RuleSetting>
  readonly unenforced: ReadonlyArray<Unenforced>
  /** Every path that was read, symlinks and imports included. */
  readonly documents: ReadonlyArray<string>
}

/** `extra` holds the config's `documents`, as paths or globs. */
export const readDocuments = (
  store: FileStore,
  extra: ReadonlyArray<string>
): Effect.Effect<DocumentReading, GitError> =>
  Effect.map(loadDocuments(store, findDocuments(store, extra)), ({ documents, paths, unread }) => {
    const rules = [...builtInRules.values()]
    const locatorAt = locatorFor(store)
    const readings = documents.map((document) => readDocument(document, rules, locatorAt(document.folder)))
    const { leftOff, settings } = settle(readings.flatMap(({ claims }) => claims))
    const order = new Map(paths.map((path, index) => [path, index]))
    const inOrder = (a?: Sentence, b?: Sentence): number =>
      a && b ? (order.get(a.path) ?? 0) - (order.get(b.path) ?? 0) || a.line - b.line : 0
    const left = [...unread, ...readings.flatMap(({ unenforced }) => unenforced), ...leftOff]
    const once = new Map(left.map((entry) => [`${entry.path}:${entry.line}:${entry.text}`, entry]))
    return {
      settings: settings.sort((a, b) => inOrder(a.source, b.source)),
      unenforced: [...once.values()].sort(inOrder),
      documents: paths
    }
  })
