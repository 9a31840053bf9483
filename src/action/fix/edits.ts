import * as Effect from "effect/Effect"
import type { ObjectId } from "../../domain/change.ts"
import type { GitError } from "../../domain/errors.ts"
import type { Fix } from "../../domain/finding.ts"
import { groupBy } from "../../domain/groups.ts"
import { isWithin } from "../../domain/paths.ts"
import { Blobs } from "../../git/blobs.ts"
import { type FileEntry, listFiles, plainFileMode } from "../../git/edit-tree.ts"
import type { Git } from "../../git/git.ts"
import { decode, decodeExactly, encode, hasCrLineEnds } from "../../source/decode.ts"
import { applyFixes, mergeFixes } from "../../source/fixes.ts"

export interface PlacedFix {
  readonly path: string
  readonly fix: Fix
}

/** A commit's files, as fixes change them in memory. */
export interface Edits {
  /** The new content of each changed file. */
  readonly files: ReadonlyMap<string, Uint8Array>
  /** Why each file that has a fix was left alone. */
  readonly left: ReadonlyMap<string, string>
  /** Gives those that it applied. One without `replaces` is for the lines as they now stand. */
  readonly apply: <A extends PlacedFix>(fixes: ReadonlyArray<A>) => Effect.Effect<Array<A>, GitError, Blobs>
}

/** GitHub's commit API makes every file a plain one, and a workflow's token may not change workflows. */
const obstacleOf = (path: string, { mode }: FileEntry): string | undefined => {
  if (isWithin(".github/workflows", path)) return "it is a workflow file"
  return mode === plainFileMode ? undefined : mode === "100755" ? "it is executable" : "it is not a plain file"
}

/** The new bytes and the fixes that they hold, or why there are none. */
const fixBytes = <A extends PlacedFix>(bytes: Uint8Array, items: ReadonlyArray<A>) => {
  const lines = decode(bytes).text?.split("\n")
  if (!lines) return "it is binary"
  const { encoding, text: saved } = decodeExactly(bytes)
  // A suggestion has GitHub's line numbers, by which a file with CR line ends is one line.
  const placeable = items.filter(({ fix }) => fix.replaces !== undefined || !hasCrLineEnds(saved))
  const withOldLines = placeable.map((item) => {
    const { endLine, line, replaces = lines.slice(line - 1, endLine).join("\n") } = item.fix
    return { item, fix: { ...item.fix, replaces } }
  })
  const { applied, text } = applyFixes(saved, mergeFixes(withOldLines))
  if (applied.length === 0) return "its lines are not those that the fix expects"
  const fixed = encode(text, encoding)
  if (!fixed) return "its encoding cannot hold the fixed text"
  return { fixed, applied: text === saved ? [] : applied.map(({ item }) => item) }
}

export const editsOn: (commit: ObjectId) => Effect.Effect<Edits, GitError, Git> = Effect.fnUntraced(function* (commit) {
  const entries = yield* listFiles(commit)
  const files = new Map<string, Uint8Array>()
  const left = new Map<string, string>()

  const fixFile = Effect.fnUntraced(function* <A extends PlacedFix>(path: string, items: ReadonlyArray<A>) {
    const entry = entries.get(path)
    if (!entry) return "the branch does not have it"
    const obstacle = obstacleOf(path, entry)
    if (obstacle !== undefined) return obstacle
    const [stored] = files.has(path) ? [] : yield* (yield* Blobs).read([entry.blob])
    const bytes = stored?.kind === "bytes" ? stored.bytes : files.get(path)
    return bytes ? fixBytes(bytes, items) : "it could not be read"
  })

  const apply = Effect.fnUntraced(function* <A extends PlacedFix>(fixes: ReadonlyArray<A>) {
    const applied: Array<A> = []
    for (const [path, items] of groupBy(fixes, (item) => item.path)) {
      const outcome = yield* fixFile(path, items)
      if (typeof outcome === "string") left.set(path, outcome)
      else if (outcome.applied.length > 0) {
        files.set(path, outcome.fixed)
        left.delete(path)
        applied.push(...outcome.applied)
      }
    }
    return applied
  })

  return { files, left, apply }
})
