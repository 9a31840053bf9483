import * as core from "@actions/core"
import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { Finding } from "../domain/finding.ts"
import { countOf, type Report, verdictOf } from "../domain/report.ts"
import { truncate } from "../domain/words.ts"
import { oneLine, printable } from "../report/escape.ts"
import { renderJson } from "../report/json.ts"
import { paletteOf } from "../report/palette.ts"
import { headlineOf } from "../report/phrases.ts"
import { renderPretty } from "../report/pretty.ts"
import { renderSarif } from "../report/sarif.ts"
import type { SummaryOptions } from "../report/summary.ts"
import { summaryOf } from "./presentation.ts"
import type { Result } from "./result.ts"

/** The runner drops a job summary of more than 1 MiB, and shows ten annotations of each severity for a step. */
const most = { summaryBytes: 1_000_000, annotations: 10, findingsLogged: 500 }

const annotate = ({ column, endColumn, endLine, line, message, path, rule, severity }: Finding): void => {
  // Columns are allowed on a single line only.
  const columns = (endLine ?? line) === line ? { startColumn: column, endColumn } : {}
  core[severity](printable(truncate(message, 4000)), {
    title: printable(oneLine(truncate(rule, 200))),
    file: path && printable(path),
    startLine: line,
    endLine,
    ...columns
  })
}

export const annotateFindings = ({ findings }: Report): Effect.Effect<void> =>
  Effect.sync(() => {
    for (const level of ["error", "warning"]) {
      findings
        .filter(({ severity }) => severity === level)
        .slice(0, most.annotations)
        .forEach(annotate)
    }
  })

const saveFiles = Effect.fnUntraced(function* ({ failure, report }: Result) {
  const fs = yield* FileSystem.FileSystem
  const path = yield* Path.Path
  const folder = yield* fs.makeTempDirectory({ directory: process.env.RUNNER_TEMP || undefined, prefix: "bylaws-" })
  const shard = report.subject?.shard
  // Shards are downloaded into one folder, where their names must differ.
  const name = path.join(folder, shard ? `bylaws-${shard.index}-of-${shard.total}` : "bylaws")
  yield* fs.writeFileString(`${name}.json`, `${renderJson(report)}\n`)
  core.setOutput("report", `${name}.json`)
  // Code scanning would take a log without results as the end of every alert.
  if (failure !== undefined) return
  yield* fs.writeFileString(`${name}.sarif`, `${renderSarif(report)}\n`)
  core.setOutput("sarif", `${name}.sarif`)
})

const orWarn = (what: string) =>
  Effect.catchAll((error: { readonly message: string }) => Effect.logWarning(`Could not ${what}: ${error.message}`))

/** The log and the step's outputs. */
export const writeOutputs: (
  result: Result,
  options: SummaryOptions
) => Effect.Effect<void, never, FileSystem.FileSystem | Path.Path> = Effect.fn("outputs")(function* (
  result,
  { failOn }
) {
  const { failure, report } = result
  if (failure !== undefined) yield* Effect.logError(failure)
  else if (report.findings.length > most.findingsLogged)
    yield* Effect.logInfo(`Bylaws: ${headlineOf(report, failOn).text}. The job summary and the report list them.`)
  else yield* Effect.logInfo(`\n${renderPretty(report, failOn, paletteOf(false))}`)
  core.setOutput("verdict", verdictOf(report, failOn))
  core.setOutput("errors", countOf(report, "error"))
  core.setOutput("warnings", countOf(report, "warning"))
  yield* saveFiles(result).pipe(orWarn("save the report"))
})

export const writeJobSummary = (result: Result, options: SummaryOptions): Effect.Effect<void> =>
  Effect.tryPromise({
    try: () =>
      core.summary
        .addRaw(summaryOf(result, { ...options, budget: most.summaryBytes, inline: new Set() }), true)
        .write(),
    catch: (error) => ({ message: String(error) })
  }).pipe(Effect.asVoid, orWarn("write the job summary"))
