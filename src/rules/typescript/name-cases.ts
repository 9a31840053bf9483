import * as Schema from "effect/Schema"
import { capitalised } from "../../domain/words.ts"

export const Case: Schema.SchemaClass<"camel" | "pascal" | "snake" | "constant"> = Schema.Literal(
  "camel",
  "pascal",
  "snake",
  "constant"
)
export type Case = typeof Case.Type

export const caseNames: Readonly<Record<Case, string>> = {
  camel: "camelCase",
  pascal: "PascalCase",
  snake: "snake_case",
  constant: "CONSTANT_CASE"
}

const shapes: Readonly<Record<Case, RegExp>> = {
  camel: /^[a-z](?:[a-zA-Z\d]|_(?=\d))*$/,
  pascal: /^[A-Z](?:[a-zA-Z\d]|_(?=\d))*$/,
  snake: /^[a-z][a-z\d_]*$/,
  constant: /^[A-Z][A-Z\d_]*$/
}

/** Marks such as `_unused` and `events$` stand around a name, and are no part of its case. */
const partsOf = (name: string): { readonly before: string; readonly core: string; readonly after: string } => {
  const start = Math.max(0, name.search(/[^_$]/))
  let end = name.length
  while (end > start && "_$".includes(name.charAt(end - 1))) end--
  return { before: name.slice(0, start), core: name.slice(start, end), after: name.slice(end) }
}

/** A name with no letter to start it, or with other than Latin letters, is in every case. */
export const isInCase = (style: Case, name: string): boolean => {
  const { core } = partsOf(name)
  return !/^[a-zA-Z]\w*$/.test(core) || shapes[style].test(core)
}

export const inCase = (style: Case, name: string): string => {
  const { after, before, core } = partsOf(name)
  const words = core.split(/_+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/).map((word) => word.toLowerCase())
  const spellings = {
    camel: words.map((word, index) => (index === 0 ? word : capitalised(word))).join(""),
    pascal: words.map(capitalised).join(""),
    snake: words.join("_"),
    constant: words.join("_").toUpperCase()
  }
  return before + spellings[style] + after
}
