import * as Schema from "effect/Schema"
import { Severity } from "../domain/finding.ts"
import { Quotation } from "../domain/policy.ts"
import { builtInChecks } from "../domain/report.ts"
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

export const Status = Schema.Literal("added", "modified", "removed")
export type Status = typeof Status.Type

export const ConfigExample = Schema.Union(
  Schema.String,
  Schema.Struct({
    path: Schema.NonEmptyString.annotations({ description: "Where the code stands. The file need not exist." }),
    code: Schema.optional(Schema.String)
  })
)
export type ConfigExample = typeof ConfigExample.Type

const teachingFields = {
  from: described(Quotation, "The sentence that the rule enforces."),
  valid: described(Schema.Array(ConfigExample), "Examples that must give no finding."),
  invalid: described(Schema.Array(ConfigExample), "Examples that must give a finding.")
}

const entryFields = {
  severity: described(Level, "As the documents have it, or else error, unless given."),
  message: described(Schema.NonEmptyString, "What the finding says, in place of the rule's own message."),
  ...scopeFields,
  ...teachingFields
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
  pattern: described(
    Schema.Union(Schema.NonEmptyString, Schema.Record({ key: Schema.String, value: Schema.Unknown })),
    "An ast-grep pattern or rule object, for TypeScript, JavaScript, Python, Go and Rust."
  ),
  path: described(Schema.Union(Glob, Schema.NonEmptyArray(Glob)), "Globs on the path of each changed file."),
  removes: described(
    Schema.NonEmptyString,
    "An RE2 expression, on each line that the change deletes and adds back nowhere."
  ),
  commit: described(Schema.NonEmptyString, "An RE2 expression, on each commit's message."),
  branch: described(Schema.NonEmptyString, "An RE2 expression, on the branch's name."),
  title: described(Schema.NonEmptyString, "An RE2 expression, on the pull request's title."),
  required: described(Schema.Boolean, "Report where there is no match."),
  unless: described(Schema.NonEmptyString, "An RE2 expression. A match whose text it matches is passed over."),
  when: described(
    Schema.Union(
      Schema.NonEmptyArray(Status),
      Schema.transform(Status, Schema.NonEmptyArray(Status), {
        decode: (status) => [status] as const,
        encode: ([first]) => first
      })
    ),
    "Which changed files count. Added and modified ones unless given."
  ),
  replacement: described(
    Schema.String,
    "The fix. For a regex, $1 is the first group, $& the match and $$ a dollar sign. For a pattern, it takes the metavariables."
  ),
  ...scopeFields,
  ...teachingFields
})
export type CustomRule = typeof CustomRule.Type

export const matchers = ["selector", "regex", "pattern", "path", "removes", "commit", "branch", "title"] as const
export type Matcher = (typeof matchers)[number]

export const matchersOf = (declared: CustomRule): Array<Matcher> =>
  matchers.filter((key) => declared[key] !== undefined)

const ToolChoice = Schema.Union(Schema.NonEmptyString, Schema.Literal(false))

const RunEntries = Schema.Array(
  Schema.Struct({
    name: Schema.String.pipe(
      Schema.pattern(/^\w[\w:. -]{0,39}$/, { message: () => "must be a short name, such as test or build:docs" }),
      Schema.filter((name) => !builtInChecks.includes(name) || "is the name of a built-in check", { jsonSchema: {} })
    ),
    command: Schema.NonEmptyString.annotations({ description: "A shell command, which must exit with status 0." }),
    clean: described(Schema.Boolean, "Run it in a scratch copy, and report each file that it changes.")
  })
).pipe(
  Schema.filter(
    (entries) => {
      const repeated = entries.find(({ name }, index) => entries.findIndex((other) => other.name === name) < index)
      return repeated && `has the name ${repeated.name} twice`
    },
    { jsonSchema: {} }
  )
)

const VariableName = Schema.String.pipe(
  Schema.pattern(/^[A-Za-z_]\w*$/, { message: () => "must be the name of a variable, without a value" }),
  Schema.filter(
    (name) =>
      !/^(?:INPUT_|ACTIONS_|GH_TOKEN$|GITHUB_(?:TOKEN|ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$)/i.test(name) ||
      "belongs to the job, and no command gets it",
    { jsonSchema: {} }
  )
)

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
      format: described(ToolChoice, "auto, off or a command. Once it is set, a formatting difference is an error."),
      baseline: described(Schema.Boolean, "False does not run the base, and reports every type error."),
      env: described(Schema.Array(VariableName), "More environment variables to pass to the commands."),
      run: described(RunEntries, "More commands that must pass, such as tests or code generation."),
      timeout: described(Schema.Positive, "Seconds that each command may take. 600 unless given.")
    }),
    "How to run typecheck, lint, the formatter and other commands."
  ),
  pullRequest: described(
    Schema.Struct({
      skipAuthors: described(Schema.Array(Schema.NonEmptyString), "Logins, such as release-app[bot]."),
      skipLabels: described(Schema.Array(Schema.NonEmptyString), "Labels on the pull request.")
    }),
    "The pull requests whose title, description, branch and commit messages are not checked."
  ),
  custom: described(Schema.Array(CustomRule), "The repository's own rules."),
  unchecked: described(
    Schema.Array(Schema.Struct({ from: Quotation, reason: Schema.NonEmptyString })),
    "Instructions that no rule can check, so that bylaws teach does not offer them again."
  )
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
  /** The line of a key or item, such as `["custom", 0, "files"]`. */
  readonly lineOf: (path: ReadonlyArray<PropertyKey>) => number
}
