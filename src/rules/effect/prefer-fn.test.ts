import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { preferFn } from "./prefer-fn.ts"

testRule(
  preferFn,
  withImports({
    valid: [
      "const f = (a) => { check(a); return Effect.gen(function* () {  }) }",
      "Effect.catchTags(load, { Gone: () => Effect.gen(function* () {  }) })",
      "class A { run() { return Effect.gen(this, function* () {}) } }",
      'const load = Effect.fn("load")(function* () {})',
      'Layer.effect(Users, Effect.gen(function* () { const remove = Effect.fn("Users.delete")(function* () {}); return { delete: remove } }))',
      'Layer.succeed(UsersService, { load: Effect.fn("Users.load")(function* () {}) })',
      'Layer.succeed(Db.Users, { load: Effect.fn("@app/Users.load")(function* () {}) })',
      { code: "const f = () => Effect.gen(function* () {  })", path: "src/a.test.ts" }
    ],
    invalid: [
      'import * as Fx from "effect/Effect"\nexport function f(a) { return Fx.gen(function* () {}).pipe(Fx.orDie) }',
      "Layer.succeed(Users, { load: (id) => Effect.gen(function* () {  }) })",
      {
        code: 'class Users extends Effect.Service<Users>()("@app/Users", { effect: Effect.gen(function* () { const load = Effect.fn("Users.save")(function* () {}); return { load } }) }) {}',
        message: "`Users.load`"
      },
      'Layer.effect(Users)(Effect.gen(function* () { return { load: Effect.fn("load")(function* () {}) } }))'
    ]
  })
)

const wrapper = "(id) => Effect.gen(function* () { yield* find(id) })"
const inServices = (code: string) => ({
  code: `import { Effect, Layer } from "effect"\n${code}`,
  options: { scope: "services" }
})

testRule(preferFn, {
  valid: [
    inServices(`const load = ${wrapper}`),
    inServices(`Layer.effect(Users, Effect.gen(function* () { const inner = ${wrapper}; return { size: 1 } }))`)
  ],
  invalid: [
    inServices(`Layer.succeed(Users, { load: ${wrapper} })`),
    inServices(`Layer.effect(Users, Effect.gen(function* () { const load = ${wrapper}; return Users.of({ load }) }))`)
  ]
})
