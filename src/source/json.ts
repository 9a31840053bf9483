import { isRecord } from "effect/Predicate"
import stripJsonComments from "strip-json-comments"

export type JsonObject = Readonly<Record<string, unknown>>

export const objectOf = (value: unknown): JsonObject => (isRecord(value) ? value : {})

/** Allows comments and trailing commas, as tsconfig files do. Undefined unless the text holds an object. */
export const parseJsonObject = (text: string | undefined): JsonObject | undefined => {
  try {
    const value: unknown = JSON.parse(stripJsonComments(text ?? "", { trailingCommas: true }))
    return isRecord(value) ? value : undefined
  } catch {
    return undefined
  }
}
