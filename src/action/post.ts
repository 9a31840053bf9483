import * as Effect from "effect/Effect"
import { explainFailure } from "../domain/errors.ts"
import { verdictOf } from "../domain/report.ts"
import type { Api } from "../github/api.ts"
import { keepAuditIssue } from "../github/audit-issue.ts"
import { reply } from "../github/commands.ts"
import type { WorkflowEvent } from "../github/event.ts"
import { bodyBudget, withMarker } from "../github/marker.ts"
import { publish } from "../github/publish.ts"
import { headlineOf } from "../report/phrases.ts"
import type { SummaryOptions } from "../report/summary.ts"
import type { Inputs } from "./inputs.ts"
import { jobKeyOf, settingsOf } from "./job.ts"
import { summaryOf } from "./presentation.ts"
import type { Result } from "./result.ts"

export interface Posting {
  /** Whether the pull request shows the findings. */
  readonly isReviewed: boolean
  /** Why something was not posted. */
  readonly note?: string | undefined
}

const unposted = {
  superseded: "Nothing was posted, since the pull request has a newer commit or description.",
  closed: "Nothing was posted, since the pull request is closed."
}

const savedReportNote = "Posted from a saved report, which the pull request's own workflow produced."

const postResult = Effect.fnUntraced(function* (
  result: Result,
  options: SummaryOptions,
  event: WorkflowEvent,
  inputs: Inputs
) {
  const { fix, pull, report } = result
  const { runUrl } = event
  const job = fix?.summary?.job ?? jobKeyOf(event, inputs)
  if (pull) {
    const notes = event.payload.workflow_run && inputs.reports.length > 0 && !result.failure ? [savedReportNote] : []
    const { remark, status } = yield* publish(pull.number, {
      ...pull,
      job,
      report,
      links: options,
      maxComments: inputs.maxComments,
      settings: settingsOf(inputs),
      onlyUpdates: !inputs.postWhenClean && headlineOf(report, inputs.failOn).mood === "good",
      applied: fix?.summary?.applied,
      summarise: (budget, inline) =>
        summaryOf(result, { ...options, budget, inline, notes, runUrl, hasFixCommand: pull.hasFixCommand })
    })
    if (remark !== undefined) yield* Effect.logInfo(remark)
    return status === "published" ? { isReviewed: true, note: remark } : { isReviewed: false, note: unposted[status] }
  }
  if (inputs.auditIssue !== undefined && report.subject?.kind === "audit") {
    yield* keepAuditIssue({
      job,
      title: inputs.auditIssue,
      summary: summaryOf(result, { ...options, budget: bodyBudget, runUrl }),
      isClean: verdictOf(report, "warning") === "passed"
    })
  }
  return { isReviewed: false }
})

/** Answers a `/bylaws fix` comment. */
export const postReply = ({ fix }: Result, event: WorkflowEvent, inputs: Inputs): Effect.Effect<void, never, Api> =>
  fix
    ? Effect.logInfo(fix.reply).pipe(
        Effect.zipRight(reply(fix.number, withMarker({ kind: "reply", job: jobKeyOf(event, inputs) }, fix.reply))),
        Effect.catchAllCause((cause) => Effect.logWarning(explainFailure(cause)))
      )
    : Effect.void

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
