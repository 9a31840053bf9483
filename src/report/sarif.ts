import type { Finding } from "../domain/finding.ts"
import type { Report } from "../domain/report.ts"
import { truncate } from "../domain/words.ts"
import { urlPath } from "./escape.ts"
import { mostSevereFirst } from "./phrases.ts"

/** Code scanning refuses a run with more. */
const mostResults = 25_000

const descriptorOf = (id: string, report: Report): object => {
  const note = report.rules?.find((candidate) => candidate.id === id)
  const summary = note?.summary || `${id}, as reported by the repository's own ${id.split("/")[0]} command.`
  return {
    id,
    shortDescription: { text: truncate(summary, 1000) },
    fullDescription: { text: truncate(`${summary} ${note?.rationale ?? ""}`.trim(), 1000) },
    help: { text: note?.rationale || summary }
  }
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
const plainMessage = (text: string): string => text.replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&")

const resultOf = (finding: Finding, path: string, ruleIndex: number): object => {
  const { column, endColumn, endLine, fingerprint, fix, line = 1, message, rule, severity, source } = finding
  const artifactLocation = { uri: urlPath(path) }
  const replacement = fix && {
    deletedRegion: { startLine: fix.line, startColumn: 1, endLine: fix.endLine + 1, endColumn: 1 },
    insertedContent: { text: fix.text && `${fix.text}\n` }
  }
  return {
    ruleId: rule,
    ruleIndex,
    level: severity,
    message: {
      text: plainMessage(source ? `${message} ${source.path}:${source.line} says “${source.text}”` : message || rule)
    },
    locations: [
      {
        physicalLocation: {
          artifactLocation,
          region: { startLine: line, startColumn: column ?? 1, endLine: endLine ?? line, endColumn }
        }
      }
    ],
    // upload-sarif adds its own `primaryLocationLineHash`, and warns about any other value under that name.
    partialFingerprints: { "bylaws/v1": fingerprint },
    fixes: replacement && [{ artifactChanges: [{ artifactLocation, replacements: [replacement] }] }]
  }
}

/** Code scanning needs a location for each result, so findings without a file become notifications. */
export const renderSarif = (report: Report): string => {
  const located = report.findings.filter(({ path }) => path !== undefined)
  const kept = located.length > mostResults ? mostSevereFirst(located).slice(0, mostResults) : located
  const ids = [...new Set(kept.map(({ rule }) => rule))].sort()
  const errored = report.checks.filter(({ status }) => status === "errored")
  const notifications = [
    ...errored.map(({ name, reason }) => ["error", `${name} could not run: ${reason}`]),
    ...report.findings.flatMap(({ message, path, rule, severity }) =>
      path === undefined ? [[severity, `${rule}: ${message}`]] : []
    ),
    ...(kept.length < located.length
      ? [["warning", `${located.length - kept.length} findings are left out, past code scanning's limit.`]]
      : [])
  ]
  const run = {
    tool: { driver: { name: "Bylaws", rules: ids.map((id) => descriptorOf(id, report)) } },
    invocations: [
      {
        executionSuccessful: errored.length === 0,
        toolExecutionNotifications: notifications.map(([level, text = ""]) => ({
          level,
          message: { text: plainMessage(text) }
        }))
      }
    ],
    columnKind: "utf16CodeUnits",
    results: kept.map((finding) => resultOf(finding, finding.path ?? "", ids.indexOf(finding.rule)))
  }
  return JSON.stringify(
    { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] },
    undefined,
    2
  )
}
