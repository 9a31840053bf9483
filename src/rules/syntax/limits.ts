import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import { isTestPath } from "../../domain/paths.ts"
import { isProgram, languageOf } from "../../source/language.ts"
import type { Span } from "../../text/span.ts"
import { findIn, ofKinds, prepareTree } from "../other-languages.ts"
import { defineRule, type FileContext, type Rule, spanOf } from "../rule.ts"
import { phrase } from "../wording.ts"

const maxOption = (initial: number, description: string) =>
  Schema.Struct({
    max: Schema.optionalWith(Schema.Int.pipe(Schema.positive()), { default: () => initial }).annotations({
      description
    })
  })

interface Measured {
  readonly name: Span
  readonly lines: number
  readonly parameters: number
}

const named = (...kinds: ReadonlyArray<string>) => ({
  ...ofKinds(...kinds),
  all: [{ has: { field: "name", pattern: "$NAME" } }, { has: { field: "parameters", pattern: "$LIST" } }]
})
const functions = {
  python: named("function_definition"),
  go: named("function_declaration", "method_declaration"),
  rust: named("function_item")
}

const countOf = (list: string): number => {
  let flat = list.slice(1, -1)
  for (let last = ""; last !== flat;)
    [last, flat] = [flat, flat.replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>/g, "")]
  return flat.split(",").filter((item) => /\w/.test(item) && !/^\s*(?:&?(?:mut )?self|cls)\s*$/.test(item)).length
}

/** A limit on each named function, in all five languages. */
const functionLimit = (
  rule: Omit<Rule<{ readonly max: number }>, "syntax" | "text">,
  faultOf: (measured: Measured, max: number) => string | false
): Rule => {
  const judge = (
    { file, options, report }: FileContext<{ readonly max: number }>,
    whole: Span,
    name: Span,
    parameters: number
  ): void => {
    const lines = file.positionAt(whole.end).line - file.positionAt(whole.start).line + 1
    const message = faultOf({ name, lines, parameters }, options.max)
    if (message) report({ message, at: name })
  }
  return defineRule({
    ...rule,
    appliesTo: (path) => isProgram(languageOf(path)) && !isTestPath(path),
    prepare: prepareTree,
    syntax: (context) => {
      const visit = (
        node: TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression
      ): void => {
        const { parent } = node
        const isMethod = parent.type === "MethodDefinition" && parent.kind !== "constructor"
        const name = node.id ?? (parent.type === "VariableDeclarator" ? parent.id : isMethod ? parent.key : undefined)
        if (name) judge(context, spanOf(node), spanOf(name), node.params.length)
      }
      return { FunctionDeclaration: visit, FunctionExpression: visit, ArrowFunctionExpression: visit }
    },
    text: (context) => {
      for (const { captures, ...whole } of findIn(context.file, functions, ["NAME", "LIST"])) {
        const [name = whole, list = whole] = [captures.get("NAME"), captures.get("LIST")]
        judge(context, whole, name, countOf(context.file.text.slice(list.start, list.end)))
      }
    }
  })
}

const atMost = String.raw`under|below|(not|never) exceed|no (more|longer) than|at most|(less|fewer|shorter) than|(a )?max(imum)?( of)?|<=?|≤`

export const limitRules: ReadonlyArray<Rule> = [
  functionLimit(
    {
      id: "max-function-lines",
      summary: "A named function that the change takes past the limit.",
      rationale: "A long function usually does several jobs, and none of them can be tested alone.",
      options: maxOption(50, "The most lines that a function may have."),
      wordings: () => [
        {
          says: phrase`
            (functions?|methods?)( size| length)?:?( (should|must|stay|be|are|kept|to|small|short|and|focused|-))* \(?${atMost} ?\~?(?<limit>\d{2,3}) (lines|loc)
            ${atMost} ?\~?(?<each>\d{2,3}) lines per (function|method)
          `,
          options: ({ groups }) => ({ max: Number(groups.limit ?? groups.each) }),
          soft: true,
          allLanguages: true,
          samples: [["Keep functions under 40 lines.", { max: 40 }]]
        }
      ],
      examples: {
        valid: [{ code: "function add() {\n}", options: { max: 2 } }],
        invalid: [
          { code: "function add() {\n  one()\n}", options: { max: 2 }, at: "add" },
          { path: "a.go", code: "package a\nfunc Add() {\n\tone()\n}", options: { max: 2 }, at: "Add" }
        ]
      }
    },
    ({ lines }, max) => lines > max && `This function has ${lines} lines, and the limit is ${max}. Split it.`
  ),
  functionLimit(
    {
      id: "max-params",
      summary: "A named function with more parameters than the limit.",
      rationale: "A caller cannot tell a long row of arguments apart.",
      options: maxOption(4, "The most parameters that a function may have."),
      wordings: () => [
        {
          says: phrase`${atMost} (?<limit>\d) (positional |function )?(parameters|params|arguments)`,
          options: ({ groups }) => ({ max: Number(groups.limit) }),
          guideline: true,
          allLanguages: true,
          samples: [["Functions take at most 3 parameters.", { max: 3 }]]
        }
      ],
      examples: {
        valid: [{ path: "a.py", code: "def add(self, rows: dict[str, int]):\n    pass", options: { max: 1 } }],
        invalid: [{ code: "const add = (a, b) => a + b", options: { max: 1 }, at: "add" }]
      }
    },
    ({ parameters }, max) =>
      parameters > max && `This function has ${parameters} parameters, and the limit is ${max}. Group them.`
  )
]
