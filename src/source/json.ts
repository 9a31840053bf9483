import { isRecord } from "effect/Predicate"
import stripJsonComments from "strip-json-comments"

export type JsonObject = Readonly<Record<string, unknown>>

export const objectOf = (value: unknown): JsonObject => (isRecord(value) ? value : {})

/** Strict JSON, as a package manager reads it. Undefined unless the text holds an object. */
export const parseStrictJsonObject = (text: string): JsonObject | undefined => {
  try {
    const value: unknown = JSON.parse(text)
    return isRecord(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** Allows comments and trailing commas, as tsconfig files do. */
export const parseJsonObject = (text: string | undefined): JsonObject | undefined =>
  parseStrictJsonObject(stripJsonComments(text ?? "", { trailingCommas: true }))
