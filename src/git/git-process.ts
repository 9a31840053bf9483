// bylaws-disable-file no-node-imports -- the streams of @effect/platform's Command cost more to start than git takes to answer
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { GitError } from "../domain/errors.ts"
import { limits } from "../domain/limits.ts"
import { findGit } from "./find-git.ts"

export interface GitOptions {
  readonly input?: string | Uint8Array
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

const cannotRun = ({ message }: Pick<Error, "message">): GitError =>
  new GitError({ message: `Could not run git. Is it installed and on the PATH? ${message}` })

let program: string | undefined

const gitProgram: Effect.Effect<string, GitError> = Effect.suspend(() => {
  program ??= findGit()
  return program === undefined ? cannotRun({ message: "No folder of the PATH has it." }) : Effect.succeed(program)
})

const spawnGit = (
  git: string,
  cwd: string,
  args: ReadonlyArray<string>,
  env: GitOptions["env"]
): ChildProcessWithoutNullStreams => {
  const child = spawn(git, [...pinnedConfig, ...args], {
    cwd,
    env: { ...process.env, ...pinnedEnv, ...env },
    windowsHide: true
  })
  // Git may exit without reading its input, and its exit status then says why.
  child.stdin.on("error", () => undefined)
  return child
}

/** Runs git to its end, without a shell. */
export const runGit = (
  cwd: string,
  args: ReadonlyArray<string>,
  { env, input }: GitOptions = {}
): Effect.Effect<GitResult, GitError> =>
  Effect.flatMap(gitProgram, (git) =>
    Effect.async<GitResult, GitError>((resume) => {
      const child = spawnGit(git, cwd, args, env)
      const [stdout, stderr] = [new Array<Buffer>(), new Array<Buffer>()]
      child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk))
      child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk))
      child.on("error", (error) => resume(cannotRun(error)))
      child.on("close", (exitCode, signal) =>
        resume(
          exitCode === null
            ? new GitError({ message: `git ${args[0]} was stopped by ${signal}.` })
            : Effect.succeed({
                exitCode,
                stdout: Buffer.concat(stdout),
                stderr: Buffer.concat(stderr).toString().trim()
              })
        )
      )
      child.stdin.end(input)
      return Effect.sync(() => child.kill())
    })
  )

/** Sends a request, and hands on the output until `receive` says that the answer is whole. One request at a time. */
export type Ask = (request: string, receive: (chunk: Buffer) => boolean) => Effect.Effect<void, GitError>

/** Keeps one git process for many requests. */
export const converse = (
  cwd: string,
  args: ReadonlyArray<string>,
  env: GitOptions["env"]
): Effect.Effect<Ask, GitError, Scope.Scope> =>
  Effect.map(
    Effect.acquireRelease(
      Effect.map(gitProgram, (git) => spawnGit(git, cwd, args, env)),
      (child) => Effect.sync(() => child.kill())
    ),
    (child) => {
      let stderr = ""
      let end: GitError | undefined
      let onEnd: ((error: GitError) => void) | undefined
      const stop = (error: GitError): void => {
        end ??= error
        onEnd?.(end)
      }
      child.stderr.on("data", (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(-1000)))
      child.on("error", (error) => stop(cannotRun(error)))
      child.on("close", () => stop(new GitError({ message: `git ${args[0]} stopped early: ${stderr.trim()}` })))
      return (request, receive) =>
        Effect.async((resume) => {
          if (end) return resume(end)
          onEnd = resume
          child.stdout.on("data", function onData(chunk: Buffer) {
            if (!receive(chunk)) return
            child.stdout.off("data", onData)
            onEnd = undefined
            resume(Effect.void)
          })
          child.stdin.write(request)
        })
    }
  )
