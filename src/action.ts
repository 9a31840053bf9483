import * as core from "@actions/core"
import * as Effect from "effect/Effect"
import { takeToken } from "./action/inputs.ts"
import { redactorOf } from "./action/redact.ts"
import { runAction } from "./action/run.ts"
import { runnerLogger } from "./action/runner-log.ts"
import { exitStatusOf } from "./domain/report.ts"
import { NodePlatform, runMain } from "./platform.ts"
import { withTimedSpans } from "./timed-spans.ts"

const token = takeToken()
const redact = redactorOf(token)
const run = runAction(token, redact)
const program = core.isDebug() ? withTimedSpans(run) : run

runMain(Effect.provide(program, [NodePlatform, runnerLogger(redact)]), exitStatusOf.incomplete)
