import { folderOf, joinPath, nameOf } from "../../domain/paths.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { barrelFile, memberFile, shapeFiles, unionFile } from "./example-module.ts"
import { isAliasFile, isLeftOut, layoutProblemsOf, leftOutMessage, missingUnionMessage } from "./layout-problems.ts"
import { onTaggedDeclarations } from "./tagged-declarations.ts"
import { isNamedAfter, isUnionPath, pascalCase, unionModulesOf, unionPathOf } from "./union-module.ts"

const messagesOf = (repository: Repository | undefined, folder: string): ReadonlySet<string> => {
  const union = repository && unionModulesOf(repository).get(folder)
  return new Set(union && layoutProblemsOf(repository, union).map(({ message }) => message))
}

export const layout: Rule = defineRule({
  id: "adt/layout",
  summary:
    "A union's folder without `_.ts`, `__.ts`, the union file or a `#name` alias, or a member left out of `__.ts`.",
  rationale: "When every union has the same files, each is imported, read and extended in the same way.",
  preset: "adt",
  wordings: () => [
    {
      says: phrase`(each|every) (\w+ )?member ~ (own|separate) file|one file (per|for each) (\w+ )?member`,
      about: phrase`adts?|unions?`,
      samples: ["## ADT unions\n\nEach member has its own file."]
    }
  ],
  examples: {
    valid: [
      { path: "src/shape/shape.ts", code: unionFile, files: shapeFiles("src/shape/shape.ts") },
      { path: "src/shape/__.ts", code: barrelFile, files: shapeFiles("src/shape/__.ts") }
    ],
    invalid: [
      {
        path: "src/shape/shape.ts",
        code: unionFile,
        files: shapeFiles("src/shape/shape.ts", "src/shape/_.ts"),
        message: "has no `_.ts`"
      },
      {
        path: "src/shape/line.ts",
        code: memberFile("Line"),
        files: shapeFiles(),
        message: "leaves out the member `Line`"
      }
    ]
  },
  reads: (path) => isUnionPath(path) || isAliasFile(path) || /(?:^|\/)__?\.ts$/.test(path),
  trigger: /Tagged/,

  // Only a member's own file can show a member that no union names.
  syntax: ({ file: { path }, report, repository, script }) => {
    const folder = folderOf(path)
    const union = unionModulesOf(repository).get(folder)
    if (folder === "" || isUnionPath(path) || union?.members.some((member) => member.path === path)) return undefined
    return onTaggedDeclarations(script, ({ id, tag }) => {
      if (!isNamedAfter(id.name, path)) return
      if (union) {
        if (isLeftOut(repository, folder, path)) report({ message: leftOutMessage(id.name, path), at: id })
      } else if (tag === pascalCase(nameOf(folder)) + id.name && !repository.has(unionPathOf(folder))) {
        if (["_.ts", "__.ts"].some((name) => repository.has(joinPath(folder, name))))
          report({ message: missingUnionMessage(folder), at: id })
      }
    })
  },

  change: ({ base, files, inScope, report, repository }) => {
    const touched = new Set(files.flatMap(({ oldPath, path }) => [folderOf(path), folderOf(oldPath)]))
    const changesAliases = base !== undefined && files.some(({ path }) => isAliasFile(path))
    for (const union of unionModulesOf(repository).values()) {
      if (!touched.has(union.folder) && !(changesAliases && inScope(union.path))) continue
      const old = messagesOf(base, union.folder)
      for (const problem of layoutProblemsOf(repository, union)) if (!old.has(problem.message)) report(problem)
    }
    for (const { folder, members, path } of base ? unionModulesOf(base).values() : []) {
      const survivor = members.find((member) => member.path !== undefined && repository.has(member.path))
      if (survivor && touched.has(folder) && !repository.has(path))
        report({ path: survivor.path, message: missingUnionMessage(folder) })
    }
  }
})
