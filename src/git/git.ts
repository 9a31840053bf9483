import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import { GitError } from "../domain/errors.ts"
import { converse, type GitOptions, runGit } from "./git-process.ts"
import { temporaryFolder } from "./temporary-folder.ts"

const locating = [
  "rev-parse",
  "--show-toplevel",
  "--show-prefix",
  "--path-format=absolute",
  "--git-path",
  "index",
  "--git-path",
  "objects",
  "--git-path",
  "MERGE_HEAD"
]

export interface RepositoryOptions {
  /** The directory is the repository's root, and may belong to another user. */
  readonly isTrusted?: boolean
  /** The environment that lets git fetch. A partial clone needs it for every command, since any may fetch a file. */
  readonly credentials?: GitOptions["env"]
}

/** Git before 2.38 takes `safe.directory` only from a file, but no version checks the owner of a repository that is named. */
const locate = Effect.fnUntraced(function* (directory: string, isTrusted: boolean) {
  const found = yield* runGit(directory, locating)
  if (!isTrusted || !found.stderr.includes("safe.directory")) return { ...found, env: {} }
  const env = { GIT_DIR: `${directory}/.git`, GIT_WORK_TREE: directory }
  return { ...(yield* runGit(directory, locating, { env })), env }
})

/** A copy of a partial clone has its packs, but no remote that promises the rest. */
const promisorOf = (root: string, env: GitOptions["env"]): Effect.Effect<string | undefined, GitError> =>
  Effect.map(
    runGit(root, ["config", "--get-regexp", "^remote\\..*\\.promisor$", "true"], { env }),
    ({ stdout }) => /^remote\.(.+)\.promisor /m.exec(stdout.toString())?.[1]
  )

/** Runs git in the repository that holds `directory`. */
export class Git extends Effect.Service<Git>()("@bylaws/Git", {
  scoped: Effect.fnUntraced(function* (directory: string, { credentials, isTrusted = false }: RepositoryOptions = {}) {
    const [fs, path] = yield* Effect.all([FileSystem.FileSystem, Path.Path])
    const located = yield* locate(directory, isTrusted)
    if (located.exitCode !== 0) {
      return yield* new GitError({ message: `${directory} is not in a git working tree. Git says: ${located.stderr}` })
    }
    const [root = directory, prefix = "", index = "", objects = "", mergeHead = ""] = located.stdout
      .toString()
      .split("\n")
    if (!path.isAbsolute(index)) return yield* new GitError({ message: "Bylaws needs git 2.31 or later." })
    const [scratch, packs] = yield* Effect.all(
      [temporaryFolder, Effect.orElseSucceed(fs.readDirectory(path.join(objects, "pack")), () => [])],
      { concurrency: 2 }
    )
    const promisor = packs.some((name) => name.endsWith(".promisor")) ? yield* promisorOf(root, located.env) : undefined
    const withScratch = {
      ...located.env,
      ...(promisor !== undefined && credentials),
      GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(scratch)
    }

    const attempt = (args: ReadonlyArray<string>, options?: GitOptions) =>
      runGit(root, args, { ...options, env: { ...withScratch, ...options?.env } })
    const run = (args: ReadonlyArray<string>, options?: GitOptions) =>
      Effect.flatMap(attempt(args, options), ({ exitCode, stderr, stdout }) =>
        exitCode === 0 ? Effect.succeed(stdout) : new GitError({ message: `git ${args[0]} failed: ${stderr}` })
      )

    return {
      root,
      /** `directory` as a repository path. */
      prefix: prefix.replace(/\/$/, ""),
      index,
      objects,
      /** The file that names the other parents while a merge is under way. */
      mergeHead,
      /** The remote from which a partial clone fetches the files that it lacks, when they are read. */
      promisor,
      /** An object store for uncommitted work, which keeps the user's own store untouched. */
      scratch,
      converse: (args: ReadonlyArray<string>) => converse(root, args, withScratch),
      /** Leaves a non-zero exit to the caller. */
      attempt,
      run,
      text: (args: ReadonlyArray<string>, options?: GitOptions) =>
        Effect.map(run(args, options), (stdout) => stdout.toString().trim())
    }
  })
}) {}
