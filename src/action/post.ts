import * as Effect from "effect/Effect"
import { explainFailure } from "../domain/errors.ts"
import { hashText } from "../domain/identity.ts"
import { verdictOf } from "../domain/report.ts"
import type { Api } from "../github/api.ts"
import { keepAuditIssue } from "../github/audit-issue.ts"
import type { WorkflowEvent } from "../github/event.ts"
import { bodyBudget, JobKey } from "../github/marker.ts"
import { publish } from "../github/publish.ts"
import type { SummaryOptions } from "../report/summary.ts"
import type { Inputs } from "./inputs.ts"
import type { Result } from "./perform.ts"
import { summaryOf } from "./presentation.ts"

export interface Posting {
  /** Whether the pull request shows the findings. */
  readonly isReviewed: boolean
  /** Why something was not posted. */
  readonly note?: string
}

/** The jobs of a matrix share an id, so what they are given tells them apart. */
const jobKeyOf = ({ job }: WorkflowEvent, { config, directories, label, paths }: Inputs): JobKey =>
  JobKey.make(hashText(label ?? JSON.stringify([job, directories, config, paths])))

const savedReportNote = "Posted from a saved report, which the pull request's own workflow produced."

const postResult = Effect.fnUntraced(function* (
  result: Result,
  options: SummaryOptions,
  event: WorkflowEvent,
  inputs: Inputs
) {
  const { pull, report } = result
  const job = jobKeyOf(event, inputs)
  if (pull) {
    const notes = event.payload.workflow_run && inputs.reports.length > 0 && !result.failure ? [savedReportNote] : []
    const outcome = yield* publish(pull.number, {
      ...pull,
      job,
      report,
      links: options,
      maxComments: inputs.maxComments,
      summarise: (budget, inline) => summaryOf(result, { ...options, budget, inline, notes })
    })
    return outcome === "published"
      ? { isReviewed: true }
      : { isReviewed: false, note: "Nothing was posted, since the pull request has a newer commit or description." }
  }
  if (inputs.auditIssue !== undefined && report.subject?.kind === "audit") {
    yield* keepAuditIssue({
      job,
      title: inputs.auditIssue,
      summary: summaryOf(result, { ...options, budget: bodyBudget }),
      isClean: verdictOf(report, "warning") === "passed"
    })
  }
  return { isReviewed: false }
})

const permissionAdvice = {
  review:
    "The token cannot write here, so the review is in the job summary and annotations. That is usual for forks and Dependabot; otherwise grant pull-requests: write.",
  issue: "The token cannot write the audit issue. Grant issues: write."
}

/** Posts the review, or keeps the audit issue. It never fails, since a failure to post must not change the verdict. */
export const post = (
  result: Result,
  options: SummaryOptions,
  event: WorkflowEvent,
  inputs: Inputs
): Effect.Effect<Posting, never, Api> =>
  postResult(result, options, event, inputs).pipe(
    Effect.catchIf(
      ({ kind }) => kind === "forbidden",
      ({ message }) => {
        const note = permissionAdvice[result.pull ? "review" : "issue"]
        return Effect.as(Effect.logInfo(`${note}\n${message}`), { isReviewed: false, note })
      }
    ),
    Effect.catchAllCause((cause) => {
      const note = `Posting did not finish, which does not change the verdict. ${explainFailure(cause)}`
      return Effect.as(Effect.logWarning(note), { isReviewed: false, note })
    })
  )
