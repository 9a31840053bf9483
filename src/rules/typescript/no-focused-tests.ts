import type { TSESTree } from "@typescript-eslint/types"
import { isTestPath } from "../../domain/paths.ts"
import { enclosingFunction } from "../../source/script/expressions.ts"
import { propertyNameOf } from "../../source/script/property-name.ts"
import type { Script } from "../../source/script/script.ts"
import { defineRule, replace, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isFunctionValue } from "./declared-names.ts"

const testFunctions = new Set(["it", "test", "describe", "suite", "context", "specify", "bench"])

const testPackage = /^(?:vitest|@effect\/vitest|(?:node|bun):test|@jest\/globals|@playwright\/test|mocha|ava)$/

/** The start of `it.each(rows).only`. */
const rootOf = (node: TSESTree.Node): TSESTree.Node =>
  node.type === "MemberExpression" ? rootOf(node.object) : node.type === "CallExpression" ? rootOf(node.callee) : node

/** Fixtures and layers hand `test` and `it` on under those names, so only a visibly different value is ruled out. */
const isTestFunction = (script: Script, node: TSESTree.Node): boolean => {
  if (node.type !== "Identifier") return false
  if (testPackage.test(script.importOf(node)?.module ?? "")) return true
  if (!testFunctions.has(node.name)) return false
  const declaration = script.isGlobal(node) ? undefined : script.variableOf(node)?.defs[0]?.node
  return declaration?.type !== "VariableDeclarator" || !/^(?:Object|New)Expression$/.test(declaration.init?.type ?? "")
}

/** Whether the chain that starts here ends by being given a title and a body. */
const declaresTest = (node: TSESTree.Node): boolean => {
  const { parent } = node
  if (parent?.type === "MemberExpression") return parent.object === node && declaresTest(parent)
  if (parent?.type === "TaggedTemplateExpression") return declaresTest(parent)
  if (parent?.type !== "CallExpression" || parent.callee !== node) return false
  return parent.arguments.length > 1 || parent.arguments.some(isFunctionValue) || declaresTest(parent)
}

const supportFolder = /(?:^|\/)_*(?:helpers?|utils?|support)_*\/[^./]+\.\w+$/

/** Outside a test file, `it.only(name, body)` in a function is a test library building its own `only`. */
const passesFocusOn = (path: string, node: TSESTree.Node): boolean => {
  const title = node.parent?.type === "CallExpression" ? node.parent.arguments[0] : undefined
  return (
    (!isTestPath(path) || supportFolder.test(path)) &&
    title?.type === "Identifier" &&
    enclosingFunction(node) !== undefined
  )
}

/** Tests cannot be declared while one runs, so within a test's body `.only` is the thing under test. */
const isWithinTest = ({ parent }: TSESTree.Node): boolean =>
  parent !== undefined &&
  ((parent.type === "CallExpression" && parent.callee.type === "Identifier" && parent.callee.name === "it") ||
    isWithinTest(parent))

export const noFocusedTests: Rule = defineRule({
  id: "no-focused-tests",
  summary: "A test or suite marked `.only`, or written `fit` or `fdescribe`.",
  rationale: "The tests around it stop running, and the suite still passes.",
  wordings: () => [
    {
      bans: phrase`(?<![\d,] )focused tests?|((it|test|describe))?\.only(\(\))?`,
      samples: ["Never commit `it.only` or `describe.only`."]
    }
  ],
  examples: {
    valid: ['it("adds", () => {})', "const range = IDBKeyRange.only(id)"],
    invalid: [
      { code: 'it.only("adds", () => {})', fixed: 'it("adds", () => {})' },
      { code: 'fdescribe("cart", () => {})', fixed: 'describe("cart", () => {})' }
    ]
  },
  trigger: /\b(?:only|fit|fdescribe)\b/,
  twins: ["no-focused-tests", "no-focused-test", "no-only-tests", "noFocusedTests"],
  syntax: ({ file, report, script }) => ({
    MemberExpression: (node) => {
      if (propertyNameOf(node) !== "only" || !declaresTest(node) || !isTestFunction(script, rootOf(node))) return
      if (passesFocusOn(file.path, node) || isWithinTest(node)) return
      const member = { start: node.object.range[1], end: node.range[1] }
      const isPlain = /^\s*(?:\.only|\[.only.\])$/.test(file.text.slice(member.start, member.end))
      report({
        message: "`.only` keeps the other tests from running. Remove it.",
        at: node.property,
        edits: isPlain ? [{ ...member, text: "" }] : undefined
      })
    },
    Identifier: (node) => {
      if ((node.name !== "fit" && node.name !== "fdescribe") || !declaresTest(node) || !script.isGlobal(node)) return
      if (node.parent.type === "CallExpression" && !node.parent.arguments.some(isFunctionValue)) return
      const plain = node.name.slice(1)
      report({
        message: `\`${node.name}\` keeps the other tests from running. Write \`${plain}\`.`,
        at: node,
        edits: script.isGlobal({ ...node, name: plain }) ? [replace(node, plain)] : undefined
      })
    }
  })
})
