import type { Fix, Observation } from "../domain/finding.ts"
import { truncate } from "../domain/words.ts"
import type { SourceFile } from "./source-file.ts"
import { applyEdits, type Edit, type Span } from "../text/span.ts"

const excerptLines = 4
const excerptWidth = 400

export const excerptOf = (file: SourceFile, line: number, endLine: number = line): string =>
  file
    .lines(line, Math.min(endLine, line + excerptLines - 1))
    .split("\n")
    .map((text) => truncate(text, excerptWidth))
    .join("\n")

export const locate = (
  file: SourceFile,
  span: Span
): Pick<Observation, "line" | "column" | "endLine" | "endColumn" | "excerpt"> => {
  const { column, line } = file.positionAt(span.start)
  const end = file.positionAt(span.end)
  return { line, column, endLine: end.line, endColumn: end.column, excerpt: excerptOf(file, line, end.line) }
}

/** Widens edits to whole lines. An edit that takes a line with its `\n` deletes the line; so does one that empties it. */
export const fixOf = (file: SourceFile, edits: ReadonlyArray<Edit>): Fix | undefined => {
  if (edits.length === 0) return undefined
  const first = Math.min(...edits.map((edit) => edit.start))
  const last = Math.max(...edits.map((edit) => edit.end))
  const { line } = file.positionAt(first)
  const start = file.lineStart(line)
  const edited = (end: number): string =>
    applyEdits(
      file.text.slice(start, end),
      edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }))
    )
  const stop = file.positionAt(last)
  const endsWithLine = stop.column === 1 && last > first && /(?:^|\n)$/.test(edited(last))
  const endLine = endsWithLine ? stop.line - 1 : stop.line
  const text = endsWithLine ? edited(last).replace(/\n$/, "") : edited(file.lineEnd(endLine))
  return { line, endLine, text, replaces: file.lines(line, endLine) }
}
