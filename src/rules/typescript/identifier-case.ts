import * as Schema from "effect/Schema"
import { defineRule, type Rule } from "../rule.ts"
import { caseNamed, terms } from "../vocabulary.ts"
import { phrase } from "../wording.ts"
import { type DeclaredName, nameSpanOf, onDeclaredName } from "./declared-names.ts"
import { isDeclarationFile } from "./file-roles.ts"
import { Case, caseNames, inCase, isInCase } from "./name-cases.ts"
import { customaryNamesOf, holdsPrimitive, isConst, isTopLevel, type NameGroup } from "./customary-names.ts"

const caseOption = (description: string): Schema.optional<typeof Case> =>
  Schema.optional(Case.annotations({ description }))

const Options = Schema.Struct({
  types: caseOption("For classes, interfaces, type aliases and enums. With no option set, pascal."),
  functions: caseOption("For functions and methods; components may be pascal. With no option set, camel."),
  variables: caseOption("For variables and parameters; a `const` may be constant too. With no option set, camel."),
  constants: caseOption("For a top-level `const` that holds a literal string, number or boolean.")
})

const usualCases: typeof Options.Type = { types: "pascal", functions: "camel", variables: "camel" }

const groupOf = ({ kind, node }: DeclaredName): NameGroup => {
  if (kind === "type") return "types"
  if (kind === "function" || (node.type === "MethodDefinition" && node.kind === "method")) return "functions"
  return isConst(node) && isTopLevel(node) && holdsPrimitive(node) ? "constants" : "variables"
}

export const identifierCase: Rule = defineRule({
  id: "identifier-case",
  summary: "A declared type, function, variable or constant in another case than the repository uses.",
  rationale: "Where case follows kind, a reader can tell what a name is without looking it up.",
  options: Options,
  wordings: () => [
    {
      says: phrase`
        (?<!or )(?<before>${terms.caseName})(( \([^()]*\))? (for )?| \()(?<things>${terms.identifiers})(?<![, ])(?! (files?|keys?|members?|values?|:))
        (?<=^\W*|[:;,.] )(?<subjects>${terms.identifiers})${terms.isWritten}(?<after>${terms.caseName})(?! ((only|just) )?(for|or)|/|\.\w)
      `,
      unless: phrase`database|sql|columns?|css|env(ironment)?|json|(?<!(screaming|upper).)snake.case for (functions|variables)`,
      anyLanguage: true,
      guideline: true,
      options: ({ groups }) => {
        const things = groups.things ?? groups.subjects ?? ""
        const style = caseNamed(groups.before ?? groups.after ?? "")
        const kinds = [
          ...(/type|interface|class/i.test(things) && style === "pascal" ? ["types"] : []),
          ...(/function/i.test(things) && style === "camel" ? ["functions"] : []),
          ...(/\bvar/i.test(things) && style === "camel" ? ["variables"] : []),
          ...(/constant/i.test(things) && style !== "kebab" ? ["constants"] : [])
        ]
        return kinds.length > 0 ? Object.fromEntries(kinds.map((kind) => [kind, style])) : undefined
      },
      samples: [
        ["Use camelCase for functions and variables.", { functions: "camel", variables: "camel" }],
        ["Types and interfaces: PascalCase", { types: "pascal" }]
      ]
    }
  ],
  examples: {
    valid: ["const { user_id } = row", "const MAX_RETRIES = 3\nconst UserSchema = object({ name: string() })"],
    invalid: [
      { code: "function load_user() {}", message: "`loadUser`" },
      { code: "const maxRetries = 3", options: { constants: "constant" }, message: "`MAX_RETRIES`" }
    ]
  },
  appliesTo: (path) => !isDeclarationFile(path),
  syntax: ({ file, options, report, script }) => {
    const cases = Object.values(options).some(Boolean) ? options : usualCases
    const isCustomary = customaryNamesOf(script, file.path)
    return onDeclaredName((declared) => {
      const { name } = declared.id
      const kind = groupOf(declared)
      const group = kind === "constants" && !cases.constants ? "variables" : kind
      const wanted = cases[group]
      if (!wanted || isInCase(wanted, name) || isCustomary(declared, group)) return
      report({
        message: `\`${name}\` is not in ${caseNames[wanted]}, as ${group} are here. Write \`${inCase(wanted, name)}\`.`,
        at: nameSpanOf(declared.id)
      })
    })
  }
})
