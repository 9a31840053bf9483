import * as fc from "effect/FastCheck"
import { fromMarkdown } from "mdast-util-from-markdown"
import { gfmFromMarkdown } from "mdast-util-gfm"
import { gfm } from "micromark-extension-gfm"
import { expect, it } from "vitest"
import { cell, code, fence, printable, prose } from "./escape.ts"

const pieces = [
  ..."`*_~|\\[]()<>&#!$-+=: \na1",
  "```",
  "@team",
  "#12",
  "GH-3",
  "<!--",
  "-->",
  "<img src=x>",
  "https://example.com/1",
  "www.example.com",
  "a@example.com",
  "1. ",
  "::",
  "##[",
  "\x1b[2J",
  "\r",
  "&lt;"
]
const hostile = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(""))
const seeded = { seed: 7, numRuns: 1000 }

const flatten = (node: any): any[] => [node, ...(node.children ?? []).flatMap(flatten)]
const nodesOf = (markdown: string) =>
  flatten(fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] }))
const typesOf = (markdown: string) => nodesOf(markdown).map(({ type }) => type)

it("renders any text as words and code, with no mention or reference", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const nodes = nodesOf(prose(text))
      expect(nodes.filter(({ type }) => !["root", "paragraph", "text", "inlineCode"].includes(type))).toEqual([])
      for (const { type, value } of nodes) if (type === "text") expect(value).not.toMatch(/@\w|#\d|GH-\d/)
    }),
    seeded
  )
})

it("keeps the words as they were", () => {
  const shown = nodesOf(prose("Use `a|b` not <T> & *x* [y](z)")).flatMap(({ value }) => value ?? [])
  expect(shown).toEqual(["Use ", "a|b", " not <T> & *x* [y](z)"])
})

it("keeps any text within one code span, and within one table cell", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(typesOf(`a ${code(text)} b`)).toEqual(["root", "paragraph", "text", "inlineCode", "text"])
      expect(typesOf(`| a |\n|---|\n| ${cell(prose(text))} |`).filter((type) => type === "tableCell")).toHaveLength(2)
    }),
    seeded
  )
})

it("fences any text without altering it", () => {
  fc.assert(
    fc.property(
      hostile.filter((text) => !text.endsWith("\r")),
      (text) => {
        expect(nodesOf(`${fence(text, "suggestion")}\n\nafter`).slice(1, 3)).toMatchObject([
          { type: "code", value: text },
          { type: "paragraph" }
        ])
      }
    ),
    seeded
  )
})

it("prints no workflow command and no terminal escape", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(printable(text)).not.toMatch(/^\s*::|##\[|\r/m)
      expect(printable(text)).not.toContain("\x1b")
    }),
    seeded
  )
})
