import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import { memoise } from "../../domain/memoise.ts"
import type { Script } from "../../source/script/script.ts"
import type { SourceFile } from "../../source/source-file.ts"
import type { Edit } from "../../text/span.ts"
import { isCompilerConfig } from "../manifests.ts"
import { defineRule, replace, type Repository, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isDeclarationFile, isTypeScript } from "./file-roles.ts"
import { occurrencesOf } from "./name-index.ts"

const typePositions = new Set<string>(["TSTypeReference", "TSTypeQuery", "TSInterfaceHeritage", "TSClassImplements"])

const isTypeUse = ({ parent }: TSESTree.Node): boolean => {
  if (parent?.type === "TSQualifiedName" || parent?.type === "MemberExpression") return isTypeUse(parent)
  if (parent?.type === "ExportSpecifier") return parent.exportKind === "type" || parent.parent.exportKind === "type"
  return parent !== undefined && typePositions.has(parent.type)
}

const isOnlyAType = (script: Script, { local }: TSESTree.ImportClause): boolean => {
  const uses = occurrencesOf(script, local.name).filter((use) => use !== local)
  return uses.every(isTypeUse) && uses.some((use) => script.importOf(use))
}

const isMarked = (specifier: TSESTree.ImportClause): boolean =>
  specifier.type === "ImportSpecifier" && specifier.importKind === "type"

const keepsImports =
  /"(?:verbatimModuleSyntax|preserveValueImports)"\s*:\s*true|"importsNotUsedAsValues"|"extends"\s*:\s*(?:\[|"[^.]|"[^"]*\/\.(?!\.))/

/** Whether some tsconfig runs a module even where only its types are used, or extends one out of sight that may. */
const mayKeepImports = memoise((repository: Repository): boolean =>
  [...repository.paths()].some((path) => isCompilerConfig(path) && keepsImports.test(repository.file(path)?.text ?? ""))
)

const factorySetting = /(?:@jsx(?:Frag)?\s+|"(?:jsxFactory|jsxFragmentFactory|reactNamespace)"\s*:\s*")([\w$]+)/g

const factoriesIn = (text: string): Array<string> => Array.from(text.matchAll(factorySetting), ([, name = ""]) => name)

/** JSX compiles to calls of these, so they are values even where the source names them only in types. */
const jsxFactoriesOf = memoise((repository: Repository): Array<string> => [
  ...["React", "h", "jsx", "Fragment", "createElement"],
  ...[...repository.paths()].filter(isCompilerConfig).flatMap((path) => factoriesIn(repository.file(path)?.text ?? ""))
])

interface Fault {
  readonly node: TSESTree.ImportDeclaration
  /** Every specifier that is only a type, whether or not it is marked. */
  readonly types: ReadonlyArray<TSESTree.ImportClause>
}

const insertAt = (start: number, text: string): Edit => ({ start, end: start, text })

const bareTextOf = (script: Script, specifier: TSESTree.ImportClause): string =>
  isMarked(specifier) ? script.textOf(specifier).replace(/^type\s+/, "") : script.textOf(specifier)

const markInline = ({ types }: Fault): Array<Edit> | undefined =>
  types.every(({ type }) => type === "ImportSpecifier")
    ? types.filter((specifier) => !isMarked(specifier)).map(({ range }) => insertAt(range[0], "type "))
    : undefined

/** TypeScript allows `import type` one default, one namespace or one list, but no two of them. */
const markWhole = (script: Script, { node, types }: Fault): Array<Edit> | undefined =>
  types.length === 1 || types.every(({ type }) => type === "ImportSpecifier")
    ? [
        insertAt(node.range[0] + "import".length, " type"),
        ...types.filter(isMarked).map((specifier) => replace(specifier, bareTextOf(script, specifier)))
      ]
    : undefined

const split = (file: SourceFile, script: Script, { node, types }: Fault): Array<Edit> | undefined => {
  const named = node.specifiers.filter(({ type }) => type === "ImportSpecifier")
  const moved = new Set(types)
  const values = named.filter((specifier) => !moved.has(specifier))
  const [first, last] = [named[0], named.at(-1)]
  if (!first || !last || values.length === 0 || values.length + types.length !== named.length) return undefined
  const gap = named[1] ? file.text.slice(first.range[1], named[1].range[0]) : ", "
  const list = types.map((specifier) => bareTextOf(script, specifier)).join(", ")
  return [
    insertAt(node.range[0], `import type { ${list} } from ${file.text.slice(node.source.range[0], node.range[1])}\n`),
    { start: first.range[0], end: last.range[1], text: values.map((specifier) => script.textOf(specifier)).join(gap) }
  ]
}

const hasComment = (file: SourceFile, node: TSESTree.ImportDeclaration): boolean =>
  file.text.slice(node.range[0], node.source.range[0]).includes("/")

export const typeImports: Rule = defineRule({
  id: "type-imports",
  summary: "A name that is imported as a value and used only as a type.",
  rationale:
    "A marked import can be erased without reading the other file, and shows that it costs nothing at run time.",
  options: Schema.Struct({
    style: Schema.optionalWith(
      Schema.Literal("inline", "separate").annotations({
        description: "Whether `import { a, type B }` will do, or types need an `import type` of their own."
      }),
      { default: () => "inline" as const }
    )
  }),
  wordings: () => [
    {
      asks: phrase`import type(?!s| \{ (?!(x|t|foo|type|sometype|a)\b)\w)|type( only)? imports?|import \{ type \w+`,
      samples: ["Use `import type` for types."]
    },
    {
      says: phrase`
        consistent type imports|(separate|mark) type( only)? imports
        (types?|imports?) ~ (with|using|via|use) import type|import types (with|using) (the )?type (keyword|modifier)
      `,
      samples: ["Bring types in with `import type`."]
    }
  ],
  examples: {
    valid: ['import type { User } from "./user.ts"\nlet user: User', 'import { User } from "./user.ts"\nnew User()'],
    invalid: [
      {
        code: 'import { User } from "./user.ts"\nlet user: User',
        fixed: 'import type { User } from "./user.ts"\nlet user: User'
      },
      {
        code: 'import { load, User } from "./user.ts"\nconst user: User = load()',
        fixed: 'import { load, type User } from "./user.ts"\nconst user: User = load()'
      }
    ]
  },
  appliesTo: (path) => isTypeScript(path) && !isDeclarationFile(path),
  reads: isCompilerConfig,
  twins: ["consistent-type-imports", "useImportType"],
  syntax: ({ file, options, report, repository, script }) => {
    // With emitDecoratorMetadata, the types in a decorated class are values too, and injection depends on them.
    if (script.nodes.some(({ type }) => type === "Decorator")) return undefined
    const hasJsx = script.nodes.some(({ type }) => type === "JSXElement" || type === "JSXFragment")
    const factories = hasJsx ? [...jsxFactoriesOf(repository), ...factoriesIn(file.text)] : []
    const isJsxFactory = ({ local }: TSESTree.ImportClause): boolean => factories.includes(local.name)
    const isSeparate = options.style === "separate"
    const editsFor = (fault: Fault): Array<Edit> | undefined => {
      const isWhole = fault.types.length === fault.node.specifiers.length
      if (isWhole && !mayKeepImports(repository) && !hasComment(file, fault.node)) return markWhole(script, fault)
      if (!isSeparate) return markInline(fault)
      return isWhole || hasComment(file, fault.node) ? undefined : split(file, script, fault)
    }
    return {
      ImportDeclaration: (node) => {
        if (node.importKind === "type" || node.phase || node.attributes.length > 0) return
        if (node.source.value.endsWith(".json")) return
        const types = node.specifiers.filter((one) => isMarked(one) || (!isJsxFactory(one) && isOnlyAType(script, one)))
        const faulty = isSeparate ? types : types.filter((specifier) => !isMarked(specifier))
        if (faulty.length === 0) return
        const names = faulty
          .slice(0, 3)
          .map(({ local }) => `\`${local.name}\``)
          .join(", ")
        const more = faulty.length > 3 ? ` and ${faulty.length - 3} more` : ""
        const isWhole = types.length === node.specifiers.length
        report({
          message: `${names}${more} ${faulty.length === 1 ? "is used only as a type" : "are used only as types"}. ${isWhole || isSeparate ? "Use `import type`" : "Mark that with `type`"}.`,
          at: node,
          edits: editsFor({ node, types })
        })
      }
    }
  }
})
