import * as NodeCommandExecutor from "@effect/platform-node/NodeCommandExecutor"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodePath from "@effect/platform-node/NodePath"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import type * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import type { Platform } from "./git/layer.ts"

/** NodeContext would also load the terminal and workers, which nothing here uses. */
export const NodePlatform: Layer.Layer<Platform> = Layer.mergeAll(NodeCommandExecutor.layer, NodePath.layer).pipe(
  Layer.provideMerge(NodeFileSystem.layer)
)

/** Runs a program whose result is the process's exit status. `unfinished` is the status when it gives none. */
export const runMain = (program: Effect.Effect<number>, unfinished: number): void =>
  NodeRuntime.runMain(program, {
    disablePrettyLogger: true,
    // Setting the status, rather than exiting, lets long output drain into a pipe.
    teardown: (exit, onExit) => {
      process.exitCode = Exit.isSuccess(exit) ? Number(exit.value) : unfinished
      onExit(Exit.isSuccess(exit) ? 0 : unfinished)
    }
  })
