import type { TSESTree } from "@typescript-eslint/types"
import { append } from "../../domain/groups.ts"
import type { Script } from "../../source/script/script.ts"
import type { SourceFile } from "../../source/source-file.ts"
import type { Edit } from "../../text/span.ts"
import { nameSpanOf } from "./declared-names.ts"
import { isShorthand, type Name, occurrencesOf } from "./name-index.ts"

/** A fix is one suggestion from its first edit to its last, and nobody can review a longer one. */
const longestReach = 8000
const largestGroup = 20

const isModule = ({ body }: TSESTree.Program): boolean => body.some(({ type }) => /^(?:Import|Export)/.test(type))

/** Whether this use makes the name known outside the file, or as a property. */
const isPublished = (use: TSESTree.Node): boolean => {
  const { parent } = use
  if (!parent) return false
  if (/^(?:Export|TSExportAssignment|TSParameterProperty)/.test(parent.type)) return true
  const declares =
    ("id" in parent && parent.id === use) ||
    (parent.type === "AssignmentPattern" && parent.left === use) ||
    (parent.type === "Property" && parent.parent.type === "ObjectPattern") ||
    /^(?:ObjectPattern|ArrayPattern|RestElement|VariableDeclaration)$/.test(parent.type)
  return declares && isPublished(parent)
}

const readsName = ({ parent }: Name): boolean =>
  parent.type === "MemberExpression" && parent.property.type === "Identifier" && parent.property.name === "name"

const keepsClassHere = /^(?:NewExpression|MemberExpression|BinaryExpression|ClassDeclaration|TSType\w+)$/

/** Decorators, base classes and whatever is handed a class may read its name as the program runs. */
const showsClassName = (file: SourceFile, declaration: TSESTree.Node, uses: ReadonlyArray<Name>): boolean =>
  declaration.type === "ClassDeclaration" &&
  (Boolean(declaration.superClass) ||
    declaration.decorators.length > 0 ||
    /\b(?:constructor|this|target)\.name\b/.test(file.text.slice(...declaration.range)) ||
    uses.some(
      (use) =>
        !keepsClassHere.test(use.parent.type) || (use.parent.type === "NewExpression" && use.parent.callee !== use)
    ))

export type Rename = (id: TSESTree.Identifier, name: string) => Array<Edit> | undefined

/** Renames variables and types of one file, where no other file, comment or running code can tell. */
export const renamerFor = (file: SourceFile, script: Script): Rename => {
  const comments = script.commentSpans.map(({ end, start }) => file.text.slice(start, end))
  const mentioned = new Set(comments.join(" ").match(/[\w$]+/g))
  const isDynamic =
    occurrencesOf(script, "eval").length > 0 || script.nodes.some(({ type }) => type === "WithStatement")
  const readsConstructorName = file.text.includes("constructor.name")
  const sharesTopLevel = !isModule(script.program)
  const claimed = new Map<string, string>()
  const usesByDeclaration = new Map<TSESTree.Node | undefined, Array<Name>>()
  const indexed = new Set<string>()

  const usesOf = (id: TSESTree.Identifier): Array<Name> => {
    for (const use of indexed.has(id.name) ? [] : occurrencesOf(script, id.name)) {
      append(usesByDeclaration, script.variableOf(use)?.identifiers[0], use)
    }
    indexed.add(id.name)
    return usesByDeclaration.get(id) ?? []
  }

  return (id, name) => {
    const isTaken = occurrencesOf(script, name).length > 0 || (claimed.get(name) ?? id.name) !== id.name
    if (isDynamic || isTaken || mentioned.has(id.name)) return undefined
    const uses = usesOf(id).toSorted((a, b) => a.range[0] - b.range[0])
    const reach = (uses.at(-1)?.range[0] ?? Infinity) - (uses[0]?.range[0] ?? 0)
    if (reach > longestReach || uses.some((use) => isPublished(use) || readsName(use))) return undefined
    if (sharesTopLevel && script.variableOf(id)?.scope.type === "module") return undefined
    if (showsClassName(file, id.parent, uses) || (readsConstructorName && id.parent.type === "ClassDeclaration"))
      return undefined
    const spans = uses.map(nameSpanOf)
    if (spans.some(({ end, start }) => file.text.slice(start, end) !== id.name)) return undefined
    claimed.set(name, id.name)
    return uses.map((use) => ({ ...nameSpanOf(use), text: isShorthand(use) ? `${id.name}: ${name}` : name }))
  }
}

/**
 * Fixes merge by the stretch of each line that they alter, so the renames in `aURL + bURL + aURL` would clash. Renames
 * that are woven together like that each carry out the whole group.
 */
export const joinWoven = (
  file: SourceFile,
  renames: ReadonlyArray<ReadonlyArray<Edit>>
): Array<ReadonlyArray<Edit>> => {
  const groups = renames.map((edits, index) => ({ edits: [...edits], members: [index] }))
  const stretches = renames.flatMap((edits, index) => {
    const byLine = new Map<number, { start: number; end: number; index: number }>()
    for (const { end, start } of edits) {
      const { line } = file.positionAt(start)
      byLine.set(line, { start: byLine.get(line)?.start ?? start, end, index })
    }
    return [...byLine.values()]
  })
  let open: (typeof stretches)[number] | undefined
  for (const stretch of stretches.sort((a, b) => a.start - b.start)) {
    const outer = open && stretch.start < open.end ? groups[open.index] : undefined
    const inner = groups[stretch.index]
    if (outer && inner && outer !== inner && outer.members.length + inner.members.length <= largestGroup) {
      outer.edits.push(...inner.edits)
      outer.members.push(...inner.members)
      for (const member of inner.members) groups[member] = outer
    }
    if (!open || stretch.end > open.end) open = stretch
  }
  return groups.map(({ edits }) => edits)
}
