import { folderOf } from "../../domain/paths.ts"
import { defineRule, replace, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { memberFile, unionOnly } from "./example-module.ts"
import { onTaggedDeclarations } from "./tagged-declarations.ts"
import { isNamedAfter, isUnionPath, unionModulesOf } from "./union-module.ts"

const timesQuoted = (text: string, tag: string): number =>
  ['"', "'", "`"].reduce((sum, quote) => sum + text.split(quote + tag + quote).length - 1, 0)

export const qualifiedTag: Rule = defineRule({
  id: "adt/qualified-tag",
  summary: "A member whose tag is not the union's name followed by the class's.",
  rationale: "Two unions may each have a `Created`; with the union's name in the tag, neither passes for the other.",
  preset: "adt",
  wordings: () => [
    {
      says: phrase`(fully )?qualified tags?|tags? ~ (prefixed with|starts? with|begins? with) (the|its) (union|adt)`,
      about: phrase`adts?|unions?`,
      samples: ["A member's tag starts with the union's name."]
    }
  ],
  examples: {
    valid: [
      { path: "src/shape/circle.ts", code: memberFile("Circle"), files: unionOnly },
      { path: "src/point.ts", code: memberFile("Point", "Point"), files: unionOnly }
    ],
    invalid: [
      {
        path: "src/shape/circle.ts",
        code: memberFile("Circle", "Circle"),
        files: unionOnly,
        fixed: memberFile("Circle")
      },
      { path: "src/shape/line.ts", code: memberFile("Line", "line"), files: unionOnly, fixed: memberFile("Line") }
    ]
  },
  reads: isUnionPath,
  syntax: ({ changed, file, report, repository, script }) => {
    const union = unionModulesOf(repository).get(folderOf(file.path))
    if (!union) return undefined
    return onTaggedDeclarations(script, ({ id, tag, tagNode }) => {
      const isMember =
        isNamedAfter(id.name, file.path) ||
        union.members.some(({ name, path }) => path === file.path && name === id.name)
      const wanted = union.name + id.name
      if (!isMember || tag === wanted || (tag === id.name && tag.startsWith(union.name))) return
      // An older member's tag may be in stored data, and a tag that is spelled again would have to change there too.
      const isFree =
        changed?.status === "added" && timesQuoted(file.text + repository.file(union.path)?.text, tag) === 1
      const [start, end] = tagNode.range
      report({
        message: `\`${id.name}\` is tagged \`${tag}\`. As a member of \`${union.name}\`, tag it \`${wanted}\`.`,
        at: tagNode,
        edits: isFree && tagNode.type === "Literal" ? [replace({ start: start + 1, end: end - 1 }, wanted)] : undefined
      })
    })
  }
})
