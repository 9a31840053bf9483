import type { SourceFile } from "./source-file.ts"
import type { Span } from "../text/span.ts"

export interface Suppression extends Span {
  readonly rules: ReadonlyArray<string>
  /** The lines on which a finding may start. Absent for the whole file. */
  readonly lines?: { readonly first: number; readonly last: number }
}

const ownMarker = "bylaws-disable-"

/** Every suppression comment matches this, ours and the linters'. */
export const suppressionMarker: RegExp = /bylaws-disable-|lint-(?:disable|enable|ignore)|biome-ignore/

const directive = /^[ \t]*(bylaws-disable-(next-line|file)[ \t]+([\w/-]+(?:[ \t,]+\w[\w/-]*)*))/gm

/** Read from comments alone, so that the same words in a string or a code sample switch nothing off. */
export const suppressionsOf = (file: SourceFile): Array<Suppression> => {
  if (!file.text.includes(ownMarker)) return []
  return file.comments.flatMap((comment, index) =>
    comment.kind === "prose"
      ? []
      : [...comment.body.matchAll(directive)].map((match) => {
          const [whole, words = "", reach, ids = ""] = match
          const end = comment.start + match.index + whole.length
          const first = file.positionAt(comment.kind === "line" ? end : comment.end).line + 1
          // A comment that starts on the next line is covered whole, since its finding may point at a later line.
          const next = comment.end > file.lineStart(first) ? comment : file.comments[index + 1]
          const last =
            next && next.start <= file.lineEnd(first) && !next.trailing ? file.positionAt(next.end).line : first
          return {
            start: end - words.length,
            end,
            rules: ids.split(/[ \t,]+/),
            lines: reach === "file" ? undefined : { first, last }
          }
        })
  )
}

/** It reports new suppressions, so one must not be able to silence it. */
const unsuppressable = "policy-changed"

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
