import * as Schema from "effect/Schema"
import { Change, ChangedFile, ObjectId } from "./change.ts"

export const Commit = Schema.Struct({ id: ObjectId, subject: Schema.String, paths: Schema.Array(Schema.String) })
export type Commit = typeof Commit.Type

/** One commit and what it did. */
export const Step = Schema.Struct({ id: ObjectId, subject: Schema.String, files: Schema.Array(ChangedFile) })
export type Step = typeof Step.Type

/** How a file differs between the described commit and the head, and its text in each. An absent file is empty. */
export const PushedFile = Schema.Struct({ file: ChangedFile, before: Schema.String, after: Schema.String })
export type PushedFile = typeof PushedFile.Type

export const History = Schema.Struct({
  /** The change as it was when the description was written. */
  described: Change,
  /** The branch's own commits that came after that, oldest first. */
  commits: Schema.Array(Commit),
  /** The branch's own latest commits, before the description too, oldest first. They show what was taken back. */
  steps: Schema.optional(Schema.Array(Step)),
  /** The change's files that are not as they were described. After a rebase, the base's edits to them show too. */
  pushed: Schema.optional(Schema.Array(PushedFile))
})
export type History = typeof History.Type

/** The CLI knows only the parts that its flags give. */
export const PullRequest = Schema.Struct({
  title: Schema.optional(Schema.String),
  description: Schema.optional(Schema.String),
  author: Schema.optional(Schema.String),
  branch: Schema.optional(Schema.String),
  draft: Schema.optional(Schema.Boolean),
  labels: Schema.optional(Schema.Array(Schema.String)),
  /** Absent when the commit that the description was written for cannot be known. */
  history: Schema.optional(History)
})
export type PullRequest = typeof PullRequest.Type

export const CommitMessage = Schema.Struct({
  id: ObjectId,
  author: Schema.String,
  isMerge: Schema.Boolean,
  message: Schema.String
})
export type CommitMessage = typeof CommitMessage.Type

/** The branch and the commits that brought a change. A part that is not known is absent. */
export const Authorship = Schema.Struct({
  branch: Schema.optional(Schema.String),
  commits: Schema.optional(Schema.Array(CommitMessage)),
  /** There are more commits than these. */
  isCutShort: Schema.optional(Schema.Boolean)
})
export type Authorship = typeof Authorship.Type
