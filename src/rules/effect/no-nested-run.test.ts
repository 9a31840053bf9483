import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { noNestedRun } from "./no-nested-run.ts"

testRule(
  noNestedRun,
  withImports({
    valid: [
      "Effect.runSync(Effect.sleep(1).pipe(Effect.forkDaemon))",
      "Effect.runSync(Effect.cached(Effect.promise(load)))",
      "Effect.runSync(Effect.gen(function* () { if (slow) yield* Effect.sleep(1) }))",
      "Effect.runPromise(a).then(() => Effect.runPromise(b))",
      "const nap = Effect.sleep(1)\nconst f = (nap) => Effect.runSync(nap)"
    ],
    invalid: [
      "Effect.promise(() => Effect.runPromise(load))",
      'import * as Fx from "effect/Effect"\nFx.map(a, () => load.pipe(Fx.runSync))',
      "Effect.gen(function* () { items.map((a) => Effect.runSyncExit(a)) })",
      { code: "load.pipe(Effect.delay(5), Effect.orDie, Effect.runSync)", message: "`Effect.delay`" },
      {
        code: "const program = Effect.gen(function* () { const a = yield* Effect.tryPromise(load) })\nEffect.runSync(program)",
        message: "`Effect.tryPromise`"
      }
    ]
  })
)
