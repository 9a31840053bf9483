import * as Schema from "effect/Schema"
import { isDependencyUpdate } from "../../description/dependency-update.ts"
import { isLockfile, isTestPath } from "../../domain/paths.ts"
import { matchesAny } from "../../source/globs.ts"
import { languageOf } from "../../source/language.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { globsOption } from "./globs-option.ts"
import { isChangelog, isPackageManifest, isRelease } from "./releases.ts"

const namesGenerator =
  /generat|codegen|(?:built|compiled|derived|produced|synced|emitted) (?:from|by)|build output|hand|manually/i

/** Prose, tests and workflows are seldom what a generator reads, though `spec/` may hold an API's specification. Markdown may be, where the output is Markdown too. */
const mayBeSourceOf = (output: string, path: string): boolean =>
  !isTestPath(path.replace(/(?:^|\/)specs?\//, "/")) &&
  !path.startsWith(".github/") &&
  !path.startsWith(".changeset/") &&
  (languageOf(path) !== "markdown" || languageOf(output) === "markdown")

/** A person edits one or two generated files. More than that is a run of the generator. */
const mostByHand = 2

/** More files than this are one sweep, and get one finding. */
const mostNamed = 5

export const protectedFiles: Rule = defineRule({
  id: "protected-files",
  summary: "An edit to a file that the repository says not to edit by hand.",
  rationale: "Such a file is written by a tool or owned elsewhere, so an edit to it is lost or does harm.",
  changesOnly: true,
  readsNotices: true,
  options: Schema.Struct({
    paths: globsOption("The protected files. Adding a file there is no edit."),
    generated: Schema.optional(
      Schema.Boolean.annotations({
        description:
          "Whether a tool writes them, so that they may change together with a source file, or three or more at once. Unless given, their names and first lines decide."
      })
    )
  }),
  addsUp: true,
  wordings: () => [
    {
      bans: phrase`
        (manually |directly |hand )?(edit|modify|touch)(ing)?( (the|any|anything|generated|files?|in|under|inside))*(?= \S*(/|\.[\w*]))
      `,
      options: ({ after, glob, listed, sentence }) => {
        const isWhole = /^(?:files? ?)?(?:$|[.;:(-]|by hand|manually|directly|yourself|in your|except|it |they )/i.test(
          after
        )
        const paths = listed.filter((path) => !/^process\.|[\s(]/.test(path))
        return isWhole && paths.length > 0
          ? { paths: paths.map(glob), ...(namesGenerator.test(sentence) && { generated: true }) }
          : undefined
      },
      beyondCode: true,
      unscoped: true,
      samples: [["Do not edit `schema.sql` by hand.", { paths: ["schema.sql"] }]]
    },
    {
      says: phrase`
        (?<=^\W*)(?<path>\S*[/.][\w*/]+)( files)? (is|are) (auto ?|automatically )?generated(?=.*\b(never|do not|don't) (manually |hand )?(edit|modify))
      `,
      options: ({ glob, groups }) => ({ paths: [glob(groups.path ?? "")], generated: true }),
      beyondCode: true,
      unscoped: true,
      samples: [["`routes.gen.ts` is generated, so never edit it.", { paths: ["routes.gen.ts"] }]]
    }
  ],
  examples: {
    valid: [{ path: "migrations/002.sql", code: "DROP INDEX by_name;", options: { paths: ["migrations/**"] } }],
    invalid: [
      {
        path: "migrations/001.sql",
        code: "CREATE TABLE carts (id bigint);",
        base: { "migrations/001.sql": "CREATE TABLE carts (id int);" },
        options: { paths: ["migrations/**"] }
      }
    ]
  },
  change: ({ allFiles, inScope, isGenerated, options: { generated, paths }, pullRequest, report }) => {
    const isUpdate = pullRequest !== undefined && isDependencyUpdate(pullRequest)
    const isWorkOfItsTool = (path: string): boolean => {
      if (isLockfile(path)) return isUpdate || allFiles.some((other) => isPackageManifest(other.path))
      if (isPackageManifest(path))
        return isUpdate || isRelease(allFiles) || allFiles.some((other) => isLockfile(other.path))
      return isChangelog(path) && isRelease(allFiles)
    }
    const isOutput = (path: string): boolean => !isLockfile(path) && (generated ?? isGenerated(path))
    const outputs = allFiles.filter(({ path }) => matchesAny(paths, path) && isOutput(path))
    const isRegenerated = (path: string): boolean =>
      isOutput(path) &&
      (outputs.length > mostByHand ||
        allFiles.some(
          (other) => !matchesAny(paths, other.path) && !isGenerated(other.path) && mayBeSourceOf(path, other.path)
        ))
    const touched = allFiles.filter(
      ({ kind, oldPath, path, status }) =>
        status !== "added" &&
        inScope(oldPath) &&
        matchesAny(paths, oldPath) &&
        !isRegenerated(path) &&
        // Moving a submodule to another commit edits nothing within it.
        !(status === "modified" && (kind === "submodule" || isWorkOfItsTool(path)))
    )
    const others = touched.length > mostNamed ? touched.slice(1) : []
    for (const { oldPath, path, status } of touched.slice(0, touched.length - others.length)) {
      const verb = status === "renamed" ? "moves" : status === "deleted" ? "deletes" : "edits"
      report({
        path,
        message: `This ${verb} \`${oldPath}\`, which is not to be changed by hand. Take it back, unless its own tool made the change.${others.length > 0 ? ` The same goes for ${others.length} more.` : ""}`,
        ...(others.length > 0 && { detail: others.map((other) => other.oldPath).join("\n") })
      })
    }
  }
})
