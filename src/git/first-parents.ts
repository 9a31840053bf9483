import * as Effect from "effect/Effect"
import { ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { Git } from "./git.ts"
import { emptyTree } from "./revisions.ts"

/** A commit of the main line, which is one merged pull request in most repositories. */
export interface MergedChange {
  readonly commit: ObjectId
  /** The first parent, or the empty tree for the first commit of all. */
  readonly base: ObjectId
  readonly subject: string
}

export interface MainLine {
  /** The newest first. */
  readonly changes: ReadonlyArray<MergedChange>
  /** The clone is shallow, and ends before the number of commits that was asked for. */
  readonly isCutShort: boolean
}

export const readMainLine: (tip: ObjectId, count: number) => Effect.Effect<MainLine, GitError, Git> = Effect.fnUntraced(
  function* (tip, count) {
    const git = yield* Git
    const log = yield* git.text([
      "log",
      "-z",
      "--first-parent",
      "--no-notes",
      `--max-count=${count}`,
      "--format=%H %P%n%s",
      tip,
      "--"
    ])
    const changes: Array<MergedChange> = []
    for (const record of log.split("\0").filter(Boolean)) {
      const [ids = "", subject = ""] = record.split("\n")
      const [commit = "", parent] = ids.split(" ")
      // Git hides the parents of a shallow clone's oldest commit, but the commit itself still names them.
      if (!parent && /^tree \w+\nparent /.test(yield* git.text(["cat-file", "commit", commit])))
        return { changes, isCutShort: true }
      changes.push({ commit: ObjectId.make(commit), base: parent ? ObjectId.make(parent) : yield* emptyTree, subject })
    }
    return { changes, isCutShort: false }
  }
)
