import * as Schema from "effect/Schema"
import type { Script } from "../../source/script/script.ts"
import { listOption } from "../list-option.ts"
import { isRelative } from "../module-references.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { withAcronymsAsWords } from "./acronyms.ts"
import { type DeclaredName, nameSpanOf, onDeclaredName } from "./declared-names.ts"
import { isDeclarationFile } from "./file-roles.ts"
import { joinWoven, renamerFor } from "./rename.ts"

/** Spellings that the platform fixes, and that a name may repeat. */
const platformNames = new RegExp(
  `toJSON toISOString (?:inner|outer)HTML XMLHttpRequest (?:HTML|SVG)[A-Za-z]{0,20}(?:Element|Attributes) URLSearchParams
  DOM(?:Rect|Parser|Exception) URIComponent ObjectURL IPv[46]`.replace(/\s+/g, "|"),
  "g"
)

const packageNamesOf = (script: Script): Set<string> =>
  new Set(
    [...script.imports.values()].flatMap(({ module, path }) =>
      isRelative(module) || /^(?:[@~]\/|#)/.test(module) ? [] : path
    )
  )

/** Whether the name is a package's own with one word added, as `MockSSETransport` is. */
const extendsPackageName = (name: string, packageNames: ReadonlySet<string>): boolean => {
  const lastWord = name.search(/[A-Z][a-z]+$/)
  return [name, name.replace(/^[A-Z]?[a-z]+/, ""), name.slice(0, Math.max(0, lastWord))].some(
    (part) => packageNames.has(part) && withAcronymsAsWords(part) !== part
  )
}

export const acronymCase: Rule = defineRule({
  id: "acronym-case",
  summary: "A declared name with an acronym in capitals, such as `LLMConfig`.",
  rationale: "With each acronym written as a word, a name has one spelling and its words are easy to tell apart.",
  options: Schema.Struct({ allow: listOption("Acronyms or names that may keep their capitals, such as `ID`.") }),
  wordings: () => [
    {
      says: phrase`
        (acronyms?|initialisms?|abbreviations?) ~ (pascal ?case|camel ?case|title ?case|as (\w+ )?words|like (\w+ )?words|only the first letter)
        (?<word>\w*(http|url|api|id|llm|json|xml|html|sql)\w*),? \(?(not|instead of|rather than|over) \k<word>(?<=[a-z]{2})
      `,
      unless:
        /(?:[A-Z]{3}\w*|[a-z]ID),? \(?(?:not|instead of|rather than|over) \w*[A-Z][a-z]|\b(?:upper ?case|all.caps) (?:for )?acronyms|[Kk]eep acronyms|[Aa]void abbreviations|[Nn]o abbreviations/,
      anyLanguage: true,
      samples: ["Treat acronyms as words.", "Write `HttpClient`, not `HTTPClient`."]
    }
  ],
  examples: {
    valid: [
      "class HttpClient {}",
      'import { SSEClient } from "streams"\nconst MAX_URL_LENGTH = 2000',
      "connect({ baseURL: origin })"
    ],
    invalid: [
      { code: "export interface LLMConfig {}", message: "`LlmConfig`" },
      {
        code: "export const open = (baseURL: string) => connect({ baseURL })",
        fixed: "export const open = (baseUrl: string) => connect({ baseURL: baseUrl })"
      }
    ]
  },
  trigger: /[A-Z]{2}/,
  syntax: ({ file, options, report, script }) => {
    if (isDeclarationFile(file.path)) return undefined
    const packageNames = packageNamesOf(script)
    const isAllowed = (name: string): boolean => {
      const rest = options.allow.reduce((text, word) => text.replaceAll(word, "x"), name).replace(platformNames, "x")
      return withAcronymsAsWords(rest) === rest || extendsPackageName(name, packageNames)
    }
    const faults: Array<DeclaredName & { readonly wanted: string }> = []
    const visitor = onDeclaredName((declared) => {
      const { name } = declared.id
      const wanted = /[A-Z]{2}/.test(name) ? withAcronymsAsWords(name) : name
      if (wanted !== name && !isAllowed(name)) faults.push({ ...declared, wanted })
    })
    // Renames depend on one another, so all the names are gathered before any is reported.
    for (const node of script.nodes) (visitor[node.type] as ((at: typeof node) => void) | undefined)?.(node)
    if (faults.length === 0) return undefined
    const rename = renamerFor(file, script)
    const edits = joinWoven(
      file,
      faults.map(({ id, kind, wanted }) => (kind === "member" ? [] : (rename(id, wanted) ?? [])))
    )
    faults.forEach(({ id, wanted }, index) =>
      report({
        message: `\`${id.name}\` has an acronym in capitals. Write \`${wanted}\`.`,
        at: nameSpanOf(id),
        edits: edits[index]
      })
    )
    return undefined
  }
})
