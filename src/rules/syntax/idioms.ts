import type { TSESTree } from "@typescript-eslint/types"
import { isTestPath, nameOf } from "../../domain/paths.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { nodeRule } from "./node-rule.ts"

const isInAsyncFunction = ({ parent }: TSESTree.Node): boolean =>
  parent !== undefined && parent !== null && ("async" in parent ? parent.async : isInAsyncFunction(parent))

/** Importing a style sheet or a polyfill has an effect, so its place matters. Types often form a group of their own. */
const isOrdered = (node: TSESTree.Node): node is TSESTree.ImportDeclaration =>
  node.type === "ImportDeclaration" &&
  node.importKind !== "type" &&
  node.specifiers.length > 0 &&
  !/\.s?css$/.test(node.source.value)

const isLocal = ({ source }: TSESTree.ImportDeclaration): boolean => /^(?:\.|[@~]\/)/.test(source.value)

const letters = (name: string): string => name.replace(/[\W_]/g, "").toLowerCase()

export const idiomRules: ReadonlyArray<Rule> = [
  nodeRule({
    id: "import-order",
    summary: "An import of a package after an import of a local file.",
    rationale: "With packages first, a reader sees at once what a file takes from outside.",
    wordings: () => [
      {
        says: phrase`(external|third party|3rd party|librar(y|ies)|packages|builtins?)(?=.{0,120}\b(internal|local|relative)\b)`,
        about: phrase`imports?\b[^]*\b(order\w*|group\w*|then|first|sort\w*)|(order\w*|group\w*|sort\w*|organi[sz]\w+)\b[^]*\bimports?`,
        soft: true,
        unscoped: true,
        samples: ["Order imports: external packages first, then local files."]
      },
      {
        says: phrase`^\W*(external|third party) (libraries|packages|dependencies|modules)`,
        about: phrase`import (order\w*|organi[sz]ation|groups)`,
        hint: true,
        unscoped: true,
        samples: ["## Import order\n\n1. Third-party packages\n2. Our own files"]
      }
    ],
    examples: {
      valid: ['import "./polyfill.ts"\nimport { z } from "zod"\nimport { total } from "./cart.ts"'],
      invalid: [{ code: 'import { total } from "./cart.ts"\nimport { z } from "zod"', at: '"zod"' }]
    },
    mayMatch: (text) => /from ["'][.@~]/.test(text),
    twins: ["order", "import/order", "organizeImports"],
    message: "This package is imported after a local file. Move it above the local imports.",
    nodes: {
      Program: ({ body }) => {
        const imports = body.filter(isOrdered)
        const local = imports.findIndex(isLocal)
        return local >= 0 && imports.slice(local).find(({ source }) => /^@?[a-z]/.test(source.value))?.source
      }
    }
  }),
  nodeRule({
    id: "prefer-await",
    summary: "A chain of `.then()` that an async function returns or awaits.",
    rationale: "With `await`, the steps read in order, and one `try` covers them all.",
    wordings: () => [
      { asks: phrase`async ?/ ?await`, hint: true, samples: ["Use async/await."] },
      { bans: phrase`(raw promises?|promise chain(s|ing))`, hint: true, samples: ["Avoid promise chains."] }
    ],
    examples: {
      valid: ["const ready = load().then(start)", "async function run() { void load().then(start) }"],
      invalid: [{ code: "async function run() { return load().then(start) }", at: "then" }]
    },
    trigger: /\.then\(/,
    twins: ["prefer-await-to-then"],
    message: "This is a promise chain in an async function. Use `await`.",
    nodes: {
      CallExpression: (node) =>
        node.callee.type === "MemberExpression" &&
        node.callee.property.type === "Identifier" &&
        node.callee.property.name === "then" &&
        node.arguments.length === 1 &&
        /^(?:ReturnStatement|AwaitExpression)$/.test(node.parent.type) &&
        isInAsyncFunction(node) &&
        node.callee.property
    }
  }),
  defineRule({
    id: "arrow-callbacks",
    summary: "A callback written with `function`, unless it has a name, uses `this` or is a generator.",
    rationale: "An arrow function is shorter, and keeps the `this` of the code around it.",
    wordings: () => [
      {
        asks: phrase`arrow (callbacks|functions for (\w+ )?callbacks)`,
        guideline: true,
        samples: ["Use arrow functions for callbacks."]
      }
    ],
    examples: {
      valid: ["on(function () { this.close() })", "Effect.gen(function* () {})"],
      invalid: [{ code: "rows.map(function (row) { return row.id })", at: "function" }]
    },
    appliesTo: (path) => !isTestPath(path),
    mayMatch: (text) => /function ?\(/.test(text),
    twins: ["prefer-arrow-callback", "useArrowFunction"],
    syntax: ({ report, script }) => ({
      FunctionExpression: (node) => {
        const text = script.textOf(node)
        const isCallback = node.parent.type === "CallExpression" && node.parent.callee !== node
        if (!isCallback || node.id || node.generator || /\b(?:this|arguments)\b/.test(text)) return
        const start = node.range[0] + text.indexOf("function")
        report({ message: "Write this callback as an arrow function.", at: { start, end: start + "function".length } })
      }
    })
  }),
  defineRule({
    id: "component-name",
    summary: "An exported function that is named after its file and returns JSX, with a name in lower case.",
    rationale: "JSX takes a name in lower case for an HTML element.",
    wordings: () => [
      {
        says: phrase`pascal ?case(?=.{0,30}\bcomponents?\b)|(?<=\bcomponents?\b.{0,40})pascal ?case`,
        hint: true,
        unscoped: true,
        samples: ["Name components in PascalCase."]
      }
    ],
    examples: {
      valid: [{ path: "src/render-row.tsx", code: "export const renderRow = () => <tr />" }],
      invalid: [{ path: "src/cart-row.tsx", code: "export function cartRow() { return <tr /> }", at: "cartRow" }]
    },
    appliesTo: (path) => /\.[jt]sx$/.test(path) && !isTestPath(path),
    syntax: ({ file, report }) => {
      const check = (id: TSESTree.Node | null, body: TSESTree.Node | undefined): void => {
        const result =
          body?.type === "BlockStatement" ? body.body.find((node) => node.type === "ReturnStatement")?.argument : body
        if (
          id?.type === "Identifier" &&
          result?.type.startsWith("JSX") &&
          /^(?!(?:render|with|get|create|use|make|format|to)[A-Z])[a-z]/.test(id.name) &&
          letters(id.name) === letters(nameOf(file.path).replace(/\..*/, ""))
        )
          report({ message: `\`${id.name}\` is a component, so its name must start with a capital.`, at: id })
      }
      return {
        ExportNamedDeclaration: ({ declaration }) => {
          if (declaration?.type === "FunctionDeclaration") check(declaration.id, declaration.body)
          for (const { id, init } of declaration?.type === "VariableDeclaration" ? declaration.declarations : [])
            if (init?.type === "ArrowFunctionExpression") check(id, init.body)
        }
      }
    }
  }),
  nodeRule({
    id: "no-ignored-errors",
    summary:
      "A call of `strconv`, `os`, `json` or a like standard Go package whose error is assigned to `_`, with no comment beside it.",
    rationale: "The other result means nothing when the call has failed.",
    wordings: () => [
      {
        says: phrase`(handle|check) (all|every) (returned )?errors?|always (handle|check) errors`,
        allLanguages: true,
        hint: true,
        samples: ["Handle all errors."]
      },
      {
        bans: phrase`(silently )?(ignor|discard)(e|ing)? errors`,
        allLanguages: true,
        hint: true,
        samples: ["Never ignore errors."]
      }
    ],
    examples: {
      valid: [
        {
          path: "a.go",
          code: 'package a\n\nfunc f() {\n\tkey, _, _ := strings.Cut(s, "=")\n\tn, _ := strconv.Atoi(s) // Zero will do.\n}'
        }
      ],
      invalid: [
        { path: "a.go", code: "package a\n\nfunc f() {\n\tn, _ := strconv.Atoi(s)\n}", at: "n, _ := strconv.Atoi(s)" }
      ]
    },
    appliesTo: (path) => path.endsWith(".go") && !isTestPath(path),
    mayMatch: (text) => text.includes(", _ :="),
    message: "This drops the call's error. Handle it, or say in a comment why it cannot matter.",
    patterns: {
      go: {
        kind: "short_var_declaration",
        regex: "^\\w+, _ := (strconv|os|io|json|time|url|http|filepath|regexp)\\.",
        not: { any: [{ precedes: { kind: "comment" } }, { follows: { kind: "comment" } }, { regex: "Lookup|Split" }] }
      }
    }
  })
]
