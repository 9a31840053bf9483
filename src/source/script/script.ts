import { analyze, type Scope, type ScopeManager, type Variable } from "@typescript-eslint/scope-manager"
import type { TSESTree } from "@typescript-eslint/types"
import type { Span } from "../../text/span.ts"
import { propertyNameOf } from "./property-name.ts"

/** What an expression names in another module: `Fx.gen` after `import * as Fx from "effect/Effect"` has path `["gen"]`. */
export interface ImportedName {
  readonly module: string
  /** A default import starts with `"default"`. */
  readonly path: ReadonlyArray<string>
}

/** Parents under which an identifier never declares a name. */
const nonDeclaringParents = new Set<string>(
  `MemberExpression CallExpression NewExpression TSTypeReference TSTypeQuery TSQualifiedName TSPropertySignature
  ImportSpecifier ImportDefaultSpecifier ImportNamespaceSpecifier ExportSpecifier
  YieldExpression AwaitExpression ReturnStatement UnaryExpression BinaryExpression LogicalExpression`.split(/\s+/)
)

/** A parsed TypeScript or JavaScript file. Scope analysis costs as much as parsing, so it runs only where a name is in doubt. */
export class Script {
  #scopes: ScopeManager | undefined
  #imports: Map<string, ImportedName> | undefined
  #bindings: Map<TSESTree.Node, Variable | undefined> | undefined
  #possiblyDeclared: Set<string> | undefined

  constructor(
    private readonly text: string,
    readonly program: TSESTree.Program,
    /** Every node, parents first, each with its `parent`. */
    readonly nodes: ReadonlyArray<TSESTree.Node>,
    readonly commentSpans: ReadonlyArray<Span>
  ) {}

  textOf(node: TSESTree.Node): string {
    return this.text.slice(node.range[0], node.range[1])
  }

  get scopes(): ScopeManager {
    return (this.#scopes ??= analyze(this.program, { sourceType: "module", lib: [] }))
  }

  /** The file's import bindings, by local name. */
  get imports(): ReadonlyMap<string, ImportedName> {
    if (this.#imports) return this.#imports
    const imports = new Map<string, ImportedName>()
    for (const statement of this.program.body) {
      if (statement.type !== "ImportDeclaration") continue
      for (const specifier of statement.specifiers) {
        const named = specifier.type === "ImportSpecifier" ? specifier.imported : undefined
        const name = named?.type === "Identifier" ? named.name : (named?.value ?? "default")
        imports.set(specifier.local.name, {
          module: statement.source.value,
          path: specifier.type === "ImportNamespaceSpecifier" ? [] : [name]
        })
      }
    }
    return (this.#imports = imports)
  }

  scopeOf(node: TSESTree.Node): Scope | undefined {
    for (let current: TSESTree.Node | undefined = node; current; current = current.parent) {
      const scope = this.scopes.acquire(current, true)
      if (scope) return scope
    }
    return undefined
  }

  /** The variable that an identifier refers to or declares; undefined for a global. */
  variableOf(identifier: TSESTree.Identifier | TSESTree.JSXIdentifier): Variable | undefined {
    if (this.bindings.has(identifier)) return this.bindings.get(identifier)
    for (let scope = this.scopeOf(identifier) ?? null; scope; scope = scope.upper) {
      const variable = scope.set.get(identifier.name)
      if (variable) return variable
    }
    return undefined
  }

  isGlobal(identifier: TSESTree.Identifier): boolean {
    if (!this.mayBeDeclared(identifier.name)) return !this.imports.has(identifier.name)
    return (this.variableOf(identifier)?.defs.length ?? 0) === 0
  }

  /** Follows an identifier, or a chain of members or qualified names, to the import that it comes from. */
  importOf(node: TSESTree.Node): ImportedName | undefined {
    if (node.type === "Identifier") {
      const imported = this.imports.get(node.name)
      if (!imported || !this.mayBeDeclared(node.name)) return imported
      return this.variableOf(node)?.defs.some((definition) => definition.type === "ImportBinding")
        ? imported
        : undefined
    }
    if (node.type !== "MemberExpression" && node.type !== "TSQualifiedName") return undefined
    const owner = this.importOf(node.type === "MemberExpression" ? node.object : node.left)
    const name = node.type === "MemberExpression" ? propertyNameOf(node) : node.right.name
    return owner && name !== undefined ? { module: owner.module, path: [...owner.path, name] } : undefined
  }

  /** A class declares its name twice, around itself and within. The declaration stands for the outer one. */
  private get bindings(): ReadonlyMap<TSESTree.Node, Variable | undefined> {
    if (this.#bindings) return this.#bindings
    const bindings = new Map<TSESTree.Node, Variable | undefined>()
    for (const { references, variables } of this.scopes.scopes.toReversed()) {
      for (const { identifier, resolved } of references) bindings.set(identifier, resolved ?? undefined)
      for (const variable of variables)
        for (const identifier of variable.identifiers) bindings.set(identifier, variable)
    }
    return (this.#bindings = bindings)
  }

  /** False means that nothing but an import declares the name. */
  private mayBeDeclared(name: string): boolean {
    if (!this.#possiblyDeclared) {
      this.#possiblyDeclared = new Set()
      for (const node of this.nodes) {
        if (node.type === "Identifier" && !nonDeclaringParents.has(node.parent.type))
          this.#possiblyDeclared.add(node.name)
      }
    }
    return this.#possiblyDeclared.has(name)
  }
}
