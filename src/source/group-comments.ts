import type { Comment } from "./comment.ts"
import type { Span } from "./span.ts"

const blank = (text: string): string => " ".repeat(text.length)

const lineMarker = /^(?:\/\/[/!]?|#+|--+)/

const blockBody = (raw: string): string => raw.replace(/^\/\*+!?|\*+\/$|(?<=\n[ \t]*)\*+(?!\/)/g, blank)

/** Turns the spans of single comment tokens, in order, into comments. */
export const groupComments = (text: string, tokens: ReadonlyArray<Span>): Array<Comment> => {
  const comments: Array<Comment> = []
  let lead: string | undefined
  for (const { end, start } of tokens) {
    const raw = text.slice(start, end)
    const before = text.slice(text.lastIndexOf("\n", start - 1) + 1, start)
    const trailing = before.trim() !== ""
    const marker = lineMarker.exec(raw)?.[0]
    const last = comments.at(-1)
    if (marker === undefined) {
      comments.push({ start, end, kind: raw.startsWith("/**") ? "doc" : "block", trailing, body: blockBody(raw) })
    } else {
      const body = blank(marker) + raw.slice(marker.length)
      if (last && lead === before + marker && last.end + 1 + before.length === start) {
        comments[comments.length - 1] = { ...last, end, body: `${last.body}\n${before}${body}` }
      } else comments.push({ start, end, kind: "line", trailing, body })
    }
    lead = marker === undefined || trailing ? undefined : before + marker
  }
  return comments
}
