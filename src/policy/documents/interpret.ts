import type { Sentence } from "../../domain/finding.ts"
import { builtInRules } from "../../rules/registry.ts"
import type { FileStore } from "../../source/file-store.ts"
import { groundsFor } from "../grounding/grounds.ts"
import type { Manifests } from "../grounding/manifests.ts"
import type { LoadedDocuments } from "./load-documents.ts"
import { readDocument } from "./read-document.ts"
import type { DocumentReading } from "./read-documents.ts"
import { settle } from "./settle.ts"

/** What the documents state together, in the order in which they were found. */
export const interpret = (
  { documents, paths, unread }: LoadedDocuments,
  store: FileStore,
  manifests: Manifests
): DocumentReading => {
  const rules = [...builtInRules.values()]
  const groundsAt = groundsFor(store, manifests)
  const readings = documents.map((document) => readDocument(document, rules, groundsAt(document.folder)))
  const { leftOff, lifted, settings } = settle(readings.flatMap(({ claims }) => claims))
  const order = new Map(paths.map((path, index) => [path, index]))
  const inOrder = (a?: Sentence, b?: Sentence): number =>
    a && b ? (order.get(a.path) ?? 0) - (order.get(b.path) ?? 0) || a.line - b.line : 0
  const left = [...unread, ...readings.flatMap(({ unenforced }) => unenforced), ...leftOff]
  const once = new Map(left.map((entry) => [`${entry.path}:${entry.line}:${entry.text}`, entry]))
  return {
    settings: settings.sort((a, b) => inOrder(a.source, b.source)),
    unenforced: [...once.values()].sort(inOrder),
    documents: paths,
    unread,
    lifted
  }
}
