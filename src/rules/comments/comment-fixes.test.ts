import { parse } from "@babel/parser"
import * as fc from "effect/FastCheck"
import { describe, expect, it } from "vitest"
import { parseAllDocuments } from "yaml"
import { findingsOf } from "../../../test/rule-tester.ts"
import { applyFixes, hasFix, mergeFixes } from "../../source/fixes.ts"
import { commentRules } from "./registry.ts"

const remarks = [
  ["=========="],
  ["===== Retry policy ====="],
  ["----------", "Retry policy", "----------"],
  ["Close the socket"],
  ["socket.close(1);"],
  ["Removed the old retry loop."],
  ["NEW: waits for the flush"],
  ["Waits for the flush (was 20).", "Previously this returned null."],
  ["Peers may be slow."],
  ["TODO: 2 days of work \u{1F680}"]
]

const withoutLayout = (key: string, value: any) => {
  if (/^(?:start|end|loc|extra|comments)$/.test(key)) return undefined
  if (key !== "children") return value
  const isInert = (child: any) =>
    child.expression?.type === "JSXEmptyExpression" || (child.type === "JSXText" && /^\s*\n\s*$/.test(child.value))
  return value
    .filter((child: any) => !isInert(child))
    .map((child: any) => (child.type === "JSXText" ? child.value.replace(/\s*\n\s*/g, "\n") : child))
}

const syntaxTreeOf = (text: string) =>
  JSON.stringify(parse(text, { plugins: ["typescript", "jsx"], attachComment: false }).program, withoutLayout)

/** For languages with no parser here: the lines less their comments, whose markers the generated code uses in no other way. */
const codeLinesOf = (comment: RegExp) => (text: string) =>
  text
    .replace(/\\\n/g, " ")
    .replace(comment, (found) => (/^['`]/.test(found) ? found : ""))
    .split("\n")
    .map((line) => line.trimEnd())
    .filter(Boolean)

/** In `code`, `¶` is a place for a line comment and `§` for a block comment or docstring. */
const languages = [
  {
    path: "a.tsx",
    marker: "//",
    directives: ["// eslint-disable-next-line", "// @ts-expect-error", "/* prettier-ignore */"],
    code: [
      "socket.close()",
      "a = 1 ¶",
      "§",
      "function f() { return § a }",
      "a = typeof§b",
      "a = b +§+ c",
      "a = `\n// ==========\n`",
      "a = <p>\n{§}\n<b />\none\n{§}\ntwo {§}\n</p>",
      "a = <p>\none\n{§}\n{§}\ntwo\n</p>"
    ],
    block: (lines: Array<string>) => `/* ${lines.join("\n * ")} */`,
    meaningOf: syntaxTreeOf
  },
  {
    path: "a.go",
    marker: "//",
    directives: ["//nolint:errcheck", "//go:noinline"],
    code: ["socket.close()", "a := 1 ¶", "§", "a := `\n// ==========\n`"],
    block: (lines: Array<string>) => `/*\n${lines.join("\n")}\n*/`,
    meaningOf: codeLinesOf(/`[^`]*`|\/\/.*|\/\*[^]*?\*\//g)
  },
  {
    path: "a.py",
    marker: "#",
    directives: ["# pylint: disable-next=all", "# fmt: off"],
    code: [
      "socket.close()",
      "a = 1  ¶",
      "a = 1  ¶  # noqa",
      "def empty():\n    §",
      "def f():\n    §\n    pass",
      "a = '''\n# ==========\n'''"
    ],
    block: (lines: Array<string>) => `"""${lines.join("\n    ")}"""`,
    meaningOf: (text: string) => [codeLinesOf(/'''[^']*'''|#.*|"""[^]*?"""/g)(text), text.match(/empty\(\):\n {4}"""/g)]
  },
  {
    path: "a.sh",
    marker: "#",
    directives: ["# shellcheck disable=SC2086"],
    code: ["close socket", "a=1 ¶", "run \\\n¶", "a='\n# ==========\n'"],
    meaningOf: codeLinesOf(/'[^']*'|#.*/g)
  },
  {
    path: "a.yml",
    marker: "#",
    directives: ["# yamllint disable-line", "# prettier-ignore"],
    code: ["- a ¶", "- |\n  b\n  # ==========", "- |+\n  b", "- |\n  b\n¶\n  # note"],
    meaningOf: (text: string) => parseAllDocuments(text).flatMap((document) => document.toJS() ?? [])
  }
]

const isDirective = /eslint-|@ts-|prettier-|nolint|go:|pylint:|fmt:|noqa|shellcheck|yamllint/

/** Each directive, with whether the line after it holds code. */
const directivesOf = (text: string) =>
  text.split("\n").flatMap((line, index, lines) => {
    const next = lines[index + 1] ?? ""
    if (!isDirective.test(line)) return []
    return line.includes("noqa") ? "noqa" : [line, /^(?:[a-z]|- )/.exec(next)?.[0]]
  })

describe.each(languages)("in $path", ({ block, code, directives, marker, meaningOf, path }) => {
  const asLines = (lines: Array<string>) => lines.map((line) => `${marker} ${line}`).join("\n")
  const remark = fc.constantFrom(...remarks)
  const piece = fc.oneof(
    remark.map(asLines),
    fc.constantFrom("", ...directives),
    fc
      .tuple(fc.constantFrom(...code), remark)
      .map(([form, lines]) => form.replaceAll("¶", asLines(lines.slice(0, 1))).replaceAll("§", block?.(lines) ?? ""))
  )
  const programs = fc.array(piece, { minLength: 4, maxLength: 14, size: "max" }).map((all) => `${all.join("\n")}\n`)

  it("no comment fix changes the code or a directive", async () => {
    let fixed = 0
    const holds = async (text: string) => {
      for (const rule of commentRules) {
        const fixes = (await findingsOf(rule, { path, code: text })).filter(hasFix)
        if (fixes.length === 0) continue
        fixed += fixes.length
        const after = applyFixes(text, mergeFixes(fixes)).text
        expect(meaningOf(after), `${rule.id} gave\n${after}`).toEqual(meaningOf(text))
        expect(directivesOf(after), `${rule.id} gave\n${after}`).toEqual(directivesOf(text))
        expect(after).not.toMatch(/[ \t]$/m)
      }
    }
    await fc.assert(fc.asyncProperty(programs, holds), { seed: 4, numRuns: 80 })
    expect(fixed).toBeGreaterThan(30)
  })
})
