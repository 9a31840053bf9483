import * as Schema from "effect/Schema"
import { ObjectId } from "./change.ts"
import { Finding, Observation, type Severity } from "./finding.ts"

/** `errored` means that the check should have run and could not; `skipped`, that there was nothing to run. */
export const Check = Schema.Struct({
  name: Schema.String,
  status: Schema.Literal("passed", "failed", "skipped", "errored"),
  reason: Schema.optional(Schema.String),
  /** What a tool reports on the base too. `findings` holds the first few. */
  old: Schema.optional(Schema.Struct({ count: Schema.NonNegativeInt, findings: Schema.Array(Observation) }))
})
export type Check = typeof Check.Type

export const SkippedFile = Schema.Struct({ path: Schema.String, reason: Schema.String })
export type SkippedFile = typeof SkippedFile.Type

export const Shard = Schema.Struct({
  index: Schema.Int.pipe(Schema.positive()),
  total: Schema.Int.pipe(Schema.positive())
})
export type Shard = typeof Shard.Type

export const Subject = Schema.Struct({
  kind: Schema.Literal("change", "audit"),
  base: Schema.optional(ObjectId),
  head: ObjectId,
  /** How many files the change or the audit holds. */
  files: Schema.NonNegativeInt,
  shard: Schema.optional(Shard)
})
export type Subject = typeof Subject.Type

/** What renderers say about a rule that has findings. Tool findings have none. */
export const RuleNote = Schema.Struct({ id: Schema.String, summary: Schema.String, rationale: Schema.String })
export type RuleNote = typeof RuleNote.Type

/** A remark on the run itself, in plain text: a rule was `set-aside`, or there is an `unread-document`. */
export const Note = Schema.Struct({
  kind: Schema.String,
  message: Schema.String,
  rule: Schema.optional(Schema.String),
  path: Schema.optional(Schema.String)
})
export type Note = typeof Note.Type

export const Report = Schema.Struct({
  version: Schema.Literal(1),
  subject: Schema.optional(Subject),
  findings: Schema.Array(Finding),
  checks: Schema.Array(Check),
  skipped: Schema.Array(SkippedFile),
  rules: Schema.optional(Schema.Array(RuleNote)),
  notes: Schema.optional(Schema.Array(Note))
})
export type Report = typeof Report.Type

export const FailOn = Schema.Literal("error", "warning", "never")
export type FailOn = typeof FailOn.Type

export const Verdict = Schema.Literal("passed", "failed", "incomplete")
export type Verdict = typeof Verdict.Type

export const countOf = (report: Report, severity: Severity): number =>
  report.findings.filter((finding) => finding.severity === severity).length

export const verdictOf = (report: Report, failOn: FailOn): Verdict => {
  const failing = failOn === "never" ? 0 : failOn === "warning" ? report.findings.length : countOf(report, "error")
  if (failing > 0) return "failed"
  return report.checks.some((check) => check.status === "errored") ? "incomplete" : "passed"
}

export const exitStatusOf: Record<Verdict, number> = { passed: 0, failed: 1, incomplete: 2 }

/** No command of `tools.run` may take one of these names. */
export const builtInChecks: ReadonlyArray<string> = ["typecheck", "lint", "format", "rules", "description", "review"]

export const descriptionRules: ReadonlySet<string> = new Set(["description-current", "pr-title", "pr-sections"])

/** A custom rule's id may start with `format/` or `run/`, but holds no colon. */
const toolRule = /^(typecheck|lint)(?:\/|$)|^(format)\/(?:prettier|biome|oxfmt|dprint|command)$|^run:(.+)/

/** The name of the check that a rule's findings count towards. */
export const checkNameOf = (rule: string): string =>
  toolRule.exec(rule)?.slice(1).find(Boolean) ?? (descriptionRules.has(rule) ? "description" : "rules")
