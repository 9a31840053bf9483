import * as Schema from "effect/Schema"
import { Sentence, Severity } from "./finding.ts"

/** One rule switched on in one scope. Globs start at the repository's root; no `files` means everywhere. */
export const RuleSetting = Schema.Struct({
  id: Schema.String,
  severity: Severity,
  options: Schema.Record({ key: Schema.String, value: Schema.Unknown }),
  files: Schema.Array(Schema.String),
  except: Schema.Array(Schema.String),
  source: Schema.optional(Sentence)
})
export type RuleSetting = typeof RuleSetting.Type

/** An instruction that no rule enforces. `reason` says why a rule that it touches was left off. */
export const Unenforced = Schema.Struct({ ...Sentence.fields, reason: Schema.optional(Schema.String) })
export type Unenforced = typeof Unenforced.Type

/** Each of `typecheck` and `lint` is `auto`, `off` or a shell command. */
export const ToolSettings = Schema.Struct({
  typecheck: Schema.String,
  lint: Schema.String,
  timeoutSeconds: Schema.Positive
})
export type ToolSettings = typeof ToolSettings.Type

export const Policy = Schema.Struct({
  settings: Schema.Array(RuleSetting),
  unenforced: Schema.Array(Unenforced),
  /** The convention documents that were read. */
  documents: Schema.Array(Schema.String),
  configPath: Schema.optional(Schema.String),
  ignore: Schema.Array(Schema.String),
  tools: ToolSettings
})
export type Policy = typeof Policy.Type
