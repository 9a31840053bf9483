import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import { dottedNameOf } from "../../source/script/dotted-name.ts"
import { isFunction, stringOf } from "../../source/script/expressions.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isAmbient, isFunctionValue } from "./declared-names.ts"
import { isDeclarationFile, isTypeScript, stemOf } from "./file-roles.ts"
import { isBareBuiltIn } from "./node-builtins.ts"

const lazyLoader = /^(?:lazy\w*|dynamic|defineAsyncComponent|loadable|load(?:Children|Component))$/

/** A test that mocks or resets modules has to import them afterwards. */
const mocksModules =
  /\b(?:(?:vi|jest)\.(?:(?:do|un|doUn)?[mM]ock|resetModules|isolateModules\w*|unstable_mockModule|hoisted)|mock\.module)\s*[(<]/

const nameOfUser = (user: TSESTree.Node | undefined): string => {
  const named = user?.type === "CallExpression" ? user.callee : user?.type === "Property" ? user.key : undefined
  const { members = [], root } = named ? dottedNameOf(named) : {}
  return members.at(-1) ?? (root?.type === "Identifier" ? root.name : "")
}

/** Within `lazy(() => …)` and its like, which take nothing but a dynamic import. */
const isForLazyLoader = (node: TSESTree.Node | undefined): boolean =>
  node !== undefined &&
  ((isFunctionValue(node) && lazyLoader.test(nameOfUser(node.parent))) || isForLazyLoader(node.parent))

/** Within a `try` block, or within the function that `Effect.tryPromise` or its like tries. */
const isGuarded = ({ parent }: TSESTree.Node): boolean =>
  parent !== undefined &&
  ((parent.parent?.type === "TryStatement" && parent.parent.block === parent) ||
    (isFunction(parent) ? /^try(?:Promise)?$/.test(nameOfUser(parent.parent)) : isGuarded(parent)))

/** Modules that a bundler makes, and that it may treat otherwise when they are imported statically. */
const madeByBundler = /^virtual:|\.html$/

/** A package that may not be installed can only be tried for. */
const isOptionalPackage = (node: TSESTree.Node, specifier: string): boolean =>
  !/^(?:[.#~]|@\/|node:)/.test(specifier) && !isBareBuiltIn(specifier) && isGuarded(node)

export const noDynamicImport: Rule = defineRule({
  id: "no-dynamic-import",
  summary:
    "An `import()` of a fixed module, other than for a lazy component, for a package within `try`, or in a test that mocks modules.",
  rationale: "Imports at the top of a file show what it depends on, and fail at start-up instead of mid-run.",
  options: Schema.Struct({
    types: Schema.optionalWith(Schema.Boolean.annotations({ description: 'Flag `import("./a").B` in types too.' }), {
      default: () => false
    })
  }),
  wordings: () => [
    {
      bans: phrase`
        (dynamic|inline|lazy)( or \w+)? import(s|\(\))?(?! (\{|type))|await import(\(\S*\))?|import\(\)
        import(ing)? (\w+ )?(mid (code|file|function)|inside (\w+ )?functions?)
      `,
      samples: ["Use static imports rather than dynamic imports."]
    }
  ],
  examples: {
    valid: ["const plugin = await import(pluginPath)", 'const Chart = lazy(() => import("./chart.tsx"))'],
    invalid: [
      'const { parse } = await import("./parse.ts")',
      { code: 'let user: import("./user.ts").User', options: { types: true } }
    ]
  },
  // CommonJS has no static import, and instrumentation must be in place before the modules that it patches load.
  appliesTo: (path) => !isDeclarationFile(path) && !path.endsWith(".cjs") && stemOf(path) !== "instrumentation",
  trigger: /\bimport\s*(?:[(./]|$)|\b(?:vi|jest|mock)\./m,
  syntax: ({ file, options, report, script }) => {
    const isMocking = script.nodes.some(
      (node) =>
        node.type === "CallExpression" &&
        mocksModules.test(file.text.slice(node.range[0], node.callee.range[1] + 1).slice(0, 40))
    )
    if (isMocking) return undefined
    return {
      ImportExpression: (node) => {
        const specifier = stringOf(node.source)
        if (specifier === undefined || madeByBundler.test(specifier) || isForLazyLoader(node)) return
        if (isOptionalPackage(node, specifier)) return
        report({
          message: `\`${specifier}\` is imported as the program runs. Import it at the top of the file.`,
          at: node
        })
      },
      TSImportType: (node) => {
        if (options.types && isTypeScript(file.path) && !isAmbient(node))
          report({ message: "This type is imported inline. Use `import type` at the top of the file.", at: node })
      }
    }
  }
})
