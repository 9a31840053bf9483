import type { Sentence } from "../../domain/finding.ts"
import { builtInRules } from "../../rules/registry.ts"
import type { FileStore } from "../../source/file-store.ts"
import type { LoadedDocuments } from "./load-documents.ts"
import { readDocument } from "./read-document.ts"
import type { DocumentReading } from "./read-documents.ts"
import { settle } from "./settle.ts"
import { locatorFor } from "./written-paths.ts"

/** What the documents state together, in the order in which they were found. */
export const interpret = ({ documents, paths, unread }: LoadedDocuments, store: FileStore): DocumentReading => {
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
}
