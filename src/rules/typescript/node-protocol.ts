import { isProjectFile } from "../manifests.ts"
import { onModuleReference, respecify } from "../module-references.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { builtInOf, quotedBareName } from "./node-builtins.ts"

export const nodeProtocol: Rule = defineRule({
  id: "node-protocol",
  summary: "A Node built-in imported without `node:`.",
  rationale: "The prefix tells readers and bundlers that the module is Node's own, and not a package of that name.",
  wordings: () => [
    {
      says: phrase`
        node: (import )?(protocol|prefix(ed)?|scheme|specifiers?|imports(?= for (\w+ )?built))|node protocol
        prefix\w* ~ with "?node:
        node:(?<name>\w+)\W{0,2},? \(?(not|instead of|rather than|over) \W?\k<name>
      `,
      unless: phrase`handles|strip\w*`,
      samples: ["Import built-ins with the `node:` prefix."]
    }
  ],
  examples: {
    valid: [
      'import { join } from "node:path"',
      { code: 'import { Buffer } from "buffer"', files: { "package.json": '{ "dependencies": { "buffer": "6" } }' } }
    ],
    invalid: [
      { code: 'import { join } from "path"', fixed: 'import { join } from "node:path"' },
      { code: 'const fs = require("fs/promises")', fixed: 'const fs = require("node:fs/promises")' }
    ]
  },
  trigger: new RegExp(quotedBareName),
  reads: isProjectFile,
  inComponents: true,
  syntax: ({ file, report, repository, script }) =>
    onModuleReference(script, (reference) => {
      const { at, specifier } = reference
      if (builtInOf(repository, file.path, specifier) !== specifier) return
      report({
        message: `Import \`node:${specifier}\` instead of \`${specifier}\`.`,
        at,
        edits: respecify(script, reference, `node:${specifier}`)
      })
    })
})
