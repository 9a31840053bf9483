import * as Schema from "effect/Schema"
import { folderOf, isTestPath, isWithin, joinPath, nameOf } from "../../domain/paths.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { isAuxiliary } from "../typescript/file-roles.ts"
import { terms } from "../vocabulary.ts"
import { phrase } from "../wording.ts"
import { isSamplePath } from "./samples.ts"

const testName = /^(.+?)\.(?:test|spec)\.[cm]?[jt]sx?$/
const anyTestFolder =
  /(?:^|\/)(?:[\w.]+-)?_*(?:tests?|specs?|e2e|testing|integration|cypress|playwright|typetests?)_*(?:-[\w-]+)?\//
const separateFolder = /^(.*?)(?:^|\/)(?:tests?|specs?|__tests__)\//
const spansModules = /(?:^|[/._-])(?:e2e|end-to-end|integration|acceptance|smoke|functional|system)[/._-]/

const benchmark = /(?:^|[/._-])(?:bench(?:marks?)?|perf)[/._-]/

/** `packages/a/test/` is where the tests of `packages/a` go, and says nothing of other packages. */
const ownersOf = (written: ReadonlyArray<string>): Array<string> => {
  const owners = written.flatMap((path) => separateFolder.exec(`${path.replace(/^\.?\//, "")}/`)?.[1] ?? [])
  return owners.includes("") ? [] : owners.map((owner) => `${owner.replace(/[[<{][^/]*/g, "*")}/`)
}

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
  // A `__tests__` folder among the source keeps the two together.
  const isAmongSource =
    path.includes("__tests__/") && (folderOf(named[0] ?? "") === owner || /(?:^|\/)src\//.test(owner))
  return named.length === 1 && !isAmongSource ? named[0] : undefined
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
  wordings: () => [
    {
      says: phrase`
        co ?locat(e|ed|ing) (\w+ ){0,2}(\*?\.)?${terms.tests}|${terms.tests}( \([^()]*\))?:?( \w+){0,4} co ?located
        (?<=^\W*test(s|ing)\b.*)co ?locat(ed?|ion)
        ${terms.tests}( \([^()]*\))?:?( (?!not|never)[\w*.]+){0,4} (next to|close to|alongside|beside|adjacent to|side by side with|in the same (folder|directory) as) (\w+ ){0,2}(source|code|implementations?|files?|modules?|components?|subjects?|what)(?! test)
        (?<=^\W*(add |put |place |write )?)${terms.tests}( \w+){0,3} in (\S+/)?src/\S*[*{<]\S*\.(test|spec)\.tsx?(?<!(tests?|__)/\S*)
        (?<=(?<!e2e)\.(test|spec)\.[jt]sx?\b[^;]{0,30})(next to|alongside|beside) (the |their |its )?(source|implementation|code)
        (each|every) \w+ (has|gets) a sibling (\S*\.(test|spec)\.\w+|test files?)
      `,
      unless: phrase`
        (?<!(not|no|never|than)( \w+){0,3} )(__tests__|under \S*/tests?)
        (e2e|integration|end to end) tests (are |live |go )?(co ?located|next)|or in
        write (or \w+ )?tests alongside (the )?(implementation|code)|alongside (\w+ )?(updates|changes)
      `,
      options: { style: "colocated" },
      unscoped: true,
      samples: [["Keep tests next to the code that they cover.", { style: "colocated" }]]
    },
    {
      says: phrase`
        (?<!\b(e2e|integration|end to end|browser|smoke|type|acceptance|accessibility|existing|see|run|other)\b[^.;:]{0,20})(${terms.tests}|test location):?( (are|is|should|must|all|always|be|lives?|go(es)?|belongs?|resides?|exists?|can|found|located|placed|kept|stored|written|mirror (\w+ ){1,2}\w+))*( (in|under|inside|into|to)|(?<=:))( (the|a|an|each|their|its|own|package's|top level|root|separate|dedicated|mirrored))* (\S*/)?((tests?|__tests__)(/(?![\w/-]*\.\w|e2e|integration)\S*|(?<=/tests?|__)(?!/))|tests? (folder|director(y|ies)))
        (${terms.tests}|test (folder|directory|tree))( \w+){0,3} mirror(s|ing)? (the )?(\S+ ){0,2}(structure|layout|tree|source|src)
      `,
      unless: phrase`(?<!(not|never|than|no) (\w+ )?)(next to|alongside|beside|co ?located?|adjacent)`,
      options: { style: "separate" },
      files: ({ code }) => ownersOf(code),
      anyLanguage: true,
      unscoped: true,
      samples: [["Tests live in `test/`, which mirrors the source.", { style: "separate" }]]
    },
    {
      says: phrase`(?<=^\W*((\w+ ){0,2}(tests?|specs)\b.{0,40})?)(?<![\w.]/)(\S*/)?(tests?|__tests__)/(?!e2e|integration|fixtures|[\w/-]*\.\w)[\w/*]*`,
      about: phrase`(unit )?tests?( files)?(?![/_])|specs`,
      unless: phrase`run|helpers?|mocks?|utilities|setup|see|except|p?npm|yarn|or`,
      options: { style: "separate" },
      files: ({ code }) => ownersOf(code),
      hint: true,
      unscoped: true,
      samples: [["Unit tests (`tests/unit/`) cover single modules.", { style: "separate" }]]
    },
    {
      bans: phrase`co ?locat(e|ed|ing) ${terms.tests}`,
      options: { style: "separate" },
      unscoped: true,
      samples: [["Do not colocate tests.", { style: "separate" }]]
    }
  ],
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
  appliesTo: (path) => testName.test(nameOf(path)),
  change: ({ files, options: { style }, report, repository }) => {
    const faultAt = (path: string): string | undefined => {
      const stem = testName.exec(nameOf(path))?.[1]
      if (stem === undefined || isSamplePath(path) || isAuxiliary(path) || benchmark.test(path)) return undefined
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
