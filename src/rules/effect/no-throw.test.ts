import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { noThrow } from "./no-throw.ts"

testRule(
  noThrow,
  withImports({
    valid: [
      "const parse = () => { throw bad }\nEffect.try(parse)",
      "Effect.tryPromise({ try: async () => { items.forEach(() => { throw bad }) }, catch: toFailure })",
      "Effect.gen(function* () { yield* Effect.try(() => { throw bad }) })",
      'Effect.gen(function* () { server.on("error", (e) => { throw e }) })',
      "Effect.gen(function* () { try { throw bad } catch {} })",
      "Effect.succeed(() => { throw bad })",
      "const f = (Effect) => Effect.gen(function* () { throw bad })",
      { code: "Effect.gen(function* () { throw bad })", path: "src/a.test.ts" }
    ],
    invalid: [
      'import * as Fx from "effect/Effect"\nFx.fn("a")(function* () { throw bad })',
      "Effect.gen(function* () { items.map(() => { throw bad }) })",
      "Effect.gen(function* () { try { a() } catch (e) { throw e } })",
      "Effect.catchTags(load, { Gone: () => { throw bad } })",
      "function load(): Effect.Effect<void> { throw bad }",
      "Effect.sync(() => { throw bad })"
    ]
  })
)
