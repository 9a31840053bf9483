/** One sentence, list item or table row of a description, on one line. */
export interface Passage {
  readonly text: string
  /** The headings above it, in lower case. */
  readonly section: string
  /** It opens a list item or a table row. */
  readonly isItem: boolean
  /** It is quoted, struck out or an open task, so the author does not assert it. */
  readonly isAside: boolean
}

export interface Heading {
  readonly depth: number
  readonly text: string
}

/** GitHub takes no longer description. */
export const longestDescription = 65_536
const longestPassage = 1000

const fenceLine = /^[\s>]*(`{3,}(?=[^`]*$)|~{3,})/
const itemMarker = /^\s*(?:[-*+•–—◦▪]\s+|\d{1,3}[.)]\s+|\|\s*)(\[[ xX]\]\s+)?/
const ruleLine = /^[\s|:=*_-]*$/
const labelDepth = 7

/** A `#` heading, or a line that is only a bold label or a short one that ends in a colon. */
const headingOf = (line: string): Heading | undefined => {
  const text = line.trim()
  if (text.length > 200) return undefined
  const marks = /^#{1,6}(?=\s|$)|^#{2,6}(?=\p{L})/u.exec(text)?.[0]
  if (marks) return { depth: marks.length, text: text.slice(marks.length).trim() }
  const tagged = /^<h([1-6])>(.*)<\/h\1>$/i.exec(text)
  if (tagged) return { depth: Number(tagged[1]), text: tagged[2] ?? "" }
  const label = /^(?:\*\*|__)([^*]+?)(?:\*\*|__):?$|^(\p{Lu}[\p{L}-]*(?: [\p{L}-]+){0,2}):$/u.exec(text)
  return label ? { depth: labelDepth, text: label[1] ?? label[2] ?? "" } : undefined
}

export interface Line {
  readonly text: string
  readonly isCode: boolean
  readonly heading?: Heading | undefined
}

/** Knows fenced code and every kind of heading. The fences and underlines themselves become empty lines. */
export const linesOf = (markdown: string): Array<Line> => {
  const lines: Array<Line> = []
  let fence: string | undefined
  for (const text of markdown.slice(0, longestDescription).split("\n")) {
    const marks = fenceLine.exec(text)?.[1]
    const above = lines.at(-1)
    const isUnderline = /^(?:={3,}|-{3,})\s*$/.test(text) && above?.text.trim() && !lines.at(-2)?.text.trim()
    if (marks && (fence === undefined || marks.startsWith(fence))) {
      fence = fence === undefined ? marks : undefined
      lines.push({ text: "", isCode: false })
    } else if (fence !== undefined) lines.push({ text, isCode: true })
    else if (isUnderline && above && !above.heading && above.text.length < 40 && !itemMarker.test(above.text)) {
      const heading = { depth: text.startsWith("=") ? 1 : 2, text: above.text.trim() }
      lines.splice(-1, 1, { ...above, heading }, { text: "", isCode: false })
    } else lines.push({ text, isCode: false, heading: headingOf(text) })
  }
  return lines
}

const sentencesOf = (block: string): Array<string> =>
  block
    .replace(/\s+/g, " ")
    .split(/(?<=[.!?])(?<!\b(?:e\.g|i\.e|etc|vs|cf)\.) (?=[\p{Lu}`*])/u)
    .map((sentence) => sentence.trim().slice(0, longestPassage))
    .filter(Boolean)

/** Joins wrapped lines, and leaves out fenced code. */
export const passagesOf = (markdown: string): Array<Passage> => {
  const blocks: Array<Omit<Passage, "text"> & { text: string }> = []
  let headings: Array<Heading> = []
  let isOpen = false
  for (const { heading, isCode, text } of linesOf(markdown)) {
    if (isCode || ruleLine.test(text)) {
      isOpen = false
      continue
    }
    if (heading) headings = [...headings.filter(({ depth }) => depth < heading.depth), heading]
    const quote = /^\s*>[\s>]*/.exec(text)?.[0] ?? ""
    const item = itemMarker.exec(text.slice(quote.length))
    const content = heading?.text ?? text.slice(quote.length + (item?.[0].length ?? 0))
    const last = blocks.at(-1)
    if (last && isOpen && !item && !heading && (last.isAside || !quote)) last.text += ` ${content}`
    else
      blocks.push({
        text: content,
        section: headings.map(({ text }) => text.toLowerCase()).join("\n"),
        isItem: item !== null,
        isAside: quote !== "" || item?.[1]?.startsWith("[ ]") === true || content.startsWith("~~")
      })
    isOpen = !heading
  }
  return blocks.flatMap((block) =>
    sentencesOf(block.text).map((text, index) => ({ ...block, text, isItem: block.isItem && index === 0 }))
  )
}
