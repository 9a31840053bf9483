import type { TSESTree } from "@typescript-eslint/types"
import { stringOf } from "../source/script/expressions.ts"
import type { Script } from "../source/script/script.ts"
import type { Edit } from "../text/span.ts"
import type { Visitor } from "./rule.ts"

/** A place where a file names another module. */
export interface ModuleReference {
  readonly specifier: string
  /** The specifier with its quotes. */
  readonly at: TSESTree.Node
  readonly isRequire: boolean
  readonly isTypeOnly: boolean
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier)

/** The global `require`, or one that `createRequire` made. */
const isRequire = (script: Script, callee: TSESTree.Node): boolean => {
  if (callee.type !== "Identifier" || callee.name !== "require") return false
  if (script.isGlobal(callee)) return true
  const declaration = script.variableOf(callee)?.defs[0]?.node
  const made = declaration?.type === "VariableDeclarator" ? declaration.init : undefined
  return made?.type === "CallExpression" && script.importOf(made.callee)?.path.at(-1) === "createRequire"
}

const importsOnlyTypes = ({ importKind, specifiers }: TSESTree.ImportDeclaration): boolean =>
  importKind === "type" ||
  (specifiers.length > 0 && specifiers.every((one) => one.type === "ImportSpecifier" && one.importKind === "type"))

/** Visits imports, re-exports, `import()` in code and in types, and `require`. */
export const onModuleReference = (script: Script, visit: (reference: ModuleReference) => void): Visitor => {
  const found = (at: TSESTree.Node | null | undefined, isTypeOnly: boolean, isRequire = false): void => {
    const specifier = stringOf(at)
    if (at && specifier !== undefined) visit({ specifier, at, isRequire, isTypeOnly })
  }
  return {
    ImportDeclaration: (node) => found(node.source, importsOnlyTypes(node)),
    ExportNamedDeclaration: (node) => found(node.source, node.exportKind === "type"),
    ExportAllDeclaration: (node) => found(node.source, node.exportKind === "type"),
    ImportExpression: (node) => found(node.source, false),
    TSImportType: (node) => found(node.source, true),
    TSImportEqualsDeclaration: ({ importKind, moduleReference }) => {
      if (moduleReference.type === "TSExternalModuleReference")
        found(moduleReference.expression, importKind === "type", true)
    },
    CallExpression: (node) => {
      if (isRequire(script, node.callee)) found(node.arguments[0], false, true)
    }
  }
}

/** Keeps the quotes. A specifier written with escapes gets no edit, since the new one might need them too. */
export const respecify = (script: Script, { at, specifier }: ModuleReference, text: string): Array<Edit> =>
  script.textOf(at).slice(1, -1) === specifier ? [{ start: at.range[0] + 1, end: at.range[1] - 1, text }] : []
