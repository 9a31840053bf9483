import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import { type Change, ObjectId } from "../../domain/change.ts"
import { GitError } from "../../domain/errors.ts"
import { Git } from "../../git/git.ts"
import type { Workspace } from "../../git/layer.ts"
import { findCommit } from "../../git/revisions.ts"
import { temporaryFolder } from "../../git/temporary-folder.ts"

/** A shallow checkout of a merge lacks the branch that it merges into, so the change is taken back out of the merge. */
const withoutChange = Effect.fnUntraced(function* (merge: ObjectId, { base, head }: Change) {
  const [fs, path, git, folder] = yield* Effect.all([FileSystem.FileSystem, Path.Path, Git, temporaryFolder])
  const env = {
    GIT_INDEX_FILE: path.join(folder, "index"),
    GIT_OBJECT_DIRECTORY: git.scratch,
    GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(git.objects)
  }
  const patch = path.join(folder, "patch")
  const flags = ["-r", "--patch", "--binary", "--full-index", "--find-renames", "--no-ext-diff", "--no-textconv"]
  yield* fs.writeFile(patch, yield* git.run(["diff-tree", ...flags, head, base]))
  yield* git.run(["read-tree", merge], { env })
  yield* git.run(["apply", "--cached", "--whitespace=nowarn", "-C1", patch], { env })
  return ObjectId.make(yield* git.text(["write-tree", "--missing-ok"], { env }))
}, Effect.scoped)

/** What is checked out, less the change. For a merge that is the base branch as it is now, with its newer errors. */
export const baseOf = (checkedOut: ObjectId, change: Change): Effect.Effect<ObjectId, GitError, Workspace> =>
  checkedOut === change.head
    ? Effect.succeed(change.base)
    : withoutChange(checkedOut, change).pipe(
        Effect.orElse(() => Effect.flatten(findCommit(`${checkedOut}^`))),
        Effect.mapError(
          () => new GitError({ message: "the checkout lacks the base branch; give actions/checkout `fetch-depth: 2`" })
        )
      )
