import type { TSESTree } from "@typescript-eslint/types"
import type { Selector } from "esquery"
import { groupBy } from "../../domain/groups.ts"
import { memoise } from "../../domain/memoise.ts"
import { spanOf } from "../../rules/rule.ts"
import type { Script } from "../../source/script/script.ts"
import { withinTimeLimit } from "../../source/time-limit.ts"
import { type Check, type Declared, reportMatches } from "./matcher.ts"

const nodesByType = memoise(({ nodes }: Script) => groupBy(nodes, ({ type }) => type.toLowerCase()))

/** The types of node that a selector can match, or undefined for any. */
const typesOf = (selector: Selector): Array<string> | undefined => {
  if (selector.type === "identifier") return [selector.value.toLowerCase()]
  if ("right" in selector) return typesOf(selector.right)
  if (selector.type === "compound") return selector.selectors.map(typesOf).find(Boolean)
  if (selector.type !== "matches") return undefined
  const choices = selector.selectors.map(typesOf)
  return choices.every(Boolean) ? [...new Set(choices.flatMap((types) => types ?? []))] : undefined
}

/** Names that the text of every match holds, as `sleep` in `[callee.name="sleep"]`. */
const namesIn = (selector: Selector): Array<string> => {
  if (selector.type === "attribute") {
    const { name, operator, value } = selector
    const isName = operator === "=" && value?.type === "literal" && /(?:^|\.)name$/.test(name)
    return isName && /^\w+$/.test(String(value.value)) && value.value !== "undefined" ? [String(value.value)] : []
  }
  if ("right" in selector) return [...namesIn(selector.left), ...namesIn(selector.right)]
  return selector.type === "compound" ? selector.selectors.flatMap(namesIn) : []
}

/** Whether a match depends only on the node and on what it holds. */
const isSelfContained = (selector: Selector): boolean => {
  if (selector.type === "attribute") return !/\bparent\b/.test(selector.name)
  if (selector.type === "identifier") return selector.value.toLowerCase() !== "program"
  if (selector.type === "has") return true
  return "selectors" in selector && selector.selectors.every(isSelfContained)
}

const reachesOtherStatements = /program|[~+]|:has|-child|parent|body[.\]]/i

export const selectorCheck = async (declared: Declared, source: string): Promise<Check> => {
  const [{ default: esquery }, { visitorKeys }] = await Promise.all([
    import("esquery"),
    import("@typescript-eslint/visitor-keys")
  ])
  const query = esquery.parse(source)
  type EsNode = Parameters<typeof esquery.matches>[0]
  const options = { visitorKeys } as Parameters<typeof esquery.matches>[3]
  const types = typesOf(query)
  const names = namesIn(query).map((name) => new RegExp(`\\b${name}\\b`))
  const isOwn = isSelfContained(query) && types !== undefined
  const matches = (node: TSESTree.Node): boolean => {
    const ancestors: Array<EsNode> = []
    if (!isOwn) for (let parent = node.parent; parent; parent = parent.parent) ancestors.push(parent as EsNode)
    return esquery.matches(node as EsNode, query, ancestors, options)
  }
  const find = (script: Script): Array<TSESTree.Node> => {
    const candidates = types?.flatMap((type) => nodesByType(script).get(type) ?? []) ?? script.nodes
    // Only these two can take more than linear time.
    const mayBeSlow = candidates.length > 0 && /\/|:has/.test(source)
    return mayBeSlow ? withinTimeLimit(() => candidates.filter(matches)) : candidates.filter(matches)
  }
  return {
    inComponents: true,
    ...(!declared.required && {
      mayMatch: (text) => names.every((name) => name.test(text)),
      ...(isOwn ? { local: "node" } : !reachesOtherStatements.test(source) && { withinStatement: true })
    }),
    syntax: (context) => void reportMatches(declared, context, () => find(context.script).map(spanOf))
  }
}
