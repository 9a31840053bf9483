import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { Commit, History } from "../domain/pull-request.ts"
import { readChange } from "./change.ts"
import { Git } from "./git.ts"

export interface HistoryRange {
  /** The commit that the description was written for, and its own merge base. After a rebase neither is an ancestor of the head. */
  readonly described: ObjectId
  readonly describedBase: ObjectId
  /** The branch's last commit, and its merge base. */
  readonly head: ObjectId
  readonly base: ObjectId
}

const parseLog = (log: string): Array<Commit> =>
  log.split("\0\x01").flatMap((record) => {
    const [id, subject = "", ...paths] = record.split("\0")
    const commit = Option.liftThrowable(ObjectId.make)(id ?? "")
    return Option.isSome(commit)
      ? [{ id: commit.value, subject, paths: paths.map((path) => path.replace(/^\n/, "")).filter(Boolean) }]
      : []
  })

export const readHistory: (range: HistoryRange) => Effect.Effect<History, GitError, Git> = Effect.fn("git.readHistory")(
  function* (range) {
    const git = yield* Git
    const flags = [
      "-z",
      "--reverse",
      "--no-merges",
      "--name-only",
      "--no-renames",
      "--no-notes",
      "--no-color",
      "--format=%x00%x01%H%x00%s"
    ]
    const [described, log] = yield* Effect.all(
      [
        readChange(range.describedBase, range.described),
        git.run(["log", ...flags, range.head, `^${range.base}`, `^${range.described}`, "--"])
      ],
      { concurrency: 2 }
    )
    return { described, commits: parseLog(log.toString()) }
  }
)
