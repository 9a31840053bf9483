import { expect, it } from "vitest"
import { testRule } from "../../test/rule-tester.ts"
import { maxLines } from "./files/max-lines.ts"
import { optionsOf } from "./manual.ts"
import { builtInRules, ruleGroups } from "./registry.ts"

for (const rule of builtInRules.values()) {
  testRule(rule, rule.examples)

  it(`${rule.id} has examples on both sides and a trigger without state`, () => {
    expect(rule.examples.valid.length).toBeGreaterThan(0)
    expect(rule.examples.invalid.length).toBeGreaterThan(0)
    expect(rule.trigger?.flags ?? "").not.toMatch(/[gy]/)
  })
}

it("gives each rule its own id", () => {
  expect(builtInRules.size).toBe(ruleGroups.flatMap(({ rules }) => rules).length)
})

it("names the type of a numeric option", () =>
  expect(optionsOf(maxLines)).toMatchObject([{ name: "max", type: "integer" }]))
