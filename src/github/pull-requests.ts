import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { ObjectId } from "../domain/change.ts"
import { Api, type Connection } from "./api.ts"
import type { GitHubError } from "./errors.ts"

const Text = Schema.optionalWith(Schema.String, { nullable: true, default: () => "" })

/** A deleted fork has no `repo`. */
const Branch = Schema.Struct({
  sha: ObjectId,
  ref: Text,
  repo: Schema.optionalWith(Schema.Struct({ full_name: Text }), { nullable: true })
})

/** As both the API and an event's payload give it. */
export const PullRequestState = Schema.Struct({
  number: Schema.Int,
  state: Text,
  title: Text,
  body: Text,
  draft: Schema.optional(Schema.Boolean),
  user: Schema.optionalWith(Schema.Struct({ login: Schema.String }), { nullable: true }),
  labels: Schema.optionalWith(Schema.Array(Schema.Struct({ name: Text })), { nullable: true }),
  head: Branch,
  base: Branch
})
export type PullRequestState = typeof PullRequestState.Type

export const isFromFork = ({ head }: PullRequestState, { owner, repo }: Pick<Connection, "owner" | "repo">): boolean =>
  head.repo?.full_name.toLowerCase() !== `${owner}/${repo}`.toLowerCase()

export const readPullRequest = (number: number): Effect.Effect<PullRequestState, GitHubError, Api> =>
  Effect.flatMap(Api, (api) =>
    api.read(`read pull request ${number}`, PullRequestState, (octokit, repository) =>
      octokit.pulls.get({ ...repository, pull_number: number }).then(({ data }) => data)
    )
  )

export interface HeadBranch {
  readonly owner: string
  readonly branch: string
  readonly commit: ObjectId
}

/** Looks by branch, since GitHub links no commit of a fork to its pull request. */
export const findPullRequest = (head: HeadBranch): Effect.Effect<PullRequestState | undefined, GitHubError, Api> =>
  Effect.flatMap(Api, (api) =>
    api.read("find the pull request", Schema.Array(PullRequestState), (octokit, repository) =>
      octokit.paginate(octokit.pulls.list, {
        ...repository,
        state: "open",
        head: `${head.owner}:${head.branch}`,
        per_page: 100
      })
    )
  ).pipe(Effect.map((found) => found.find(({ head: { sha } }) => sha === head.commit)))
