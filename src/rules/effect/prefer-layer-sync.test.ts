import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { preferLayerSync } from "./prefer-layer-sync.ts"

testRule(
  preferLayerSync,
  withImports({
    valid: ["Layer.effect(Store, Effect.sync(make).pipe(Effect.tap(log)))", "Layer.effectDiscard(Effect.sync(start))"],
    invalid: [
      {
        code: 'import { Effect as Fx, Layer as L } from "effect"\nL.effect(\n  Store,\n  Fx.sync(() => {\n    return 1\n  })\n)',
        fixed: 'import { Effect as Fx, Layer as L } from "effect"\nL.sync(\n  Store,\n  () => {\n    return 1\n  }\n)'
      },
      { code: "Layer.effect(Store, Effect.sync((make),))", fixed: "Layer.sync(Store, make)" },
      "Layer.effect(Store, Effect.sync<Shape>(make))",
      "Layer.effect(Store, Effect.sync(/* once */ make))",
      'import { effect } from "effect/Layer"\nimport { sync } from "effect/Effect"\neffect(Store, sync(make))'
    ]
  })
)
