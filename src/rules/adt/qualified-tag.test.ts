import { testRule } from "../../../test/rule-tester.ts"
import { memberFile, unionOnly } from "./example-module.ts"
import { qualifiedTag } from "./qualified-tag.ts"

const circle = (code: string) => ({ path: "src/shape/circle.ts", code, files: unionOnly })
const struct = (tag: string) => `import { S } from "#kit"\nexport const Circle = S.TaggedStruct('${tag}', {})`

testRule(qualifiedTag, {
  valid: [
    circle(memberFile("Radius", "Radius")),
    { path: "src/shape/shape-line.ts", code: memberFile("ShapeLine", "ShapeLine"), files: unionOnly }
  ],
  invalid: [
    { ...circle(struct("Circle")), fixed: struct("ShapeCircle") },
    { ...circle(memberFile("Circle", "Round")), base: { "src/shape/circle.ts": memberFile("Circle") } },
    circle(`${memberFile("Circle", "Round")}export const isRound = (shape) => shape._tag === "Round"`)
  ]
})
