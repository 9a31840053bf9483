import type { Hunk } from "./change.ts"

/** Where a line of the old side stands on the new side, unless the change replaced or removed it. */
export const newLineOf = (hunks: ReadonlyArray<Hunk>, oldLine: number): number | undefined => {
  let shift = 0
  for (const hunk of hunks) {
    if (oldLine < hunk.oldStart) break
    if (oldLine < hunk.oldStart + hunk.removed.length) return undefined
    shift += hunk.added.length - hunk.removed.length
  }
  return oldLine + shift
}

/** The first hunk that adds one of the lines `line` to `endLine` of the new side. */
export const hunkAdding = (hunks: ReadonlyArray<Hunk>, line: number, endLine: number = line): Hunk | undefined =>
  hunks.find((hunk) => hunk.added.length > 0 && hunk.newStart <= endLine && line < hunk.newStart + hunk.added.length)
