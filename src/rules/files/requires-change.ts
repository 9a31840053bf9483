import * as Schema from "effect/Schema"
import { isTestPath } from "../../domain/paths.ts"
import { plural } from "../../domain/words.ts"
import { matchesAny } from "../../source/globs.ts"
import { languageOf } from "../../source/language.ts"
import { defineRule, type Rule } from "../rule.ts"
import { globsOption } from "./globs-option.ts"

const options = { when: ["src/**"], then: [".changeset/*.md"] }

export const requiresChange: Rule = defineRule({
  id: "requires-change",
  summary: "A change to some paths without one to others: tests, a changeset, a changelog.",
  rationale: "What is left for later is rarely done once the change has merged.",
  changesOnly: true,
  options: Schema.Struct({
    when: globsOption(
      "The files whose change calls for another. Tests and Markdown count only where a glob names them."
    ),
    then: globsOption("The files of which at least one must change too.")
  }),
  examples: {
    valid: [
      {
        code: "export {}",
        options,
        files: { ".changeset/cart.md": "Add a cart" },
        base: { ".changeset/cart.md": null }
      }
    ],
    invalid: [{ code: "export {}", options }]
  },
  change: ({ allFiles, files, options: { then, when }, report }) => {
    if (then.length === 0 || allFiles.some(({ path, status }) => status !== "deleted" && matchesAny(then, path))) return
    const isAncillary = (path: string): boolean => isTestPath(path) || languageOf(path) === "markdown"
    const globsFor = (path: string): ReadonlyArray<string> =>
      isAncillary(path) ? when.filter((glob) => /^!|test|spec|docs|\.md/.test(glob)) : when
    const [first, ...others] = files.filter(
      ({ hunks, opaque, path }) =>
        (opaque || hunks.length > 0) && matchesAny(when, path) && matchesAny(globsFor(path), path)
    )
    if (!first) return
    const changed = `\`${first.path}\`${others.length > 0 ? ` and ${plural(others.length, "other file")}` : ""}`
    report({
      message: `This changes ${changed}, so it needs a change to ${then.map((glob) => `\`${glob}\``).join(" or ")} too.`
    })
  }
})
