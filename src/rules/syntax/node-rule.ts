import type { TSESTree } from "@typescript-eslint/types"
import { findIn, type OtherLanguage, prepareTree } from "../other-languages.ts"
import { defineRule, type Rule, type Visitor } from "../rule.ts"
import type { Pattern } from "../../source/trees/pattern.ts"

/** True flags the node, and another node flags that part of it. */
type Test<Node, Options> = (node: Node, options: Options) => boolean | Pick<TSESTree.Node, "range"> | null | undefined

type Tests<Options> = { readonly [Node in TSESTree.Node as `${Node["type"]}`]?: Test<Node, Options> }

interface NodeRule<Options> extends Omit<Rule<Options>, "syntax" | "text"> {
  readonly message: string | ((options: Options) => string)
  /** For TypeScript and JavaScript. */
  readonly nodes?: Tests<Options>
  readonly patterns?: Partial<Record<OtherLanguage, Pattern>>
}

/** A rule that is one test on a node, or one pattern, as data. */
export const nodeRule = <Options = unknown>({ message, nodes, patterns, ...rule }: NodeRule<Options>): Rule => {
  const messageFor = (options: Options): string => (typeof message === "string" ? message : message(options))
  return defineRule<Options>({
    ...rule,
    inComponents: true,
    ...(nodes && {
      syntax: ({ options, report }): Visitor =>
        Object.fromEntries(
          Object.entries(nodes as Record<string, Test<TSESTree.Node, Options>>).map(([type, test]) => [
            type,
            (node: TSESTree.Node) => {
              const at = test(node, options)
              const [start, end] = (at === true ? node : at || node).range
              if (at) report({ message: messageFor(options), at: { start, end } })
            }
          ])
        )
    }),
    ...(patterns && {
      prepare: prepareTree,
      text: ({ file, options, report }) =>
        findIn(file, patterns).forEach((at) => report({ message: messageFor(options), at }))
    })
  })
}
