import * as Command from "@effect/platform/Command"
import * as CommandExecutor from "@effect/platform/CommandExecutor"
import * as FileSystem from "@effect/platform/FileSystem"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { GitError } from "../domain/errors.ts"
import { limits } from "../domain/limits.ts"

export interface GitOptions {
  readonly input?: Stream.Stream<Uint8Array>
  /** Added to the parent's environment. */
  readonly env?: Readonly<Record<string, string>>
}

export interface GitResult {
  readonly exitCode: number
  readonly stdout: Buffer
  readonly stderr: string
}

/** Settings through which a user's git config could change what is read, or run a program. */
const pinnedConfig = [
  "core.attributesFile=",
  `core.bigFileThreshold=${limits.fileBytes}`,
  "core.fsmonitor=false",
  "core.hooksPath=/dev/null",
  "core.quotePath=false",
  "core.safecrlf=false",
  "core.splitIndex=false",
  "diff.suppressBlankEmpty=false",
  "i18n.logOutputEncoding=UTF-8",
  "log.showSignature=false"
].flatMap((setting) => ["-c", setting])

const pinnedEnv = { LC_ALL: "C", GIT_DIFF_OPTS: "", GIT_TERMINAL_PROMPT: "0", GIT_OPTIONAL_LOCKS: "0" }

const collect = <E>(stream: Stream.Stream<Uint8Array, E>): Effect.Effect<Buffer, E> =>
  Effect.map(Stream.runCollect(stream), (chunks) => Buffer.concat(Chunk.toReadonlyArray(chunks)))

const cannotRun = (cause: { readonly message: string }): GitError =>
  new GitError({ message: `Could not run git. Is it installed and on the PATH? ${cause.message}` })

/** Runs git, without a shell, in the repository that holds `directory`. */
export class Git extends Effect.Service<Git>()("@bylaws/Git", {
  scoped: Effect.fnUntraced(function* (directory: string) {
    const executor = yield* CommandExecutor.CommandExecutor
    const fs = yield* FileSystem.FileSystem
    const scratch = yield* fs
      .makeTempDirectoryScoped({ prefix: "bylaws-" })
      .pipe(
        Effect.mapError((cause) => new GitError({ message: `Could not make a temporary folder: ${cause.message}` }))
      )

    const startIn = (folder: string, args: ReadonlyArray<string>, options: GitOptions = {}) =>
      Command.make("git", ...pinnedConfig, ...args).pipe(
        Command.workingDirectory(folder),
        Command.env({ ...pinnedEnv, GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(scratch), ...options.env }),
        (command) => (options.input ? Command.stdin(command, options.input) : command),
        (command) => executor.start(command),
        Effect.mapError(cannotRun)
      )

    const attemptIn = Effect.fnUntraced(function* (folder: string, args: ReadonlyArray<string>, options?: GitOptions) {
      const child = yield* startIn(folder, args, options)
      const [stdout, stderr, exitCode] = yield* Effect.all(
        [collect(child.stdout), collect(child.stderr), child.exitCode],
        {
          concurrency: "unbounded"
        }
      ).pipe(Effect.mapError(cannotRun))
      const result: GitResult = { exitCode, stdout, stderr: stderr.toString().trim() }
      return result
    }, Effect.scoped)

    const located = yield* attemptIn(directory, ["rev-parse", "--show-toplevel", "--show-prefix"])
    if (located.exitCode !== 0) {
      return yield* new GitError({ message: `${directory} is not in a git working tree. Git says: ${located.stderr}` })
    }
    const [root = directory, prefix = ""] = located.stdout.toString().split("\n")

    const attempt = (args: ReadonlyArray<string>, options?: GitOptions) => attemptIn(root, args, options)
    const run = (args: ReadonlyArray<string>, options?: GitOptions) =>
      Effect.flatMap(attempt(args, options), ({ exitCode, stderr, stdout }) =>
        exitCode === 0 ? Effect.succeed(stdout) : new GitError({ message: `git ${args[0]} failed: ${stderr}` })
      )

    return {
      root,
      /** `directory` as a repository path. */
      prefix: prefix.replace(/\/$/, ""),
      /** An object store for uncommitted work, which keeps the user's own store untouched. */
      scratch,
      start: (args: ReadonlyArray<string>, options?: GitOptions) => startIn(root, args, options),
      /** Leaves a non-zero exit to the caller. */
      attempt,
      run,
      text: (args: ReadonlyArray<string>, options?: GitOptions) =>
        Effect.map(run(args, options), (stdout) => stdout.toString().trim())
    }
  })
}) {}
