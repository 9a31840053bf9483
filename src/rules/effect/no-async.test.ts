import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { noAsync } from "./no-async.ts"

testRule(
  noAsync,
  withImports({
    valid: [
      "async function main() { await Effect.runPromise(program) }",
      "Effect.tryPromise({ try: async () => { const a = async () => 1; return a() }, catch: toFailure })",
      "Effect.andThen(load, async (a) => save(a))",
      "Effect.gen(function* () { const read = async () => 1; yield* Effect.promise(read) })",
      "Effect.gen(function* () { const read = async () => 1; yield* Effect.promise(() => read()) })",
      "Effect.gen(function* () { serve({ fetch: async () => reply }) })"
    ],
    invalid: [
      'import * as Fx from "effect/Effect"\nFx.sync(async () => await save())',
      "Effect.gen(async function* () {})",
      "Effect.gen(function* () { async function save() {} save() })",
      "Effect.gen(function* () { const save = async () => 1; return { save } })",
      "Effect.gen(function* () { void (async () => save())() })"
    ]
  })
)
