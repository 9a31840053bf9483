import * as Schema from "effect/Schema"
import { ObjectId } from "./change.ts"
import { Finding } from "./finding.ts"
import { Note, Verdict } from "./report.ts"

export const ReplayedCommit = Schema.Struct({
  commit: ObjectId,
  subject: Schema.String,
  verdict: Verdict,
  findings: Schema.Array(Finding)
})
export type ReplayedCommit = typeof ReplayedCommit.Type

/** What Bylaws would have said about a repository's last commits, the newest first. */
export const Replay = Schema.Struct({
  version: Schema.Literal(1),
  commits: Schema.Array(ReplayedCommit),
  notes: Schema.optional(Schema.Array(Note))
})
export type Replay = typeof Replay.Type
