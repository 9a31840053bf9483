import type { TSESTree } from "@typescript-eslint/types"
import { isFunction } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isExported } from "./definitions.ts"
import { calledApiOf } from "./effect-api.ts"
import { defineEffectRule, isComponentPath, outsideTests } from "./effect-rule.ts"
import { serviceOf } from "./services.ts"

const signatures = new Set<string>(["TSFunctionType", "TSMethodSignature", "TSDeclareFunction"])

/** A field of an object is left out: it usually mirrors a row or a response, where `null` is a given. */
const partsOfSignature = new Set<string>([
  ...["TSUnionType", "TSTypeAnnotation", "TSTypeReference", "TSTypeParameterInstantiation"],
  ...["TSArrayType", "Identifier", "AssignmentPattern"]
])

const signatureHolding = ({ parent }: TSESTree.Node): TSESTree.Node | undefined => {
  if (!parent || isFunction(parent) || signatures.has(parent.type)) return parent
  return partsOfSignature.has(parent.type) ? signatureHolding(parent) : undefined
}

const partsOfDeclaration = new Set<string>([
  ...["TSTypeAnnotation", "TSPropertySignature", "TSTypeLiteral", "TSInterfaceBody", "TSTypeParameterInstantiation"],
  ...["ClassBody", "MethodDefinition", "PropertyDefinition", "Identifier"]
])

/** The name under which a signature is exported: its own, or its interface's, class's or service's. */
const exportHolding = (script: Script, node: TSESTree.Node): string | undefined => {
  if ("id" in node && node.id && isExported(script, node)) return script.textOf(node.id)
  const { parent } = node
  if (!parent || ("accessibility" in node && node.accessibility === "private")) return undefined
  if ("key" in node && node.key.type === "PrivateIdentifier") return undefined
  const isPart =
    partsOfDeclaration.has(parent.type) ||
    /Declara/.test(parent.type) ||
    /^Effect\.fn/.test(calledApiOf(script, parent) ?? "") ||
    (parent.type === "CallExpression" && !isFunction(node) && isInServiceHead(script, parent))
  return isPart && !isFunction(parent) ? exportHolding(script, parent) : undefined
}

const isInServiceHead = (script: Script, { parent }: TSESTree.CallExpression): boolean =>
  parent.type === "CallExpression" ? isInServiceHead(script, parent) : serviceOf(script, parent) !== undefined

/** A parameter that takes both is there to accept whatever outside code gives. */
const acceptsAnyAbsence = ({ parent, types }: TSESTree.TSUnionType): boolean =>
  parent.parent?.type === "Identifier" && types.some(({ type }) => type === "TSUndefinedKeyword")

/** Converters from and to `null`, and React's hooks. */
const speaksNull = /[nN]ull|^use[A-Z]/

export const preferOption: Rule = defineEffectRule({
  id: "effect/prefer-option",
  summary: "`null` in a parameter or the result of an exported function or method.",
  rationale: "An `Option` composes with the rest of Effect, and makes each caller deal with the absent case.",
  wordings: () => [
    {
      says: phrase`
        option(<\w+>)?( types?)?( for [\w ]+)?,? \(?(instead of|rather than|over|not|never) (\w+ \| )?(null(able)?|undefined( ?/ ?| or )null)
      `,
      samples: ["Return `Option` rather than `null`."]
    }
  ],
  examples: {
    valid: [
      "export const find = (id: string): Effect.Effect<Option.Option<User>> => lookUp(id)",
      "const row = (id: string): Effect.Effect<Row | null> => query(id)"
    ],
    invalid: [
      "export const find = (id: string): Effect.Effect<User | null> => lookUp(id)",
      "export interface Users {\n  rename(name: string | null): Effect.Effect<void>\n}"
    ]
  },
  appliesTo: (path) => outsideTests(path) && !isComponentPath(path),
  syntax: ({ report, script }) => ({
    TSUnionType: (node) => {
      const at = node.types.find(({ type }) => type === "TSNullKeyword")
      const signature = at && !acceptsAnyAbsence(node) ? signatureHolding(node) : undefined
      const name = signature && exportHolding(script, signature)
      if (at && name && !speaksNull.test(name))
        report({ message: "This exported signature has `null`. Use `Option` for a value that may be absent.", at })
    }
  })
})
