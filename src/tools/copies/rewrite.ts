import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { ChangedFile } from "../../domain/change.ts"
import { GitError } from "../../domain/errors.ts"
import { readChange } from "../../git/change.ts"
import type { Workspace } from "../../git/layer.ts"
import { readTree } from "../../git/tree.ts"
import { type Copy, type CopyRequest, scratchCopy } from "./scratch-copy.ts"

/** A file that a command wrote, with its text before and after. */
export interface Rewritten extends ChangedFile {
  readonly before: string
  readonly after: string
}

export interface Rewrite<A> {
  readonly result: A
  readonly files: ReadonlyArray<Rewritten>
}

export type Action<A, E> = (copy: Copy) => Effect.Effect<A, E, Workspace>

/** Lets a command write in a copy, and tells what it changed there. Ignored files do not count. */
export const rewriteIn: <A, E>(copy: Copy, action: Action<A, E>) => Effect.Effect<Rewrite<A>, E | GitError, Workspace> =
  Effect.fnUntraced(function* <A, E>(copy: Copy, action: Action<A, E>) {
    const before = yield* copy.snapshot
    const result = yield* action(copy)
    const after = yield* copy.snapshot
    if (after === before) return { result, files: [] }
    const { files } = yield* readChange(before, after)
    const old = yield* (yield* readTree(before)).read(files.map(({ oldPath }) => oldPath))
    const fresh = yield* (yield* readTree(after)).read(files.map(({ path }) => path))
    return {
      result,
      files: files.map((file) => ({
        ...file,
        before: old.get(file.oldPath)?.text ?? "",
        after: fresh.get(file.path)?.text ?? ""
      }))
    }
  })

const writeTexts = Effect.fnUntraced(
  function* ({ root, tree }: Copy, texts: ReadonlyMap<string, string>) {
    const [fs, path] = yield* Effect.all([FileSystem.FileSystem, Path.Path])
    for (const [file, text] of texts)
      if (tree.entries.get(file)?.kind === "file") yield* fs.writeFileString(path.join(root, file), text)
  },
  Effect.mapError(({ message }) => new GitError({ message }))
)

/** The same in a copy of its own, in which `texts` first replace those files. */
export const rewrite = <A, E>(
  request: CopyRequest,
  action: Action<A, E>,
  texts: ReadonlyMap<string, string> = new Map()
): Effect.Effect<Rewrite<A>, E | GitError, Workspace> =>
  scratchCopy(request).pipe(
    Effect.tap((copy) => writeTexts(copy, texts)),
    Effect.flatMap((copy) => rewriteIn(copy, action)),
    Effect.scoped
  )
