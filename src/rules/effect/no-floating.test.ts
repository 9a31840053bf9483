import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { noFloating } from "./no-floating.ts"

testRule(
  noFloating,
  withImports({
    valid: [
      "load.pipe(Effect.orDie, Effect.runFork)",
      "program.pipe(Effect.provide(live), NodeRuntime.runMain)",
      'const program = Effect.gen(function* () { void Effect.log("a") })',
      "const program = Effect.gen(function* () { stream.pipe(response) })",
      "const program = Effect.gen(function* () { Queue.unsafeOffer(queue, 1) })",
      'const save = () => Effect.log("a")\nconst f = (save) => { save() }',
      "const start = Effect.fn(function* () {}, Effect.runFork)\nstart()",
      "// @ts-expect-error\nEffect.sleep({})",
      "Effect.runForkWith(context)(program)",
      { code: "Effect.succeed(1)", path: "src/a.tst.ts" }
    ],
    invalid: [
      {
        code: "const program = Effect.gen(function* () { Ref.set(count, 1) })",
        fixed: "const program = Effect.gen(function* () { yield* Ref.set(count, 1) })"
      },
      {
        code: "const program = Effect.gen(function* () { load.pipe(Effect.retry(policy)) })",
        fixed: "const program = Effect.gen(function* () { yield* load.pipe(Effect.retry(policy)) })"
      },
      {
        code: 'const save = Effect.fn("save")(function* () {})\nconst program = Effect.gen(function* () { save(user) })',
        fixed:
          'const save = Effect.fn("save")(function* () {})\nconst program = Effect.gen(function* () { yield* save(user) })'
      },
      {
        code: "function save(): Effect.Effect<void> { return a }\nconst program = Effect.gen(function* () { save(user) })",
        fixed:
          "function save(): Effect.Effect<void> { return a }\nconst program = Effect.gen(function* () { yield* save(user) })"
      },
      {
        code: 'const warmUp = Effect.log("a")\nconst program = Effect.gen(function* () { warmUp })',
        fixed: 'const warmUp = Effect.log("a")\nconst program = Effect.gen(function* () { yield* warmUp })'
      },
      {
        code: 'import * as Fx from "effect/Effect"\nFx.gen(function* () { if (a) Fx.fail(b) }).pipe(run)',
        fixed: 'import * as Fx from "effect/Effect"\nFx.gen(function* () { if (a) yield* Fx.fail(b) }).pipe(run)'
      },
      "const program = Effect.gen(function* () { items.forEach(() => { Console.log(1) }) })",
      "const program = Effect.gen(function* () { Effect.map(() => 1) })",
      "const program = Effect.gen(function* () { load?.pipe(Effect.orDie) })",
      "await Effect.sleep(1)",
      'import { Effect, pipe } from "effect"\npipe(load, Effect.orDie)'
    ]
  })
)
