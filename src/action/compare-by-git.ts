import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { readCommitMessages } from "../git/commit-messages.ts"
import { Git } from "../git/git.ts"
import { findCommit, findMergeBase } from "../git/revisions.ts"
import { Api } from "../github/api.ts"
import type { BranchCommit, Comparison } from "../github/compare.ts"
import { deepen, fetchCommits, isShallow } from "./fetch-commits.ts"
import { credentialsOf, findRemote } from "./remote.ts"

/** The last is git's number for the whole history. */
const depths = [50, 1000, 2 ** 31 - 1]

const tipOf = Effect.fnUntraced(function* (base: string) {
  if (Schema.is(ObjectId)(base)) return base
  const { remote } = yield* findRemote
  const ref = `refs/heads/${base}`
  const { stdout } = yield* (yield* Git).attempt(["ls-remote", remote, ref], {
    env: credentialsOf((yield* Api).connection)
  })
  const listed = stdout
    .toString()
    .split("\n")
    .find((line) => line.endsWith(`\t${ref}`))
    ?.split("\t")[0]
  if (Schema.is(ObjectId)(listed)) return listed
  return remote === "origin" ? Option.getOrUndefined(yield* findCommit(`refs/remotes/origin/${base}`)) : undefined
})

/** A merge base is sure only if the clone's history does not end between it and either tip, where a nearer one may lie. */
const sureMergeBase = Effect.fnUntraced(function* (tip: ObjectId, head: ObjectId) {
  const found = Option.getOrUndefined(yield* findMergeBase(tip, head))
  if (!found || !(yield* isShallow)) return found
  const ends = yield* (yield* Git).text(["rev-list", "--max-parents=0", tip, head, `^${found}`, "--"])
  return ends === "" ? found : undefined
})

const commitsBetween = Effect.fnUntraced(function* (tip: ObjectId, head: ObjectId) {
  const listing = yield* (yield* Git).text(["rev-list", "--timestamp", "--parents", head, `^${tip}`, "--"])
  const rows = new Map(listing.split("\n").map((line) => [line.split(" ")[1], line.split(" ")]))
  return (yield* readCommitMessages(head, `^${tip}`)).map((commit): BranchCommit => {
    const [seconds, , parent] = rows.get(commit.id) ?? []
    return { ...commit, firstParent: parent ? ObjectId.make(parent) : undefined, committedAt: Number(seconds) * 1000 }
  })
})

/** What GitHub's comparison gives, for when it cannot answer. Undefined if there is no such base or no shared history. */
export const compareByGit: (
  base: string,
  head: ObjectId
) => Effect.Effect<Comparison | undefined, GitError, Git | Api> = Effect.fn("git.compare")(function* (base, head) {
  const baseTip = yield* tipOf(base)
  if (!baseTip) return undefined
  yield* fetchCommits([baseTip, head])
  let mergeBase = yield* sureMergeBase(baseTip, head)
  for (const depth of depths) {
    if (mergeBase) break
    yield* deepen([baseTip, head], depth)
    mergeBase = yield* sureMergeBase(baseTip, head)
  }
  return mergeBase && { head, baseTip, mergeBase, commits: yield* commitsBetween(baseTip, head), isCutShort: false }
})
