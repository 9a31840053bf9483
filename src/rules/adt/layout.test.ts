import { testRule } from "../../../test/rule-tester.ts"
import { barrelFile, memberFile, shapeFiles, unionFile } from "./example-module.ts"
import { layout } from "./layout.ts"

const union = "src/shape/shape.ts"
const added = (files: Record<string, string>, code = unionFile) => ({ path: union, code, files })
const deleted = (path: string) => ({ files: shapeFiles(path), base: shapeFiles() })
const withoutAlias = shapeFiles(union, "package.json")

testRule(layout, {
  valid: [
    added({
      ...withoutAlias,
      "tsconfig.json": '{ // aliases\n "compilerOptions": { "paths": { "#shape": ["a"], } } }'
    }),
    added({ ...withoutAlias, "package.json": '{ "imports": { "#*": "./src/*/_.ts" } }' }),
    added({ ...shapeFiles(union), "src/shape/__.ts": barrelFile.replaceAll(".ts", ".js") }),
    added({}, 'import { Schema } from "effect"\nexport const Shape = Schema.Union(Schema.String, Schema.Number)'),
    { path: "src/text/_.ts", code: 'export * as Text from "./text.ts"', files: { "src/text/text.ts": "export {}" } },
    { path: union, code: `${unionFile}\n`, files: shapeFiles(union, "src/shape/_.ts"), base: { [union]: unionFile } },
    { path: "src/shape/area.ts", code: "export const area = 1", files: shapeFiles() }
  ],
  invalid: [
    { ...deleted("src/shape/_.ts"), message: "has no `_.ts`" },
    { ...deleted("src/shape/__.ts"), message: "has no `__.ts`" },
    { ...deleted(union), message: "no union file" },
    { ...deleted("package.json"), message: "`#shape`" },
    { ...added({ ...withoutAlias, "tsconfig.json": '{ /* "#shape": [] */ }' }), message: "`#shape`" },
    { ...added({}, unionFile.replace("(Circle, Square)", "([Circle, Square]).annotate({})")), count: 3 },
    {
      ...added({ ...shapeFiles(union), "src/shape/_.ts": 'export * as Form from "./__.ts"' }),
      message: "union's name"
    },
    {
      ...added({ ...shapeFiles(union), "src/shape/__.ts": 'export * as Circle from "./circle.ts"' }),
      count: 2,
      message: "leaves out the member `Square`"
    },
    { path: "src/shape/line.ts", code: memberFile("Line"), files: shapeFiles(union), message: "no union file" }
  ]
})
