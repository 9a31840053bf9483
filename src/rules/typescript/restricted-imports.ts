import * as Schema from "effect/Schema"
import { ancestorsOf, folderOf } from "../../domain/paths.ts"
import { matchesGlob } from "../../source/globs.ts"
import { importedModulesOf } from "../imported-modules.ts"
import { listOption } from "../list-option.ts"
import { isProjectFile } from "../manifests.ts"
import { isRelative, onModuleReference } from "../module-references.ts"
import { defineRule, type FileContext, type Problem, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { targetsOf } from "./import-targets.ts"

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

/** The folder that one of the globs captures for a path: `src/features/cart` for `src/features/*`. */
const isolatedFolderOf = (globs: ReadonlyArray<string>, path: string): string | undefined =>
  [path, ...ancestorsOf(path)].findLast((folder) =>
    globs.some((glob) => !glob.startsWith("!") && matchesGlob(glob.replace(/\/(?:\*\*)?$/, ""), folder))
  )

/** The other isolated folder that an import reaches into, if it does. Files directly in the parent are shared. */
const crossingOf = (globs: ReadonlyArray<string>, from: string, targets: ReadonlyArray<string>): string | undefined => {
  const target = targets.at(-1) ?? ""
  const [own, other] = [isolatedFolderOf(globs, from), isolatedFolderOf(globs, target)]
  const isOpen = globs.some((glob) => glob.startsWith("!") && targets.some((path) => matchesGlob(glob.slice(1), path)))
  return own &&
    other &&
    own !== from &&
    own !== other &&
    folderOf(own) === folderOf(other) &&
    !isOpen &&
    !(other === target && targets.length > 1)
    ? other
    : undefined
}

const judge = (
  {
    file,
    options,
    report
  }: FileContext<{ readonly modules: ReadonlyArray<string>; readonly isolated: ReadonlyArray<string> }>,
  specifier: string,
  targets: ReadonlyArray<string>,
  at: Problem["at"]
): void => {
  const sibling = crossingOf(options.isolated, file.path, targets)
  if (sibling)
    return report({
      message: `\`${specifier}\` reaches into \`${sibling}\`, which its sibling folders may not import.`,
      at
    })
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
  report({ message: `\`${specifier}\` may not be imported here${reason}. Use what the repository allows instead.`, at })
}

export const restrictedImports: Rule = defineRule({
  id: "restricted-imports",
  summary: "An import of a listed module, or of a file under a listed path.",
  rationale: "One import is enough to bring back a dependency or to cross a boundary between layers.",
  options: Schema.Struct({
    modules: listOption(
      "Packages, with their subpaths, or globs. One with a `/` also matches the imported file's path from the repository's root. One that starts with `!` is an exception to those before it."
    ),
    isolated: listOption(
      "Globs for sibling folders that may not import one another, such as `src/features/*`. One that starts with `!` names files that all of them may import."
    ),
    allowTypes: Schema.optionalWith(Schema.Boolean, { default: () => false }).annotations({
      description: "Pass imports of types alone."
    })
  }),
  wordings: () => [
    {
      bans: phrase`
        import(s|ing)?( (directly|anything))?( from)?( the)?(?= ["']?[@\w])
        (?<=\bimport from\b.*\b(not|never) )from(?= )
        (reference|depend on)(?= @[\w-]+/)
      `,
      unless: phrase`dynamic\w*|at runtime|types?|values?|directly(?<!import directly)|itself`,
      options: ({ code, folderAt, listed }) => {
        const modules = listed.filter((name) => /^(?!node:|import|require|index)[@a-z][a-z\d@/*._:-]*$/.test(name))
        // A module stands for its subpaths, which "from `a/b`, never from `a`" must not ban.
        const kept = code.filter(
          (name) => !modules.includes(name) && modules.some((banned) => name.startsWith(`${banned}/`))
        )
        const globs = modules.map(
          (name) => (/^[^@].*\/./.test(name) ? folderAt(name) : undefined) ?? name.replace(/^(.*)\/$/, "**/$1/**")
        )
        return modules.length > 0 ? { modules: [...globs, ...kept.map((name) => `!${name}`)] } : undefined
      },
      local: true,
      allLanguages: true,
      samples: [["Never import from `lodash` or `moment`.", { modules: ["lodash", "moment"] }]]
    }
  ],
  examples: {
    valid: [
      { code: 'import { chunk } from "lodash-es"', options: { modules: ["lodash"] } },
      { code: 'import * as Effect from "effect/Effect"', options: { modules: ["effect", "!effect/*"] } }
    ],
    invalid: [
      {
        code: "from shop.db.pool import take",
        path: "shop/ui/list.py",
        options: { modules: ["shop/db/**"] },
        at: "shop.db.pool"
      },
      { code: 'import chunk from "lodash/chunk"', options: { modules: ["lodash"] } },
      { code: 'import { pool } from "../db/pool.ts"', path: "src/ui/list.ts", options: { modules: ["src/db/**"] } },
      {
        code: 'import { total } from "../cart/total.ts"',
        path: "src/features/search/page.ts",
        options: { isolated: ["src/features/*"] }
      }
    ]
  },
  inComponents: true,
  addsUp: true,
  reads: isProjectFile,
  syntax: (context) =>
    onModuleReference(context.script, ({ at, isTypeOnly, specifier }) => {
      if (!isTypeOnly || !context.options.allowTypes)
        judge(context, specifier, targetsOf(context.repository, context.file.path, specifier), at)
    }),
  text: (context) =>
    importedModulesOf(context.file).forEach(({ at, specifier, targets }) => judge(context, specifier, targets, at))
})
