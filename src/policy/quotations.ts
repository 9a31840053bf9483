import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { Sentence } from "../domain/finding.ts"
import type { Quotation } from "../domain/policy.ts"
import type { FileStore } from "../source/file-store.ts"
import { proseOf } from "../text/prose.ts"
import { loadDocuments } from "./documents/load-documents.ts"
import { type Passage, passagesOf, quoteWithLead } from "./documents/passages.ts"

/** Where a quotation stands today. */
export interface Located {
  /** The whole sentences that it is part of. */
  readonly source: Sentence
  readonly sentences: ReadonlyArray<Sentence>
}

/** White space, Markdown, case and punctuation do not matter. */
export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "")

interface Indexed {
  readonly path: string
  readonly passages: ReadonlyArray<{ readonly passage: Passage; readonly start: number; readonly end: number }>
  readonly letters: string
  /** Lines of code blocks, which hold no sentences. */
  readonly codeLines: ReadonlyArray<Sentence>
}

const overlapping = ({ letters, passages }: Indexed, text: string): Array<Passage> => {
  const wanted = lettersOf(proseOf(text).quote)
  const whole = passages.filter(({ passage }) =>
    [passage.quote, quoteWithLead(passage)].map(lettersOf).includes(wanted)
  )
  if (whole.length > 0) return whole.map(({ passage }) => passage)
  // A quotation that ends in a full stop is gone once its sentence goes on.
  const isClosed = /[^.][.!][\s"'*_)]*$/.test(text)
  const begun = passages.find(({ passage }) =>
    [passage.quote, quoteWithLead(passage)].some((quote) => lettersOf(quote).startsWith(wanted))
  )
  if (begun && !isClosed) return [begun.passage]
  for (let at = letters.indexOf(wanted); at >= 0; at = letters.indexOf(wanted, at + 1)) {
    const own = passages.filter(({ end, start }) => start < at + wanted.length && at < end)
    if (!isClosed || own.at(-1)?.end === at + wanted.length) return own.map(({ passage }) => passage)
  }
  return []
}

const locateIn = (document: Indexed, text: string): Located | undefined => {
  const { codeLines, path } = document
  if (lettersOf(text) === "") return undefined
  const sentences = overlapping(document, text).map((passage) => ({
    path,
    line: passage.line,
    text: quoteWithLead(passage)
  }))
  const first = sentences[0] ?? codeLines.find((line) => lettersOf(line.text).includes(lettersOf(text)))
  const quote = [...new Set(sentences.map((sentence) => sentence.text))].join(" ")
  return first && { source: { ...first, text: quote || first.text }, sentences }
}

export interface Locator {
  readonly locate: (quotation: Quotation) => Located | undefined
  readonly documents: ReadonlyArray<string>
}

/** Reads the documents that the config quotes, whether or not they are among the usual ones. */
export const locatorFor: (store: FileStore, quotations: ReadonlyArray<Quotation>) => Effect.Effect<Locator, GitError> =
  Effect.fnUntraced(function* (store, quotations) {
    const indexes = new Map<string, Array<Indexed>>()
    const read: Array<string> = []
    for (const quoted of new Set(quotations.map(({ path }) => path))) {
      const found = store.entries.has(quoted) ? [{ path: quoted, folder: "" }] : []
      // The path may be a link to the document, or import it.
      const { documents, paths } = yield* loadDocuments(store, found, false)
      read.push(...paths)
      const indexed = documents.map(({ blocks, path }): Indexed => {
        let letters = ""
        const passages = passagesOf(blocks).map((passage) => ({
          passage,
          start: letters.length,
          end: (letters += lettersOf(passage.quote)).length
        }))
        const codeLines = blocks.flatMap(({ kind, line, text }) =>
          kind === "code" ? text.split("\n").map((row, index) => ({ path, line: line + index, text: row })) : []
        )
        return { path, passages, letters, codeLines }
      })
      indexes.set(quoted, indexed)
    }
    return {
      documents: read,
      locate: ({ path, text }) =>
        indexes
          .get(path)
          ?.map((document) => locateIn(document, text))
          .find(Boolean)
    } satisfies Locator
  })
