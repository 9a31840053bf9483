import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type { ObjectId } from "../domain/change.ts"
import { GitError, InputError } from "../domain/errors.ts"
import { ancestorsOf, isWithin, joinPath } from "../domain/paths.ts"
import type { Blobs } from "../git/blobs.ts"
import { Git } from "../git/git.ts"
import { runGit } from "../git/git-process.ts"
import { type Platform, repositoryAt } from "../git/layer.ts"
import { temporaryFolder } from "../git/temporary-folder.ts"
import { Api } from "../github/api.ts"
import { missingCommits } from "./fetch-commits.ts"
import { gitSettingsEnv } from "./git-settings.ts"
import { credentialsOf, originKind } from "./remote.ts"

export interface Need {
  /** The `working-directory` input, from the workspace's root. */
  readonly directories: ReadonlyArray<string>
  /** Commits that the workflow's repository is known to have. */
  readonly commits: ReadonlyArray<ObjectId>
  /** A run without tools reads git objects alone, so it can fetch them into a repository of its own. */
  readonly isCheckoutOptional: boolean
}

type Repository = Layer.Layer<Git | Blobs, GitError, Api | Platform>

const workspace = (): string => process.env.GITHUB_WORKSPACE || process.cwd()

const checkoutAt = (folder: string): Repository =>
  Layer.unwrapEffect(
    Effect.zipWith(Path.Path, Api, (path, { connection }) => {
      const root = path.join(workspace(), folder)
      // In a container job the workspace belongs to another user, and actions/checkout vouches for it only while it runs.
      Object.assign(process.env, gitSettingsEnv([["safe.directory", root.replaceAll("\\", "/")]]))
      return repositoryAt(root, { isTrusted: true, credentials: credentialsOf(connection) })
    })
  ).pipe(
    Layer.mapError(
      ({ message }) =>
        new GitError({
          message: `Run actions/checkout before Bylaws. If you give it a path, give the same as working-directory. ${message}`
        })
    )
  )

/** Git fetches only into a repository whose ids are of the same hash as the remote's. */
const emptyRepository = ([commit]: Need["commits"]): Repository =>
  Layer.unwrapScoped(
    Effect.gen(function* () {
      const folder = yield* temporaryFolder
      yield* runGit(folder, ["init", "--quiet", `--object-format=${commit?.length === 64 ? "sha256" : "sha1"}`])
      return repositoryAt(folder)
    })
  )

/** A self-hosted runner may still hold another job's checkout, and a working directory may be a submodule. */
const isOurs = (folder: string, commits: Need["commits"]): Effect.Effect<boolean, never, Api | Platform> =>
  Effect.zipWith(
    originKind,
    missingCommits(commits),
    (origin, missing) => origin === "ours" || missing.length < new Set(commits).size
  ).pipe(
    Effect.provide(checkoutAt(folder)),
    Effect.orElseSucceed(() => false)
  )

/** The folder of the checkout to review, from the workspace's root. Undefined where a run does without one. */
const findCheckout = Effect.fnUntraced(function* ({ commits, directories, isCheckoutOptional }: Need) {
  const [fs, path] = yield* Effect.all([FileSystem.FileSystem, Path.Path])
  const innermostFirst = yield* Effect.filter(ancestorsOf(joinPath(directories[0] ?? "", ".git")), (folder) =>
    Effect.orElseSucceed(fs.exists(path.join(workspace(), folder, ".git")), () => false)
  )
  const outermost = innermostFirst.at(-1) ?? ""
  if (!isCheckoutOptional && innermostFirst.length <= 1) return outermost
  const ours = yield* Effect.findFirst(innermostFirst, (folder) => isOurs(folder, commits))
  return Option.getOrElse(ours, () => (isCheckoutOptional ? undefined : outermost))
})

/** Runs `use` in the repository, and gives it the working directories from that repository's root. */
export const inRepository: <A, E, R>(
  need: Need,
  use: (directories: ReadonlyArray<string>) => Effect.Effect<A, E, R>
) => Effect.Effect<A, E | GitError | InputError, Exclude<R, Git | Blobs> | Api | Platform> = Effect.fnUntraced(
  function* (need, use) {
    const folder = yield* findCheckout(need)
    if (folder === undefined) return yield* Effect.provide(use(need.directories), emptyRepository(need.commits))
    const stray = need.directories.find((directory) => !isWithin(folder, directory))
    if (stray !== undefined)
      return yield* new InputError({
        message: `The working-directory "${stray}" is outside the checkout in "${folder}".`
      })
    const directories = need.directories.map((directory) => directory.slice(folder === "" ? 0 : folder.length + 1))
    return yield* Effect.provide(use(directories), checkoutAt(folder))
  }
)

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
