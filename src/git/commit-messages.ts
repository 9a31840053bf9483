import * as Effect from "effect/Effect"
import { ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { CommitMessage } from "../domain/pull-request.ts"
import { Git } from "./git.ts"

/** The commits that `git log` selects by these arguments, the oldest first. */
export const readCommitMessages = (
  ...selection: ReadonlyArray<string>
): Effect.Effect<ReadonlyArray<CommitMessage>, GitError, Git> =>
  Effect.map(
    Effect.flatMap(Git, (git) =>
      git.text(["log", "-z", "--reverse", "--no-notes", "--format=%H %P%n%an%n%B", ...selection, "--"])
    ),
    (log) =>
      log
        .split("\0")
        .filter(Boolean)
        .map((record) => {
          const [ids = "", author = "", ...lines] = record.split("\n")
          const [id = "", ...parents] = ids.split(" ")
          return { id: ObjectId.make(id), author, isMerge: parents.length > 1, message: lines.join("\n") }
        })
  )

/** The name of the branch that a revision stands for, without a remote's name. Undefined for a tag or a commit. */
export const branchNameOf = (revision: string): Effect.Effect<string | undefined, GitError, Git> =>
  Effect.map(
    Effect.flatMap(Git, (git) =>
      git.attempt(["rev-parse", "--verify", "--symbolic-full-name", "--end-of-options", revision])
    ),
    ({ stdout }) => /^refs\/(?:heads|remotes\/[^/]+)\/(.+)$/m.exec(stdout.toString())?.[1]
  )
