import * as Effect from "effect/Effect"
import { ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { Git } from "./git.ts"

export interface FileEntry {
  readonly mode: string
  readonly blob: ObjectId
}

export const plainFileMode = "100644"

/** Every file of a commit or tree, or of some of its folders, with its mode. */
export const listFiles = (
  tree: ObjectId,
  ...folders: ReadonlyArray<string>
): Effect.Effect<Map<string, FileEntry>, GitError, Git> =>
  Effect.map(
    Effect.flatMap(Git, (git) => git.run(["ls-tree", "-r", "-z", "--full-tree", tree, "--", ...folders])),
    (listing) =>
      new Map(
        [...listing.toString().matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)].map(([, mode = "", blob = "", path = ""]) => [
          path,
          { mode, blob: blob as ObjectId }
        ])
      )
  )

/** A commit's tree with these plain files replaced. It is written to the scratch store, and no file is checked out. */
export const treeWith: (
  commit: ObjectId,
  files: ReadonlyMap<string, Uint8Array>
) => Effect.Effect<ObjectId, GitError, Git> = Effect.fn("git.treeWith")(function* (commit, files) {
  const git = yield* Git
  const env = {
    GIT_INDEX_FILE: `${git.scratch}/edited-index`,
    GIT_OBJECT_DIRECTORY: git.scratch,
    GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(git.objects)
  }
  const records = yield* Effect.forEach(
    files,
    ([path, input]) =>
      Effect.map(
        git.text(["hash-object", "-w", "--no-filters", "--stdin"], { env, input }),
        (blob) => `${plainFileMode} ${blob}\t${path}\0`
      ),
    { concurrency: 4 }
  )
  const whole = ["-c", "core.sparseCheckout=false"]
  yield* git.run([...whole, "read-tree", commit], { env })
  yield* git.run([...whole, "update-index", "-z", "--index-info"], { env, input: records.join("") })
  return ObjectId.make(yield* git.text([...whole, "write-tree", "--missing-ok"], { env }))
})
