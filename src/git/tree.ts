import * as Effect from "effect/Effect"
import type { Change, EntryKind, ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { describeBytes, limits } from "../domain/limits.ts"
import { decode, type Decoded } from "../source/decode.ts"
import { type FileStore, missingObject } from "../source/file-store.ts"
import type { BlobContent } from "./batch-reader.ts"
import { Blobs } from "./blobs.ts"
import { Git } from "./git.ts"

interface TreeEntry {
  readonly kind: EntryKind
  readonly blob: ObjectId
}

/** Every file of a commit or tree. */
export interface Tree extends FileStore {
  readonly entries: ReadonlyMap<string, TreeEntry>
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

const treeOf = (entries: ReadonlyMap<string, TreeEntry>): Effect.Effect<Tree, never, Blobs> =>
  Effect.map(Blobs, (blobs) => ({
    entries,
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

export const readTree: (id: ObjectId) => Effect.Effect<Tree, GitError, Git | Blobs> = Effect.fn("git.readTree")(
  function* (id) {
    const listing = yield* (yield* Git).run(["ls-tree", "-r", "-z", "--full-tree", id])
    const entries = new Map<string, TreeEntry>()
    for (const record of listing.toString().split("\0")) {
      const tab = record.indexOf("\t")
      if (tab < 0) continue
      entries.set(record.slice(tab + 1), {
        kind: kindOfMode(record.slice(0, 6)),
        blob: record.slice(tab - id.length, tab) as ObjectId
      })
    }
    return yield* treeOf(entries)
  }
)

/** Undoing the change is cheaper than listing a second tree. */
export const baseTreeOf = (head: Tree, change: Change): Effect.Effect<Tree, never, Blobs> => {
  const entries = new Map(head.entries)
  for (const file of change.files) entries.delete(file.path)
  for (const { kind, oldBlob, oldPath } of change.files) if (oldBlob) entries.set(oldPath, { kind, blob: oldBlob })
  return treeOf(entries)
}
