import { describe, expect, it } from "vitest"
import { passagesOf } from "../description/passages.ts"
import { withoutHtmlComments } from "./html-comments.ts"
import { blocksOf } from "./markdown.ts"
import { sentencesOf } from "./sentences.ts"
import { citesTicket } from "./tickets.ts"

describe("sentences", () => {
  it.each([
    ["Covers keys, ids, etc. Never log them.", 2],
    ["Covers keys, ids, etc. and their copies.", 1],
    ["Keep it short, e.g. One screen.", 1],
    ['Show "are you sure?" dialogs.', 1],
    ["Call `a. b` first. Then stop.", 2],
    ["Wait (see sec. 4) for it.", 1]
  ])("finds the same ones in a document and a description: %j", (text, count) => {
    expect(sentencesOf(text)).toHaveLength(count)
    expect(passagesOf(text)).toHaveLength(count)
  })

  it("counts the line breaks before each", () => {
    expect(sentencesOf("One\ntwo. Three.\nFour.").map(({ linesDown }) => linesDown)).toEqual([0, 1, 2])
  })
})

describe("blocks", () => {
  const kinds = (markdown: string) => blocksOf(markdown).map(({ kind, line, text }) => [kind, line, text.trim()])

  it("knows every kind of heading", () => {
    expect(kinds("# A\nB\n===\n<h3>C</h3>\n**D**\nNotes:\ntext")).toEqual([
      ["heading", 1, "A"],
      ["heading", 2, "B"],
      ["heading", 4, "C"],
      ["label", 5, "**D**"],
      ["label", 6, "Notes:"],
      ["paragraph", 7, "text"]
    ])
  })

  it("keeps code, rows and wrapped items apart", () => {
    expect(kinds("- one\n  two\n```\n# no\n```\na | b\n-|-\nc | d")).toEqual([
      ["item", 1, "one\ntwo"],
      ["code", 3, "# no"],
      ["row", 6, "a | b"],
      ["row", 8, "c | d"]
    ])
  })

  it("marks quotations and tasks", () => {
    expect(blocksOf("text\n> quoted\n- [ ] open\n- [x] done")).toMatchObject([
      { isQuoted: false },
      { isQuoted: true },
      { task: "open" },
      { task: "done" }
    ])
  })

  it("takes out HTML comments, and keeps their lines", () => {
    expect(withoutHtmlComments("a<!-- b\nc -->d `<!--` e <!-- open")).toBe("a\nd `<!--` e <!-- open")
  })
})

it.each([
  ["Fixes #12", true],
  ["acme/shop#12", true],
  ["SHOP-12", true],
  ["https://example.com/browse/SHOP-12", true],
  ["UTF-8 and CVE-2020", false],
  ["&#38; and #0af", false]
])("knows whether %j cites a ticket", (text, cites) => expect(citesTicket(text)).toBe(cites))
