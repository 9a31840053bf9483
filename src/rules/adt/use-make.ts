import type { TSESTree } from "@typescript-eslint/types"
import { memoise } from "../../domain/memoise.ts"
import { keyOf, stringOf } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { unionOnly } from "./example-module.ts"
import { isUnionPath, unionModulesOf } from "./union-module.ts"

/** Each member's constructor, by its qualified tag. */
const makersOf = memoise(
  (repository: Repository): ReadonlyMap<string, string> =>
    new Map(
      [...unionModulesOf(repository).values()].flatMap((union) =>
        union.members.map(({ name }) => [
          name.startsWith(union.name) ? name : union.name + name,
          `${union.name}.${name}.make`
        ])
      )
    )
)

/** Names under which an object is an expected value or the encoded form, and so rightly plain. */
const plainUse =
  /[dD]ecode|[eE]ncode|stringify|[jJ]son|^(?:raw|wire|expected|toMatch|toHave|toContain)|[eE]qual$|Containing$/

/** Calls whose own argument is a pattern or a constructor's input. */
const takesPlainObject = /^(?:make|when\w*|not|is)$/

const labelOf = (script: Script, node: TSESTree.Node): string | undefined => {
  if (node.type === "Identifier") return node.name
  if (node.type === "CallExpression") return labelOf(script, node.callee)
  if (node.type === "MemberExpression") return labelOf(script, node.property)
  if (node.type === "VariableDeclarator") return labelOf(script, node.id)
  return node.type === "Property" ? keyOf(node) : undefined
}

const isRightlyPlain = (script: Script, object: TSESTree.Node): boolean => {
  for (let node = object.parent; node; node = node.parent) {
    const label = node.type === "MemberExpression" ? undefined : labelOf(script, node)
    if (plainUse.test(label ?? "") || (node === object.parent && takesPlainObject.test(label ?? ""))) return true
  }
  return false
}

export const useMake: Rule = defineRule({
  id: "adt/use-make",
  summary: "A union's member built as an object literal with `_tag`.",
  rationale: "`make` checks the fields and gives a real instance; a literal has no methods, defaults or equality.",
  preset: "adt",
  wordings: () => [
    {
      asks: phrase`(\w+)?\.make(\(\))?`,
      about: phrase`adts?|(tagged )?unions?|_tag`,
      samples: ["Build union members with `.make`, never with a literal `_tag`."]
    }
  ],
  examples: {
    valid: [
      { code: "const dot = Shape.Circle.make({ radius: 1 })", files: unionOnly },
      { code: 'expect(dot).toMatchObject({ _tag: "ShapeCircle" })', files: unionOnly }
    ],
    invalid: [
      { code: 'const dot = { _tag: "ShapeCircle", radius: 1 }', files: unionOnly, message: "`Shape.Circle.make`" },
      { code: 'draw({ _tag: "ShapeSquare" as const, side: 2 })', files: unionOnly }
    ]
  },
  reads: isUnionPath,
  trigger: /_tag/,
  syntax: ({ report, repository, script }) => ({
    Property: (node) => {
      if (node.parent.type !== "ObjectExpression" || keyOf(node) !== "_tag") return
      const maker = makersOf(repository).get(stringOf(node.value) ?? "")
      if (maker !== undefined && !isRightlyPlain(script, node.parent))
        report({ message: `This builds a member by hand. Use \`${maker}\`.`, at: node })
    }
  })
})
