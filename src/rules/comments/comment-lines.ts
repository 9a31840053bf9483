import type { Comment } from "../../source/comment.ts"
import type { SourceFile } from "../../source/source-file.ts"
import type { Span } from "../../text/span.ts"

/** One line of a comment's body, without the space around it. */
export interface CommentLine extends Span {
  readonly text: string
}

export const linesOf = ({ body, start }: Comment): Array<CommentLine> => {
  let lineStart = start
  return body.split("\n").map((line) => {
    const text = line.trim()
    const first = lineStart + line.length - line.trimStart().length
    lineStart += line.length + 1
    return { text, start: first, end: first + text.length }
  })
}

/** The index of the first comment that ends after an offset. */
const indexAfter = ({ comments }: SourceFile, offset: number): number => {
  let low = 0
  let high = comments.length
  while (low < high) {
    const middle = (low + high) >> 1
    if ((comments[middle]?.end ?? 0) > offset) high = middle
    else low = middle + 1
  }
  return low
}

export const commentBefore = (file: SourceFile, offset: number): Comment | undefined =>
  file.comments[indexAfter(file, offset) - 1]

/** The comment that holds an offset, or else the next one. */
export const commentFrom = (file: SourceFile, offset: number): Comment | undefined =>
  file.comments[indexAfter(file, offset)]

/** Where the run of space that ends at an offset starts. */
export const startOfSpace = (text: string, offset: number, space: string = " \t\n"): number => {
  let start = offset
  while (start > 0 && space.includes(text.charAt(start - 1))) start--
  return start
}

export const endOfSpace = (text: string, offset: number, space: string = " \t\n"): number => {
  let end = offset
  while (end < text.length && space.includes(text.charAt(end))) end++
  return end
}
