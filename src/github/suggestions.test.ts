import { expect, it } from "vitest"
import { identify } from "../domain/identity.ts"
import { renderInlineComment } from "../report/inline-comment.ts"
import { suggestionIn } from "./suggestions.ts"

const quoting = "```suggestion\nquoted()\n```"

const commentOf = (text?: string) =>
  renderInlineComment(
    identify([{ rule: "x", severity: "error", message: quoting, detail: quoting, path: "a.ts", line: 1 }]),
    text === undefined ? undefined : { line: 1, endLine: 1, text },
    {}
  )

it.each(["", "  one()", "one()\n\ntwo()", quoting])("reads back the suggestion %j, with either line end", (text) => {
  expect(suggestionIn(commentOf(text))).toBe(text)
  expect(suggestionIn(commentOf(text).replaceAll("\n", "\r\n"))).toBe(text)
})

it("takes no quoted text and no diff for a suggestion", () => {
  expect(suggestionIn(commentOf())).toBeUndefined()
  expect(suggestionIn(commentOf(quoting.repeat(1000)))).toBeUndefined()
})
