import type { Script } from "../../source/script/script.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { definitionsOf, isExported } from "./definitions.ts"
import { apiOf, calledApiOf } from "./effect-api.ts"
import { defineEffectRule, isComponentPath, outsideTests } from "./effect-rule.ts"
import { isLiteralUnion, literalSchemaFixer } from "./literal-schema.ts"
import { membersOf, plainDataIn, type TypeDeclaration } from "./plain-data.ts"
import { effectMajorOf, isProjectFile, needsWrittenTypes } from "./project-settings.ts"

/** Arguments and working state, which only ever pass from one function to another. */
const argumentBag = /(?:Props|Options|Opts|Params|Parameters|Args|Arguments|Input|Deps|Shape|State)$/

const schemaOrService = /^(?:Schema\.|Context\.|ServiceMap\.|Effect\.(?:Tag|Service)$)/

/** The types that are given to a Schema or are a service's shape, and so have to be written out. */
const typesInUseOf = (script: Script): ReadonlySet<string> => {
  const names = new Set<string>()
  for (const node of script.nodes) {
    if (node.type !== "TSTypeReference" || node.parent.type !== "TSTypeParameterInstantiation") continue
    const user = node.parent.parent
    const api = user.type === "TSTypeReference" ? apiOf(script, user.typeName) : calledApiOf(script, user)
    if (schemaOrService.test(api ?? "")) names.add(script.textOf(node.typeName))
  }
  return names
}

export const preferSchema: Rule = defineEffectRule({
  id: "effect/prefer-schema",
  summary: "An exported union of literals, or an exported type of nothing but data, that has no Schema.",
  rationale: "A Schema gives the same type, and can also check, decode and encode a value at run time.",
  wordings: () => [
    {
      says: phrase`schemas? (first|(over|instead of|rather than) (plain |raw |bare )?(typescript |ts )?(types|interfaces))`,
      unless: phrase`zod|valibot|graphql|database|openapi`,
      about: /\bSchema\b(?![ -]First)|\bEffect\b/,
      samples: ["Prefer `Schema` over plain types for domain values."]
    }
  ],
  examples: {
    valid: [
      'export const Size = Schema.Literal("small", "large")\nexport type Size = typeof Size.Type',
      "export interface Mailer {\n  readonly send: (to: string) => Effect.Effect<void>\n}"
    ],
    invalid: [
      {
        code: 'import { Schema } from "effect"\nexport type Size = "small" | "large"',
        fixed:
          'import { Schema } from "effect"\nexport const Size = Schema.Literal("small", "large")\nexport type Size = typeof Size.Type'
      },
      "export interface User {\n  readonly name: string\n  readonly age: Option.Option<number>\n}"
    ]
  },
  appliesTo: (path) => outsideTests(path) && !isComponentPath(path) && !/\.d\.[cm]?ts$/.test(path),
  reads: isProjectFile,
  syntax: ({ file, report, repository, script }) => {
    let typesInUse: ReadonlySet<string> | undefined
    let isData: ReturnType<typeof plainDataIn> | undefined
    let fixer: ReturnType<typeof literalSchemaFixer> | undefined
    const hasSchema = (name: string): boolean =>
      [name, `${name}Schema`].some((value) => definitionsOf(script, value).length > 0 || script.imports.has(value)) ||
      (typesInUse ??= typesInUseOf(script)).has(name)

    const check = (node: TypeDeclaration): void => {
      const { name } = node.id
      if (!isExported(script, node)) return
      if (isLiteralUnion(node)) {
        if (hasSchema(name)) return
        const major = effectMajorOf(repository, file.path)
        if (major && !needsWrittenTypes(repository, file.path))
          fixer ??= literalSchemaFixer(script, major, file.text.includes("\r\n") ? "\r\n" : "\n")
        report({
          message: `\`${name}\` is a plain union of literals. Define a Schema, and derive the type with \`typeof ${name}.Type\`.`,
          at: node.id,
          edits: fixer?.(node)
        })
      } else if (
        membersOf(node) &&
        !argumentBag.test(name) &&
        (isData ??= plainDataIn(script))(node) &&
        !hasSchema(name)
      )
        report({
          message: `\`${name}\` holds only data. Define it with \`Schema.Struct\` or \`Schema.Class\`, and derive the type.`,
          at: node.id
        })
    }
    return { TSInterfaceDeclaration: check, TSTypeAliasDeclaration: check }
  }
})
