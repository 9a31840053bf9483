import type * as Cause from "effect/Cause"
import type { Change, ObjectId } from "../domain/change.ts"
import { explainFailure } from "../domain/errors.ts"
import type { Report } from "../domain/report.ts"
import type { Described, JobKey } from "../github/marker.ts"
import type { Inputs } from "./inputs.ts"

/** Where to post a review. */
export interface ReviewedPull {
  readonly number: number
  readonly change: Change
  readonly baseTip: ObjectId
  readonly described: Described | undefined
  readonly hasFixCommand: boolean
}

/** The outcome of a `/bylaws fix` comment. */
export interface FixOutcome {
  readonly number: number
  /** In Markdown. */
  readonly reply: string
  /** The summary to bring up to date, the inputs that it was written with, and the threads that are now fixed. */
  readonly summary?:
    { readonly job: JobKey; readonly inputs: Inputs; readonly applied: ReadonlySet<string> } | undefined
}

export interface Result {
  readonly report: Report
  /** Why there was no review. */
  readonly failure?: string | undefined
  readonly pull?: ReviewedPull | undefined
  readonly fix?: FixOutcome | undefined
}

export const resultOfFailure = (cause: Cause.Cause<{ readonly message: string }>): Result => {
  const failure = explainFailure(cause)
  const checks = [{ name: "review", status: "errored", reason: failure }] as const
  return { report: { version: 1, findings: [], checks, skipped: [] }, failure }
}

export const resultOfSkipping = (reason: string): Result => ({
  report: { version: 1, findings: [], checks: [{ name: "review", status: "skipped", reason }], skipped: [] }
})
