import { blocksOf, type Line, linesOf } from "../text/markdown.ts"
import { sentencesOf } from "../text/sentences.ts"

/** One sentence, list item or table row of a description, on one line. */
export interface Passage {
  readonly text: string
  /** The headings above it, in lower case. */
  readonly section: string
  /** It opens a list item or a table row. */
  readonly isItem: boolean
  /** It is quoted, struck out or an open task, so the author does not assert it. */
  readonly isAside: boolean
  /** It is the pull request's title. */
  readonly isTitle?: boolean
}

export interface Heading {
  readonly depth: number
  readonly text: string
}

/** GitHub takes no longer description. */
export const longestDescription = 65_536
const longestPassage = 1000

/** Below every `#` heading. */
const labelDepth = 7

export const headingOf = ({
  depth,
  kind,
  text
}: Pick<Line, "depth" | "text"> & { kind: string }): Heading | undefined => {
  if (kind === "label") return { depth: labelDepth, text: text.replace(/^(?:\*\*|__)|(?:\*\*|__)?:?$/g, "") }
  return kind === "heading" ? { depth, text } : undefined
}

export const descriptionLinesOf = (markdown: string): Array<Line> =>
  linesOf(markdown.slice(0, longestDescription)).filter(({ kind }) => kind !== "fence")

/** Joins wrapped lines, and leaves out fenced code. */
export const passagesOf = (markdown: string): Array<Passage> => {
  let headings: Array<Heading> = []
  return blocksOf(markdown.slice(0, longestDescription)).flatMap((block) => {
    if (block.kind === "code") return []
    const heading = headingOf(block)
    if (heading) headings = [...headings.filter(({ depth }) => depth < heading.depth), heading]
    const content = heading?.text ?? block.text.replace(/^\|\s*/, "")
    const section = headings.map(({ text }) => text.toLowerCase()).join("\n")
    return sentencesOf(content).map(({ text }, index) => ({
      text: text.replace(/\s+/g, " ").trim().slice(0, longestPassage),
      section,
      isItem: (block.kind === "item" || block.kind === "row") && index === 0,
      isAside: block.isQuoted || block.task === "open" || content.startsWith("~~")
    }))
  })
}
