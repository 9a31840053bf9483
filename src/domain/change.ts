import * as Schema from "effect/Schema"

export const ObjectId = Schema.String.pipe(Schema.pattern(/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/), Schema.brand("ObjectId"))
export type ObjectId = typeof ObjectId.Type

export const EntryKind = Schema.Literal("file", "symlink", "submodule")
export type EntryKind = typeof EntryKind.Type

/**
 * One run of changed lines, without context. A start is the first line of its run; where the run is empty, it is
 * the line that follows the gap. Lines carry no line ending.
 */
export const Hunk = Schema.Struct({
  oldStart: Schema.Int,
  newStart: Schema.Int,
  removed: Schema.Array(Schema.String),
  added: Schema.Array(Schema.String)
})
export type Hunk = typeof Hunk.Type

export const ChangedFile = Schema.Struct({
  status: Schema.Literal("added", "modified", "renamed", "deleted"),
  kind: EntryKind,
  /** In the head, or in the base for a deleted file. */
  path: Schema.String,
  /** In the base; the same as `path` unless the file is renamed. */
  oldPath: Schema.String,
  blob: Schema.optional(ObjectId),
  oldBlob: Schema.optional(ObjectId),
  /** Git shows no lines for it: it is binary, UTF-16, too large, marked `-diff`, or its lines end in CR. */
  opaque: Schema.Boolean,
  hunks: Schema.Array(Hunk)
})
export type ChangedFile = typeof ChangedFile.Type

/** `base` and `head` are commits, or trees where the work is not committed. */
export const Change = Schema.Struct({ base: ObjectId, head: ObjectId, files: Schema.Array(ChangedFile) })
export type Change = typeof Change.Type
