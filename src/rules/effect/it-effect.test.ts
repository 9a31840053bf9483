import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { itEffect } from "./it-effect.ts"

testRule(
  itEffect,
  withImports({
    valid: [
      'import { test } from "bun:test"\ntest("a", () => Effect.runPromise(load))',
      'import { test } from "./fixtures.ts"\ntest("a", () => Effect.runPromise(load))',
      "beforeAll(() => Effect.runPromise(migrate))",
      "pattern.test(() => Effect.runSync(load))"
    ],
    invalid: [
      'import { it as check } from "vitest"\ncheck.each([1])("a", () => Effect.runSync(load))',
      'it("a", async () => { await Effect.runPromise(a); await Effect.runPromiseExit(b) })'
    ]
  })
)
