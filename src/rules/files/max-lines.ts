import * as Schema from "effect/Schema"
import { languageOf } from "../../source/language.ts"
import { defineRule, type Rule } from "../rule.ts"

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
