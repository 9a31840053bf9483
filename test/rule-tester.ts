import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import type { Observation } from "../src/domain/finding.ts"
import { examplePathOf, runExample } from "../src/engine/run-example.ts"
import type { Example, Examples, InvalidExample, Rule } from "../src/rules/rule.ts"
import { applyFixes, hasFix, mergeFixes } from "../src/source/fixes.ts"

const exampleOf = (example: InvalidExample | string): InvalidExample =>
  typeof example === "string" ? { code: example } : example

const titleOf = ({ branch, code, commit, options, path, pullRequest }: Example) =>
  [path, options && JSON.stringify(options), code ?? commit ?? branch ?? pullRequest?.description ?? pullRequest?.title]
    .filter(Boolean)
    .join(" ")
    .replace(/\s+/g, " ")
    .slice(0, 110)

/** A file that does not parse has no findings, so it must not pass for a valid one. */
export const findingsOf = async (rule: Rule, example: Example) => {
  const { observations, skipped } = await Effect.runPromise(runExample(rule, example))
  expect(skipped.filter(({ reason }) => /syntax error|rule failed|nested/.test(reason))).toEqual([])
  return observations
}

const coveredBy = ({ column = 1, endColumn, endLine, line = 1 }: Observation, code: string) => {
  const lines = code.split("\n").slice(line - 1, endLine)
  return [...lines.slice(0, -1), lines.at(-1)!.slice(0, endColumn && endColumn - 1)].join("\n").slice(column - 1)
}

const mostLinesEdited = 12

/** Where the code without one of its lines has fewer findings, the change that adds that line must be reported. */
const expectEachEditFound = async (rule: Rule, example: InvalidExample, count: number) => {
  const lines = example.code?.split("\n") ?? []
  if (rule.change || example.base || lines.length < 2 || lines.length > mostLinesEdited) return
  for (const index of lines.keys()) {
    if (example.contextLines?.includes(index + 1)) continue
    const before = lines.toSpliced(index, 1).join("\n")
    const old = await Effect.runPromise(runExample(rule, { ...example, code: before }))
    if (old.skipped.length > 0 || old.observations.length >= count) continue
    const found = await findingsOf(rule, { ...example, base: { [examplePathOf(example)]: before } })
    expect(found.length, `findings when line ${index + 1} is the edit`).toBeGreaterThan(0)
  }
}

/** Holds a rule to examples. A fix must be asserted, must parse, and must leave nothing for a second pass. */
export const testRule = (rule: Rule, { invalid = [], valid = [] }: Partial<Examples>) =>
  describe(rule.id, () => {
    for (const example of valid.map(exampleOf)) {
      it(`passes ${titleOf(example)}`, async () => {
        expect((await findingsOf(rule, example)).map(({ message }) => message)).toEqual([])
      })
    }
    for (const example of invalid.map(exampleOf)) {
      it(`flags ${titleOf(example)}`, async () => {
        const findings = await findingsOf(rule, example)
        expect(findings.map(({ message }) => message)).toHaveLength(example.count ?? 1)
        if (example.message) expect(findings.map(({ message }) => message).join("\n")).toContain(example.message)
        if (example.at) expect(coveredBy(findings[0]!, example.code!), "the place").toBe(example.at)
        const fixes = findings.filter(hasFix).filter(({ path }) => path === examplePathOf(example))
        const fixed = fixes.length > 0 ? applyFixes(example.code ?? "", mergeFixes(fixes)).text : undefined
        expect(fixed, "the fixed text").toBe(example.fixed)
        if (fixed !== undefined)
          expect((await findingsOf(rule, { ...example, code: fixed })).filter(hasFix), "a second pass").toEqual([])
        await expectEachEditFound(rule, example, findings.length)
      })
    }
  })
