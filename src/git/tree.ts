import * as Effect from "effect/Effect"
import type { Change, EntryKind, ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { describeBytes, limits } from "../domain/limits.ts"
import { decode, type Decoded } from "../source/decode.ts"
import { type Entries, type FileStore, missingObject } from "../source/file-store.ts"
import type { BlobContent } from "./batch-reader.ts"
import { Blobs } from "./blobs.ts"
import { Git } from "./git.ts"

interface TreeEntry {
  readonly kind: EntryKind
  readonly blob: ObjectId
}

/** Every file of a commit or tree. */
export interface Tree extends FileStore {
  readonly entries: Entries<TreeEntry>
  /** Lets a partial clone fetch together the files that later reads will ask for. */
  readonly prefetch: (paths: ReadonlyArray<string>) => Effect.Effect<void>
}

export const kindOfMode = (mode: string): EntryKind =>
  mode === "120000" ? "symlink" : mode === "160000" ? "submodule" : "file"

const decodeBlob = (blob: BlobContent | undefined): Decoded => {
  if (blob?.kind === "bytes") return decode(blob.bytes)
  return {
    unreadable:
      blob?.kind === "too-large" ? `larger than the limit of ${describeBytes(limits.fileBytes)}` : missingObject
  }
}

const treeOf = (entries: Entries<TreeEntry>): Effect.Effect<Tree, never, Blobs> =>
  Effect.map(Blobs, (blobs) => ({
    entries,
    prefetch: (paths) => blobs.prefetch(paths.flatMap((path) => entries.get(path)?.blob ?? [])),
    read: (paths) => {
      const held = [...paths].flatMap((path) => {
        const entry = entries.get(path)
        return entry && entry.kind !== "submodule" ? [{ path, blob: entry.blob }] : []
      })
      return Effect.map(
        blobs.read(held.map(({ blob }) => blob)),
        (contents) => new Map(held.map(({ path }, index) => [path, decodeBlob(contents[index])]))
      )
    }
  }))

/** Reads `git ls-tree -r -z`, whose records are `MODE TYPE ID\tPATH`. An entry is made only when it is asked for. */
const entriesOf = (listing: string, idLength: number): Entries<TreeEntry> => {
  const starts = new Map<string, number>()
  for (let start = 0, end = listing.indexOf("\0"); end >= 0; start = end + 1, end = listing.indexOf("\0", start)) {
    starts.set(listing.slice(listing.indexOf("\t", start) + 1, end), start)
  }
  return {
    has: (path) => starts.has(path),
    keys: () => starts.keys(),
    get: (path) => {
      const start = starts.get(path)
      if (start === undefined) return undefined
      const tab = listing.indexOf("\t", start)
      return { kind: kindOfMode(listing.slice(start, start + 6)), blob: listing.slice(tab - idLength, tab) as ObjectId }
    }
  }
}

export const readTree: (id: ObjectId) => Effect.Effect<Tree, GitError, Git | Blobs> = Effect.fn("git.readTree")(
  function* (id) {
    const listing = yield* (yield* Git).run(["ls-tree", "-r", "-z", "--full-tree", id])
    return yield* treeOf(entriesOf(listing.toString(), id.length))
  }
)

/** A tree with some paths replaced, where `undefined` removes one. */
const overlay = (
  { entries }: Tree,
  edits: ReadonlyMap<string, TreeEntry | undefined>
): Effect.Effect<Tree, never, Blobs> => {
  const get = (path: string): TreeEntry | undefined => (edits.has(path) ? edits.get(path) : entries.get(path))
  return treeOf({
    get,
    has: (path) => get(path) !== undefined,
    *keys() {
      for (const path of entries.keys()) if (!edits.has(path)) yield path
      for (const [path, entry] of edits) if (entry) yield path
    }
  })
}

/** Undoing the change is cheaper than listing a second tree. */
export const baseTreeOf = (head: Tree, { files }: Change): Effect.Effect<Tree, never, Blobs> => {
  const before = new Map<string, TreeEntry | undefined>(files.map(({ path }) => [path, undefined]))
  for (const { kind, oldBlob, oldPath } of files) if (oldBlob) before.set(oldPath, { kind, blob: oldBlob })
  return overlay(head, before)
}

/** `tip` with the change's version of each file that the change touches. */
export const mergedTreeOf = (tip: Tree, { files }: Change): Effect.Effect<Tree, never, Blobs> => {
  const after = new Map<string, TreeEntry | undefined>(files.map(({ oldPath }) => [oldPath, undefined]))
  for (const { blob, kind, path } of files) if (blob) after.set(path, { kind, blob })
  return overlay(tip, after)
}
