import * as FastCheck from "effect/FastCheck"
import { expect, it } from "vitest"
import { shortlister } from "./shortlist.ts"

const shortlist = (pattern: RegExp, ...texts: Array<string>) =>
  shortlister(texts.map((plain) => ({ plain })))(pattern).map(({ plain }) => plain)

it("drops the texts that lack a required word", () => {
  expect(shortlist(/barrel (?:files?|exports)/i, "Barrel file", "barrel", "files")).toEqual(["Barrel file"])
})

it("never drops a text that the pattern matches", () => {
  const word = FastCheck.constantFrom("abc", "abcd", "dab", "ab")
  const atom = FastCheck.oneof(word, FastCheck.constantFrom("[abc(]", String.raw`\w`, String.raw`\(`, " "))
  const quantifier = FastCheck.constantFrom("", "", "?", "*", "+", "{0,2}", "{1,2}?")
  const { pattern } = FastCheck.letrec<{ pattern: string }>((tie) => ({
    pattern: FastCheck.oneof(
      { maxDepth: 3 },
      FastCheck.tuple(atom, quantifier).map((parts) => parts.join("")),
      FastCheck.tuple(tie("pattern"), FastCheck.constantFrom("", "|"), tie("pattern")).map((parts) => parts.join("")),
      FastCheck.tuple(tie("pattern"), quantifier).map(([inner, times]) => `(?:${inner})${times}`),
      FastCheck.tuple(FastCheck.constantFrom("=", "!", "<=", "<!"), tie("pattern")).map(
        (parts) => `(?${parts.join("")})`
      )
    )
  }))
  FastCheck.assert(
    FastCheck.property(pattern, FastCheck.array(word, { maxLength: 3 }), (source, words) => {
      const [expression, text] = [new RegExp(source, "i"), words.join("").toUpperCase()]
      if (expression.test(text)) expect(shortlist(expression, text)).toEqual([text])
    }),
    { seed: 1, numRuns: 2000 }
  )
})
