import * as Schema from "effect/Schema"
import { Severity } from "../domain/finding.ts"
import type { Rule } from "../rules/rule.ts"
import { Glob } from "../source/globs.ts"

const described = <S extends Schema.Schema.AnyNoContext>(schema: S, description: string): Schema.optional<S> =>
  Schema.optional(schema).annotations({ description })

const Globs = Schema.Array(Glob)

export const Level = Schema.Literal("off", "warning", "error")
export type Level = typeof Level.Type

const scopeFields = {
  files: described(Globs, "Where the rule applies. Everywhere unless given."),
  except: described(Globs, "Where the rule does not apply.")
}

const entryFields = {
  severity: described(Level, "As the documents have it, or else error, unless given."),
  ...scopeFields
}

export interface RuleEntry extends Schema.Struct.Type<typeof entryFields> {
  readonly [option: string]: unknown
}

/** A rule's options stand beside its severity and scope. */
export const ruleEntrySchemaOf = (rule: Rule | undefined): Schema.Schema.AnyNoContext =>
  rule?.options
    ? Schema.extend(Schema.Struct(entryFields), Schema.encodedBoundSchema(rule.options))
    : Schema.Struct(entryFields)

export const CustomRule = Schema.Struct({
  id: Schema.String.pipe(
    Schema.pattern(/^[a-z][a-z0-9]*(?:[/-][a-z0-9]+)*$/, { message: () => "must be in kebab-case, such as no-sleep" })
  ),
  message: Schema.NonEmptyString.annotations({ description: "What the finding says." }),
  why: described(Schema.NonEmptyString, "The reason, which inline comments show."),
  severity: described(Severity, "Error unless given."),
  selector: described(Schema.NonEmptyString, "An esquery selector, for TypeScript and JavaScript."),
  regex: described(Schema.NonEmptyString, "An RE2 expression, on the text of any file. ^ and $ match at each line."),
  replacement: described(
    Schema.String,
    "The fix for a regex match. $1 is the first group, $& the match and $$ a dollar sign."
  ),
  ...scopeFields,
  valid: described(Schema.Array(Schema.String), "Code that must give no finding. Checked on load."),
  invalid: described(Schema.Array(Schema.String), "Code that must give a finding. Checked on load.")
})
export type CustomRule = typeof CustomRule.Type

const ToolChoice = Schema.Union(Schema.NonEmptyString, Schema.Literal(false))

export const configFields = {
  $schema: Schema.optional(Schema.String),
  documents: described(
    Schema.Union(Globs, Schema.Boolean),
    "More convention documents to read, or false to read none."
  ),
  presets: described(Schema.Array(Schema.Literal("effect", "adt")), "Groups of rules to switch on."),
  ignore: described(Globs, "Files that no rule reads."),
  tools: described(
    Schema.Struct({
      typecheck: described(ToolChoice, "auto, off or a command."),
      lint: described(ToolChoice, "auto, off or a command."),
      timeout: described(Schema.Positive, "Seconds that each command may take. 600 unless given.")
    }),
    "How to run typecheck and lint."
  ),
  custom: described(Schema.Array(CustomRule), "The repository's own rules.")
}

/** Each entry of `rules` has a schema of its own, so it is checked apart. */
export const ConfigFile = Schema.Struct({
  ...configFields,
  rules: Schema.optional(Schema.Record({ key: Schema.String, value: Schema.Unknown }))
})

export interface Config extends Omit<typeof ConfigFile.Type, "rules" | "custom"> {
  /** A list sets the rule once for each scope. */
  readonly rules: ReadonlyMap<string, RuleEntry | ReadonlyArray<RuleEntry>>
  readonly custom: ReadonlyArray<{ readonly rule: Rule; readonly declared: CustomRule }>
}
