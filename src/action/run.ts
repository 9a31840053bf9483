import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import { exitStatusOf, verdictOf } from "../domain/report.ts"
import type { Platform } from "../git/layer.ts"
import { Api } from "../github/api.ts"
import { readEvent, type WorkflowEvent } from "../github/event.ts"
import { type Inputs, readInputs } from "./inputs.ts"
import { annotateFindings, writeJobSummary, writeOutputs } from "./outputs.ts"
import { perform, type Result, resultOfFailure } from "./perform.ts"
import { post } from "./post.ts"
import { labelOf, linksOf } from "./presentation.ts"
import { type Redact, redactReport } from "./redact.ts"
import { taskOf } from "./task.ts"

const redacted = (result: Result, redact: Redact): Result => ({
  ...result,
  report: redactReport(result.report, redact),
  failure: result.failure && redact(result.failure)
})

const respond = Effect.fnUntraced(function* (event: WorkflowEvent, inputs: Inputs, redact: Redact) {
  const result = yield* taskOf(event, inputs).pipe(
    Effect.flatMap((task) => perform(task, event, inputs)),
    Effect.catchAllCause((cause) => Effect.succeed(resultOfFailure(cause))),
    Effect.map((found) => redacted(found, redact))
  )
  const options = { ...linksOf(result, event.place, inputs), failOn: inputs.failOn, label: labelOf(inputs) }
  yield* writeOutputs(result, options)
  const { isReviewed, note } = yield* post(result, options, event, inputs)
  if (!isReviewed) yield* annotateFindings(result.report)
  yield* writeJobSummary(result, { ...options, notes: note === undefined ? [] : [redact(note)] })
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
