import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import type { Script } from "../../source/script/script.ts"
import { unwrapped } from "../effect/expressions.ts"
import { defineRule, type Rule } from "../rule.ts"
import { type DeclaredName, nameSpanOf, onDeclaredName } from "./declared-names.ts"
import { isDeclarationFile, isFrameworkFile } from "./file-roles.ts"
import { Case, caseNames, inCase, isInCase } from "./name-cases.ts"
import { isShorthand, type Name, occurrencesOf } from "./name-index.ts"

const caseOption = (description: string): Schema.optional<typeof Case> =>
  Schema.optional(Case.annotations({ description }))

const Options = Schema.Struct({
  types: caseOption("For classes, interfaces, type aliases and enums. With no option set, pascal."),
  functions: caseOption("For functions and methods; components may be pascal. With no option set, camel."),
  variables: caseOption("For variables and parameters; a `const` may be constant too. With no option set, camel."),
  constants: caseOption("For a top-level `const` that holds a literal string, number or boolean.")
})

type Group = keyof typeof Options.Type

const customary: typeof Options.Type = { types: "pascal", functions: "camel", variables: "camel" }

const isPrimitive = (given: TSESTree.Node): boolean => {
  const node = unwrapped(given)
  if (node.type === "UnaryExpression") return isPrimitive(node.argument)
  if (node.type === "BinaryExpression") return isPrimitive(node.left) && isPrimitive(node.right)
  return node.type === "TemplateLiteral" ? node.expressions.length === 0 : node.type === "Literal" && !("regex" in node)
}

const declaratorOf = ({ node }: DeclaredName): TSESTree.VariableDeclarator | undefined =>
  node.type === "VariableDeclarator" ? node : undefined

const isTopLevel = (declared: DeclaredName): boolean =>
  /^(?:Program|ExportNamedDeclaration)$/.test(declaratorOf(declared)?.parent.parent.type ?? "")

const holdsPrimitive = (declared: DeclaredName): boolean => {
  const init = declaratorOf(declared)?.init
  return init ? isPrimitive(init) : false
}

const isConst = (declared: DeclaredName): boolean => declaratorOf(declared)?.parent.kind === "const"

const groupOf = (declared: DeclaredName): Group => {
  const { kind, node } = declared
  if (kind === "type") return "types"
  if (kind === "function" || (node.type === "MethodDefinition" && node.kind === "method")) return "functions"
  return isConst(declared) && isTopLevel(declared) && holdsPrimitive(declared) ? "constants" : "variables"
}

const isConstructed = ({ parent }: Name): boolean =>
  /^(?:JSX\w+|NewExpression|Decorator|ClassDeclaration|TSTypeAliasDeclaration|TSInterfaceDeclaration)$/.test(
    parent.type
  ) ||
  (parent.type === "MemberExpression" &&
    parent.property.type === "Identifier" &&
    parent.property.name === "prototype") ||
  parent.parent?.type === "Decorator"

/** Spellings that custom or a tool asks for, whatever the case of other names. */
const customFor = (script: Script, path: string): ((declared: DeclaredName, group: Group) => boolean) => {
  const memory = new Map<string, { readonly isKey: boolean; readonly isConstructor: boolean }>()
  const usageOf = (name: string): { readonly isKey: boolean; readonly isConstructor: boolean } => {
    const uses = memory.has(name) ? [] : occurrencesOf(script, name)
    const usage = memory.get(name) ?? { isKey: uses.some(isShorthand), isConstructor: uses.some(isConstructed) }
    memory.set(name, usage)
    return usage
  }
  const hasComponents = /x$/.test(path) || script.nodes.some(({ type }) => type === "JSXElement")
  return (declared, group) => {
    const { id, kind, node } = declared
    const name = id.name.replace(/^_+/, "")
    if (group === "types") return false
    const isExported = [node.parent, node.parent?.parent].some((owner) => owner?.type === "ExportNamedDeclaration")
    if ((isExported && isFrameworkFile(path)) || /^(?:unstable|experimental|UNSAFE)_/.test(name)) return true
    if (group === "constants") return false
    if (isInCase("constant", name))
      return group === "variables"
        ? (kind !== "parameter" && (isConst(declared) || kind === "member" || isTopLevel(declared))) ||
            name.length === 1
        : /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|ALL)$/.test(name)
    if (!isInCase("pascal", name)) return group === "variables" && usageOf(id.name).isKey
    // A variable may hold a class, a component, a schema or a layer, and nothing short of its type would tell.
    return group === "variables" ? !holdsPrimitive(declared) : hasComponents || usageOf(id.name).isConstructor
  }
}

export const identifierCase: Rule = defineRule({
  id: "identifier-case",
  summary: "A declared type, function, variable or constant in another case than the repository uses.",
  rationale: "Where case follows kind, a reader can tell what a name is without looking it up.",
  options: Options,
  examples: {
    valid: ["const { user_id } = row", "const MAX_RETRIES = 3\nconst UserSchema = object({ name: string() })"],
    invalid: [
      { code: "function load_user() {}", message: "`loadUser`" },
      { code: "const maxRetries = 3", options: { constants: "constant" }, message: "`MAX_RETRIES`" }
    ]
  },
  appliesTo: (path) => !isDeclarationFile(path),
  syntax: ({ file, options, report, script }) => {
    const cases = Object.values(options).some(Boolean) ? options : customary
    const isCustomary = customFor(script, file.path)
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
