import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as Ast from "effect/SchemaAST"
import { suggest } from "../domain/spelling.ts"

export interface ConfigIssue {
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

const membersOf = (ast: Ast.AST): Array<Ast.AST> => {
  if (Ast.isUnion(ast)) return ast.types.flatMap(membersOf)
  if (Ast.isRefinement(ast) || Ast.isTransformation(ast)) return membersOf(ast.from)
  return Ast.isUndefinedKeyword(ast) ? [] : [ast]
}

const childrenOf = (ast: Ast.AST, key: PropertyKey): Array<Ast.AST> => {
  if (Ast.isTupleType(ast)) return [...ast.elements, ...ast.rest].map(({ type }) => type)
  return Ast.isTypeLiteral(ast) ? ast.propertySignatures.filter(({ name }) => name === key).map(({ type }) => type) : []
}

/** The shapes that the schema allows at a path. */
const shapesAt = (root: Ast.AST, path: ReadonlyArray<PropertyKey>): Array<Ast.AST> =>
  path.reduce((shapes, key) => shapes.flatMap((shape) => childrenOf(shape, key)).flatMap(membersOf), membersOf(root))

const shapeNames: Partial<Record<Ast.AST["_tag"], string>> = {
  StringKeyword: "text",
  NumberKeyword: "a number",
  BooleanKeyword: "true or false",
  TupleType: "a list, such as [a, b]",
  TypeLiteral: "a map of keys to values"
}

const explain = (root: Ast.AST, issue: ParseResult.ArrayFormatterIssue, value: unknown): string => {
  if (issue._tag === "Missing") return "is required"
  if (issue._tag === "Unexpected") {
    const keys = shapesAt(root, issue.path.slice(0, -1)).flatMap((shape) =>
      Ast.isTypeLiteral(shape) ? shape.propertySignatures : []
    )
    return `is not a known key. ${suggest(
      String(issue.path.at(-1)),
      keys.map(({ name }) => String(name))
    )}`
  }
  if (issue._tag !== "Type") return issue.message.replace(/^Expected/, "must be").replace(/, actual /, ", not ")
  const shapes = shapesAt(root, issue.path)
  const actual =
    value === null
      ? "empty"
      : typeof value === "object"
        ? Array.isArray(value)
          ? "a list"
          : "a map"
        : JSON.stringify(value)
  const words = shapes.flatMap((shape) => (Ast.isLiteral(shape) ? [String(shape.literal)] : []))
  if (words.length === shapes.length) return `cannot be ${actual}. ${suggest(String(value), words)}`
  return `must be ${[...new Set(shapes.map((shape) => shapeNames[shape._tag] ?? String(shape)))].join(", or ")}, not ${actual}`
}

const valueAt = (input: unknown, path: ReadonlyArray<PropertyKey>): unknown =>
  path.reduce(
    (value, key) => (typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined),
    input
  )

/** Every place where `input` departs from the schema, once each. */
export const issuesOf = (
  schema: Schema.Schema.AnyNoContext,
  input: unknown,
  prefix: ReadonlyArray<PropertyKey> = []
): Array<ConfigIssue> => {
  const result = Schema.decodeUnknownEither(schema, { errors: "all", onExcessProperty: "error" })(input)
  if (Either.isRight(result)) return []
  const issues = ParseResult.ArrayFormatter.formatErrorSync(result.left)
  const isBelow = (inner: (typeof issues)[number], outer: (typeof issues)[number]): boolean =>
    outer.path.every((key, index) => inner.path[index] === key)
  // A union fails once for each member: the member that got furthest explains it best.
  return issues
    .filter(
      (issue, index) =>
        !issues.some((other, at) => isBelow(other, issue) && (other.path.length > issue.path.length || at < index))
    )
    .map((issue) => ({
      path: [...prefix, ...issue.path],
      message: explain(schema.ast, issue, valueAt(input, issue.path))
    }))
}
