import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { ObjectId } from "../domain/change.ts"
import { Api } from "./api.ts"
import type { GitHubError } from "./errors.ts"

export interface NewCommit {
  readonly branch: string
  /** GitHub refuses the commit if the branch has moved on from here. */
  readonly parent: ObjectId
  readonly message: { readonly headline: string; readonly body: string }
  /** Whole files, which all get the mode of a plain file. */
  readonly files: ReadonlyMap<string, Uint8Array>
}

const document = `mutation ($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`

const Answer = Schema.Struct({ createCommitOnBranch: Schema.Struct({ commit: Schema.Struct({ oid: ObjectId }) }) })

/** GitHub signs the commit, and names the token's account as its author. */
export const commitOnBranch: (commit: NewCommit) => Effect.Effect<ObjectId, GitHubError, Api> = Effect.fnUntraced(
  function* ({ branch, files, message, parent }) {
    const api = yield* Api
    const { owner, repo } = api.connection
    const additions = [...files].map(([path, bytes]) => ({ path, contents: Buffer.from(bytes).toString("base64") }))
    const input = {
      branch: { repositoryNameWithOwner: `${owner}/${repo}`, branchName: branch },
      expectedHeadOid: parent,
      message,
      fileChanges: { additions }
    }
    return (yield* api.mutate("commit the fixes", Answer, document, { input })).createCommitOnBranch.commit.oid
  }
)
