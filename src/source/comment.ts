import type { Span } from "../text/span.ts"

/**
 * One comment with its markers. Line comments that stand alone on adjacent lines, with the same marker and
 * indentation, are one comment; so is a paragraph or heading of Markdown, whose kind is `prose`.
 */
export interface Comment extends Span {
  readonly kind: "line" | "block" | "doc" | "prose"
  /** Code stands before it on its first line. */
  readonly trailing: boolean
  /**
   * The comment's source with its markers and gutters turned into spaces. It keeps its length and line breaks, so
   * an index into it, plus `start`, is an offset into the file.
   */
  readonly body: string
  /** The JSX braces among an element's children that hold this comment and nothing else. */
  readonly braces?: Span | undefined
}
