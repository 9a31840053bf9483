import { testRule } from "../../../test/rule-tester.ts"
import { shapeFiles } from "./example-module.ts"
import { imports } from "./imports.ts"

const beside = (code: string, path = "src/draw.ts") => ({ code, path, files: shapeFiles() })

testRule(imports, {
  valid: [
    { code: 'import { Shape } from "./shape/index.ts"', files: shapeFiles("src/shape/_.ts") },
    beside('import { Shape } from "@/shape/_.js"'),
    beside('import { Circle } from "geometry/shape/circle"'),
    beside('import { Circle } from "#other/shape/circle"'),
    beside('import { Circle } from "./circle.ts"', "src/shape/area.ts"),
    beside('import { trim } from "./text/__.ts"')
  ],
  invalid: [
    beside('import * as Shape from "./shape/__.js"'),
    beside('import type { Circle } from "../src/shape/circle"', "test/draw.test.ts"),
    beside('export * from "#shape/shape"'),
    beside('const loaded = import("@/shape/square.ts")')
  ]
})
