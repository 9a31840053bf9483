import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { noLayerFactory } from "./no-layer-factory.ts"

testRule(
  noLayerFactory,
  withImports({
    valid: [
      'const make = (url) => Layer.effect(Db, connect(url))\nLayer.merge(make("a"), make("b"))',
      "const make = (url) => Layer.effect(Db, connect(url))\nconst live = local ? make(url) : wrap(make(url))",
      "const make = (url) => Layer.effect(Db, connect(url))\nconst a = (url) => run(make(url))\nconst b = (url) => run(make(url))",
      "Layer.suspend(() => Layer.effect(Db, connect))",
      "const shared = (): Layer.Layer<Db> => Db.Live",
      "const build = (url) => { const make = () => Layer.effect(Db, connect(url)); return make() }",
      { code: "const fresh = () => Layer.sync(Store, makeStore)", path: "src/a.test.ts" }
    ],
    invalid: [
      "function makeDb() { return Layer.scoped(Db, connect).pipe(Layer.provide(Pool)) }",
      "class Db { static layer = () => Layer.effect(Db, connect) }",
      {
        code: 'const make = (url) => Layer.effect(Db, connect(url))\nLayer.mergeAll(make("a"), make("a"), make("a"))',
        count: 2
      }
    ]
  })
)
