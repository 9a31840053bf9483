import type { TSESTree } from "@typescript-eslint/types"
import { folderOf } from "../../domain/paths.ts"
import type { Script } from "../../source/script/script.ts"
import { filesAbove, isManifest, manifestOf } from "../manifests.ts"
import { isRelative } from "../module-references.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isDeclarationFile, isFrameworkFile, stemOf } from "./file-roles.ts"

/** The modules that a statement passes on; undefined where it does anything else. */
const sourcesOf = (script: Script, statement: TSESTree.ProgramStatement): Array<string> | undefined => {
  if (statement.type === "ImportDeclaration" || statement.type === "EmptyStatement") return []
  if (statement.type === "ExpressionStatement") return statement.directive ? [] : undefined
  if (statement.type === "ExportAllDeclaration") return [statement.source.value]
  if (statement.type === "ExportDefaultDeclaration") return statement.declaration.type === "Identifier" ? [] : undefined
  if (statement.type !== "ExportNamedDeclaration" || statement.declaration) return undefined
  if (statement.source) return [statement.source.value]
  return statement.specifiers.flatMap(({ local }) => script.importOf(local)?.module ?? [])
}

const stringsIn = (value: unknown, depth = 0): Array<string> => {
  if (typeof value === "string") return [value]
  return typeof value === "object" && value !== null && depth < 8
    ? Object.values(value).flatMap((part) => stringsIn(part, depth + 1))
    : []
}

/** What a source file and its build have in common: `src/react/index.ts` and `./dist/esm/react.js` are both `react`. */
const entryNameOf = (path: string): string =>
  path
    .replace(/^(?:\.\/)?(?:(?:src|source|lib|dist|build|out|esm|cjs)\/)*/, "")
    .replace(/(?:\.d)?\.\w+$/, "")
    .replace(/(?:^|\/)(?:index|mod)$/, "")

const isPackageEntry = (repository: Repository, path: string): boolean => {
  const [manifest] = filesAbove(repository, path, "package.json")
  const name = entryNameOf(path.slice(folderOf(manifest?.path ?? "").length).replace(/^\//, ""))
  if (name === "" || !manifest) return name === ""
  const { browser, exports, main, module, types } = manifestOf(manifest)
  return stringsIn([browser, exports, main, module, types]).some((target) => entryNameOf(target) === name)
}

export const noBarrelFiles: Rule = defineRule({
  id: "no-barrel-files",
  summary: "A file that only re-exports the project's own modules, other than a package's entry point.",
  rationale: "Importing one name through a barrel loads all that it lists, and invites import cycles.",
  wordings: () => [
    {
      bans: phrase`
        (index(\.[jt]s)? )?barrel( (files?|exports?|re exports?|modules?|index(\.ts)?))?s?(?<!(from|to|in) (the|a|its) (\w+ )?barrel.*)
        index(\.[jt]s)?( files?)? (that |which |to |for )?(only |just )?re export\w*
      `,
      samples: ["Do not create barrel files."]
    }
  ],
  examples: {
    valid: [
      { code: 'export * from "./client.ts"\nexport * from "./errors.ts"', path: "src/index.ts" },
      { code: "export const total = (cart: Cart) => sum(cart.items)", path: "src/cart/index.ts" }
    ],
    invalid: [
      { code: 'export * from "./button.ts"\nexport { Card } from "./card.ts"', path: "src/widgets/index.ts" },
      { code: 'import { Card } from "./card.ts"\nexport { Card }', path: "src/card/index.ts" }
    ]
  },
  // `_.ts` and `__.ts` make a tagged union's namespace.
  appliesTo: (path) => !/^__?$/.test(stemOf(path)) && !isDeclarationFile(path) && !isFrameworkFile(path),
  reads: isManifest,
  twins: ["no-barrel-file", "no-barrel-files", "noBarrelFile"],
  syntax: ({ file, report, repository, script }) => {
    const sources = script.program.body.map((statement) => sourcesOf(script, statement))
    if (sources.includes(undefined)) return undefined
    const own = new Set(
      sources.flatMap((modules) => modules ?? []).filter((module) => isRelative(module) || /^[@~]\//.test(module))
    )
    if (own.size < (stemOf(file.path) === "index" ? 1 : 2) || isPackageEntry(repository, file.path)) return undefined
    report({ message: "This file only re-exports others. Import from the modules that define each name." })
    return undefined
  }
})
