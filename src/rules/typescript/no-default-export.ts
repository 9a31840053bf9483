import type { TSESTree } from "@typescript-eslint/types"
import { isManifest } from "../manifests.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isAmbient } from "./declared-names.ts"
import { mayLoadLazily, neighboursDemandDefault, pathDemandsDefault, shapeDemandsDefault } from "./demanded-defaults.ts"

export const noDefaultExport: Rule = defineRule({
  id: "no-default-export",
  summary: "A default export, other than one that a framework, a host or a tool's config demands.",
  rationale: "Each importer names a default export anew, so it is hard to search for and to rename.",
  wordings: () => [
    { bans: phrase`default exports?|export default`, samples: ["No default exports."] },
    {
      asks: phrase`named exports?(?! (from|of|per|and default|or default))|named(?= over default)|(?<=exports: )named only`,
      unless: phrase`export \*|wildcard|re export\w*|(?<!(no|avoid|never use|not use) )default exports? for`,
      samples: ["Always use named exports."]
    },
    {
      shows: /\bexport default\b/,
      about: phrase`exports?`,
      samples: ["## Exports\n\n```ts\n// Bad\nexport default a\n// Good\nexport { a }\n```"]
    },
    { says: phrase`exports (must|should) (always )?be named(?=$|[.,;])`, samples: ["All exports must be named."] }
  ],
  examples: {
    valid: [
      "export const parse = () => {}",
      { code: "export default { plugins: [] }", path: "vite.config.ts" },
      { code: "export default function Page() {}", path: "app/about/page.tsx" }
    ],
    invalid: ["export default function parse() {}", "const parse = () => {}\nexport { parse as default }"]
  },
  appliesTo: (path) => !pathDemandsDefault(path),
  trigger: /default/i,
  reads: (path) => isManifest(path) || mayLoadLazily(path),
  twins: ["no-default-export", "noDefaultExport"],
  syntax: ({ file, report, repository, script }) => {
    if (neighboursDemandDefault(repository, file.path)) return undefined
    const message = "This is a default export. Export it by name."
    const checkName = (exported: TSESTree.Identifier | TSESTree.StringLiteral | null | undefined): void => {
      const name = exported?.type === "Identifier" ? exported.name : exported?.value
      if (exported && name === "default" && !isAmbient(exported)) report({ message, at: exported })
    }
    return {
      ExportDefaultDeclaration: (node) => {
        if (
          isAmbient(node) ||
          node.declaration.type === "TSDeclareFunction" ||
          shapeDemandsDefault(script, node.declaration)
        )
          return
        const words = /export\s+default/.exec(script.textOf(node))
        const start = node.range[0] + (words?.index ?? 0)
        report({ message, at: { start, end: start + (words?.[0] ?? "export").length } })
      },
      ExportSpecifier: ({ exported }) => checkName(exported),
      ExportAllDeclaration: ({ exported }) => checkName(exported)
    }
  }
})
