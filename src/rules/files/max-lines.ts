import * as Schema from "effect/Schema"
import { languageOf } from "../../source/language.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"

const notCode: ReadonlyArray<string | undefined> = [undefined, "markdown", "yaml", "toml", "html", "sql"]

export const maxLines: Rule = defineRule({
  id: "max-lines",
  summary: "A source file that the change takes past the limit.",
  rationale: "A long file usually does several jobs, and each is harder to find and to test.",
  options: Schema.Struct({
    max: Schema.optionalWith(Schema.Int.pipe(Schema.positive()), { default: () => 500 }).annotations({
      description: "The most lines that a file may have, blank lines and comments included."
    })
  }),
  wordings: () => [
    {
      says: phrase`
        (?<!(this|test|md) )(files?|modules?)( size| length)?:?( (should|must|stay|be|are|remain|kept|to|small|short|and|focused|-))* \(?(under|below|(not|never) exceed|no (more|longer) than|at most|(less|fewer|shorter) than|(a )?max(imum)?( of)?|limit(ed to|:)?|<=?|≤) ?\~?(?<limit>[\d,]{2,5}) (lines|loc)
        (max(imum)?( of)?|at most|no more than|under|<=?|≤) ?\~?(?<each>[\d,]{2,5}) (lines|loc)( of code)? (per|a|in a) (file|module)
        max(imum)? file (size|length):? (is |of )?\~?(?<size>[\d,]{2,5}) (lines|loc)
        no (source )?files? ~ (over|exceeds?|longer than|more than) (?<over>[\d,]{2,5}) (lines|loc)
      `,
      options: ({ groups }) => ({ max: Number(Object.values(groups).find(Boolean)?.replace(",", "")) }),
      guideline: true,
      samples: [["Keep files under 400 lines.", { max: 400 }]]
    }
  ],
  examples: {
    valid: [{ code: "one()\ntwo()\n", options: { max: 2 } }],
    invalid: [{ code: "one()\ntwo()\nthree()\n", options: { max: 2 } }]
  },
  appliesTo: (path) => !notCode.includes(languageOf(path)),
  text: ({ file, options: { max }, report }) => {
    if (file.lineCount > max)
      report({
        fault: "too long",
        message: `This file has ${file.lineCount} lines, and the limit is ${max}. Split it.`
      })
  }
})
