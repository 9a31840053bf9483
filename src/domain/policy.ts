import * as Schema from "effect/Schema"
import { Sentence, Severity } from "./finding.ts"

/**
 * How firmly a document states a rule, the firmest first. It decides what happens where the code does otherwise.
 * `inferred` is an order whose scope Bylaws worked out from a name. `convention` is stated as a fact, such as "Files use
 * kebab-case". `tentative` may mean less than the rule flags, and `description` says where things are.
 */
export const Force = Schema.Literal("order", "inferred", "convention", "advice", "tentative", "description")
export type Force = typeof Force.Type

export const weakerOf = (a: Force, b: Force): Force => (Force.literals.indexOf(a) > Force.literals.indexOf(b) ? a : b)

/** How many files of a sample break a rule. */
export const Practice = Schema.Struct({ files: Schema.NonNegativeInt, breaking: Schema.NonNegativeInt })
export type Practice = typeof Practice.Type

export const Quotation = Schema.Struct({
  path: Schema.NonEmptyString.annotations({ description: "The document, from the repository's root." }),
  text: Schema.NonEmptyString.annotations({ description: "The sentence. White space and Markdown do not matter." })
})
export type Quotation = typeof Quotation.Type

/** One rule switched on in one scope. Globs start at the repository's root; no `files` means everywhere. */
export const RuleSetting = Schema.Struct({
  id: Schema.String,
  severity: Severity,
  options: Schema.Record({ key: Schema.String, value: Schema.Unknown }),
  files: Schema.Array(Schema.String),
  except: Schema.Array(Schema.String),
  source: Schema.optional(Sentence),
  /** The sentence as the config quotes it. Without a `source` beside it, that sentence is gone. */
  from: Schema.optional(Quotation),
  /** In place of the rule's own. */
  message: Schema.optional(Schema.String),
  /** Absent for a default and for what the config sets. */
  force: Schema.optional(Force),
  /** Measured only for a listing. */
  practice: Schema.optional(Practice)
})
export type RuleSetting = typeof RuleSetting.Type

/** An instruction that no rule enforces. `reason` says why a rule that it touches was left off. */
export const Unenforced = Schema.Struct({
  ...Sentence.fields,
  heading: Schema.optional(Schema.String),
  reason: Schema.optional(Schema.String),
  /** The config lists it as one that no rule can check. */
  unchecked: Schema.optional(Schema.Boolean)
})
export type Unenforced = typeof Unenforced.Type

/** A command of `tools.run`. A `clean` one runs in a scratch copy, and must change no file. */
export const RunEntry = Schema.Struct({
  name: Schema.String,
  command: Schema.String,
  clean: Schema.optional(Schema.Boolean)
})
export type RunEntry = typeof RunEntry.Type

/** Each of `typecheck`, `lint` and `format` is `auto`, `off` or a shell command. */
export const ToolSettings = Schema.Struct({
  typecheck: Schema.String,
  lint: Schema.String,
  /** Absent unless the config sets it, which makes formatting required. */
  format: Schema.optional(Schema.String),
  /** The sentence of a document that requires formatting. */
  formatSource: Schema.optional(Sentence),
  /** Whether the base is run to tell old findings from new ones. True unless given. */
  baseline: Schema.optional(Schema.Boolean),
  /** The names of more variables that the commands get. */
  env: Schema.optional(Schema.Array(Schema.String)),
  run: Schema.optional(Schema.Array(RunEntry)),
  timeoutSeconds: Schema.Positive
})
export type ToolSettings = typeof ToolSettings.Type

export const Policy = Schema.Struct({
  settings: Schema.Array(RuleSetting),
  unenforced: Schema.Array(Unenforced),
  /** The convention documents that were read. */
  documents: Schema.Array(Schema.String),
  /** The documents and imports that could not be read. They are among the unenforced too. */
  unread: Schema.optional(Schema.Array(Unenforced)),
  /** The sentences that the config quotes, for a rule or as unchecked. */
  decided: Schema.optional(Schema.Array(Sentence)),
  configPath: Schema.optional(Schema.String),
  ignore: Schema.Array(Schema.String),
  /** A pull request with one of these authors or labels is judged by its files alone. */
  skipAuthors: Schema.optional(Schema.Array(Schema.String)),
  skipLabels: Schema.optional(Schema.Array(Schema.String)),
  tools: ToolSettings
})
export type Policy = typeof Policy.Type
