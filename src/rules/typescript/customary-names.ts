import type { TSESTree } from "@typescript-eslint/types"
import { unwrapped } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import { type DeclaredName, isFunctionValue } from "./declared-names.ts"
import { isFrameworkFile } from "./file-roles.ts"
import { isInCase } from "./name-cases.ts"
import { isShorthand, type Name, occurrencesOf } from "./name-index.ts"

export type NameGroup = "types" | "functions" | "variables" | "constants"

const isPrimitive = (given: TSESTree.Node): boolean => {
  const node = unwrapped(given)
  if (node.type === "UnaryExpression") return isPrimitive(node.argument)
  if (node.type === "BinaryExpression") return isPrimitive(node.left) && isPrimitive(node.right)
  return node.type === "TemplateLiteral" ? node.expressions.length === 0 : node.type === "Literal" && !("regex" in node)
}

export const holdsPrimitive = (node: TSESTree.Node): boolean =>
  node.type === "VariableDeclarator" && node.init !== null && isPrimitive(node.init)

const startsEmpty = (node: TSESTree.Node): boolean =>
  node.type === "VariableDeclarator" && node.init?.type === "Literal" && node.init.raw === "null"

export const isConst = (node: TSESTree.Node): boolean =>
  node.type === "VariableDeclarator" && node.parent.kind === "const"

const isExported = ({ parent }: TSESTree.Node): boolean =>
  [parent, parent?.parent].some((owner) => owner?.type === "ExportNamedDeclaration")

export const isTopLevel = (node: TSESTree.Node): boolean => isExported(node) || node.parent?.parent?.type === "Program"

const namesType = (use: Name): boolean =>
  (use.parent.type === "TSTypeAliasDeclaration" || use.parent.type === "TSInterfaceDeclaration") &&
  use.parent.id === use

const isConstructed = ({ parent }: Name): boolean =>
  /^(?:JSX\w+|NewExpression|Decorator|ClassDeclaration)$/.test(parent.type) ||
  (parent.type === "MemberExpression" &&
    parent.property.type === "Identifier" &&
    parent.property.name === "prototype") ||
  (parent.type === "CallExpression" && /^(?:Decorator|ClassDeclaration)$/.test(parent.parent.type))

const routeHandler = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|ALL)$/
const idiom = /^(?:unstable|experimental|UNSAFE)_|TypeId$|^__\w+__$/
const viewLibrary = /^(?:p?react|solid-js|vue)(?:\/|$)/

/** `type limits = typeof limits` lets one import bring both, so it is spelt as the value is. */
const isTypeOfNamesake = (script: Script, { id, node }: DeclaredName): boolean =>
  node.type === "TSTypeAliasDeclaration" &&
  /\btypeof ([\w$]+)/.exec(script.textOf(node.typeAnnotation))?.[1] === id.name

const componentType = /^: (?:React\.)?(?:FC|FunctionComponent)\b/
const namedInPascal = /^(?:: )?(?:Layer|Schema|(?:React\.)?JSX)\./

/** A function that makes a layer, a schema or an element is named like the thing that it makes. */
const makesPascalThing = (script: Script, node: TSESTree.Node): boolean => {
  const annotation = node.type === "VariableDeclarator" ? node.id.typeAnnotation : undefined
  if (annotation && componentType.test(script.textOf(annotation))) return true
  const maker = node.type === "VariableDeclarator" ? node.init : node
  if (!isFunctionValue(maker) && maker?.type !== "FunctionDeclaration") return false
  return namedInPascal.test(script.textOf(maker.returnType ?? maker.body))
}

/** Tells the spellings that custom or a tool asks for, whatever the case of other names. */
export const customaryNamesOf = (
  script: Script,
  path: string
): ((declared: DeclaredName, group: NameGroup) => boolean) => {
  const anyUse = (test: (use: Name) => boolean): ((name: string) => boolean) => {
    const answers = new Map<string, boolean>()
    return (name) => {
      const answer = answers.get(name) ?? occurrencesOf(script, name).some(test)
      answers.set(name, answer)
      return answer
    }
  }
  const isAlsoKey = anyUse(isShorthand)
  const isAlsoType = anyUse(namesType)
  const isConstructor = anyUse(isConstructed)
  const hasComponents =
    path.endsWith("x") ||
    /jsx-(?:dev-)?runtime/.test(path) ||
    [...script.imports.values()].some(({ module }) => viewLibrary.test(module)) ||
    script.nodes.some(({ type }) => type === "JSXElement")

  const suitsFunction = ({ id: { name }, node }: DeclaredName): boolean =>
    routeHandler.test(name) ||
    (isInCase("constant", name) && isConst(node) && isTopLevel(node)) ||
    (isInCase("pascal", name) && (hasComponents || isConstructor(name) || makesPascalThing(script, node)))

  const suitsVariable = ({ id: { name }, kind, node }: DeclaredName): boolean =>
    isAlsoKey(name) ||
    (isInCase("constant", name) && (isConst(node) || isTopLevel(node) || kind === "member")) ||
    // It may hold a class, a component, a schema or a layer, and nothing short of its type would tell.
    (isInCase("pascal", name) && (!holdsPrimitive(node) || startsEmpty(node)))

  return (declared, group) => {
    const { id, node } = declared
    // A trailing underscore stands in for a name that cannot be declared, such as `string`.
    if (group === "types") return id.name.endsWith("_") || isTypeOfNamesake(script, declared)
    if ((isExported(node) && isFrameworkFile(path)) || idiom.test(id.name) || isAlsoType(id.name)) return true
    return group === "functions" ? suitsFunction(declared) : group === "variables" && suitsVariable(declared)
  }
}
