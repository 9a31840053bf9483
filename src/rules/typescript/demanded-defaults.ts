import type { TSESTree } from "@typescript-eslint/types"
import { ancestorsOf, joinPath } from "../../domain/paths.ts"
import type { Script } from "../../source/script/script.ts"
import { isFunction, keyOf, unwrapped } from "../effect/expressions.ts"
import type { Repository } from "../rule.ts"
import { dottedNameOf } from "./dotted-name.ts"
import { isDeclarationFile, isFrameworkFile, isToolConfig, stemOf } from "./file-roles.ts"
import { dependencyOf } from "./manifests.ts"

const loadedKinds = "plugin|worker|migration|seed|loader|reporter|preset|extension|codemod|stub"

/** Plugins, workers, migrations and their like are loaded by path, and their loaders take the default export. */
const loadedByPath = new RegExp(
  `(?:^|[/.-])(?:${loadedKinds})s?[/.-]|[a-z](?:Plugin|Worker)\\.\\w+$|\\.(?:route|handler|resolver)s?\\.|(?:^|/)__mocks__/`
)

export const pathDemandsDefault = (path: string): boolean =>
  isToolConfig(path) || isFrameworkFile(path) || isDeclarationFile(path) || loadedByPath.test(path)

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

export const neighboursDemandDefault = (repository: Repository, path: string): boolean =>
  isHostedEntry(repository, path) || isExpoRoute(repository, path) || mayBeAutoloaded(repository, path)

const hostCalls = /^(?:define[A-Z]\w*|(?:cached)?[eE]ventHandler|getRequestConfig|createMiddleware|fp|fastifyPlugin)$/
const hostKeys = /^(?:fetch|scheduled|queue|tail|meta|rules)$/
const hostPackages = /^(?:obsidian$|cloudflare:|@oclif\/|@playwright\/|vitest)/
const hostParameter = /: (?:\w+\.)?(?:Fastify\w*Instance|FileInfo|VercelRequest|ExtensionAPI)\b/

/** `defineEventHandler(…)`, a server's `{ fetch }`, a class such as Obsidian's `Plugin`, or a function that a host calls. */
export const shapeDemandsDefault = (script: Script, declaration: TSESTree.Node): boolean => {
  const node = unwrapped(declaration)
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
