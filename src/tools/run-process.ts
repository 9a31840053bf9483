import * as Command from "@effect/platform/Command"
import type * as CommandExecutor from "@effect/platform/CommandExecutor"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { describeBytes, limits } from "../domain/limits.ts"
import type { ToolSettings } from "../domain/policy.ts"
import { plural } from "../domain/words.ts"
import type { Platform } from "../git/layer.ts"
import { toolEnvironment, withoutTokens } from "./environment.ts"
import { isWindows, type Place, searchPathOf, textOf, upFrom } from "./installed.ts"
import { findBash, withoutBash } from "./shell.ts"

/** A line for the shell; or a program and arguments that no shell sees. */
export type CommandLine = string | readonly [string, ...Array<string>]

export interface Finished {
  readonly exitCode: number
  readonly stdout: string
  readonly stderr: string
}

/** The message continues a sentence that starts with the command. */
export class Unfinished extends Schema.TaggedError<Unfinished>()("Unfinished", { message: Schema.String }) {}

const grace = "3 seconds"

/** SIGTERM lets a task runner stop the tasks that it put in groups of their own; SIGKILL ends whatever stays. */
const stopTree = Effect.fnUntraced(function* (child: CommandExecutor.Process) {
  const isRunning = yield* child.isRunning
  if (isRunning) yield* Effect.timeoutOption(Effect.interruptible(child.kill("SIGTERM")), grace)
  // Windows has no groups, and may already have given the id to another process.
  if (!isWindows) yield* child.kill("SIGKILL")
}, Effect.ignore)

/** As a workflow's `run` does it. */
const inShell = (text: string, place: Place) =>
  Effect.map(findBash(place), (bash) =>
    bash === undefined
      ? Command.runInShell(Command.make(withoutBash(text, isWindows)), true)
      : Command.make(bash, "--noprofile", "--norc", "-e", "-c", text)
  )

const managerConfigsAt = Effect.fnUntraced(function* (place: Place) {
  const { HOME, NPM_CONFIG_USERCONFIG, npm_config_userconfig, USERPROFILE } = process.env
  const places = [place, { root: HOME ?? USERPROFILE ?? place.root, folder: "" }]
  const files = yield* Effect.all(places.flatMap((from) => [upFrom(from, ".npmrc"), upFrom(from, ".yarnrc.yml")]))
  const all = new Set([...files.flat(), NPM_CONFIG_USERCONFIG, npm_config_userconfig])
  return (yield* Effect.forEach(all, textOf, { concurrency: "unbounded" })).join("\n")
})

const execute = Effect.fnUntraced(function* (line: CommandLine, place: Place, passed: ReadonlyArray<string>) {
  const command = typeof line === "string" ? yield* inShell(line, place) : Command.make(...line)
  const additions = { path: yield* searchPathOf(place), passed, configs: yield* managerConfigsAt(place) }
  const child = yield* command.pipe(
    Command.workingDirectory((yield* Path.Path).join(place.root, place.folder)),
    Command.env(toolEnvironment(process.env, additions), { extendEnv: false }),
    Command.stdin(Stream.empty),
    Command.start
  )
  yield* Effect.addFinalizer(() => stopTree(child))

  const chunks = { stdout: new Array<Uint8Array>(), stderr: new Array<Uint8Array>() }
  let size = 0
  const collect = (name: keyof typeof chunks) =>
    Stream.runForEach(child[name], (chunk) =>
      (size += chunk.length) > limits.toolOutputBytes
        ? new Unfinished({ message: `printed more than the limit of ${describeBytes(limits.toolOutputBytes)}` })
        : Effect.sync(() => chunks[name].push(chunk))
    )
  const reading = yield* Effect.forkScoped(Effect.all([collect("stdout"), collect("stderr")], { concurrency: 2 }))
  const exitCode = yield* Effect.raceFirst(child.exitCode, Effect.zipRight(Fiber.join(reading), Effect.never))
  // A process that was left in the background would hold the pipes open.
  yield* Effect.timeoutOption(Fiber.join(reading), grace)
  yield* stopTree(child)
  yield* Effect.timeoutOption(Fiber.join(reading), grace)
  const outputOf = (name: keyof typeof chunks) =>
    withoutTokens(Buffer.concat(chunks[name]).toString(), process.env, passed)
  return { exitCode, stdout: outputOf("stdout"), stderr: outputOf("stderr") }
}, Effect.scoped)

/** Runs with an allowlisted environment and no input, and leaves no process behind. */
export const runProcess = (
  line: CommandLine,
  place: Place,
  { env = [], timeoutSeconds: seconds }: ToolSettings
): Effect.Effect<Finished, Unfinished, Platform> =>
  execute(line, place, env).pipe(
    Effect.mapError((error) => {
      if (error._tag === "Unfinished") return error
      const signal = /signal: (SIG\w+)/.exec(error.message)?.[1]
      return new Unfinished({ message: signal ? `was stopped by ${signal}` : `could not run: ${error.message}` })
    }),
    Effect.timeoutFail({
      duration: seconds * 1000,
      onTimeout: () =>
        new Unfinished({ message: `timed out after ${plural(seconds, "second")}; \`tools.timeout\` sets the limit` })
    })
  )
