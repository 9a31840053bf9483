import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { ObjectId } from "../domain/change.ts"
import type { CommitMessage } from "../domain/pull-request.ts"
import { Api } from "./api.ts"
import type { GitHubError } from "./errors.ts"

const Reference = Schema.Struct({ sha: ObjectId })

const Answer = Schema.Struct({
  base_commit: Schema.optional(Reference),
  merge_base_commit: Reference,
  commits: Schema.optional(
    Schema.Array(
      Schema.Struct({
        sha: ObjectId,
        parents: Schema.Array(Reference),
        commit: Schema.Struct({
          message: Schema.optional(Schema.String),
          author: Schema.optional(Schema.NullOr(Schema.Struct({ name: Schema.optional(Schema.String) }))),
          committer: Schema.NullOr(Schema.Struct({ date: Schema.String }))
        })
      })
    )
  )
})

export interface BranchCommit extends CommitMessage {
  readonly firstParent: ObjectId | undefined
  /** In milliseconds, or NaN. */
  readonly committedAt: number
}

export interface Comparison {
  readonly head: ObjectId
  readonly mergeBase: ObjectId
  /** The commit that the base stood for. */
  readonly baseTip: ObjectId
  /** What the head has and the base lacks. */
  readonly commits: ReadonlyArray<BranchCommit>
  /** There may be more commits than these. */
  readonly isCutShort: boolean
}

const mostCommitsListed = 250

/** `base` is a commit or a branch. */
export const compare = (base: string, head: ObjectId): Effect.Effect<Comparison, GitHubError, Api> =>
  Effect.flatMap(Api, (api) =>
    api.read(`find the merge base of ${base} and ${head.slice(0, 7)}`, Answer, (octokit, repository) =>
      octokit.repos
        .compareCommitsWithBasehead({ ...repository, basehead: `${base}...${head}` })
        .then(({ data }) => data)
    )
  ).pipe(
    Effect.map(({ base_commit, commits = [], merge_base_commit }) => ({
      head,
      mergeBase: merge_base_commit.sha,
      baseTip: (base_commit ?? merge_base_commit).sha,
      isCutShort: commits.length >= mostCommitsListed,
      commits: commits.map(({ commit, parents, sha }) => ({
        id: sha,
        author: commit.author?.name ?? "",
        isMerge: parents.length > 1,
        message: commit.message ?? "",
        firstParent: parents[0]?.sha,
        committedAt: Date.parse(commit.committer?.date ?? "")
      }))
    }))
  )
