import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import { exitStatusOf, verdictOf } from "../domain/report.ts"
import type { Platform } from "../git/layer.ts"
import { Api } from "../github/api.ts"
import { readEvent, type WorkflowEvent } from "../github/event.ts"
import { type Inputs, readInputs } from "./inputs.ts"
import { labelOf } from "./job.ts"
import { annotateFindings, writeJobSummary, writeOutputs } from "./outputs.ts"
import { perform } from "./perform.ts"
import { post, postReply } from "./post.ts"
import { linksOf } from "./presentation.ts"
import { type Redact, redactReport } from "./redact.ts"
import { type Result, resultOfFailure } from "./result.ts"
import { taskOf } from "./task.ts"

const redacted = (result: Result, redact: Redact): Result => ({
  ...result,
  report: redactReport(result.report, redact),
  failure: result.failure && redact(result.failure),
  fix: result.fix && { ...result.fix, reply: redact(result.fix.reply) }
})

const respond = Effect.fnUntraced(function* (event: WorkflowEvent, given: Inputs, redact: Redact) {
  const result = yield* taskOf(event, given).pipe(
    Effect.flatMap((task) => perform(task, event, given)),
    Effect.catchAllCause((cause) => Effect.succeed(resultOfFailure(cause))),
    Effect.map((found) => redacted(found, redact))
  )
  const inputs = result.fix?.summary?.inputs ?? given
  const options = { ...linksOf(result, event.place, inputs), failOn: inputs.failOn, label: labelOf(inputs) }
  yield* writeOutputs(result, options)
  const { isReviewed, note } = yield* post(result, options, event, inputs)
  yield* postReply(result, event, given)
  if (!isReviewed) yield* annotateFindings(result.report)
  yield* writeJobSummary(result, { ...options, notes: note === undefined ? [] : [redact(note)] })
  // The run of a command is no check of the pull request, so it fails only if the command does.
  if (result.fix && result.failure === undefined) return exitStatusOf.passed
  return exitStatusOf[verdictOf(result.report, inputs.failOn)]
})

/** One run of the action. Gives the exit status. */
export const runAction = (token: Redacted.Redacted, redact: Redact): Effect.Effect<number, never, Platform> =>
  Effect.all([readEvent, readInputs]).pipe(
    Effect.flatMap(([event, inputs]) =>
      Effect.provide(respond(event, inputs, redact), Api.Default({ ...event.place, token }))
    ),
    Effect.catchAllCause((cause) => {
      const result = redacted(resultOfFailure(cause), redact)
      const reported = Effect.all([writeOutputs, writeJobSummary].map((write) => write(result, { failOn: "error" })))
      return Effect.as(reported, exitStatusOf.incomplete)
    })
  )
