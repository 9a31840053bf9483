import { inlineTokens } from "./markdown-inline.ts"
import { blockToken, endOfLine, markupToken, matchAt, type Token } from "./token.ts"

/** A quote, or a list item with the width by which its content is indented. */
type Container = "quote" | number

const listMarker = /(?:[-+*]|\d{1,9}[.)])(?: {1,4}(?! )|[ \t]|$)/y
const thematicBreak = /^([-*_])[ \t]*\1[ \t]*\1[-*_ \t]*$/
const fenceOpening = /^(?:`{3,}(?=[^`]*$)|~{3,})/
const heading = /^#{1,6}(?:\s|$)/
const headingUnderline = /^(?:=+|-+)\s*$/
const tableDelimiter = /^(?=[^|]*\|)(?=[^-]*-)[-|: \t]+$/
const linkDefinition = /^\[[^\]^][^\]]*\]:/
const verbatimElement = /^<(script|style|pre|textarea)\b/i
const blockElement =
  /^<\/?(?:blockquote|center|details|d[dlt]|div|figure|h[1-6]|hr|iframe|li|[ou]l|p|section|summary|table|t[dhr]|tbody|thead)\b/i
const loneTag = /^<\/?[A-Za-z][\w.-]*(?:\s[^<>]*)?\/?>\s*$/
const deepestNesting = 32

const endOfFrontMatter = (text: string): number => {
  const fence = /^(---|\+\+\+)[ \t]*\n/.exec(text)?.[1]
  const closing = fence === undefined ? -1 : text.indexOf(`\n${fence}`, 3)
  return closing < 0 ? 0 : endOfLine(text, closing + 1) + 1
}

/** A line whose container markers are being taken off, from the left. */
class Line {
  at = 0
  /** The width of the space before `at` that no container has claimed. */
  indent = 0

  constructor(readonly text: string) {
    this.advance(0)
  }

  get rest(): string {
    return this.text.slice(this.at)
  }

  advance(count: number): void {
    this.indent = 0
    for (this.at += count; this.text[this.at] === " " || this.text[this.at] === "\t"; this.at++)
      this.indent += this.text[this.at] === "\t" ? 4 : 1
  }

  continues(container: Container): boolean {
    if (container === "quote") {
      if (this.text[this.at] !== ">") return false
      this.advance(this.text[this.at + 1] === " " ? 2 : 1)
    } else if (this.indent >= container) this.indent -= container
    else return this.at === this.text.length
    return true
  }

  opens(inParagraph: boolean): Container | undefined {
    if (this.continues("quote")) return "quote"
    const marker = matchAt(listMarker, this.text, this.at)?.[0]
    if (marker === undefined || thematicBreak.test(this.rest)) return undefined
    if (inParagraph && (/^(?!1\D)\d/.test(marker) || this.at + marker.length === this.text.length)) return undefined
    const width = this.indent + Math.max(marker.length, 2)
    this.advance(marker.length)
    return width
  }
}

/** Finds paragraphs, headings and comments by CommonMark's block structure. Code, tables and raw HTML are left out. */
export const scanMarkdown = (text: string, isMdx: boolean): Array<Token> => {
  const tokens: Array<Token> = []
  const containers: Array<Container> = []
  let paragraph: { readonly start: number; end: number; previousEnd: number } | undefined
  /** Inside a block that is not prose: says whether a line is its last. */
  let skipped: { readonly endsAt: (line: Line) => boolean; readonly hasComments: boolean } | undefined
  const untilBlank = { endsAt: (line: Line) => line.rest === "", hasComments: true }

  const closeParagraph = (): void => {
    if (paragraph) inlineTokens(text, paragraph, isMdx).forEach((token) => tokens.push(token))
    paragraph = undefined
  }

  /** Gives the end of the last line that the comments reach. */
  const readComments = (start: number, lineEnd: number): number => {
    let [at, end] = [start, lineEnd]
    for (;;) {
      const opening = (isMdx ? /<!--|\{\/\*/ : /<!--/).exec(text.slice(at, end))
      if (!opening || text[at + opening.index - 1] === "`") return end
      const from = at + opening.index
      const token = opening[0] === "<!--" ? markupToken(text, from) : blockToken(text, from + 1)
      tokens.push(token)
      at = token.end
      if (at > end) end = endOfLine(text, at)
    }
  }

  const skippedBlockOf = (rest: string): typeof skipped => {
    const fence = fenceOpening.exec(rest)?.[0]
    if (fence !== undefined) {
      const endsAt = (line: Line): boolean =>
        (isMdx || line.indent < 4) && line.rest.startsWith(fence) && /^[`~]+\s*$/.test(line.rest)
      return { endsAt, hasComments: false }
    }
    const closingTag = verbatimElement.exec(rest)?.[1]?.replace(/^/, "</")
    if (closingTag !== undefined && !rest.includes(closingTag))
      return { endsAt: (line) => line.rest.includes(closingTag), hasComments: false }
    if (isMdx) return !paragraph && /^(?:import|export)\s/.test(rest) ? untilBlank : undefined
    return blockElement.test(rest) || (!paragraph && loneTag.test(rest)) ? untilBlank : undefined
  }

  /** Reads one line, and gives the offset at which it stopped. */
  const readLine = (lineStart: number, end: number): number => {
    const line = new Line(text.slice(lineStart, end))
    const broken = containers.findIndex((container) => !line.continues(container))
    if (skipped && broken < 0) {
      const { endsAt, hasComments } = skipped
      if (endsAt(line)) skipped = undefined
      return hasComments ? readComments(lineStart, end) : end
    }
    skipped = undefined
    const isIndented = (): boolean => line.indent >= 4 && !isMdx
    let depth = broken < 0 ? containers.length : broken
    while (depth < deepestNesting && !isIndented()) {
      const container = line.opens(paragraph !== undefined && broken < 0)
      if (container === undefined) break
      closeParagraph()
      containers.splice(depth++, Infinity, container)
    }
    const { rest } = line
    const start = lineStart + line.at
    if (isIndented() && rest !== "") {
      if (paragraph) Object.assign(paragraph, { previousEnd: paragraph.end, end })
      else containers.length = depth
      return end
    }
    skipped = skippedBlockOf(rest)
    if (paragraph && tableDelimiter.test(rest)) {
      paragraph.end = paragraph.previousEnd
      skipped = untilBlank
    }
    const isComment = rest.startsWith("<!--") || (isMdx && rest.startsWith("{/*"))
    const isMarkup = paragraph ? headingUnderline.test(rest) : linkDefinition.test(rest) || verbatimElement.test(rest)
    const isText = !(rest === "" || skipped || isComment || isMarkup || thematicBreak.test(rest) || loneTag.test(rest))
    if (isText && paragraph && !heading.test(rest)) {
      Object.assign(paragraph, { previousEnd: paragraph.end, end })
      return end
    }
    closeParagraph()
    containers.length = depth
    if (isText) paragraph = { start, end, previousEnd: start }
    if (heading.test(rest)) closeParagraph()
    return isComment || skipped?.hasComments ? readComments(start, end) : end
  }

  for (let at = endOfFrontMatter(text); at < text.length;) at = readLine(at, endOfLine(text, at)) + 1
  closeParagraph()
  return tokens
}
