import type { Comment } from "./comment.ts"
import type { Token } from "./comments/token.ts"

const blank = (text: string): string => text.replace(/[^\n\t]/g, " ")

const gutterOf = (source: string, { kind }: Token): RegExp | undefined => {
  if (kind === "prose") return /\n[ \t]*>[> \t]*/g
  return source.startsWith("/*") ? /\n[ \t]*\*+/g : undefined
}

const bodyOf = (text: string, token: Token): string => {
  const source = text.slice(token.start, token.end)
  const inner = source.slice(token.opener, source.length - token.closer)
  const gutter = gutterOf(source, token)
  return " ".repeat(token.opener) + (gutter ? inner.replace(gutter, blank) : inner) + " ".repeat(token.closer)
}

/** The space before an offset on its line; undefined if anything else stands there. */
export const indentationAt = (text: string, offset: number): string | undefined => {
  let start = offset
  while (text[start - 1] === " " || text[start - 1] === "\t") start--
  return start === 0 || text[start - 1] === "\n" ? text.slice(start, offset) : undefined
}

/** Turns comment tokens, in order, into comments. */
export const groupComments = (text: string, tokens: ReadonlyArray<Token>): Array<Comment> => {
  const comments: Array<Comment> = []
  let previousLead: string | undefined
  for (const token of tokens) {
    const { braces, end, kind, opener, start } = token
    const indentation = indentationAt(text, start)
    const body = bodyOf(text, token)
    const standsAlone = kind === "line" && indentation !== undefined
    const lead = standsAlone ? indentation + text.slice(start, start + opener) : undefined
    const last = comments.at(-1)
    if (last && standsAlone && lead === previousLead && last.end + 1 + indentation.length === start) {
      comments[comments.length - 1] = { ...last, end, body: `${last.body}\n${indentation}${body}` }
    } else comments.push({ start, end, kind, trailing: kind !== "prose" && indentation === undefined, body, braces })
    previousLead = lead
  }
  return comments
}
