import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import { isTestPath } from "../../domain/paths.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { type FunctionValue, isFunctionValue, nameSpanOf } from "./declared-names.ts"
import { exportedDeclarationsOf } from "./exported-declarations.ts"
import { isToolConfig, isTypeScript } from "./file-roles.ts"
import { isConstAssertion } from "./no-type-assertion.ts"

type Callable = FunctionValue | TSESTree.FunctionDeclaration

/** A function that only returns a typed function, or a literal `as const`, shows its type as plainly as an annotation. */
const showsType = ({ body, returnType }: Callable): boolean => {
  if (returnType) return true
  const [only, second] = body.type === "BlockStatement" ? body.body : []
  const returned =
    body.type !== "BlockStatement" ? body : only?.type === "ReturnStatement" && !second ? only.argument : null
  return returned !== null && (isFunctionValue(returned) ? showsType(returned) : isConstAssertion(returned))
}

const keyOf = (node: TSESTree.Node): TSESTree.Node | null | undefined =>
  "id" in node ? node.id : "key" in node ? node.key : undefined

const nameOf = (node: TSESTree.Node): string | undefined => {
  const key = keyOf(node)
  return key?.type === "Identifier" || key?.type === "PrivateIdentifier" ? key.name : undefined
}

const isSignature = (node: TSESTree.Node): boolean =>
  node.type === "TSDeclareFunction" || (node.type === "MethodDefinition" && !node.value.body)

export const explicitReturnTypes: Rule = defineRule({
  id: "explicit-return-types",
  summary: "A function or method without a return type, other than a callback, or one in a test or a tool's config.",
  rationale: "With the type written down, an edit to the body cannot change the contract unnoticed.",
  options: Schema.Struct({
    scope: Schema.optionalWith(
      Schema.Literal("exported", "all").annotations({
        description: "Check exported functions and the public methods of exported classes, or every named one."
      }),
      { default: () => "exported" as const }
    )
  }),
  wordings: () => [
    {
      asks: phrase`(explicit|declare|annotate|specify)( function| the)? return types?( annotations?)?|return type annotations`,
      unless: phrase`infer\w*|complex|obvious`,
      options: ({ sentence }) => (/\b(?:all|every) functions?\b/i.test(sentence) ? { scope: "all" } : {}),
      anyLanguage: true,
      guideline: true,
      samples: ["Use explicit return types."]
    },
    {
      says: phrase`
        functions? ((must|should) (have|declare|specify)|needs?|requires?|have|get|declare) (an? |their |its )?(explicit )?return types?
      `,
      samples: ["Exported functions must declare their return types."]
    },
    {
      says: phrase`(define|add|declare) types for all (\w+ and )?functions`,
      soft: true,
      samples: ["Define types for all functions."]
    }
  ],
  examples: {
    valid: [
      "export const double = (n: number): number => n * 2",
      "export const onSave: Handler = (file) => store(file)"
    ],
    invalid: [
      "export const double = (n: number) => n * 2",
      { code: "function double(n: number) {\n  return n * 2\n}", options: { scope: "all" } }
    ]
  },
  appliesTo: (path) => isTypeScript(path) && !isTestPath(path) && !isToolConfig(path),
  twins: ["explicit-function-return-type", "explicit-module-boundary-types", "useExplicitType"],
  syntax: ({ options, report, script }) => {
    const exported = new Set(exportedDeclarationsOf(script.program).map(({ node }) => node))
    // Callers see an overloaded function's signatures, and its body comes straight after the last of them.
    let overloaded: string | undefined
    const check = (owner: TSESTree.Node, callable: Callable, isPublic: boolean): void => {
      const name = nameOf(owner)
      const isOverloaded = name !== undefined && name === overloaded
      overloaded = undefined
      if (isOverloaded || !(isPublic || options.scope === "all") || showsType(callable)) return
      const key = keyOf(owner)
      report({
        message: `${name === undefined ? "This function" : `\`${name}\``} has no return type. Write it after the parameters.`,
        at:
          key?.type === "Identifier"
            ? nameSpanOf(key)
            : (key ?? { start: callable.range[0], end: callable.body.range[0] })
      })
    }
    const checkMember = (node: TSESTree.MethodDefinition | TSESTree.PropertyDefinition): void => {
      if (isSignature(node)) overloaded = nameOf(node)
      const needsNone = node.type === "MethodDefinition" ? /^(?:constructor|set)$/.test(node.kind) : node.typeAnnotation
      if (needsNone || isSignature(node) || !isFunctionValue(node.value)) return
      const isHidden = node.accessibility === "private" || node.key.type === "PrivateIdentifier"
      check(node, node.value, !isHidden && exported.has(node.parent.parent))
    }
    return {
      TSDeclareFunction: (node) => void (overloaded = nameOf(node)),
      FunctionDeclaration: (node) => check(node, node, exported.has(node)),
      VariableDeclarator: (node) => {
        if (isFunctionValue(node.init) && !node.id.typeAnnotation) check(node, node.init, exported.has(node))
      },
      ExportDefaultDeclaration: ({ declaration }) => {
        if (isFunctionValue(declaration)) check(declaration, declaration, true)
      },
      MethodDefinition: checkMember,
      PropertyDefinition: checkMember
    }
  }
})
