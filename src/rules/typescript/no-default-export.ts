import type { TSESTree } from "@typescript-eslint/types"
import { ancestorsOf, joinPath } from "../../domain/paths.ts"
import type { Script } from "../../source/script/script.ts"
import { unwrapped } from "../effect/expressions.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { isAmbient } from "./declared-names.ts"
import { dottedNameOf } from "./dotted-name.ts"
import { isDeclarationFile, isFrameworkFile, isToolConfig, stemOf } from "./file-roles.ts"
import { unlessExcused } from "./linter-exceptions.ts"

const hostCalls = /^(?:define[A-Z]\w*|(?:cached)?[eE]ventHandler|getRequestConfig|createMiddleware)$/
const hostHandlers = new Set(["fetch", "scheduled", "queue", "email", "tail"])
const hostConfigs = ["wrangler.toml", "wrangler.json", "wrangler.jsonc", "manifest.json"]

/** `defineEventHandler(…)`, a class of a host such as Obsidian's `Plugin`, or a server's `{ fetch }`. */
const isForHost = (script: Script, declaration: TSESTree.Node): boolean => {
  const node = unwrapped(declaration)
  if (node.type === "CallExpression") {
    const { members, root } = dottedNameOf(node.callee)
    return hostCalls.test(members.at(-1) ?? (root.type === "Identifier" ? root.name : ""))
  }
  if (node.type === "ClassDeclaration") {
    const bases = [node.superClass ?? [], node.implements.map(({ expression }) => expression)].flat()
    return bases.some((base) =>
      /^(?:obsidian|cloudflare:|@oclif\/|@playwright\/|vitest)/.test(script.importOf(base)?.module ?? "")
    )
  }
  return (
    node.type === "ObjectExpression" &&
    node.properties.some(
      (part) => part.type === "Property" && part.key.type === "Identifier" && hostHandlers.has(part.key.name)
    )
  )
}

/** Plugins, workers, migrations and their like are loaded by path, and their loaders take the default export. */
const loadedByPath =
  /(?:^|[/.-])(?:plugin|worker|migration|seed|loader|reporter|preset|extension)s?[/.-]|[a-z](?:Plugin|Worker)\.\w+$|(?:^|\/)__mocks__\//

const isHostedEntry = (repository: Repository, path: string): boolean =>
  /^(?:index|main|_worker|server)$/.test(stemOf(path)) &&
  ancestorsOf(path)
    .slice(0, 2)
    .some((folder) => hostConfigs.some((name) => repository.has(joinPath(folder, name))))

const isExpoRoute = (script: Script, repository: Repository, path: string): boolean =>
  /(?:^|\/)app\//.test(path) &&
  script.nodes.some(({ type }) => type === "JSXElement") &&
  ancestorsOf(path).some((folder) => repository.has(joinPath(folder, "_layout.tsx")))

export const noDefaultExport: Rule = defineRule({
  id: "no-default-export",
  summary: "A default export, other than one that a framework, a host or a tool's config demands.",
  rationale: "Each importer names a default export anew, so it is hard to search for and to rename.",
  examples: {
    valid: [
      "export const parse = () => {}",
      { code: "export default { plugins: [] }", path: "vite.config.ts" },
      { code: "export default function Page() {}", path: "app/about/page.tsx" }
    ],
    invalid: ["export default function parse() {}", "const parse = () => {}\nexport { parse as default }"]
  },
  appliesTo: (path) =>
    !isToolConfig(path) && !isFrameworkFile(path) && !isDeclarationFile(path) && !loadedByPath.test(path),
  trigger: /default/i,
  syntax: (context) => {
    const { file, repository, script } = context
    if (isHostedEntry(repository, file.path) || isExpoRoute(script, repository, file.path)) return undefined
    const report = unlessExcused(context, "no-default-export", "noDefaultExport")
    const message = "This is a default export. Export it by name."
    const checkName = (exported: TSESTree.Identifier | TSESTree.StringLiteral | null | undefined): void => {
      const name = exported?.type === "Identifier" ? exported.name : exported?.value
      if (exported && name === "default" && !isAmbient(exported)) report({ message, at: exported })
    }
    return {
      ExportDefaultDeclaration: (node) => {
        if (isAmbient(node) || node.declaration.type === "TSDeclareFunction" || isForHost(script, node.declaration))
          return
        const words = /export\s+default/.exec(script.textOf(node))
        const start = node.range[0] + (words?.index ?? 0)
        report({ message, at: { start, end: start + (words?.[0] ?? "export").length } })
      },
      ExportSpecifier: ({ exported }) => checkName(exported),
      ExportAllDeclaration: ({ exported }) => checkName(exported)
    }
  }
})
