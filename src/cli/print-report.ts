import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import { exitStatusOf, type FailOn, type Report, verdictOf } from "../domain/report.ts"
import { renderCompact } from "../report/compact.ts"
import { renderJson } from "../report/json.ts"
import { renderPretty } from "../report/pretty.ts"
import { renderSarif } from "../report/sarif.ts"
import { renderSummary } from "../report/summary.ts"
import type { Arguments } from "./arguments.ts"
import { palette } from "./terminal.ts"

/** Warnings stay where they fail the run, and skipped files where they are the reason that it is incomplete. */
const essentialsOf = (report: Report, failOn: FailOn): Report => ({
  ...report,
  findings: report.findings.filter(({ severity }) => severity === "error" || failOn === "warning"),
  skipped: report.checks.some(({ status }) => status === "errored") ? report.skipped : [],
  notes: undefined
})

/** Gives the exit status. */
export const printReport: (report: Report, args: Arguments) => Effect.Effect<number> = Effect.fn("print")(function* (
  whole,
  { failOn, flags: { quiet }, format }
) {
  const paint = yield* palette
  const report = quiet ? essentialsOf(whole, failOn) : whole
  const verdict = verdictOf(report, failOn)
  const isSilent = quiet && verdict === "passed" && report.findings.length === 0
  const renderers = {
    pretty: () => (isSilent ? "" : renderPretty(report, failOn, paint)),
    compact: () => renderCompact(report),
    json: () => renderJson(report),
    sarif: () => renderSarif(report),
    markdown: () => renderSummary(report, { failOn })
  }
  const text = renderers[format]()
  if (text !== "") yield* Console.log(text)
  if (format === "compact") for (const { message } of report.notes ?? []) yield* Effect.logInfo(message)
  return exitStatusOf[verdict]
})
