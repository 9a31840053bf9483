import * as FileSystem from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { ObjectId } from "../domain/change.ts"
import { GitError } from "../domain/errors.ts"
import { Git } from "./git.ts"

const answerOf: (args: ReadonlyArray<string>) => Effect.Effect<Option.Option<ObjectId>, GitError, Git> =
  Effect.fnUntraced(function* (args) {
    const { exitCode, stdout } = yield* (yield* Git).attempt(args)
    return exitCode === 0 ? Option.some(ObjectId.make(stdout.toString().trim().replace(/^\^/, ""))) : Option.none()
  })

export const findCommit = (revision: string): Effect.Effect<Option.Option<ObjectId>, GitError, Git> =>
  answerOf(["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`])

export const resolveCommit = (revision: string): Effect.Effect<ObjectId, GitError, Git> =>
  Effect.flatMap(
    findCommit(revision),
    Option.match({
      onNone: () =>
        new GitError({ message: `There is no commit "${revision}" in this repository. Check the name, or fetch it.` }),
      onSome: Effect.succeed
    })
  )

/** With several `others`, the merge base of `commit` and a merge of them. */
export const findMergeBase = (
  commit: ObjectId,
  ...others: ReadonlyArray<ObjectId>
): Effect.Effect<Option.Option<ObjectId>, GitError, Git> => answerOf(["merge-base", commit, ...others])

/** The commits that an unfinished merge is bringing into `HEAD`. */
export const mergeHeads: Effect.Effect<Array<ObjectId>, never, Git | FileSystem.FileSystem> = Effect.gen(function* () {
  const read = (yield* FileSystem.FileSystem).readFileString((yield* Git).mergeHead)
  return (yield* Effect.orElseSucceed(read, () => "")).split("\n").filter(Schema.is(ObjectId))
})

export const emptyTree: Effect.Effect<ObjectId, GitError, Git> = Effect.flatMap(Git, (git) =>
  Effect.map(git.text(["hash-object", "-t", "tree", "--stdin"]), (id) => ObjectId.make(id))
)

const defaultBranches = [
  "refs/remotes/origin/HEAD",
  ...["refs/remotes/origin", "refs/heads"].flatMap((place) =>
    ["main", "master", "trunk", "develop"].map((name) => `${place}/${name}`)
  )
]

/** The remote's default branch, or failing that the first branch with a usual name. */
export const findDefaultBranch: Effect.Effect<Option.Option<ObjectId>, GitError, Git> = Effect.gen(function* () {
  const listing = yield* (yield* Git).text(["for-each-ref", "--format=%(refname) %(objectname)", ...defaultBranches])
  const ids = new Map(listing.split("\n").map((line) => [line.split(" ")[0], line.split(" ")[1]]))
  return Option.map(Option.fromNullable(defaultBranches.map((ref) => ids.get(ref)).find(Boolean)), (id) =>
    ObjectId.make(id)
  )
})
