import type { ScriptOutline } from "../comments/script.ts"
import type { Span } from "../../text/span.ts"

/** `mentions` tells whether a pattern matches the statement outside its comments. */
export type StatementFilter = (statement: Span, mentions: (pattern: RegExp) => boolean) => boolean

const declarationStart = /\n(?=(?:export|import|const|let|function|async|class|interface|type|declare) )/g

/** Where a declaration starts a line outside all brackets. What follows it up to the next one goes with it. */
const cutsOf = (text: string, topLevel: ReadonlyArray<Span>): Array<number> => {
  const cuts = [0]
  let next = 0
  for (const { index } of text.matchAll(declarationStart)) {
    while ((topLevel[next]?.end ?? Infinity) <= index) next++
    if ((topLevel[next]?.start ?? Infinity) <= index) cuts.push(index + 1)
  }
  return cuts
}

/** A comment of the same length, which the parser leaps over. The semicolon ends the statement before it. */
const blank = (length: number): string => `;/*${" ".repeat(length - ";/**/\n".length)}*/\n`

/** The top-level statements, some of them joined. Together they cover the text. */
export const statementsOf = (text: string, { topLevel }: ScriptOutline): Array<Span> =>
  cutsOf(text, topLevel).map((start, index, cuts) => ({ start, end: cuts[index + 1] ?? text.length }))

/** The text with every offset kept, and nothing in it but the imports and the wanted top-level statements. */
export const abridge = (text: string, { tokens, topLevel }: ScriptOutline, wants: StatementFilter): string => {
  const cuts = cutsOf(text, topLevel)
  let abridged = ""
  let next = 0
  cuts.forEach((start, index) => {
    const end = cuts[index + 1] ?? text.length
    const first = next
    while ((tokens[next]?.start ?? Infinity) < end) next++
    const comments = tokens.slice(first, next)
    let code: string | undefined
    const mentions = (pattern: RegExp): boolean => {
      code ??= [start, ...comments.map((comment) => comment.end)]
        .map((from, at) => text.slice(from, comments[at]?.start ?? end))
        .join(" ")
      return pattern.test(code)
    }
    if (start > 0 && !text.startsWith("import", start) && !wants({ start, end: end - 1 }, mentions) && end - start > 6)
      return
    if (abridged.length < start) abridged += blank(start - abridged.length)
    abridged += text.slice(start, end)
  })
  return abridged
}
