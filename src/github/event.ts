import { context } from "@actions/github"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { ObjectId } from "../domain/change.ts"
import { InputError } from "../domain/errors.ts"
import type { Connection } from "./api.ts"
import { PullRequestState } from "./pull-requests.ts"

const orAbsent = <A, I>(schema: Schema.Schema<A, I>) => Schema.optionalWith(schema, { nullable: true })

const WorkflowRun = Schema.Struct({
  event: Schema.String,
  head_sha: ObjectId,
  head_branch: orAbsent(Schema.String),
  head_repository: orAbsent(Schema.Struct({ full_name: Schema.String }))
})

/** The parts that we read of every kind of event. */
export const Payload = Schema.Struct({
  action: orAbsent(Schema.String),
  repository: orAbsent(Schema.Struct({ default_branch: orAbsent(Schema.String) })),
  pull_request: orAbsent(PullRequestState),
  changes: orAbsent(Schema.Struct({ body: orAbsent(Schema.Struct({ from: orAbsent(Schema.String) })) })),
  issue: orAbsent(Schema.Struct({ number: Schema.Int, pull_request: Schema.optional(Schema.Unknown) })),
  comment: orAbsent(
    Schema.Struct({ body: orAbsent(Schema.String), user: orAbsent(Schema.Struct({ login: Schema.String })) })
  ),
  merge_group: orAbsent(Schema.Struct({ base_sha: ObjectId, head_sha: ObjectId })),
  workflow_run: orAbsent(WorkflowRun),
  ref: orAbsent(Schema.String),
  before: orAbsent(ObjectId),
  after: orAbsent(ObjectId),
  forced: orAbsent(Schema.Boolean),
  deleted: orAbsent(Schema.Boolean)
})
export type Payload = typeof Payload.Type

export interface WorkflowEvent {
  readonly name: string
  readonly payload: Payload
  /** The workflow's file and the job's id. */
  readonly job: string
  readonly place: Omit<Connection, "token">
  /** The commit that the workflow runs on. */
  readonly commit: ObjectId | undefined
  readonly runUrl: string | undefined
}

export const readEvent: Effect.Effect<WorkflowEvent, InputError> = Effect.gen(function* () {
  const { GITHUB_GRAPHQL_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID, GITHUB_WORKFLOW_REF } = process.env
  if (!context.eventName || !GITHUB_REPOSITORY) {
    return yield* new InputError({
      message: "GITHUB_EVENT_NAME and GITHUB_REPOSITORY are not both set. Outside GitHub Actions, use the bylaws CLI."
    })
  }
  const payload = yield* Effect.mapError(
    Schema.decodeUnknown(Payload)(context.payload),
    ({ message }) =>
      new InputError({
        message: `The ${context.eventName} event's payload cannot be read: ${message.split("─ ").at(-1)}`
      })
  )
  const { apiUrl, serverUrl } = context
  return {
    name: context.eventName,
    payload,
    commit: Schema.is(ObjectId)(context.sha) ? context.sha : undefined,
    runUrl: GITHUB_RUN_ID ? `${serverUrl}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}` : undefined,
    job: `${GITHUB_WORKFLOW_REF?.split("@")[0]?.split("/").at(-1) ?? context.workflow}/${context.job}`,
    place: {
      ...context.repo,
      apiUrl,
      serverUrl,
      graphqlUrl: GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3\/?$/, "")}/graphql`
    }
  }
})
