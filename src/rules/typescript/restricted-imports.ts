import * as Schema from "effect/Schema"
import { ancestorsOf, folderOf, joinPath, resolvePath } from "../../domain/paths.ts"
import { matchesGlob } from "../../source/globs.ts"
import { listOption } from "../list-option.ts"
import { isRelative, onModuleReference } from "../module-references.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { resolveImport } from "./resolve-import.ts"

const withoutProtocol = (name: string): string => name.replace(/^(?:node|npm):/, "")

const matchesSpecifier = (pattern: string, specifier: string): boolean => {
  if (isRelative(pattern) !== isRelative(specifier)) return false
  if (pattern === "node:*") return specifier.startsWith("node:")
  const name = withoutProtocol(specifier)
  const wanted = withoutProtocol(pattern).replace(/\/$/, "")
  if (name === wanted || name.startsWith(`${wanted}/`)) return true
  if (isRelative(wanted)) return wanted.endsWith("*") && name.startsWith(wanted.replace(/\*+$/, ""))
  // The folder in front roots the glob, so that `lodash*` does not also match `other/lodash`.
  return /[*?{]/.test(wanted) && matchesGlob(`module/${wanted}`, `module/${name}`)
}

const scriptsAt = (repository: Repository, from: string, specifier: string): Array<string> => {
  const resolved = resolveImport(repository, from, specifier)
  return resolved ? [resolved.stemPath, ...resolved.found.map((ending) => `${resolved.stemPath}.${ending}`)] : []
}

/** The paths that a specifier stands for. `@/` and `~/` are taken for the nearest folder, or its src, that has the file. */
const targetsOf = (repository: Repository, from: string, specifier: string): Array<string> => {
  if (isRelative(specifier))
    return [resolvePath(folderOf(from), specifier) ?? [], scriptsAt(repository, from, specifier)].flat()
  if (!/^[@~]\//.test(specifier)) return []
  return (
    ancestorsOf(from)
      .flatMap((folder) => [joinPath(folder, "src"), folder])
      .map((root) => scriptsAt(repository, joinPath(root, "index"), `.${specifier.slice(1)}`))
      .find((paths) => paths.length > 0) ?? []
  )
}

export const restrictedImports: Rule = defineRule({
  id: "restricted-imports",
  summary: "An import of a listed module, or of a file under a listed path.",
  rationale: "One import is enough to bring back a dependency or to cross a boundary between layers.",
  options: Schema.Struct({
    modules: listOption(
      "Packages, with their subpaths, or globs. One with a `/` also matches the imported file's path from the repository's root. One that starts with `!` is an exception to those before it."
    )
  }),
  wordings: () => [
    {
      bans: phrase`
        import(s|ing)?( (directly|anything))?( from)?( the)?(?= ["']?[@\w])
        (?<=\bimport from\b.*\b(not|never) )from(?= )
        (reference|depend on|use)(?= (@[\w-]+/|(lodash|moment|axios|jquery|underscore)\b(?! (?!or |and |in |for )[a-z])))
      `,
      unless: phrase`dynamic\w*|at runtime|types?|values?|directly(?<!import directly)|itself`,
      options: ({ after, code, listed }) => {
        const named = listed.length > 0 ? listed : (/^(?:lodash|moment|axios|jquery|underscore)\b/.exec(after) ?? [])
        const modules = named.filter((name) => /^(?!node:|import|require|index)[@a-z][a-z\d@/*._:-]*$/.test(name))
        // A module stands for its subpaths, which "from `a/b`, never from `a`" must not ban.
        const kept = code.filter(
          (name) => !modules.includes(name) && modules.some((banned) => name.startsWith(`${banned}/`))
        )
        const globs = modules.map((name) => name.replace(/^(.*)\/$/, "**/$1/**"))
        return modules.length > 0 ? { modules: [...globs, ...kept.map((name) => `!${name}`)] } : undefined
      },
      local: true,
      samples: [["Never import from `lodash` or `moment`.", { modules: ["lodash", "moment"] }]]
    }
  ],
  examples: {
    valid: [
      { code: 'import { chunk } from "lodash-es"', options: { modules: ["lodash"] } },
      { code: 'import * as Effect from "effect/Effect"', options: { modules: ["effect", "!effect/*"] } }
    ],
    invalid: [
      { code: 'import chunk from "lodash/chunk"', options: { modules: ["lodash"] } },
      { code: 'import { pool } from "../db/pool.ts"', path: "src/ui/list.ts", options: { modules: ["src/db/**"] } }
    ]
  },
  inComponents: true,
  syntax: ({ file, options, report, repository, script }) =>
    onModuleReference(script, ({ at, specifier }) => {
      const targets = targetsOf(repository, file.path, specifier)
      // A layer's own files may import one another.
      const reaches = (glob: string): boolean =>
        glob.includes("/") && targets.some((path) => matchesGlob(glob, path)) && !matchesGlob(glob, file.path)
      const pattern = options.modules.findLast((entry) => {
        const bare = entry.replace(/^!/, "")
        if (/\/\*+$/.test(bare) && specifier === bare.replace(/\/\*+$/, "") && entry !== bare) return false
        return matchesSpecifier(bare, specifier) || reaches(bare)
      })
      if (pattern === undefined || pattern.startsWith("!")) return
      const reason = pattern === specifier ? "" : `, as part of \`${pattern}\``
      report({
        message: `\`${specifier}\` may not be imported here${reason}. Use what the repository allows instead.`,
        at
      })
    })
})
