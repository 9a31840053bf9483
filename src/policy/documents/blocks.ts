export interface Block {
  readonly kind: "heading" | "paragraph" | "item" | "row" | "code"
  readonly line: number
  /** Without its marker, and with a line break wherever the source has one. */
  readonly text: string
  /** A heading's level, or else how far the block is indented. */
  readonly depth: number
}

const fenceMark = /^(?:`{3,}(?=[^`]*$)|~{3,})/
const headingMark = /^(#{1,6})(?:\s+|(?=[A-Z][a-z]))/
const itemMark = /^(?:[-*+–—]\s+|[•◦▪‣·]\s*|\d{1,3}[.)]\s+|(?=[❌✅🚫⛔✗✘✓✔]))(?:\[[ xX]\]\s+)?/u
const underline = /^(?:={3,}|-{3,})$/
const divider = /^[-*_= ]{3,}$/
const tableDivider = /^(?=.*\|)(?=.*-)[-|: ]+$/

const withoutComments = (text: string): string => {
  const [first = "", ...rest] = text.split(/(?<!`)<!--/)
  const shown = rest.map((part) => {
    const end = part.indexOf("-->")
    return end < 0 ? `<!--${part}` : part.slice(0, end).replace(/[^\n]+/g, "") + part.slice(end + 3)
  })
  return first + shown.join("")
}

/** A line that opens with a label, or a capital after an unpunctuated line, is a new point rather than a wrapped one. */
const startsAfresh = (previous: string, text: string): boolean =>
  /^\*\*[^*]{1,60}(?::\*\*|\*\*:)/.test(text) ||
  /^(?:Never|Always|Avoid|Prefer|Use|No|Do not|Don['’]t)\s/.test(text) ||
  (previous.length < 60 &&
    /^[A-Z][a-z]+:? /.test(text) &&
    !/(?:,|\b(?:the|an?|of|in|to|use|and|or|for|with))$/.test(previous))

/**
 * Splits Markdown into blocks by line. It is looser than CommonMark, as the models that these documents are written
 * for are: `•` starts an item, indented text is still prose, and a `.cursorrules` file may have one rule a line.
 */
export const blocksOf = (markdown: string): Array<Block> => {
  const blocks: Array<{ kind: Block["kind"]; line: number; lines: Array<string>; depth: number }> = []
  let open: (typeof blocks)[number] | undefined
  let fence: string | undefined
  for (const [index, raw] of withoutComments(markdown).split("\n").entries()) {
    const unquoted = raw.replace(/^\s{0,3}(?:>\s?){1,8}/, "")
    const text = unquoted.trim()
    const start = (kind: Block["kind"], first: string, depth?: number): (typeof blocks)[number] => {
      const indent = unquoted.slice(0, unquoted.search(/\S/)).replaceAll("\t", "    ").length
      const block = { kind, line: index + 1, lines: [first], depth: depth ?? indent }
      blocks.push(block)
      return block
    }
    if (fence !== undefined) {
      if (text.startsWith(fence) && /^[`~]+$/.test(text)) fence = open = undefined
      else open?.lines.push(text)
      continue
    }
    const heading = headingMark.exec(text)
    const item = itemMark.exec(text)
    const content = text.slice(item?.[0].length)
    fence = fenceMark.exec(content)?.[0]
    if (fence !== undefined) open = start("code", "")
    else if (open?.kind === "paragraph" && open.lines.length === 1 && underline.test(text)) {
      Object.assign(open, { kind: "heading", depth: text.startsWith("=") ? 1 : 2 })
      open = undefined
    } else if (tableDivider.test(text)) {
      if (open?.kind === "paragraph") open.kind = "row"
    } else if (text === "" || divider.test(text) || /^<\/?[\w-]+(?: [^<>]*)?>$/.test(text)) open = undefined
    else if (heading) {
      start("heading", text.slice(heading[0].length).replace(/ #{1,6}$/, ""), heading[1]?.length)
      open = undefined
    } else if (text.startsWith("|") || (open?.kind === "row" && text.includes("|"))) open = start("row", text)
    else if (item) open = start("item", content)
    else if (open && open.kind !== "row" && !startsAfresh(open.lines.at(-1) ?? "", text)) open.lines.push(text)
    else open = start("paragraph", text)
  }
  return blocks.map(({ lines, ...block }) => ({ ...block, text: lines.join("\n") }))
}
