import * as JsonSchema from "effect/JSONSchema"
import * as Schema from "effect/Schema"
import * as Ast from "effect/SchemaAST"
import type { Example, InvalidExample, Rule } from "./rule.ts"

export interface OptionEntry {
  readonly name: string
  readonly type: string
  readonly initial: string | undefined
  readonly description: string
}

export interface ExampleEntry {
  /** What the example takes for granted: its options, its path, the files around it. */
  readonly setting: string
  readonly text: string
  readonly extension: string
  readonly fixed: string | undefined
}

interface Shape {
  readonly type?: string
  readonly $ref?: string
  readonly enum?: ReadonlyArray<unknown>
  readonly items?: Shape
  readonly allOf?: ReadonlyArray<Shape>
  readonly anyOf?: ReadonlyArray<Shape>
  readonly properties?: Readonly<Record<string, Shape>>
}

const typeOf = (shape: Shape): string => {
  if (shape.enum) return shape.enum.join(", ")
  if (shape.allOf?.[0]) return typeOf(shape.allOf[0])
  if (shape.anyOf) return shape.anyOf.map(typeOf).join(" or ")
  if (shape.properties) return `{ ${Object.keys(shape.properties).join(", ")} }`
  return shape.items
    ? `list of ${typeOf(shape.items)}`
    : (shape.type ?? (shape.$ref?.includes("Int") ? "integer" : "string"))
}

export const optionsOf = ({ options }: Rule): Array<OptionEntry> => {
  if (!options) return []
  const defaults: Record<string, unknown> = Schema.decodeUnknownSync(options)({})
  const shape = JsonSchema.make(options) as {
    readonly properties?: Record<string, Shape & { readonly description?: string }>
  }
  return Ast.getPropertySignatures(Ast.encodedAST(options.ast)).map(({ name }) => {
    const property = shape.properties?.[String(name)] ?? {}
    const initial = defaults[String(name)]
    return {
      name: String(name),
      type: typeOf(property),
      initial: typeof initial === "string" ? initial : JSON.stringify(initial),
      description: property.description ?? ""
    }
  })
}

const entryOf = (given: InvalidExample | string): ExampleEntry => {
  const {
    base = {},
    branch,
    code,
    commit,
    files = {},
    fixed,
    options = {},
    path,
    pullRequest
  }: InvalidExample = typeof given === "string" ? { code: given } : given
  const others = Object.keys(files).filter((other) => other !== path)
  const setting = [
    ...Object.entries(options).map(
      ([name, value]) => `${name}: ${typeof value === "string" ? value : JSON.stringify(value)}`
    ),
    path !== undefined && `${typeof base[path] === "string" ? "an edit to" : "in"} ${path}`,
    others.length > 0 && `beside ${others.join(", ")}`,
    pullRequest?.title !== undefined && `titled "${pullRequest.title}"`
  ]
    .filter(Boolean)
    .join("; ")
  const described = pullRequest?.description
  return {
    setting,
    text: (described ?? code ?? commit ?? branch ?? "").trimEnd(),
    extension: described === undefined ? (/\.(\w+)$/.exec(path ?? ".ts")?.[1] ?? "") : "md",
    fixed: fixed?.trimEnd()
  }
}

/** An example that turns on two whole policies cannot be shown in a few lines. */
const isShown = (example: Example | string): boolean => typeof example === "string" || !example.policies

export const examplesOf = ({
  examples
}: Rule): { readonly flagged: Array<ExampleEntry>; readonly fine: Array<ExampleEntry> } => ({
  flagged: examples.invalid.filter(isShown).map(entryOf),
  fine: examples.valid.filter(isShown).map(entryOf)
})
