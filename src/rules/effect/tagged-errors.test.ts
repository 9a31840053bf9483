import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { taggedErrors } from "./tagged-errors.ts"

testRule(
  taggedErrors,
  withImports({
    valid: [
      'Effect.fail(new Failed({ cause: new Error("a") }))',
      'Effect.try({ try: () => new Error("a value"), catch: toFailure })',
      'import { Error } from "./errors.ts"\nEffect.fail(new Error())',
      'import { Schema } from "effect"\nclass Gone extends Error { readonly _tag = "Gone" }',
      'class Gone extends Data.TaggedError("Gone") {}',
      "class Gone extends Error {}",
      { code: 'Effect.fail(new Error("boom"))', path: "test/a.ts" }
    ],
    invalid: [
      'import * as Fx from "effect/Effect"\nFx.fail(new TypeError("a"))',
      'Effect.tryPromise({ try: load, catch: (cause) => new Error("a", { cause }) })',
      'load.pipe(Effect.mapError((e) => { return known(e) ? e : Error("a") }))',
      "class Gone extends Data.Error<{}> {}"
    ]
  })
)
