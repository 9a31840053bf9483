import * as Schema from "effect/Schema"

export const Severity = Schema.Literal("error", "warning")
export type Severity = typeof Severity.Type

export const Fingerprint = Schema.String.pipe(Schema.pattern(/^[0-9a-f]{16}$/), Schema.brand("Fingerprint"))
export type Fingerprint = typeof Fingerprint.Type

const Ordinal = Schema.Int.pipe(Schema.positive())

/** A sentence of a convention document. */
export const Sentence = Schema.Struct({ path: Schema.String, line: Ordinal, text: Schema.String })
export type Sentence = typeof Sentence.Type

/** Replaces whole lines. Neither text ends in a line break, and an empty `text` deletes the lines. */
export const Fix = Schema.Struct({
  line: Ordinal,
  endLine: Ordinal,
  text: Schema.String,
  /** The lines as they stood, which lets fixes merge and stops a stale one from being applied. */
  replaces: Schema.optional(Schema.String)
})
export type Fix = typeof Fix.Type

/** A finding before it has its identity. */
export const Observation = Schema.Struct({
  rule: Schema.String,
  severity: Severity,
  /** Plain text, in which a pair of backticks marks code. */
  message: Schema.String,
  path: Schema.optional(Schema.String),
  line: Schema.optional(Ordinal),
  column: Schema.optional(Ordinal),
  endLine: Schema.optional(Ordinal),
  /** One past the last character. */
  endColumn: Schema.optional(Ordinal),
  /** The first few source lines, from `line` on. */
  excerpt: Schema.optional(Schema.String),
  /** Preformatted evidence, such as the end of a tool's output. */
  detail: Schema.optional(Schema.String),
  /** Markdown for the author to paste into the description. */
  draft: Schema.optional(Schema.String),
  source: Schema.optional(Sentence),
  fix: Schema.optional(Fix)
})
export type Observation = typeof Observation.Type

export const Finding = Schema.Struct({ ...Observation.fields, fingerprint: Fingerprint })
export type Finding = typeof Finding.Type

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

/** The order of every report: findings without a file first, then by file and position. */
export const byPosition = (a: Observation, b: Observation): number =>
  compareText(a.path ?? "", b.path ?? "") ||
  (a.line ?? 0) - (b.line ?? 0) ||
  (a.column ?? 0) - (b.column ?? 0) ||
  compareText(a.rule, b.rule) ||
  compareText(a.message, b.message)
