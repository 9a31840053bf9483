import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Api } from "./api.ts"
import type { GitHubError } from "./errors.ts"
import { isSameBody, type JobKey, markerOf, withMarker } from "./marker.ts"
import { untilConfirmed } from "./retry.ts"

export interface AuditIssue {
  readonly job: JobKey
  readonly title: string
  readonly summary: string
  readonly isClean: boolean
}

const Issue = Schema.Struct({
  number: Schema.Int,
  state: Schema.String,
  body: Schema.optional(Schema.NullOr(Schema.String)),
  user: Schema.NullOr(Schema.Struct({ login: Schema.String })),
  pull_request: Schema.optional(Schema.Unknown)
})

/** One issue for each job: opened by the first audit with findings, closed by a clean one, and reopened as needed. */
export const keepAuditIssue: (audit: AuditIssue) => Effect.Effect<void, GitHubError, Api> = Effect.fn("auditIssue")(
  function* ({ isClean, job, summary, title }: AuditIssue) {
    const api = yield* Api
    const viewer = yield* api.viewer
    const issues = yield* api.read("list the issues", Schema.Array(Issue), (octokit, repository) =>
      octokit.paginate(octokit.issues.listForRepo, { ...repository, creator: viewer, state: "all", per_page: 100 })
    )
    const ours = issues.find((issue) => {
      const marker = issue.user?.login === viewer && !issue.pull_request ? markerOf(issue.body ?? "") : undefined
      return marker?.kind === "audit" && marker.job === job
    })
    const body = withMarker({ kind: "audit", job }, summary)
    const state = isClean ? "closed" : "open"
    if (!ours && !isClean) {
      yield* api.write("open the audit issue", (octokit, repository) =>
        octokit.issues.create({ ...repository, title, body })
      )
    } else if (ours && (ours.state !== state || (!isClean && !isSameBody(ours.body ?? "", body)))) {
      yield* api.write("update the audit issue", (octokit, repository) =>
        octokit.issues.update({ ...repository, issue_number: ours.number, body, state })
      )
    }
  },
  untilConfirmed
)
