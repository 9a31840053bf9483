import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { serviceClass } from "./service-class.ts"

testRule(
  serviceClass,
  withImports({
    valid: [
      {
        code: 'class A extends Context.Service<A, S>()("A") {}',
        options: { style: "Context.Tag" },
        files: { "package.json": '{ "dependencies": { "effect": "4.0.0-beta.9" } }' }
      },
      "const make = (key) => { const tag = Context.GenericTag(key); return tag }",
      'class Level extends Context.Reference<Level>()("Level", { defaultValue }) {}',
      { code: 'class A extends ServiceMap.Service<A, S>()("A") {}', options: { style: "ServiceMap.Service" } },
      'import { Context } from "./mine.ts"\nimport { Option } from "effect"\nconst A = Context.GenericTag("A")'
    ],
    invalid: [
      { code: 'export const A = Context.Service<S>("A")', message: "extends `Context.Service`" },
      {
        code: 'import * as Fx from "effect/Effect"\nclass A extends Fx.Tag("A")<A, S>() {}',
        options: { style: "Context.Tag" },
        message: "extends `Effect.Tag`"
      },
      { code: 'class A extends Effect.Service<A>()("A", {}) {}', options: { style: "Context.Service" } }
    ]
  })
)
