import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { Commit, History, Step } from "../domain/pull-request.ts"
import { readChange } from "./change.ts"
import { Git } from "./git.ts"
import { parseDiff } from "./parse-diff.ts"
import { prefetcherOf } from "./prefetch.ts"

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

const stepsRead = 100
const stepMarker = "\0\x01\0\x01"

/** A shallow clone's oldest commit has no parent, and would seem to add every file. */
const stepFlags = [
  ...["-z", "--raw", "--patch", "--no-abbrev", "--unified=0", "--find-renames", "--no-ext-diff", "--no-textconv"],
  ...["--no-color", "--no-notes", "--no-relative", "--ignore-submodules=none", "--submodule=short"],
  ...["--reverse", "--no-merges", "--min-parents=1", `--max-count=${stepsRead}`, "--format=%x00%x01%x00%x01%H %s"]
]

const parseSteps = (log: Buffer): Array<Step> => {
  const steps: Array<Step> = []
  for (let start = log.indexOf(stepMarker); start >= 0;) {
    const next = log.indexOf(stepMarker, start + stepMarker.length)
    const record = log.subarray(start + stepMarker.length, next < 0 ? undefined : next)
    const headerEnd = record.indexOf(0)
    const [id = "", ...words] = record.toString("utf8", 0, headerEnd).split(" ")
    if (Schema.is(ObjectId)(id))
      steps.push({ id, subject: words.join(" "), files: parseDiff(record.subarray(headerEnd + "\0\n".length)) })
    start = next
  }
  return steps
}

/** A partial clone would fetch once for each commit. */
const prefetchSteps = Effect.fnUntraced(function* (git: Git, { base, head }: HistoryRange) {
  const flags = ["--raw", "--no-abbrev", "--no-renames", "--min-parents=1", `--max-count=${stepsRead}`, "--format="]
  const records = yield* git.text(["log", "--no-merges", ...flags, head, `^${base}`, "--"])
  const ids = [...records.matchAll(/^:(?!160000)\d+ (?!160000)\d+ (\w+) (\w+)/gm)].flatMap((record) => record.slice(1))
  yield* prefetcherOf(git)(ids.filter((id) => !/^0+$/.test(id)).filter(Schema.is(ObjectId)))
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
    if (git.promisor !== undefined) yield* prefetchSteps(git, range)
    const [described, log, patches] = yield* Effect.all(
      [
        readChange(range.describedBase, range.described),
        git.run(["log", ...flags, range.head, `^${range.base}`, `^${range.described}`, "--"]),
        git.run(["log", ...stepFlags, range.head, `^${range.base}`, "--"])
      ],
      { concurrency: 2 }
    )
    return { described, commits: parseLog(log.toString()), steps: parseSteps(patches) }
  }
)
