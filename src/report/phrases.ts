import type { Finding } from "../domain/finding.ts"
import { type FailOn, type Report, type Subject, verdictOf } from "../domain/report.ts"
import { plural } from "../domain/words.ts"

/** "2 errors, 1 warning", or nothing. */
export const tally = (findings: ReadonlyArray<Finding>): string => {
  const errors = findings.filter(({ severity }) => severity === "error").length
  const warnings = findings.length - errors
  return [errors > 0 && plural(errors, "error"), warnings > 0 && plural(warnings, "warning")].filter(Boolean).join(", ")
}

export type Mood = "good" | "warning" | "bad"

export const headlineOf = (report: Report, failOn: FailOn): { readonly mood: Mood; readonly text: string } => {
  const verdict = verdictOf(report, failOn)
  const counts = tally(report.findings)
  const unrun = report.checks
    .filter(({ status }) => status === "errored")
    .map(({ name }) => name)
    .join(" and ")
  if (verdict === "failed") return { mood: "bad", text: unrun ? `${counts}; ${unrun} could not run` : counts }
  if (verdict === "incomplete")
    return { mood: "bad", text: `incomplete, ${unrun} could not run${counts && `; ${counts}`}` }
  const unread = report.notes?.some(({ kind }) => kind === "unread-document")
    ? ", but a document could not be read"
    : ""
  if (counts || unread) return { mood: "warning", text: `passed${counts && ` with ${counts}`}${unread}` }
  return { mood: "good", text: "passed" }
}

export const describeSubject = ({ files, kind, shard }: Subject): string =>
  kind === "change"
    ? `Reviewed ${plural(files, "changed file")}`
    : `Audited ${plural(files, "file")}${shard ? ` in shard ${shard.index}/${shard.total}` : ""}`

/** Errors first, and otherwise in the order given. */
export const mostSevereFirst = (findings: ReadonlyArray<Finding>): Array<Finding> =>
  findings.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"))
