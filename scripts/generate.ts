import * as JsonSchema from "effect/JSONSchema"
import * as Schema from "effect/Schema"
import { writeFileSync } from "node:fs"
import { configFields, Level, ruleEntrySchemaOf } from "../src/policy/config-schema.ts"
import { cell, fence } from "../src/report/escape.ts"
import { type ExampleEntry, examplesOf, optionsOf } from "../src/rules/manual.ts"
import { builtInRules, ruleGroups } from "../src/rules/registry.ts"
import type { Rule } from "../src/rules/rule.ts"

const settingSchemaOf = (rule?: Rule) => {
  const entry = ruleEntrySchemaOf(rule)
  return Schema.Union(Level, Schema.Literal(false), entry, Schema.Array(entry))
}

const configSchema = () => {
  const rules = Schema.Struct(
    Object.fromEntries(
      [...builtInRules].map(([id, rule]) => [
        id,
        Schema.optional(settingSchemaOf(rule)).annotations({ description: rule.summary })
      ])
    )
  )
  const schema = JsonSchema.make(
    Schema.Struct({ ...configFields, rules: Schema.optional(rules) }).annotations({ title: "Bylaws config" })
  )
  // Any other key of `rules` may name a custom rule.
  const { $schema: _, $defs: __, ...custom } = JsonSchema.make(settingSchemaOf())
  if ("properties" in schema) Object.assign(schema.properties.rules ?? {}, { additionalProperties: custom })
  return `${JSON.stringify(schema, undefined, 2)}\n`
}

const exampleOf = ({ extension, fixed, setting, text }: ExampleEntry, verdict: string) => [
  `${verdict}${setting && ` (${setting.replace(/[*_<[]/g, "\\$&")})`}:`,
  fence(text, extension),
  ...(fixed === undefined ? [] : fixed === "" ? ["The fix deletes it."] : ["Fixed:", fence(fixed, extension)])
]

const hasFix = (rule: Rule) => examplesOf(rule).flagged.some(({ fixed }) => fixed !== undefined)

const sectionOf = (rule: Rule) => {
  const { fine, flagged } = examplesOf(rule)
  const options = optionsOf(rule).map(
    ({ description, initial, name, type }) =>
      `| \`${name}\` | ${cell(type)} | ${initial ? `\`${cell(initial)}\`` : ""} | ${cell(description)} |`
  )
  return [
    `### ${rule.id}`,
    `${rule.summary} ${rule.rationale}`,
    ...(rule.twins
      ? [`Linter comments that name ${rule.twins.map((twin) => `\`${twin}\``).join(" or ")} excuse it too.`]
      : []),
    ...(options.length > 0
      ? [["| Option | Values | Default | Meaning |", "|---|---|---|---|", ...options].join("\n")]
      : []),
    "<details><summary>Examples</summary>",
    ...flagged.flatMap((example) => exampleOf(example, "Flagged")),
    ...fine.flatMap((example) => exampleOf(example, "Fine")),
    "</details>"
  ]
}

const rowOf = (rule: Rule) =>
  `| [${rule.id}](#${rule.id.replace("/", "")}) | ${cell(rule.summary)} | ${hasFix(rule) ? "yes" : ""} |`

const rulesManual = () =>
  [
    "<!-- Generated from the rule declarations by `npm run generate`. Do not edit. -->",
    "# Rules",
    "A [convention document](documents.md) or the [config](configuration.md) switches a rule on. `no-change-comments`, `description-current`, `policy-changed` and `unused-suppression` warn by default. `bylaws rules ID` prints a rule's entry. A fix is offered only in the cases where it is right without a person looking.",
    ...ruleGroups.flatMap(({ rules, title }) => [
      `## ${title}`,
      ...(rules[0]?.preset ? [`The preset \`${rules[0].preset}\` switches all of these on.`] : []),
      ["| Rule | Flags | Fix |", "|---|---|---|", ...rules.map(rowOf)].join("\n"),
      ...rules.flatMap(sectionOf)
    ])
  ].join("\n\n") + "\n"

writeFileSync("bylaws.schema.json", configSchema())
writeFileSync("docs/rules.md", rulesManual())
