import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import { GitError } from "../domain/errors.ts"
import { converse, type GitOptions, runGit } from "./git-process.ts"

const locating = [
  "rev-parse",
  "--show-toplevel",
  "--show-prefix",
  "--path-format=absolute",
  "--git-path",
  "index",
  "--git-path",
  "objects"
]

/** Runs git in the repository that holds `directory`. */
export class Git extends Effect.Service<Git>()("@bylaws/Git", {
  scoped: Effect.fnUntraced(function* (directory: string) {
    const [fs, path] = yield* Effect.all([FileSystem.FileSystem, Path.Path])
    const located = yield* runGit(directory, locating)
    if (located.exitCode !== 0) {
      return yield* new GitError({ message: `${directory} is not in a git working tree. Git says: ${located.stderr}` })
    }
    const [root = directory, prefix = "", index = "", objects = ""] = located.stdout.toString().split("\n")
    if (!path.isAbsolute(index)) return yield* new GitError({ message: "Bylaws needs git 2.31 or later." })
    const scratch = yield* fs
      .makeTempDirectoryScoped({ prefix: "bylaws-" })
      .pipe(
        Effect.mapError(({ message }) => new GitError({ message: `Could not make a temporary folder: ${message}` }))
      )
    const withScratch = { GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(scratch) }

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
