import type { Force } from "../../domain/policy.ts"
import type { Clause } from "../../text/clauses.ts"
import type { Span } from "../../text/span.ts"

/** `none` is a bare mention; `unclear` is a condition, a question, a report of what something does or a double negative. */
export type Polarity = "for" | "against" | "allowed" | "none" | "unclear"

/** One item of what a directive speaks of. */
export interface Thing extends Span {
  /**
   * In "never hide `errors` with `casts` in `tests`", the three are the object, the means and a place. An example
   * follows "such as" or stands in a list in brackets.
   */
  readonly role: "object" | "means" | "place" | "example"
}

/** Words that may narrow a directive: "in X", "for X", or the X of "X must not" and of "X: never". */
export interface Qualifier extends Span {
  readonly kind: "place" | "purpose" | "subject" | "label" | "condition"
}

/** What one stretch of a sentence tells the reader to do. It starts after its verb, and all offsets are the sentence's. */
export interface Directive extends Span {
  readonly clause: Clause
  /** The word that decided the polarity, such as "never", "use" or "instead of". Empty for a bare mention. */
  readonly verb: string
  readonly polarity: Polarity
  /** The polarity comes from a heading, a lead-in or a column. */
  readonly inherited: boolean
  /** Where the polarity follows the things, as in "enums are forbidden": the offset at which they end. */
  readonly verdictAt: number | undefined
  readonly force: Force
  readonly things: ReadonlyArray<Thing>
  readonly qualifiers: ReadonlyArray<Qualifier>
  /** "except in X", "outside X" and "X may", wherever they stand in the sentence. */
  readonly exceptions: ReadonlyArray<Span>
  /** What the sentence offers in place of the things that it rejects. */
  readonly replacement: Span | undefined
}
