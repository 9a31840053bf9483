import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import { isTestPath } from "../../domain/paths.ts"
import { unwrapped } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import { choicesOption } from "../list-option.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isFunctionValue, nameSpanOf } from "./declared-names.ts"
import { type Declaration, exportedDeclarationsOf } from "./exported-declarations.ts"
import { isAuxiliary, isFrameworkFile, isToolConfig } from "./file-roles.ts"

const Kind = Schema.Literal("functions", "classes", "types", "variables")

const kindWords: Record<typeof Kind.Type, RegExp> = {
  functions: /function/i,
  classes: /class/i,
  types: /type|interface/i,
  variables: /constant|variable/i
}

const kindOf = (node: TSESTree.Node): typeof Kind.Type => {
  if (node.type === "VariableDeclarator")
    return node.init && isFunctionValue(unwrapped(node.init)) ? "functions" : "variables"
  if (node.type === "ClassDeclaration") return "classes"
  return node.type.includes("Function") ? "functions" : "types"
}

/** The offsets at which code starts after a doc comment, with any other comments between them passed over. */
const documentedOffsets = (text: string, script: Script): Set<number> => {
  const offsets = new Set<number>()
  const space = /\s*/y
  for (const { end, start } of script.commentSpans) {
    const isDoc = text.startsWith("/**", start) && /[^\s*/]/.test(text.slice(start, end))
    if (!isDoc && !offsets.has(start)) continue
    space.lastIndex = end
    space.test(text)
    offsets.add(space.lastIndex)
  }
  return offsets
}

/** A comment may stand before a class's decorators or after them. */
const startsOf = (text: string, { node, statement }: Declaration): Array<number> => {
  const last = node.type === "ClassDeclaration" ? node.decorators.at(-1) : undefined
  const keyword =
    last && last.range[1] + text.slice(last.range[1], node.range[1]).search(/\b(?:export|abstract|class)\s/)
  return [statement.range[0], node.range[0], ...(keyword ? [keyword] : [])]
}

export const jsdocOnExports: Rule = defineRule({
  id: "jsdoc-on-exports",
  summary:
    "An exported declaration without a `/** … */` comment, other than in tests, scripts, examples, routes and a tool's config.",
  rationale: "Editors show that comment wherever the name is used, far from its source.",
  options: Schema.Struct({ kinds: choicesOption(Kind, "The exports that need one.", Kind.literals) }),
  wordings: () => [
    {
      says: phrase`
        (jsdoc|tsdoc|doc comments?)( (comments?|blocks?|is|are|required))* (for|on|to) (all |every |each )?(exported|public|exports|functions)
        (exported|public|exports)( [\w/]+){0,3}:? ((must|should) (have|include|be documented with)|needs?|requires?|have|gets?|with) (an? )?(jsdoc|tsdoc|doc comments?)
      `,
      options: ({ sentence }) => {
        const subject =
          /\b(?:exported|public|for(?: all)?)((?:[ ,/]+(?:and|or|exported|public|functions?|methods?|class(?:es)?|types?|interfaces?|constants?|variables?))+)\b/i.exec(
            sentence
          )?.[1] ?? ""
        const kinds = Kind.literals.filter((kind) => kindWords[kind].test(subject))
        return kinds.length > 0 ? { kinds } : subject === "" ? {} : undefined
      },
      unless: phrase`complex|obvious|non trivial|only`,
      guideline: true,
      samples: [
        ["Every exported function needs a JSDoc comment.", { kinds: ["functions"] }],
        "Add JSDoc to all exports."
      ]
    },
    {
      says: phrase`jsdoc|tsdoc`,
      about: phrase`exported|public`,
      unless: phrase`complex|obvious|non trivial|only`,
      options: { kinds: ["functions"] },
      hint: true,
      samples: ["JSDoc: exported functions are documented."]
    }
  ],
  examples: {
    valid: [
      "/** Rounds to whole cents. */\nexport const round = (n: number) => Math.round(n * 100) / 100",
      { code: "export type Cents = number", options: { kinds: ["functions"] } }
    ],
    invalid: ["export function round(n: number) {}", "// Whole cents.\nexport type Cents = number"]
  },
  appliesTo: (path) => !isTestPath(path) && !isAuxiliary(path) && !isToolConfig(path) && !isFrameworkFile(path),
  twins: ["require-jsdoc"],
  syntax: ({ file, options, report, script }) => {
    const offsets = documentedOffsets(file.text, script)
    const declarations = exportedDeclarationsOf(script.program)
    // One comment serves a name's overloads, and a schema together with its type.
    const settled = new Set(
      declarations
        .filter((one) => startsOf(file.text, one).some((start) => offsets.has(start)))
        .map(({ id }) => id?.name)
    )
    for (const node of script.nodes) {
      const isListed = node.type === "ExportSpecifier" && [node, node.parent].some(({ range }) => offsets.has(range[0]))
      if (isListed && node.local.type === "Identifier") settled.add(node.local.name)
    }
    for (const { id, node } of declarations) {
      if (!id || settled.has(id.name) || !options.kinds.includes(kindOf(node))) continue
      settled.add(id.name)
      report({
        message: `\`${id.name}\` is exported without a doc comment. Say what it is for in \`/** … */\`.`,
        at: nameSpanOf(id)
      })
    }
    return undefined
  }
})
