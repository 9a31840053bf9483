import * as Schema from "effect/Schema"
import type { ChangedFile } from "../../domain/change.ts"
import { isTestPath } from "../../domain/paths.ts"
import { plural } from "../../domain/words.ts"
import { matchesAny } from "../../source/globs.ts"
import { languageOf } from "../../source/language.ts"
import { defineRule, type Rule } from "../rule.ts"
import { terms, testGlobs } from "../vocabulary.ts"
import { phrase } from "../wording.ts"
import { globsOption } from "./globs-option.ts"
import { spendsChangesets } from "./releases.ts"

const options = { when: ["src/**"], then: [".changeset/*.md"] }

export const requiresChange: Rule = defineRule({
  id: "requires-change",
  summary: "A change to some paths without one to others: tests, a changeset, a changelog.",
  rationale: "What is left for later is rarely done once the change has merged.",
  changesOnly: true,
  options: Schema.Struct({
    when: globsOption(
      "The files whose change calls for another. Tests, stories and Markdown count only where a glob names them."
    ),
    then: globsOption("The files of which at least one must change too."),
    onlyAdded: Schema.optional(
      Schema.Boolean.annotations({ description: "Only a new file in `when` calls for the other change." })
    ),
    containing: Schema.optional(
      Schema.Array(Schema.NonEmptyString).annotations({
        description: "Only an added line that holds one of these texts calls for it."
      })
    )
  }),
  addsUp: true,
  wordings: () => [
    {
      says: phrase`
        (every|each|all) (${terms.pullRequest}|changes?) (must (include|have|add|come with)|needs?|requires?|gets?|includes?) (\w+ )?changesets?
        (add|include|create) a changeset (for|with|to|in) (every|each|all|any) (${terms.pullRequest}|changes?)(?! (that|which|affecting))
        always (add|include|create) a changeset(?=$|[.;])
      `,
      options: ({ glob }) => ({ when: [glob("**/src/**")], then: [".changeset/*.md"] }),
      beyondCode: true,
      samples: [["Every pull request needs a changeset.", { when: ["**/src/**"], then: [".changeset/*.md"] }]]
    },
    {
      says: phrase`(add|include|create) (a )?changeset`,
      options: ({ glob }) => ({ when: [glob("**/src/**")], then: [".changeset/*.md"] }),
      unless: phrase`if|when|unless`,
      hint: true,
      beyondCode: true,
      unscoped: true,
      samples: [["Add a changeset.", { then: [".changeset/*.md"] }]]
    },
    {
      says: phrase`
        (every|each|all) (${terms.pullRequest}|changes?) (must|should) (update|include|have|add) (\w+ ){0,4}changelog
        update (the )?changelog(\.md)? (for|with|in|on|after) (every|each|all|any) (${terms.pullRequest}|changes?)(?! (that|which|affecting))
        always update (the )?changelog(\.md)?(?=\.?$|;)
      `,
      options: ({ glob }) => ({ when: [glob("**/src/**")], then: ["CHANGELOG.md"] }),
      beyondCode: true,
      samples: [["Update the changelog in every PR.", { when: ["**/src/**"], then: ["CHANGELOG.md"] }]]
    },
    {
      says: phrase`
        (every|each|all) (code )?(${terms.pullRequest}|changes?) (must (include|have|add|come with)|needs?|requires?) (\w+ )?tests?
      `,
      options: ({ glob }) => ({
        when: [glob("**/src/**")],
        then: testGlobs
      }),
      beyondCode: true,
      samples: [["All changes must come with tests.", { when: ["**/src/**"] }]]
    },
    {
      says: phrase`
        (when(ever)?|if|after) (you )?(chang|edit|modify|touch)\w* (?<when>\S*[/.][\w*/]+),( (you must|always|also))* update (?<then>\S*[/.][\w*/]+)(?=$|[.;]| too| as well)
        changes? to (?<cause>\S*[/.][\w*/]+) (must|needs?|requires?) (\w+ ){1,5}(?<effect>\S*[/.][\w*/]+)(?=$|[.;]| too)
      `,
      options: ({ glob, groups }) => ({
        when: [glob(groups.when ?? groups.cause ?? "")],
        then: [glob(groups.then ?? groups.effect ?? "")]
      }),
      beyondCode: true,
      unscoped: true,
      samples: [["Changes to `api/*.proto` must come with a change to `API.md`.", { then: ["API.md"] }]]
    }
  ],
  examples: {
    valid: [
      { path: "src/cart.stories.tsx", code: "export {}", options },
      {
        code: "export {}",
        options,
        files: { ".changeset/cart.md": "Add a cart" },
        base: { ".changeset/cart.md": null }
      }
    ],
    invalid: [{ code: "export {}", options }]
  },
  change: ({ allFiles, files, options: { containing, onlyAdded, then, when }, report }) => {
    if (then.length === 0 || allFiles.some(({ path, status }) => status !== "deleted" && matchesAny(then, path))) return
    if (spendsChangesets(allFiles)) return
    const isAncillary = (path: string): boolean =>
      isTestPath(path) || path.includes(".stories.") || languageOf(path) === "markdown"
    const globsFor = (path: string): ReadonlyArray<string> =>
      isAncillary(path) ? when.filter((glob) => /^!|test|spec|stories|docs|\.md/.test(glob)) : when
    const isCause = ({ hunks, status }: ChangedFile): boolean =>
      (!onlyAdded || status === "added") &&
      (!containing || hunks.some(({ added }) => added.some((line) => containing.some((text) => line.includes(text)))))
    const [first, ...others] = files
      .filter(isCause)
      .filter(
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
