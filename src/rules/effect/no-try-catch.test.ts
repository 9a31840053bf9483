import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { noTryCatch } from "./no-try-catch.ts"

testRule(
  noTryCatch,
  withImports({
    valid: [
      "const parse = () => { try { a() } catch {} }\nEffect.sync(parse)",
      "Effect.gen(function* () { try { a() } finally { b() } })",
      "Effect.async((resume) => { try { a() } catch { resume(b) } })",
      "Effect.gen(function* () { socket.onmessage = () => { try { a() } catch {} } })"
    ],
    invalid: [
      'import * as Fx from "effect/Effect"\nFx.fnUntraced(function* () { try { a() } catch {} })',
      "Layer.sync(Store, () => { try { return a() } catch { return b } })"
    ]
  })
)
