import * as Schema from "effect/Schema"
import { Sentence } from "./finding.ts"
import { RunEntry } from "./policy.ts"

/** What a check runs in one folder. With a `problem`, it would not run here. */
export const PlannedCommand = Schema.Struct({
  check: Schema.String,
  folder: Schema.String,
  command: Schema.optional(Schema.String),
  problem: Schema.optional(Schema.String),
  source: Schema.optional(Sentence)
})
export type PlannedCommand = typeof PlannedCommand.Type

/** A command that a document tells its reader to run. */
export const RequiredCommand = Schema.Struct({ command: Schema.String, source: Sentence })
export type RequiredCommand = typeof RequiredCommand.Type

export const CommandListing = Schema.Struct({
  planned: Schema.Array(PlannedCommand),
  /** Scripts that look like checks, and that no planned command covers. */
  notRun: Schema.Array(Schema.Struct({ folder: Schema.String, script: Schema.String, command: Schema.String })),
  /** Entries for `tools.run`. */
  proposed: Schema.Array(Schema.Struct({ ...RunEntry.fields, source: Sentence }))
})
export type CommandListing = typeof CommandListing.Type
