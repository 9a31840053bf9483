import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import { describeBytes } from "../../domain/limits.ts"
import { folderOf, isWithin, resolvePath } from "../../domain/paths.ts"
import type { Unenforced } from "../../domain/policy.ts"
import type { FileStore } from "../../source/file-store.ts"
import { withoutCodeSpans } from "../../text/code-spans.ts"
import { withoutHtmlComments } from "../../text/html-comments.ts"
import { type Block, blocksOf } from "../../text/markdown.ts"
import { type FoundDocument, governedBy, isToolFolder } from "./find-documents.ts"
import { splitFrontMatter } from "./front-matter.ts"
import { linkedGuidesOf } from "./linked-guides.ts"

export interface Document extends FoundDocument {
  /** From its front matter, or from that of the document that imports it. */
  readonly globs: ReadonlyArray<string>
  readonly blocks: ReadonlyArray<Block>
}

export interface LoadedDocuments {
  readonly documents: ReadonlyArray<Document>
  /** Symlinks and unreadable files too. */
  readonly paths: ReadonlyArray<string>
  readonly unread: ReadonlyArray<Unenforced>
}

interface Request extends FoundDocument {
  readonly globs: ReadonlyArray<string>
}

const longestDocument = 512 * 1024

const outside = "it leads outside the repository"

const importMark = /(?<![^\s(])@([\w.~/][\w./~-]{0,200}\.(?:mdc?|markdown|txt))(?![\w/-])/gi

const importsOf = (blocks: ReadonlyArray<Block>): Array<{ readonly line: number; readonly target: string }> =>
  blocks
    .filter(({ kind }) => kind !== "code")
    .flatMap(({ line, text }) =>
      text.includes("@")
        ? text.split("\n").flatMap((row, index) =>
            [...withoutCodeSpans(row).matchAll(importMark)].map(([, target = ""]) => ({
              line: line + index,
              target
            }))
          )
        : []
    )

const targetOf = (from: string, target: string): string | undefined =>
  /^(?:~|[a-z]:)/i.test(target) ? undefined : resolvePath(folderOf(from), target.replaceAll("\\", "/"))

/** Reads only what the store holds, so neither a symlink nor an import can reach a file outside the repository. */
export const loadDocuments: (
  store: FileStore,
  found: ReadonlyArray<FoundDocument>,
  followsToolFolders?: boolean
) => Effect.Effect<LoadedDocuments, GitError> = Effect.fnUntraced(function* (store, found, followsToolFolders = true) {
  const documents: Array<Document> = []
  const unread: Array<Unenforced> = []
  const requested = new Map<string, Array<Request>>()
  const linked = new Map<string, string>()
  let queue: Array<Request> = []

  const request = (next: Request): void => {
    const earlier = requested.get(next.path) ?? []
    const covers = ({ folder, globs }: Request): boolean =>
      isWithin(folder, next.folder) && (globs.length === 0 || String(globs) === String(next.globs))
    if (earlier.some(covers)) return
    requested.set(next.path, [...earlier, next])
    queue.push(next)
  }
  const refuse = (path: string, why: string, line = 1, text = path): void =>
    void unread.push({ path, line, text, reason: `the document cannot be read: ${why}.` })

  const followLink = (link: Request, text: string): void => {
    const path = targetOf(link.path, text.trim())
    if (path === undefined) return refuse(link.path, outside)
    let end: string | undefined = path
    while (end !== undefined && end !== link.path) end = linked.get(end)
    if (end !== undefined) return refuse(link.path, "its symbolic links form a loop")
    linked.set(link.path, path)
    if (store.entries.has(path)) return request({ ...link, path })
    if (!isToolFolder(link.path))
      return refuse(link.path, `it links to ${path || "."}, which is not a file in the repository`)
    for (const file of store.entries.keys()) {
      const folder = isWithin(path, file) ? governedBy(link.path + file.slice(path.length)) : undefined
      if (folder !== undefined) request({ path: file, folder, globs: [] })
    }
  }

  const accept = (source: Request, text: string): void => {
    const { body, globs: own } = splitFrontMatter(text)
    const { folder, path } = source
    const globs = own.length > 0 ? own : source.globs
    const blocks = blocksOf(withoutHtmlComments(body))
    documents.push({ path, folder, globs, blocks })
    for (const guide of linkedGuidesOf(source, blocks, (other) => store.entries.has(other)))
      request({ ...guide, globs })
    for (const { line, target } of importsOf(blocks)) {
      const places = [targetOf(path, target), resolvePath(folder, target)]
      const imported = places.find((place) => place !== undefined && store.entries.has(place))
      if (imported !== undefined) request({ path: imported, folder, globs })
      else refuse(path, places[0] === undefined ? outside : "there is no such file", line, `@${target}`)
    }
  }

  for (const document of found) request({ ...document, globs: [] })
  for (const path of followsToolFolders ? store.entries.keys() : []) {
    if (isToolFolder(path) && store.entries.get(path)?.kind === "symlink") request({ path, folder: "", globs: [] })
  }
  while (queue.length > 0) {
    const batch = queue
    queue = []
    const contents = yield* store.read(new Set(batch.map(({ path }) => path)))
    for (const next of batch) {
      const { text, unreadable } = contents.get(next.path) ?? { unreadable: "it is a submodule" }
      if (text === undefined) refuse(next.path, unreadable.replace(/^(?=binary|larger)/, "it is "))
      else if (store.entries.get(next.path)?.kind === "symlink") followLink(next, text)
      else if (text.startsWith("version https://git-lfs")) refuse(next.path, "it is a Git LFS pointer")
      else if (text.length > longestDocument)
        refuse(next.path, `it is larger than the limit of ${describeBytes(longestDocument)}`)
      else accept(next, text)
    }
  }
  return { documents, unread, paths: [...requested.keys()] }
})
