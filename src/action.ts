import * as core from "@actions/core"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import { takeToken } from "./action/inputs.ts"
import { redactorOf } from "./action/redact.ts"
import { runAction } from "./action/run.ts"
import { runnerLogger } from "./action/runner-log.ts"
import { exitStatusOf } from "./domain/report.ts"
import { NodePlatform } from "./platform.ts"
import { withTimedSpans } from "./timed-spans.ts"

const token = takeToken()
const redact = redactorOf(token)
const run = runAction(token, redact)
const program = core.isDebug() ? Logger.withMinimumLogLevel(withTimedSpans(run), LogLevel.Debug) : run

NodeRuntime.runMain(Effect.provide(program, [NodePlatform, runnerLogger(redact)]), {
  disablePrettyLogger: true,
  // Setting the status, rather than exiting, lets the log drain into the runner's pipe.
  teardown: (exit, onExit) => {
    process.exitCode = Exit.isSuccess(exit) ? Number(exit.value) : exitStatusOf.incomplete
    onExit(Exit.isSuccess(exit) ? 0 : exitStatusOf.incomplete)
  }
})
