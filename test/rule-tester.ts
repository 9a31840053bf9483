import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import { examplePathOf, runExample } from "../src/engine/run-example.ts"
import type { Example, Examples, InvalidExample, Rule } from "../src/rules/rule.ts"
import { applyFixes, hasFix, mergeFixes } from "../src/source/fixes.ts"

const exampleOf = (example: InvalidExample | string): InvalidExample =>
  typeof example === "string" ? { code: example } : example

const titleOf = ({ code, options, path, pullRequest }: Example) =>
  [path, options && JSON.stringify(options), code ?? pullRequest?.description ?? pullRequest?.title]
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
        const fixes = findings.filter(hasFix).filter(({ path }) => path === examplePathOf(example))
        const fixed = fixes.length > 0 ? applyFixes(example.code ?? "", mergeFixes(fixes)).text : undefined
        expect(fixed, "the fixed text").toBe(example.fixed)
        if (fixed !== undefined)
          expect((await findingsOf(rule, { ...example, code: fixed })).filter(hasFix), "a second pass").toEqual([])
      })
    }
  })
