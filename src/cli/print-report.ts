import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import { exitStatusOf, type Report, verdictOf } from "../domain/report.ts"
import { renderJson } from "../report/json.ts"
import { renderPretty } from "../report/pretty.ts"
import { renderSarif } from "../report/sarif.ts"
import { renderSummary } from "../report/summary.ts"
import type { Arguments } from "./arguments.ts"
import { palette } from "./terminal.ts"

/** Gives the exit status. */
export const printReport: (report: Report, args: Arguments) => Effect.Effect<number> = Effect.fn("print")(function* (
  report,
  { failOn, format }
) {
  const paint = yield* palette
  const renderers = {
    pretty: () => renderPretty(report, failOn, paint),
    json: () => renderJson(report),
    sarif: () => renderSarif(report),
    markdown: () => renderSummary(report, { failOn })
  }
  yield* Console.log(renderers[format]())
  return exitStatusOf[verdictOf(report, failOn)]
})
