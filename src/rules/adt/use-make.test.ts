import { testRule } from "../../../test/rule-tester.ts"
import { unionOnly } from "./example-module.ts"
import { useMake } from "./use-make.ts"

const beside = (code: string) => ({ code, files: unionOnly })

testRule(useMake, {
  valid: [
    'const a = { _tag: "Circle" }',
    'Schema.decodeUnknownSync(Shape.Shape)({ _tag: "ShapeCircle" })',
    'Match.when({ _tag: "ShapeCircle" }, draw)',
    'Shape.Circle.make({ _tag: "ShapeCircle" })',
    'const encoded = [{ _tag: "ShapeCircle" }]',
    'type Round = Extract<Shape, { _tag: "ShapeCircle" }>'
  ].map(beside),
  invalid: [
    'const dots = sizes.map((radius) => ({ "_tag": "ShapeCircle", radius }))',
    'Drawing.make({ shape: { _tag: "ShapeCircle" } })',
    'Match.when(isRound, () => ({ _tag: "ShapeCircle" }))'
  ].map(beside)
})
