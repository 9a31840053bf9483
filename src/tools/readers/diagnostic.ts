import type { Fix, Severity } from "../../domain/finding.ts"

/** One problem as a tool printed it: `file` and the position refer to the checkout. */
export interface Diagnostic {
  readonly origin: "compiler" | "linter" | "unknown"
  /** Absent where the tool does not say; its exit status then decides. */
  readonly severity?: Severity | undefined
  readonly code?: string | undefined
  readonly message: string
  readonly detail?: string | undefined
  readonly file?: string | undefined
  readonly line?: number | undefined
  readonly column?: number | undefined
  readonly endLine?: number | undefined
  readonly endColumn?: number | undefined
  /** Worked out only for what is reported. */
  readonly fix?: (() => Fix | undefined) | undefined
}

/** Takes lines without colour codes or workspace prefixes, and passes over those of other formats. */
export type Reader = (lines: ReadonlyArray<string>) => Array<Diagnostic>

/** Tools print 0, or nothing, for a position that they do not know. */
export const ordinalOf = (value: string | number | null | undefined): number | undefined =>
  Number.isSafeInteger(Number(value)) && Number(value) > 0 ? Number(value) : undefined

export const severityOf = (word: string): Severity => (/^warn/i.test(word) ? "warning" : "error")
