import { folderOf, isWithin, joinPath, nameOf } from "../../domain/paths.ts"
import { onModuleReference } from "../module-references.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { unionFile, unionWithEntry } from "./example-module.ts"
import { isUnionPath, stemOf, targetOf, type UnionModule, unionModulesOf } from "./union-module.ts"

const aliasPrefix = /^(?:#\/?|[@~]\/)/

/** The union that an import reaches into, and the file there. An alias is matched by the folders that it spells out. */
const destinationOf = (
  repository: Repository,
  importer: string,
  specifier: string
): [UnionModule, string] | undefined => {
  const unions = unionModulesOf(repository)
  const target = targetOf(importer, specifier)
  if (target !== undefined) {
    const union = unions.get(folderOf(target))
    return union && [union, stemOf(target)]
  }
  if (!aliasPrefix.test(specifier)) return undefined
  const path = specifier.replace(aliasPrefix, "")
  const [folder, stem] = folderOf(path) === "" ? [path, "_"] : [folderOf(path), stemOf(path)]
  const union = [...unions.values()].find((each) => `/${each.folder}`.endsWith(`/${folder}`))
  return union && (stem === "_" || repository.has(joinPath(union.folder, `${stem}.ts`))) ? [union, stem] : undefined
}

export const imports: Rule = defineRule({
  id: "adt/imports",
  summary: "Outside code that imports any file of a union but `_`, or a union file that imports its own `__` or `_`.",
  rationale:
    "One way in keeps the union's files free to move, and `__` imports the union file, so the reverse is a cycle.",
  preset: "adt",
  wordings: () => [
    {
      says: phrase`import\w* ~ (only )?(from|through) (\w+ ){0,2}_\.[jt]s`,
      about: phrase`adts?|unions?`,
      unscoped: true,
      samples: ["Import a union only from its `_.ts`."]
    }
  ],
  examples: {
    valid: [
      { code: 'import { Shape } from "#shape"', files: unionWithEntry },
      { code: 'import { Shape } from "./shape/_.ts"', files: unionWithEntry }
    ],
    invalid: [
      { code: 'import { Circle } from "./shape/circle.ts"', files: unionWithEntry },
      { path: "src/shape/shape.ts", code: unionFile.replace("./circle.ts", "./__.ts"), message: "cycle" }
    ]
  },
  reads: isUnionPath,
  syntax: ({ file: { path }, report, repository, script }) => {
    if (unionModulesOf(repository).size === 0) return undefined
    return onModuleReference(script, ({ at, specifier }) => {
      const [union, stem] = destinationOf(repository, path, specifier) ?? []
      if (!union) return
      if (path === union.path && (stem === "__" || stem === "_"))
        report({
          message: `The union file imports \`${stem}\`, which makes a cycle. Import each member from its own file.`,
          at
        })
      else if (stem !== "_" && !isWithin(union.folder, path) && repository.has(joinPath(union.folder, "_.ts")))
        report({
          message: `This reaches inside \`${union.name}\`. Import \`{ ${union.name} }\` from \`#${nameOf(union.folder)}\`, its \`_.ts\`.`,
          at
        })
    })
  }
})
