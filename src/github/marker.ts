import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { ObjectId } from "../domain/change.ts"
import { Fingerprint } from "../domain/finding.ts"
import { Check, FailOn } from "../domain/report.ts"

/** The commit that a description was written for, and a digest of the description as it was then. */
export const Described = Schema.Struct({ commit: ObjectId, digest: Schema.String })
export type Described = typeof Described.Type

/** Tells apart the jobs that post on one pull request. */
export const JobKey = Schema.String.pipe(Schema.brand("JobKey"))
export type JobKey = typeof JobKey.Type

/** The inputs of the job that wrote a summary, where they are not the defaults. `/bylaws fix` reviews by the same. */
export const ReviewSettings = Schema.Struct({
  config: Schema.optional(Schema.String),
  policy: Schema.optional(Schema.Literal("head", "base")),
  failOn: Schema.optional(FailOn),
  label: Schema.optional(Schema.String),
  maxComments: Schema.optional(Schema.NonNegativeInt)
})
export type ReviewSettings = typeof ReviewSettings.Type

/** A check that runs the change's code, and that had findings or could not run. `/bylaws fix` cannot repeat it. */
export const ToolOutcome = Schema.Struct({
  check: Schema.String,
  status: Check.fields.status,
  findings: Schema.NonNegativeInt
})
export type ToolOutcome = typeof ToolOutcome.Type

export const SummaryMarker = Schema.Struct({
  kind: Schema.Literal("summary"),
  job: JobKey,
  /** A force-push can repoint the review's own commit. */
  head: ObjectId,
  described: Schema.optional(Described),
  /** The findings whose anchors GitHub refused at this head. */
  refused: Schema.optional(Schema.Array(Fingerprint)),
  settings: Schema.optional(ReviewSettings),
  tools: Schema.optional(Schema.Array(ToolOutcome))
})
export type SummaryMarker = typeof SummaryMarker.Type

/** One finding of an inline comment. `id` is the fingerprint of the first finding in its file that reads the same. */
export const Claim = Schema.Struct({ id: Fingerprint, check: Schema.String })
export type Claim = typeof Claim.Type

export const CommentMarker = Schema.Struct({
  kind: Schema.Literal("comment"),
  job: JobKey,
  findings: Schema.Array(Claim)
})
export type CommentMarker = typeof CommentMarker.Type

export const Marker = Schema.Union(
  SummaryMarker,
  CommentMarker,
  Schema.Struct({ kind: Schema.Literal("follow-up", "closed", "audit", "duplicate", "reply"), job: JobKey })
)
export type Marker = typeof Marker.Type

const opening = "<!-- bylaws:1 "
const closing = " -->"

export const withMarker = (marker: Marker, text: string): string => {
  const json = JSON.stringify(Schema.encodeSync(Marker)(marker)).replaceAll(">", "\\u003e")
  return `${opening}${json}${closing}\n\n${text}`
}

const decodeMarker = Schema.decodeUnknownOption(Schema.parseJson(Marker))

/** Only the first line counts. Below it stands text from the repository, which may look like a marker. */
export const markerOf = (body: string): Marker | undefined => {
  const line = body.split(/\r?\n/, 1)[0] ?? ""
  if (!line.startsWith(opening) || !line.endsWith(closing)) return undefined
  return Option.getOrUndefined(decodeMarker(line.slice(opening.length, -closing.length)))
}

export const withoutMarker = (body: string): string => body.slice(body.indexOf("\n") + 1).trimStart()

/** GitHub may store a body with other line endings, and trims it. */
export const isSameBody = (a: string, b: string): boolean =>
  a.replaceAll("\r\n", "\n").trim() === b.replaceAll("\r\n", "\n").trim()

/** In bytes, for the text below a marker. GitHub refuses a body of more than 65,536 characters. */
export const bodyBudget: number = 60_000
