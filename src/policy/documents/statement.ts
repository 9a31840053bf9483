import type { Force } from "../../domain/policy.ts"
import type { StatedOptions, Wording } from "../../rules/wording.ts"
import type { Span } from "../../text/span.ts"
import type { Passage } from "./passages.ts"
import type { Scope } from "../grounding/qualifier.ts"

/** What one sentence says of one rule. */
export interface Statement extends Scope {
  readonly id: string
  readonly wording: Wording
  /** False where it calls for, or allows, what the rule flags. */
  readonly affirms: boolean
  readonly force: Force
  readonly options: StatedOptions
  readonly passage: Passage
  readonly quote: string
  /** The words of the passage that state it. */
  readonly at: Span
}
