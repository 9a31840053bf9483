import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { ObjectId } from "../domain/change.ts"
import { GitError } from "../domain/errors.ts"
import { Git } from "./git.ts"

/** Git cannot stage a nested repository that has no commit, and there is nothing to review in it. */
const isHarmless = (stderr: string): boolean =>
  stderr
    .split("\n")
    .every(
      (line) =>
        !/^(?:error|fatal):/.test(line) || /does not have a commit checked out|unable to index file '.*\/'/.test(line)
    )

/**
 * Turns uncommitted work into a tree, so that everything downstream reads git objects alone. The user's index and
 * object store are not written to.
 */
export const snapshot: (
  what: "staged" | "all"
) => Effect.Effect<ObjectId, GitError, Git | FileSystem.FileSystem | Path.Path> = Effect.fn("git.snapshot")(
  function* (what: "staged" | "all") {
    const git = yield* Git
    const fs = yield* FileSystem.FileSystem
    const path = yield* Path.Path
    const { index, objects } = git
    const indexCopy = path.join(yield* fs.makeTempDirectory({ directory: git.scratch, prefix: "index-" }), "index")
    if (yield* fs.exists(index)) {
      yield* fs.copyFile(index, indexCopy)
      // Git trusts the cached state of any file that is older than the index, so the copy must not look newer.
      const written = Option.getOrElse((yield* fs.stat(index)).mtime, () => new Date(1000))
      yield* fs.utimes(indexCopy, written, written)
    }
    const env = {
      GIT_INDEX_FILE: indexCopy,
      GIT_OBJECT_DIRECTORY: git.scratch,
      GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(objects)
    }
    if (what === "all") {
      const { exitCode, stderr } = yield* git.attempt(["add", "--all", "--ignore-errors"], { env })
      if (exitCode !== 0 && !isHarmless(stderr))
        return yield* new GitError({ message: `Could not read the working tree: ${stderr}` })
    }
    return ObjectId.make(yield* git.text(["write-tree", "--missing-ok"], { env }))
  },
  Effect.mapError((error) =>
    error._tag === "GitError" ? error : new GitError({ message: `Could not read the index: ${error.message}` })
  )
)
