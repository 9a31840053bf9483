import * as fc from "effect/FastCheck"
import { micromark } from "micromark"
import { gfm, gfmHtml } from "micromark-extension-gfm"
import { expect, it } from "vitest"
import type { Observation } from "../domain/finding.ts"
import { identify } from "../domain/identity.ts"
import type { Check, Report } from "../domain/report.ts"
import { renderInlineComment } from "./inline-comment.ts"
import { renderSummary } from "./summary.ts"

const reportOf = (observations: Observation[], checks: Check[] = []): Report => ({
  version: 1,
  findings: identify(observations),
  checks,
  skipped: []
})

const finding = (given: Partial<Observation>): Observation => ({
  rule: "no-console",
  severity: "error",
  message: "No.",
  path: "src/a.ts",
  line: 3,
  ...given
})

it.each([
  [reportOf([]), "### ✅ Bylaws: passed"],
  [reportOf([finding({ severity: "warning" })]), "### ⚠️ Bylaws: passed with 1 warning"],
  [reportOf([finding({}), finding({})]), "### ❌ Bylaws: 2 errors"],
  [reportOf([], [{ name: "lint", status: "errored" }]), "### ❌ Bylaws: incomplete, lint could not run"]
])("opens with the verdict (%#)", (report, headline) => {
  expect(renderSummary(report, { failOn: "error" }).split("\n")[0]).toBe(headline)
})

it("links a finding and its sentence to their lines", () => {
  const report = reportOf([finding({ path: "a (1).ts", source: { path: "AGENTS.md", line: 9, text: "No console." } })])
  const summary = renderSummary(report, { failOn: "error", blobUrl: "http://127.0.0.1/blob/abc" })
  expect(summary).toContain("[Line 3](http://127.0.0.1/blob/abc/a%20%281%29.ts#L3)")
  expect(summary).toContain("(http://127.0.0.1/blob/abc/AGENTS.md?plain=1#L9) “No console.”")
})

it("stays within its budget, keeps the errors, and counts what it left out", () => {
  const warnings = Array.from({ length: 3000 }, (_, index) =>
    finding({ severity: "warning", line: index + 1, message: "é".repeat(50) })
  )
  const summary = renderSummary(reportOf([...warnings, finding({ path: "z.ts", message: "The one error." })]), {
    failOn: "error",
    budget: 20_000
  })
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(20_000)
  expect(summary).toContain("The one error.")
  const leftOut = Number(/\*\*([\d,]+) findings left out/.exec(summary)![1]!.replace(",", ""))
  expect(leftOut + summary.match(/^- /gm)!.length).toBe(3001)
})

it("lets no field of a report bring HTML or a mention", () => {
  const pieces = [
    "<evil>",
    "@team",
    "`",
    "```",
    "~~~",
    "\n",
    "\n\n",
    "\r",
    "\u2028",
    "|",
    "\\",
    "]",
    "[",
    "(",
    " ",
    "</details>",
    "a"
  ]
  const text = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 8 }).map((parts) => parts.join(""))
  fc.assert(
    fc.property(
      fc.array(text, { minLength: 8, maxLength: 8 }),
      ([rule, message, path, detail, draft, quote, reason, fixed]: any) => {
        const fix = { line: 3, endLine: 3, text: fixed, replaces: detail }
        const report = {
          ...reportOf(
            [finding({ rule, message, path, detail, draft, fix, source: { path, line: 1, text: quote } })],
            [{ name: rule, status: "errored", reason }]
          ),
          skipped: [{ path, reason }]
        }
        const links = { blobUrl: "http://127.0.0.1/blob/abc" }
        const bodies = [
          renderSummary(report, { ...links, failOn: "error", inline: new Set(), label: quote, notes: [reason] }),
          renderInlineComment(report.findings, fix, {
            ...links,
            rules: [{ id: rule, summary: quote, rationale: reason }]
          })
        ]
        for (const body of bodies) {
          const html = micromark(body, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] })
          expect(html).not.toContain("<evil>")
          expect(html.replace(/<code[^]*?<\/code>/g, "")).not.toContain("@team")
        }
      }
    ),
    { seed: 7, numRuns: 400 }
  )
})
