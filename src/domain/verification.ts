import * as Schema from "effect/Schema"

const Remark = Schema.Struct({ line: Schema.Int, message: Schema.String })

export const VerifiedRule = Schema.Struct({
  id: Schema.String,
  /** In the config, as are the lines of its errors and warnings. */
  line: Schema.Int,
  errors: Schema.Array(Remark),
  warnings: Schema.Array(Remark),
  /** How many places it flags in today's code. Absent for a rule that needs a change. */
  flags: Schema.optional(Schema.Int),
  samples: Schema.Array(
    Schema.Struct({ path: Schema.optional(Schema.String), line: Schema.optional(Schema.Int), text: Schema.String })
  )
})
export type VerifiedRule = typeof VerifiedRule.Type

export const Verification = Schema.Struct({
  version: Schema.Literal(1),
  config: Schema.optional(Schema.String),
  passed: Schema.Boolean,
  rules: Schema.Array(VerifiedRule)
})
export type Verification = typeof Verification.Type
