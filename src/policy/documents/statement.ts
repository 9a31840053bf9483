import type { Force } from "../../domain/policy.ts"
import type { Conditions, StatedOptions } from "../../rules/wording.ts"
import type { Span } from "../../text/span.ts"
import type { Passage } from "./passages.ts"
import type { Scope } from "../grounding/qualifier.ts"

/** What one sentence says of one rule. */
export interface Statement extends Scope {
  readonly id: string
  readonly wording: Partial<Conditions>
  /** False where it calls for, or allows, what the rule flags. */
  readonly affirms: boolean
  readonly force: Force
  readonly options: StatedOptions
  readonly passage: Passage
  readonly quote: string
  /** The words of the passage that state it. */
  readonly at: Span
}
