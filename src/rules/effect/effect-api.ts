import type { TSESTree } from "@typescript-eslint/types"
import { enclosingFunction, type FunctionNode, unwrapped, withWrappers } from "../../source/script/expressions.ts"
import { propertyNameOf } from "../../source/script/property-name.ts"
import type { Script } from "../../source/script/script.ts"

/** `effect` and `@effect/*` with any subpath, also as Deno spells them. */
const effectModule = /^(?:npm:)?(?:effect|@effect\/[\w-]+)(?:@[^/]+)?(?:\/(.+))?$/

const generatorRunners = new Set(
  ["gen", "fn", "fnUntraced", "fnUntracedEager"].map((name): string | undefined => `Effect.${name}`)
)

const isEffectModule = (specifier: string): boolean => effectModule.test(specifier)

interface Binding {
  readonly api: string
  /** Where a `const` gave the name; absent for an import. */
  readonly alias?: TSESTree.Identifier
  readonly typeOnly?: boolean
}

const bindingsByScript = new WeakMap<Script, Map<string, Binding>>()

const joined = (owner: string, name: string): string => (owner === "" ? name : `${owner}.${name}`)

/** `effect/unstable/http/HttpClient` is the module `HttpClient`; `effect` and `effect/unstable/http` only gather modules. */
const moduleNameOf = (specifier: string): string =>
  /(?:^|\/)([A-Z]\w*)(?:\.js)?$/.exec(effectModule.exec(specifier)?.[1] ?? "")?.[1] ?? ""

const bindImport = (bindings: Map<string, Binding>, statement: TSESTree.ImportDeclaration): void => {
  const module = moduleNameOf(statement.source.value)
  for (const specifier of statement.specifiers) {
    const named = specifier.type === "ImportSpecifier" ? specifier : undefined
    const name = named?.imported.type === "Identifier" ? named.imported.name : named?.imported.value
    bindings.set(specifier.local.name, {
      api: name === undefined ? module : joined(module, name),
      typeOnly: statement.importKind === "type" || named?.importKind === "type"
    })
  }
}

const bindAlias = (bindings: Map<string, Binding>, pattern: TSESTree.Node, api: string): void => {
  if (pattern.type === "Identifier" && !bindings.has(pattern.name)) bindings.set(pattern.name, { api, alias: pattern })
  if (pattern.type !== "ObjectPattern") return
  for (const property of pattern.properties) {
    if (property.type === "Property" && !property.computed && property.key.type === "Identifier")
      bindAlias(bindings, property.value, joined(api, property.key.name))
  }
}

const loadedModuleOf = (node: TSESTree.Node): string | undefined => {
  const call = node.type === "AwaitExpression" ? node.argument : node
  const isRequire =
    call.type === "CallExpression" && call.callee.type === "Identifier" && call.callee.name === "require"
  const source = isRequire ? call.arguments[0] : call.type === "ImportExpression" ? call.source : undefined
  return source?.type === "Literal" && typeof source.value === "string" && isEffectModule(source.value)
    ? moduleNameOf(source.value)
    : undefined
}

/** The top-level names that stand for a part of Effect: imports, and constants that rename them. */
const bindingsOf = (script: Script): ReadonlyMap<string, Binding> => {
  const known = bindingsByScript.get(script)
  if (known) return known
  const bindings = new Map<string, Binding>()
  bindingsByScript.set(script, bindings)
  for (const statement of script.program.body) {
    if (statement.type === "ImportDeclaration" && isEffectModule(statement.source.value))
      bindImport(bindings, statement)
    if (statement.type !== "VariableDeclaration" || statement.kind !== "const") continue
    for (const { id, init } of statement.declarations) {
      const api = init ? (loadedModuleOf(init) ?? apiOf(script, init)) : undefined
      if (api !== undefined) bindAlias(bindings, id, api)
    }
  }
  return bindings
}

const apiOfIdentifier = (script: Script, node: TSESTree.Identifier): string | undefined => {
  const binding = bindingsOf(script).get(node.name)
  if (!binding) return undefined
  const isBound = binding.alias ? script.variableOf(node)?.identifiers.includes(binding.alias) : script.importOf(node)
  return isBound ? binding.api : undefined
}

/** What an expression or a type's name is in Effect, such as `Effect.gen`, however it was imported or renamed. */
export const apiOf = (script: Script, given: TSESTree.Node): string | undefined => {
  const node = unwrapped(given)
  if (node.type === "Identifier") return apiOfIdentifier(script, node)
  if (node.type !== "MemberExpression" && node.type !== "TSQualifiedName") return undefined
  const owner = apiOf(script, node.type === "MemberExpression" ? node.object : node.left)
  if (owner === undefined) return undefined
  const name = node.type === "MemberExpression" ? propertyNameOf(node) : node.right.name
  return name === undefined ? undefined : joined(owner, name)
}

/** The API that a call calls, through currying: `Effect.fn("name")(body)` calls `Effect.fn`. */
export const calledApiOf = (script: Script, given: TSESTree.Node): string | undefined => {
  let node = unwrapped(given)
  if (node.type !== "CallExpression") return undefined
  while (node.type === "CallExpression") node = unwrapped(node.callee)
  return apiOf(script, node)
}

export const importsEffect = (script: Script): boolean => bindingsOf(script).size > 0

/** Whether a function is the generator of `Effect.gen`, `Effect.fn` or `Effect.fnUntraced`. */
const isEffectGenerator = (script: Script, node: FunctionNode): boolean => {
  if (!node.generator || node.async) return false
  const { parent } = withWrappers(node)
  return parent !== undefined && generatorRunners.has(calledApiOf(script, parent))
}

/** The Effect generator in whose own body the node stands, so that `yield*` may be written there. */
export const enclosingGenerator = (script: Script, node: TSESTree.Node): FunctionNode | undefined => {
  const enclosing = importsEffect(script) ? enclosingFunction(node) : undefined
  return enclosing && isEffectGenerator(script, enclosing) ? enclosing : undefined
}

const isShadowedAt = (script: Script, name: string, at: TSESTree.Node): boolean => {
  for (let scope = script.scopeOf(at); scope?.upper && scope.type !== "module"; scope = scope.upper)
    if (scope.set.has(name)) return true
  return false
}

/**
 * How the file spells one of Effect's modules as a value: `Fx` after `import * as Fx from "effect/Effect"`.
 * Undefined where it has no such name, or where the name is shadowed at `at`.
 */
export const localNameOf = (script: Script, module: string, at?: TSESTree.Node): string | undefined => {
  const usable = [...bindingsOf(script)].filter(([, { typeOnly }]) => !typeOnly)
  const isWholePackage = (name: string, { api }: Binding): boolean =>
    api === "" && script.imports.get(name)?.module === "effect"
  const [name, binding] =
    usable.find(([, { api }]) => api === module) ?? usable.find((entry) => isWholePackage(...entry)) ?? []
  if (name === undefined || (at && isShadowedAt(script, name, at))) return undefined
  return binding?.api === module ? name : `${name}.${module}`
}
