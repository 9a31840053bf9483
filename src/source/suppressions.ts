import type { Span } from "../text/span.ts"
import type { Comment } from "./comment.ts"
import type { SourceFile } from "./source-file.ts"

export interface Suppression extends Span {
  readonly rules: ReadonlyArray<string>
  /** The lines on which a finding may start. Absent for the whole file. */
  readonly lines?: { readonly first: number; readonly last: number }
}

const ownMarker = "bylaws-disable-"

/** Every suppression comment matches this, ours and the linters'. */
export const suppressionMarker: RegExp = /bylaws-disable-|lint-(?:disable|enable|ignore)|biome-ignore/

const directive = /^[ \t]*(bylaws-disable-(line|next-line|file)[ \t]+(\w[\w/-]*(?:[ \t,]+\w[\w/-]*)*))/gm

/** A comment that starts on the next line is covered whole, since its finding may point at a later line. */
const linesAfter = (file: SourceFile, comment: Comment, following: Comment | undefined, end: number) => {
  const first = file.positionAt(comment.kind === "line" ? end : comment.end).line + 1
  const next = comment.end > file.lineStart(first) ? comment : following
  const last = next && next.start <= file.lineEnd(first) && !next.trailing ? file.positionAt(next.end).line : first
  return { first, last }
}

/** Read from comments alone, so that the same words in a string or a code sample switch nothing off. */
export const suppressionsOf = (file: SourceFile): Array<Suppression> => {
  if (!file.text.includes(ownMarker)) return []
  return file.comments.flatMap((comment, index) =>
    comment.kind === "prose"
      ? []
      : [...comment.body.matchAll(directive)].map((match) => {
          const [whole, words = "", reach, ids = ""] = match
          const end = comment.start + match.index + whole.length
          const suppression = { start: end - words.length, end, rules: ids.split(/[ \t,]+/) }
          if (reach === "file") return suppression
          const { line } = file.positionAt(end)
          const lines =
            reach === "line" ? { first: line, last: line } : linesAfter(file, comment, file.comments[index + 1], end)
          return { ...suppression, lines }
        })
  )
}

/** It reports new suppressions, so one must not be able to silence it. */
export const unsuppressable = "policy-changed"

export const isSuppressed = (
  suppressions: ReadonlyArray<Suppression>,
  rule: string,
  line: number | undefined
): boolean =>
  rule !== unsuppressable &&
  suppressions.some(
    ({ lines, rules }) =>
      rules.includes(rule) && (!lines || (line !== undefined && lines.first <= line && line <= lines.last))
  )
