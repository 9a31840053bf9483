import type { TSESTree } from "@typescript-eslint/types"
import { dottedNameOf, globalNameOf } from "../../source/script/dotted-name.ts"
import { stringOf } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import type { Edit } from "../../text/span.ts"
import { isProjectFile } from "../manifests.ts"
import { defineRule, replace, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isDeclarationFile, isToolConfig } from "./file-roles.ts"
import { builtInOf } from "./node-builtins.ts"

/** React Native loads images and fonts this way alone, and so does Node its addons. */
const asset = /\.(?:png|jpe?g|gif|webp|svg|[ot]tf|mp[34]|wav|node)$/

const useImport = "`require` is CommonJS. Use `import`."
const useExport = (written: string): string => `\`${written}\` is CommonJS. Use \`export\`.`

/** `typeof module` marks a file that is written to load either way. */
const detectsCommonJs = (node: TSESTree.Node): boolean =>
  node.type === "UnaryExpression" &&
  node.operator === "typeof" &&
  node.argument.type === "Identifier" &&
  /^(?:module|exports|require)$/.test(node.argument.name)

const bindingOf = (part: TSESTree.Property | TSESTree.RestElement): string | undefined => {
  if (part.type !== "Property" || part.computed || part.key.type !== "Identifier" || part.value.type !== "Identifier")
    return undefined
  return part.shorthand ? part.key.name : `${part.key.name} as ${part.value.name}`
}

/** The `import` for a top-level `const { a, b: c } = require(…)`. */
const importFor = (script: Script, call: TSESTree.CallExpression, source: TSESTree.Node): Edit | undefined => {
  const declarator = call.parent
  if (declarator.type !== "VariableDeclarator" || declarator.id.type !== "ObjectPattern") return undefined
  const { declarations, kind, parent, range } = declarator.parent
  if (kind !== "const" || declarations.length > 1 || parent.type !== "Program" || declarator.id.typeAnnotation)
    return undefined
  const bindings = declarator.id.properties.map(bindingOf)
  if (bindings.includes(undefined) || source.type !== "Literal" || script.textOf(declarator.id).includes("/"))
    return undefined
  return replace(
    { start: range[0], end: declarator.range[1] },
    `import { ${bindings.join(", ")} } from ${script.textOf(source)}`
  )
}

export const esmOnly: Rule = defineRule({
  id: "esm-only",
  summary: "`require` or `module.exports`, other than in a `.cjs` or `.cts` file or a tool's config.",
  rationale: "Neither exists in an ES module, and bundlers cannot see through them to drop unused code.",
  wordings: () => [
    { says: phrase`(esm|es modules?) only|(only|pure) (use )?(esm|es modules)`, samples: ["The package is ESM-only."] },
    {
      says: phrase`(?<=^\W*(\w+( \w+)?: )?((all|use|plain|typescript\W+) )?)(esm|es6? ?modules?)(?! helpers)|"type": "module"`,
      unless: phrase`commonjs|cjs|dual|umd|outputs?|builds?|bundles?|resolution`,
      hint: true,
      samples: ["Modules: ESM"]
    },
    {
      bans: phrase`commonjs|cjs(?! (build|output))|require\(\)?|require(?= (calls|statements|syntax))|module\.exports`,
      samples: ["Use `import`, never `require()`."]
    }
  ],
  examples: {
    valid: ['import { join } from "node:path"', { code: "module.exports = { port: 80 }", path: "settings.cjs" }],
    invalid: [
      "module.exports = { start }",
      {
        code: 'const { join } = require("node:path")\nexport const home = join(root, "home")',
        fixed: 'import { join } from "node:path"\nexport const home = join(root, "home")'
      }
    ]
  },
  appliesTo: (path) => !/\.c[jt]s$/.test(path) && !isToolConfig(path) && !isDeclarationFile(path),
  trigger: /\b(?:require|exports|typeof module)\b|\bexport\s*=/,
  reads: isProjectFile,
  twins: ["no-require-imports", "no-var-requires", "no-commonjs", "prefer-module", "noCommonJs"],
  syntax: ({ file, report, repository, script }) => {
    if (script.nodes.some(detectsCommonJs)) return undefined
    const isModule = script.program.body.some(({ type }) => /^(?:Import|Export)/.test(type))
    return {
      CallExpression: (node) => {
        const [source] = node.arguments
        if (node.callee.type !== "Identifier" || node.callee.name !== "require" || !source) return
        const specifier = stringOf(source) ?? ""
        if (asset.test(specifier) || !script.isGlobal(node.callee)) return
        // An import is hoisted and needs the file to be a module. Only a built-in is sure to load the same way.
        const isSafe = isModule && builtInOf(repository, file.path, specifier) !== undefined
        const edit = isSafe ? importFor(script, node, source) : undefined
        report({ message: useImport, at: node, edits: edit && [edit] })
      },
      AssignmentExpression: ({ left }) => {
        const { root } = dottedNameOf(left)
        if (root === left || root.type !== "Identifier" || !["module", "exports"].includes(root.name)) return
        const written = /^(?:module\.)?exports(?=\.|$)/.exec(globalNameOf(script, left) ?? "")?.[0]
        if (written) report({ message: useExport(written), at: left })
      },
      TSExternalModuleReference: (at) => report({ message: useImport, at }),
      TSExportAssignment: (at) => report({ message: useExport("export ="), at })
    }
  }
})
