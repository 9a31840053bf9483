export interface Line {
  readonly kind: "blank" | "fence" | "code" | "heading" | "label" | "item" | "row" | "table-rule" | "text"
  /** As it was written. */
  readonly source: string
  /** Without its quote mark and its marker. */
  readonly text: string
  /** A heading's level, or else how far the line is indented. */
  readonly depth: number
  readonly isQuoted: boolean
  readonly task?: "open" | "done" | undefined
}

export interface Block extends Pick<Line, "depth" | "isQuoted" | "task"> {
  /** A label is a line such as `**Testing**` or `Changes:`, which people use as a heading. */
  readonly kind: "heading" | "label" | "paragraph" | "item" | "row" | "code"
  readonly line: number
  /** Without its marker, and with a line break wherever the source has one. */
  readonly text: string
}

const quoteMark = /^\s{0,3}(?:>\s?){1,8}/
const fenceMark = /^(?:`{3,}(?=[^`]*$)|~{3,})/
const headingMark = /^(#{1,6})(?:\s+|$|(?=[A-Z][a-z]))|^(#{2,6})(?=\p{L})/u
const headingTag = /^<h([1-6])>(.{0,200})<\/h\1>$/i
const labelLine = /^(?:\*\*[^*]{1,200}\*\*:?|__[^*_]{1,200}__:?|\p{Lu}[\p{L}-]{0,40}(?: [\p{L}-]{1,40}){0,2}:)$/u
const itemMark = /^(?:[-*+–—]\s+|[•◦▪‣·]\s*|\d{1,3}[.)]\s+|(?=[❌✅🚫⛔✗✘✓✔]))(?:\[([ xX])\]\s+)?/u
const underline = /^(?:={3,}|-{3,})$/
const divider = /^[-*_= ]{3,}$/
const tableRule = /^(?=.*\|)(?=.*-)[-|: ]+$/
const loneTag = /^<\/?[\w-]+(?: [^<>]*)?>$/

/** Text that is longer is a paragraph with a divider under it. */
const longestUnderlinedHeading = 60

type Content = Pick<Line, "kind" | "text" | "task"> & { readonly depth?: number }

const contentOf = (text: string, above: Line | undefined): Content => {
  if (tableRule.test(text)) return { kind: "table-rule", text: "" }
  if (text === "" || divider.test(text) || loneTag.test(text)) return { kind: "blank", text: "" }
  const heading = headingMark.exec(text)
  if (heading) {
    const depth = (heading[1] ?? heading[2] ?? "").length
    return { kind: "heading", text: text.slice(heading[0].length).replace(/ #{1,6}$/, ""), depth }
  }
  const tagged = headingTag.exec(text)
  if (tagged) return { kind: "heading", text: tagged[2] ?? "", depth: Number(tagged[1]) }
  const isInTable = above?.kind === "row" || above?.kind === "table-rule"
  if (text.startsWith("|") || (isInTable && text.includes("|"))) return { kind: "row", text }
  const item = itemMark.exec(text)
  if (!item) return { kind: labelLine.test(text) ? "label" : "text", text }
  return {
    kind: "item",
    text: text.slice(item[0].length),
    task: item[1] ? (item[1] === " " ? "open" : "done") : undefined
  }
}

/**
 * Classes each line. It is looser than CommonMark, as the people and models who write these texts are: `•` starts an
 * item, and indented text is still prose.
 */
export const linesOf = (markdown: string): Array<Line> => {
  const lines: Array<Line> = []
  let fence: string | undefined
  for (const source of markdown.split("\n")) {
    const unquoted = source.replace(quoteMark, "")
    const text = unquoted.trim()
    const indent = unquoted.slice(0, Math.max(0, unquoted.search(/\S/))).replaceAll("\t", "    ").length
    const add = (content: Content): void =>
      void lines.push({ source, depth: indent, isQuoted: unquoted !== source, ...content })
    if (fence !== undefined) {
      if (text.startsWith(fence) && /^[`~]+$/.test(text)) fence = undefined
      add(fence === undefined ? { kind: "blank", text: "" } : { kind: "code", text })
      continue
    }
    const above = lines.at(-1)
    const content = contentOf(text, above)
    fence = fenceMark.exec(content.text)?.[0]
    if (above?.kind === "text" || above?.kind === "label") {
      const opensBlock = lines.at(-2)?.kind !== "text" && lines.at(-2)?.kind !== "item"
      if (content.kind === "table-rule") lines.splice(-1, 1, { ...above, kind: "row" })
      else if (underline.test(text) && opensBlock && above.text.length <= longestUnderlinedHeading)
        lines.splice(-1, 1, { ...above, kind: "heading", depth: text.startsWith("=") ? 1 : 2 })
    }
    add(fence === undefined ? content : { kind: "fence", text: "" })
  }
  return lines
}

/** A line that opens with a label, or a capital after an unpunctuated line, is a new point rather than a wrapped one. */
const startsAfresh = (previous: string, text: string): boolean =>
  /^\*\*[^*]{1,60}(?::\*\*|\*\*:)/.test(text) ||
  /^(?:Never|Always|Avoid|Prefer|Use|No|Do not|Don['’]t)\s/.test(text) ||
  (previous.length < 60 &&
    /^[A-Z][a-z]+:? /.test(text) &&
    !/(?:,|\b(?:the|an?|of|in|to|use|and|or|for|with))$/.test(previous))

/** Joins wrapped lines into blocks. A file with one rule on each line and no bullets gives one block for each. */
export const blocksOf = (markdown: string): Array<Block> => {
  const blocks: Array<Omit<Block, "text"> & { readonly lines: Array<string> }> = []
  let open: (typeof blocks)[number] | undefined
  for (const [index, { depth, isQuoted, kind, task, text }] of linesOf(markdown).entries()) {
    const isWrapped =
      kind === "text" && open && (open.isQuoted || !isQuoted) && !startsAfresh(open.lines.at(-1) ?? "", text)
    if (kind === "code" || isWrapped) open?.lines.push(text)
    else if (kind === "blank" || kind === "table-rule") open = undefined
    else {
      const blockKind = kind === "fence" ? "code" : kind === "text" ? "paragraph" : kind
      blocks.push({ kind: blockKind, line: index + 1, lines: [text], depth, isQuoted, task })
      open = kind === "fence" || kind === "text" || kind === "item" ? blocks.at(-1) : undefined
    }
  }
  return blocks.map(({ lines, ...block }) => ({ ...block, text: lines.join("\n") }))
}

export const cellsOf = (row: string): Array<string> =>
  row
    .replace(/^\||\|$/g, "")
    .split(/(?<!\\)\|/, 20)
    .map((cell) => cell.trim())
