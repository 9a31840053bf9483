import { expect, it } from "vitest"
import { descriptionDigest, isSubstantiveEdit } from "./edits.ts"

const text = "## Summary\n\nRetries a request that timesout, up to three times.\n\n- [ ] Tested\n- [ ] Documented\n"
const digest = descriptionDigest(text)

it.each([
  ["nothing", text],
  ["ticked boxes", text.replaceAll("[ ]", "[x]")],
  ["line endings and white space", `\ufeff${text.replaceAll("\n", "  \r\n").replace("a request", "a\u00a0request")}`],
  ["typos", text.replace("timesout", "times out").replace("Retries", "Retrys")],
  ["emphasis", text.replace("three", "**three**")],
  ["a comment", `${text}<!-- remember to ask about the limit -->`],
  ["a bot's block", `${text}<!-- CURSOR_SUMMARY -->\nAdds a loop around the call.\n<!-- /CURSOR_SUMMARY -->`],
  ["a block between twin markers", `${text}<!-- ELLIPSIS_HIDDEN -->\nAdds a loop.\n<!-- ELLIPSIS_HIDDEN -->`],
  ["a bot's section", `${text}## Summary by Sourcery\n\nAdds a loop.\n\n### Features\n\n- More retries`]
])("does not count %s as an edit", (_, edited) => {
  expect(isSubstantiveEdit(digest, edited)).toBe(false)
})

it.each([
  ["a short sentence", `${text}Adds CSV export.`],
  ["a removed clause", text.replace(", up to three times", "")],
  ["other words", text.replace("Retries a request", "Cancels a download")],
  ["a sentence in Chinese", `${text}增加导出功能`],
  ["text after a bot's block", `${text}<!-- greptile_comment -->Fine<!-- /greptile_comment -->Adds CSV export.`],
  ["text between a template's markers", `${text}<!-- notes: start -->Adds CSV export.<!-- notes: end -->`]
])("counts %s as an edit", (_, edited) => {
  expect(isSubstantiveEdit(digest, edited)).toBe(true)
})

it("keeps the form of digests that are already stored", () => {
  expect(descriptionDigest("Abba 1")).toBe("010000000022000000000000000000000000")
})

it("counts a digest that it cannot read as an edit", () => {
  expect(isSubstantiveEdit("", text)).toBe(true)
})
