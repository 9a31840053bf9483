import { htmlCommentsOf } from "../text/html-comments.ts"

const reviewBots =
  "coderabbit|cursor.?summary|bugbot|ellipsis|greptile|cubic|sourcery|korbit|codeant|bito|qodo|pr.?agent|pr.?codex|macroscope|entelligence|recurseml|mesa.description"
const linkBots = "reviewable|codesmith|graphite|ghstack|stack|readthedocs|gitpod|codesandbox|netlify|vercel|badge"
const botMarker = new RegExp(`(?<![a-z])(?:${reviewBots}|${linkBots}|auto-?generated|bot(?![a-z]))`)
const closingMarker = /^\/|(?<![a-z])end(?![a-z])/

/** What a coding agent's service appends, which has no closing marker. */
const suffixMarker = /^start copilot (?:coding agent (?:suffix|tips)|original prompt)/
const longestMarker = 120

const botHeading = new RegExp(`^#{1,6} +(?:\\w+ ){0,2}(?:summary|description) by (?:${reviewBots})`, "i")
const trailer = /^(?:co-authored-by|signed-off-by|reviewed-by|change-id|made-with|[\w-]{1,20}-(?:session|thread-id)):/i
const signature = /^\W{0,8}(?:generated|made|created) (?:with|by|using) \[?(?:claude|cursor|codex|copilot|opencode)/i

/** Takes out HTML comments, and all that stands between a bot's opening and closing comments. */
const withoutComments = (text: string): string => {
  const kept: Array<string> = []
  let open: { readonly marker: string; readonly keptBefore: number } | undefined
  let position = 0
  for (const { end, start } of htmlCommentsOf(text)) {
    const inside = text.slice(start + "<!--".length, end - "-->".length).trim()
    const marker = inside.length > longestMarker ? "" : inside.toLowerCase()
    kept.push(text.slice(position, start))
    position = end
    if (suffixMarker.test(marker)) return kept.join("")
    if (!botMarker.test(marker)) continue
    const closes = closingMarker.test(marker)
    if (open && (closes || marker === open.marker)) {
      kept.length = open.keptBefore
      open = undefined
    } else if (!closes) open ??= { marker, keptBefore: kept.length }
  }
  return kept.join("") + text.slice(position)
}

const withoutBotLines = (text: string): string => {
  let botDepth = 0
  return text
    .split("\n")
    .filter((line) => {
      const depth = /^#{1,6}(?= )/.exec(line)?.[0].length
      if (botHeading.test(line)) botDepth = depth ?? 0
      else if (depth !== undefined && depth <= botDepth) botDepth = 0
      return botDepth === 0 && !trailer.test(line) && !signature.test(line)
    })
    .join("\n")
}

/** The same text whichever editor or keyboard it came from. */
export const plainTyping = (text: string): string =>
  text
    .normalize("NFKC")
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .replaceAll("\x1a", "")
    .replace(/\r+\n?|[\u0085\u2028\u2029]/g, "\n")
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[\u2010\u2011]/g, "-")

/** What the author wrote and a reviewer sees: no comments, signatures or blocks that bots maintain. */
export const authoredText = (description: string): string => withoutBotLines(withoutComments(plainTyping(description)))
