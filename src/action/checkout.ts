import * as FileSystem from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { ObjectId } from "../domain/change.ts"
import { GitError } from "../domain/errors.ts"
import type { Blobs } from "../git/blobs.ts"
import { Git } from "../git/git.ts"
import { runGit } from "../git/git-process.ts"
import { type Platform, repositoryAt } from "../git/layer.ts"
import { gitSettingsEnv } from "./git-settings.ts"

type Repository = Layer.Layer<Git | Blobs, GitError, Platform>

export const Checkout: Repository = Layer.mapError(
  Layer.suspend(() => {
    const workspace = process.env.GITHUB_WORKSPACE || process.cwd()
    // In a container job the workspace belongs to another user, and actions/checkout vouches for it only while it runs.
    Object.assign(process.env, gitSettingsEnv([["safe.directory", workspace.replaceAll("\\", "/")]]))
    return repositoryAt(workspace)
  }),
  ({ message }) => new GitError({ message: `Run actions/checkout before Bylaws, without a path. ${message}` })
)

const EmptyRepository: Repository = Layer.unwrapScoped(
  Effect.gen(function* () {
    const folder = yield* (yield* FileSystem.FileSystem).makeTempDirectoryScoped({ prefix: "bylaws-" })
    yield* runGit(folder, ["init", "--quiet"])
    return repositoryAt(folder)
  }).pipe(Effect.mapError(({ message }) => new GitError({ message: `Could not make a repository: ${message}` })))
)

/** A run without tools reads git objects alone, so it can fetch them into a repository of its own. */
export const CheckoutIfAny: Repository = Layer.orElse(Checkout, () => EmptyRepository)

/** Whether the checkout is that commit, or a merge of it into its base. */
export const isCheckedOut: (commit: ObjectId) => Effect.Effect<boolean, GitError, Git> = Effect.fnUntraced(
  function* (commit) {
    const git = yield* Git
    if ((yield* git.text(["rev-parse", "HEAD"])) === commit) return true
    // Only the raw object names the parents of a shallow clone's commit.
    const [header = ""] = (yield* git.text(["cat-file", "commit", "HEAD"])).split("\n\n", 1)
    return header.split("\n").filter((line) => line.startsWith("parent "))[1] === `parent ${commit}`
  }
)
