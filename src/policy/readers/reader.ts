import type { Force } from "../../domain/policy.ts"
import type { StatedOptions } from "../../rules/wording.ts"
import type { Span } from "../../text/span.ts"
import type { Directive } from "../directives/directive.ts"
import type { Passage } from "../documents/passages.ts"
import type { Grounds } from "../grounding/grounds.ts"

/** A general rule, filled in from a directive's own words. */
export interface Filled {
  readonly id: string
  readonly options: StatedOptions
  readonly directive: Directive
  /** The words that state it. */
  readonly at: Span
  /** The most force that it can have. */
  readonly limit: Force
  /** Given where the places in the sentence are the rule's options, and not its scope. */
  readonly files?: ReadonlyArray<string>
  /** Its options say which files it is about, so a heading that names no path does not leave it off. */
  readonly namesItsFiles?: true
  readonly except?: ReadonlyArray<string>
}

export type Reader = (passage: Passage, grounds: Grounds) => Array<Filled>
