import * as Effect from "effect/Effect"
import type { ChangedFile, ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { readChange } from "../git/change.ts"
import { Git } from "../git/git.ts"
import type { Workspace } from "../git/layer.ts"
import { snapshot } from "../git/snapshot.ts"

/** How the files on disk stand to the head: its uncommitted source, the head itself or a merge of it, or neither. */
export type Checkout = "uncommitted" | "committed" | "elsewhere"

export const checkoutOf: (head: ObjectId) => Effect.Effect<Checkout, GitError, Git> = Effect.fnUntraced(
  function* (head) {
    const git = yield* Git
    // A shallow clone hides a commit's parents from every command but this one.
    const [wanted, current] = yield* Effect.all(
      [git.attempt(["cat-file", "commit", head]), git.attempt(["cat-file", "commit", "HEAD"])],
      { concurrency: 2 }
    )
    if (wanted.exitCode !== 0) return "uncommitted"
    const [tree, ...headers] = current.stdout.toString().split("\n\n", 1).join("").split("\n")
    const parents = headers.filter((header) => header.startsWith("parent "))
    const isMergeOfHead = parents.length > 1 && parents.includes(`parent ${head}`)
    return isMergeOfHead || wanted.stdout.toString().startsWith(`${tree}\n`) ? "committed" : "elsewhere"
  }
)

/** What turns the files on disk into the head's, by their path on disk. */
export type Drift = ReadonlyMap<string, ChangedFile>

export const readDrift: (head: ObjectId) => Effect.Effect<Drift, GitError, Workspace> = Effect.fnUntraced(
  function* (head) {
    const onDisk = yield* snapshot("all")
    const files = onDisk === head ? [] : (yield* readChange(onDisk, head)).files
    return new Map(files.map((file) => [file.oldPath, file]))
  }
)
