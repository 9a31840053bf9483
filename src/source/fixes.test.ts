import * as fc from "effect/FastCheck"
import { expect, it } from "vitest"
import { applyFixes, mergeFixes } from "./fixes.ts"
import { fixOf } from "./locate.ts"
import { SourceFile } from "./source-file.ts"
import { applyEdits, type Edit } from "../text/span.ts"

const seeded = { seed: 7, numRuns: 300 }

const fixed = (saved: string, edits: Edit[]) => {
  const file = new SourceFile("a.txt", saved.replace("\ufeff", "").replaceAll("\r\n", "\n"))
  return applyFixes(saved, mergeFixes(edits.map((edit) => ({ fix: fixOf(file, [edit])! }))))
}

const words = fc.array(
  fc.tuple(fc.stringMatching(/^[a-c]{1,3}$/), fc.constantFrom(" ", " ", "\n", "\n\n"), fc.boolean()),
  { minLength: 1 }
)

it("gives the same text as the edits themselves, however many share a line", () => {
  fc.assert(
    fc.property(
      words,
      fc.constantFrom("\n", "\r\n"),
      fc.constantFrom("", "\ufeff"),
      fc.boolean(),
      (parts, ending, mark, isTerminated) => {
        let text = ""
        const edits: Edit[] = []
        for (const [word, gap, isEdited] of parts) {
          if (isEdited)
            edits.push({ start: text.length, end: text.length + word.length, text: `<${word.toUpperCase()}>` })
          text += word + gap
        }
        if (!isTerminated) text = text.trimEnd()
        const save = (plain: string) => mark + plain.replaceAll("\n", ending)
        expect(fixed(save(text), edits).text).toBe(save(applyEdits(text, edits)))
      }
    ),
    seeded
  )
})

it("deletes whole lines and keeps mixed line endings", () => {
  expect(fixed("a\r\nb\nc\r\n", [{ start: 2, end: 4, text: "" }]).text).toBe("a\r\nc\r\n")
})

it("joins two lines when an edit takes only the break between them", () => {
  expect(fixed("ab\ncd\n", [{ start: 1, end: 3, text: "" }]).text).toBe("acd\n")
})

it("applies the first of two fixes that clash", () => {
  const { applied, text } = fixed("abc\n", [
    { start: 0, end: 2, text: "X" },
    { start: 1, end: 3, text: "Y" }
  ])
  expect([text, applied.length]).toEqual(["Xc\n", 1])
})

it("leaves a line that no longer reads as the fix expects", () => {
  expect(applyFixes("edited\n", mergeFixes([{ fix: { line: 1, endLine: 1, text: "new", replaces: "old" } }]))).toEqual({
    text: "edited\n",
    applied: []
  })
})
