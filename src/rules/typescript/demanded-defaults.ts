import type { TSESTree } from "@typescript-eslint/types"
import { ancestorsOf, folderOf, joinPath, resolvePath } from "../../domain/paths.ts"
import { dottedNameOf } from "../../source/script/dotted-name.ts"
import { isFunction, keyOf, unwrapped } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import { dependencyOf } from "../manifests.ts"
import type { Repository } from "../rule.ts"
import { isDeclarationFile, isFrameworkFile, isToolConfig, stemOf } from "./file-roles.ts"

const loadedKinds = "plugin|worker|migration|seed|loader|reporter|preset|extension|codemod|stub"

/** Plugins, workers, migrations and their like are loaded by path, and their loaders take the default export. */
const loadedByPath = new RegExp(
  `(?:^|[/.-])(?:${loadedKinds})s?[/.-]|[a-z](?:Plugin|Worker)\\.\\w+$|\\.(?:route|handler|resolver)s?\\.|(?:^|/)__mocks__/`
)

/** Fixtures, and what a tool keeps in a hidden folder, stand for code whose shape is decided elsewhere. */
const specimen = /(?:^|\/)(?:_*fixtures?_*|\.[^/]+)\//

export const pathDemandsDefault = (path: string): boolean =>
  isToolConfig(path) ||
  isFrameworkFile(path) ||
  isDeclarationFile(path) ||
  loadedByPath.test(path) ||
  specimen.test(path)

const hostConfigs = ["wrangler.toml", "wrangler.json", "wrangler.jsonc", "manifest.json"]

const isHostedEntry = (repository: Repository, path: string): boolean =>
  /^(?:index|main|_worker|server)$/.test(stemOf(path)) &&
  ancestorsOf(path)
    .slice(0, 2)
    .some((folder) => hostConfigs.some((name) => repository.has(joinPath(folder, name))))

const isExpoRoute = (repository: Repository, path: string): boolean =>
  /(?:^|\/)app\/.*x$/.test(path) && ancestorsOf(path).some((folder) => repository.has(joinPath(folder, "_layout.tsx")))

const autoloaders = ["awilix", "@fastify/autoload"]

/** These load whole folders by a pattern that only the running program knows. */
const mayBeAutoloaded = (repository: Repository, path: string): boolean =>
  !path.endsWith("x") && autoloaders.some((name) => dependencyOf(repository, path, name) !== undefined)

export const mayLoadLazily = (path: string): boolean => /\.[jt]sx$/.test(path)

const lazyImport = /\b(?:lazy|dynamic|loadable)\(\s*\(\) =>\s*import\(\s*["']([^"'\n]{1,200})["']\s*\)(?!\s*\.then)/g

const moduleOf = (path: string): string => path.replace(/\.[jt]sx?$/, "").replace(/\/index$/, "")

const lazyModules = new WeakMap<Repository, Array<string>>()

/** The ends of the paths that `lazy(() => import(…))` loads. An alias such as `@/` stands for any folder. */
const lazyModulesOf = (repository: Repository): Array<string> => {
  const modules =
    lazyModules.get(repository) ??
    [...repository.paths()].filter(mayLoadLazily).flatMap((path) =>
      [...(repository.file(path)?.text ?? "").matchAll(lazyImport)].map(([, specifier = ""]) => {
        const target = specifier.startsWith(".")
          ? resolvePath(folderOf(path), specifier)
          : specifier.replace(/^[@~#]\/?/, "")
        return `/${moduleOf(target ?? "")}`
      })
    )
  lazyModules.set(repository, modules)
  return modules
}

const isLoadedLazily = (repository: Repository, path: string): boolean =>
  lazyModulesOf(repository).some((end) => `/${moduleOf(path)}`.endsWith(end))

export const neighboursDemandDefault = (repository: Repository, path: string): boolean =>
  isHostedEntry(repository, path) ||
  isExpoRoute(repository, path) ||
  mayBeAutoloaded(repository, path) ||
  isLoadedLazily(repository, path)

const hostCalls = /^(?:define[A-Z]\w*|(?:cached)?[eE]ventHandler|getRequestConfig|createMiddleware|fp|fastifyPlugin)$/
const hostKeys = /^(?:fetch|scheduled|queue|tail|meta|rules)$/
const hostPackages = /^(?:obsidian$|cloudflare:|@oclif\/|@playwright\/|vitest)/
const hostParameter = /: (?:\w+\.)?(?:Fastify\w*Instance|FileInfo|VercelRequest|ExtensionAPI)\b/

/** What a name was declared as, so that `export default plugin` is judged by the plugin. */
const valueOf = (script: Script, node: TSESTree.Node): TSESTree.Node => {
  const declaration = node.type === "Identifier" ? script.variableOf(node)?.defs[0]?.node : undefined
  return declaration?.type === "VariableDeclarator" ? unwrapped(declaration.init ?? node) : (declaration ?? node)
}

/** `defineEventHandler(…)`, a server's `{ fetch }`, a class such as Obsidian's `Plugin`, or a function that a host calls. */
export const shapeDemandsDefault = (script: Script, declaration: TSESTree.Node): boolean => {
  const node = valueOf(script, unwrapped(declaration))
  if (isFunction(node)) return node.params.slice(0, 1).some((first) => hostParameter.test(script.textOf(first)))
  if (node.type === "CallExpression") {
    const { members, root } = dottedNameOf(node.callee)
    return hostCalls.test(members.at(-1) ?? (root.type === "Identifier" ? root.name : ""))
  }
  if (node.type === "ClassDeclaration") {
    const bases = [node.superClass ?? [], node.implements.map(({ expression }) => expression)].flat()
    return bases.some((base) => hostPackages.test(script.importOf(base)?.module ?? ""))
  }
  const parts = node.type === "ObjectExpression" ? node.properties : []
  return parts.some((part) => part.type === "Property" && hostKeys.test(keyOf(part) ?? ""))
}
