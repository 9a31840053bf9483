export const memberFile = (name: string, tag: string = `Shape${name}`): string =>
  `import { Schema } from "effect"\nexport class ${name} extends Schema.TaggedClass<${name}>()("${tag}", {}) {}\n`

export const unionFile: string = `import { Schema } from "effect"
import { Circle } from "./circle.ts"
import { Square } from "./square.ts"
export const Shape = Schema.Union(Circle, Square)
`

export const barrelFile: string = `export * from "./shape.ts"
export * as Circle from "./circle.ts"
export * as Square from "./square.ts"
`

const entryFile = 'export * as Shape from "./__.ts"\n'

const shapeModule: Readonly<Record<string, string>> = {
  "package.json": '{ "imports": { "#shape": "./src/shape/_.ts" } }',
  "src/shape/_.ts": entryFile,
  "src/shape/__.ts": barrelFile,
  "src/shape/shape.ts": unionFile,
  "src/shape/circle.ts": memberFile("Circle"),
  "src/shape/square.ts": memberFile("Square")
}

/** The files of a well-formed union, which the rules' examples stand beside. */
export const shapeFiles = (...leftOut: ReadonlyArray<string>): Record<string, string> =>
  Object.fromEntries(Object.entries(shapeModule).filter(([path]) => !leftOut.includes(path)))

export const unionOnly: Readonly<Record<string, string>> = { "src/shape/shape.ts": unionFile }

export const unionWithEntry: Readonly<Record<string, string>> = { ...unionOnly, "src/shape/_.ts": entryFile }
