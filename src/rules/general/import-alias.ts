import { folderOf, isWithin, resolvePath } from "../../domain/paths.ts"
import { isProjectFile } from "../manifests.ts"
import { onModuleReference, respecify } from "../module-references.ts"
import { defineRule, type Rule } from "../rule.ts"
import { aliasesFor } from "../typescript/import-targets.ts"
import { phrase } from "../wording.ts"

const files = { "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }' }

export const importAlias: Rule = defineRule({
  id: "import-alias",
  summary: "An import through `../` of a file that an alias of the tsconfig covers.",
  rationale: "An aliased path reads the same from every file, and survives a move.",
  wordings: () => [
    {
      asks: phrase`(?<!^\W*(for \w+ )?)((workspace|path|import|tsconfig|absolute) )+alias(es)?|(?<![\w/])[@\~#]\w*/\*?(?= |$|[.,])|absolute (imports|import paths)`,
      about: phrase`imports?|alias(es)?`,
      unless: phrase`relative (imports|paths) (for|within|in|inside)|(within|same) (a |the )?(feature|slice|module|folder|directory|package)|cross`,
      guideline: true,
      samples: ["Use the `@/` alias for imports."]
    },
    {
      asks: phrase`^\W*(path|import) alias(es)?`,
      hint: true,
      unscoped: true,
      samples: ["Path aliases: `@ui`, `@lib`"]
    },
    {
      bans: phrase`(?<!cross.\w+ )(parent |deep )?relative (parent )?(imports|import paths)`,
      guideline: true,
      samples: ["Never use relative imports."]
    }
  ],
  examples: {
    valid: [{ path: "src/cart/list.ts", code: 'import "./row.ts"', files }],
    invalid: [
      {
        path: "src/cart/list.ts",
        code: 'import "../money.ts"',
        files,
        fixed: 'import "@/money.ts"',
        at: '"../money.ts"'
      }
    ]
  },
  trigger: /["']\.\.\//,
  inComponents: true,
  reads: isProjectFile,
  syntax: ({ file, report, repository, script }) =>
    onModuleReference(script, (reference) => {
      const { at, specifier } = reference
      const target = specifier.startsWith("../") ? resolvePath(folderOf(file.path), specifier) : undefined
      const alias = aliasesFor(repository, file.path)
        .filter(
          (one) =>
            !one.isExact &&
            one.prefix !== "" &&
            target !== undefined &&
            target !== one.target &&
            isWithin(one.target, target)
        )
        .sort((a, b) => b.target.length - a.target.length)[0]
      if (!alias || target === undefined) return
      const aliased = alias.prefix + target.slice(alias.target === "" ? 0 : alias.target.length + 1)
      report({
        message: `Import \`${aliased}\`, not \`${specifier}\`.`,
        at,
        edits: respecify(script, reference, aliased)
      })
    })
})
