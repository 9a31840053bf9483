/** Offsets into a file's text; `end` is exclusive. */
export interface Span {
  readonly start: number
  readonly end: number
}

export interface Edit extends Span {
  readonly text: string
}

/** The edits must not overlap. */
export const applyEdits = (text: string, edits: ReadonlyArray<Edit>): string => {
  let result = ""
  let done = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text
    done = edit.end
  }
  return result + text.slice(done)
}
