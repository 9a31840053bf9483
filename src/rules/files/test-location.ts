import * as Schema from "effect/Schema"
import { folderOf, isTestPath, isWithin, joinPath, nameOf } from "../../domain/paths.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { isSamplePath } from "./samples.ts"

const testName = /^(.+?)\.(?:test|spec)\.[cm]?[jt]sx?$/
const anyTestFolder =
  /(?:^|\/)(?:[\w.]+-)?_*(?:tests?|specs?|e2e|testing|integration|cypress|playwright|typetests?)_*(?:-[\w-]+)?\//
const separateFolder = /^(.*?)(?:^|\/)(?:tests?|specs?|__tests__)\//
const spansModules = /(?:^|[/._-])(?:e2e|end-to-end|integration|acceptance|smoke|functional|system)[/._-]/

/** The one source file that a test in a separate folder is named after, if there is one. */
const subjectOf = (path: string, stem: string, repository: Repository): string | undefined => {
  const owner = separateFolder.exec(path)?.[1]
  if (owner === undefined || spansModules.test(path) || /^(?:index|main|cli|app)$/.test(stem)) return undefined
  const named = [...repository.paths()].filter(
    (other) =>
      other.includes(stem) &&
      nameOf(other).replace(/\.[cm]?[jt]sx?$/, "/") === `${stem}/` &&
      isWithin(owner, other) &&
      !isTestPath(other)
  )
  // A `__tests__` folder beside the source keeps the two together.
  return named.length === 1 && !(path.includes("__tests__/") && folderOf(named[0] ?? "") === owner)
    ? named[0]
    : undefined
}

export const testLocation: Rule = defineRule({
  id: "test-location",
  summary: "A new test in the wrong place.",
  rationale: "A test that is where everyone looks for it gets run, read and kept up.",
  options: Schema.Struct({
    style: Schema.optionalWith(Schema.Literal("colocated", "separate"), { default: () => "colocated" }).annotations({
      description: "Beside the file under test, or in a test folder."
    })
  }),
  examples: {
    valid: [
      { path: "src/cart.test.ts", code: "export {}", files: { "src/cart.ts": "" } },
      { path: "test/checkout.e2e.test.ts", code: "export {}" }
    ],
    invalid: [
      { path: "test/cart.test.ts", code: "export {}", files: { "src/cart.ts": "" }, message: "`src/cart.test.ts`" },
      { path: "src/cart.test.ts", code: "export {}", options: { style: "separate" } }
    ]
  },
  change: ({ files, options: { style }, report, repository }) => {
    const faultAt = (path: string): string | undefined => {
      const stem = testName.exec(nameOf(path))?.[1]
      if (stem === undefined || isSamplePath(path)) return undefined
      if (style === "separate")
        return anyTestFolder.test(path) ? undefined : "This test stands among the source. Move it to the test folder."
      const subject = subjectOf(path, stem, repository)
      return (
        subject &&
        `This test stands apart from \`${subject}\`. Move it to \`${joinPath(folderOf(subject), nameOf(path))}\`.`
      )
    }
    for (const { oldPath, path, status } of files) {
      const isNewHere = status === "added" || (status === "renamed" && faultAt(oldPath) === undefined)
      const message = isNewHere ? faultAt(path) : undefined
      if (message !== undefined) report({ path, message })
    }
  }
})
