import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { useClock } from "./use-clock.ts"

testRule(
  useClock,
  withImports({
    valid: [
      "const a = Date.now()",
      'import { Schema } from "effect"\nconst a = Date.now()',
      "const f = (Date) => Effect.sync(() => Date.now())",
      'Effect.succeed("Date.now()")',
      { code: "const View = () => <p>{Date.now()}</p>\nEffect.runFork(a)", path: "src/view.tsx" }
    ],
    invalid: [
      "const stamp = () => Date.now()\nEffect.sync(stamp)",
      "Effect.sync(() => globalThis.Date.now())",
      { code: 'import * as Fx from "effect/Effect"\nFx.sync(() => new Date)', path: "src/view.tsx" }
    ]
  })
)
