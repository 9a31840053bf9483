import { type Block, cellsOf } from "../../text/markdown.ts"
import { type Prose, proseOf } from "../../text/prose.ts"
import { sentencesOf } from "../../text/sentences.ts"
import {
  badMark,
  goodMark,
  isIllustration,
  type Lead,
  negativeLeadOf,
  isForeignTitle,
  speaksAgain
} from "./sections.ts"

/** A sentence, with all that its place in the document adds to it. */
export interface Passage extends Prose {
  readonly kind: Block["kind"]
  readonly line: number
  /** It is a heading of the first level. */
  readonly isTitle: boolean
  /** The headings and lead-ins above it, outermost first. */
  readonly above: ReadonlyArray<Passage>
  /** The nearest heading, the lead-ins, the block's label and its first and previous sentences, a line each. */
  readonly topic: string
  /** What its block opens with, as in "Naming: …". */
  readonly label: string
  readonly lead: Lead | undefined
  /** It stands in an example, or in a section about another language. */
  readonly silenced: "example" | "language" | undefined
  /** The sentence before it in its block. */
  readonly previous: Prose | undefined
  /** The first sentence of its block, and the text of the few before it there. */
  readonly opening: Prose
  readonly earlier: ReadonlyArray<string>
  /** The next few sentences of its block, then the items under it. */
  readonly following: Array<Prose>
  readonly items: Array<Prose>
  /** The code blocks between it and the next sentence. */
  readonly examples: Array<string>
}

/** "Default exports" under "Never" is quoted as "Never: Default exports". */
export const quoteWithLead = ({ lead, quote }: Passage): string =>
  lead?.text && !/^\W*(?:never|no|do not|don.t|avoid)\b/i.test(quote)
    ? `${lead.text.replace(/[:.…\s]{1,5}$/, "")}: ${quote}`
    : quote

interface Frame {
  readonly passage: Passage
  /** Headings rank below bold titles, those below lead-ins, and those below items, by depth. */
  readonly rank: number
  /** What it makes of the blocks under it. */
  readonly silences: Passage["silenced"]
}

const titleRank = 7
const leadInRank = 8
const itemRank = 9
const deepest = 16
const mostItems = 40

const isBoldTitle = ({ kind, text }: Block): boolean =>
  (kind === "paragraph" || kind === "label") && /^[^\w*]{0,4}\*\*[^*\n]{1,50}(?<![.!])\*\*:?$/.test(text)

const rankOf = (block: Block): number => {
  if (block.kind === "heading") return block.depth
  if (isBoldTitle(block) && block.depth === 0) return titleRank
  return block.kind === "item" || block.depth > 0
    ? itemRank + block.depth
    : block.kind === "paragraph" || block.kind === "label"
      ? leadInRank
      : itemRank
}

type Part = readonly [text: string, lead: Lead | undefined]

/** A row reads as "first: rest", but a cell under a column such as "Don't" stands alone. */
const rowParts = (row: string, columns: ReadonlyArray<Lead | undefined>, lead: Lead | undefined): Array<Part> => {
  const cells = cellsOf(row)
  if (columns.some(Boolean)) return cells.map((cell, index) => [cell, columns[index]])
  const [first = "", ...rest] = cells.filter(Boolean)
  return [[rest.length > 0 ? `${first}: ${rest.join(", ")}` : first, lead]]
}

const silenceUnder = ({ plain, silenced }: Passage, rank: number): Passage["silenced"] => {
  if (rank >= leadInRank && !plain.endsWith(":")) return silenced
  if (silenced === "example" || isIllustration(plain)) return "example"
  if (speaksAgain(plain)) return undefined
  return silenced ?? (isForeignTitle(plain) ? "language" : undefined)
}

const turnsPositive =
  /\b(?:do|use|instead|good|always|prefer|correct|allowed|fix|solutions?|alternatives?|exceptions?|best|recommended|why)\b|✅/i

/** A plain subheading, or a lead-in such as "In scripts:", passes on the lead above it. */
const leadUnder = (frames: ReadonlyArray<Frame>): Lead | undefined => {
  const parent = frames.at(-1)
  if (!parent) return undefined
  const { plain } = parent.passage
  const passesOn = (parent.rank < leadInRank || plain.endsWith(":")) && !turnsPositive.test(plain)
  return negativeLeadOf(plain) ?? (passesOn ? leadUnder(frames.slice(0, -1)) : undefined)
}

const isContentsEntry = ({ text }: Block): boolean => /^[\d. ]{0,8}\[[^\]]+\]\(#[^)]*\)$/.test(text)

/** The nearest heading and the lead-ins under it. */
const topicUnder = (frames: ReadonlyArray<Frame>): string => {
  const nearest = frames.findLastIndex(({ rank }) => rank < titleRank)
  return frames
    .slice(Math.max(0, nearest))
    .map(({ passage }) => passage.plain)
    .join("\n")
}

const passagesIn = ({ depth, kind, line }: Block, [text, lead]: Part, frames: ReadonlyArray<Frame>): Array<Passage> => {
  const above = frames.map(({ passage }) => passage)
  const topic = topicUnder(frames)
  const silenced = frames.at(-1)?.silences
  const sentences = sentencesOf(text).map(({ linesDown, text }) => ({ linesDown, prose: proseOf(text) }))
  const opening = sentences[0]?.prose
  if (!opening) return []
  const label = opening.plain.slice(0, /^[^:]{1,40}(?=: )/.exec(opening.masked)?.[0].length ?? 0)
  return sentences.map(({ linesDown, prose }, position) => {
    const previous = sentences[position - 1]?.prose
    const start = prose.plain.slice(0, 12)
    const inherited = previous || goodMark.test(start) ? undefined : lead
    return {
      ...prose,
      kind,
      line: line + linesDown,
      isTitle: kind === "heading" && depth === 1,
      above,
      topic: [topic, label, position > 1 ? opening.plain : "", previous?.plain].join("\n"),
      label,
      lead: badMark.test(start) ? { text: "", kind: "command" } : inherited,
      silenced: silenced === "language" && speaksAgain(prose.plain) ? undefined : silenced,
      previous,
      opening,
      earlier: sentences.slice(Math.max(0, position - 8), position).map((other) => other.prose.plain),
      following: sentences.slice(position + 1, position + 3).map((next) => next.prose),
      items: [],
      examples: []
    }
  })
}

export const passagesOf = (blocks: ReadonlyArray<Block>): Array<Passage> => {
  const passages: Array<Passage> = []
  let frames: Array<Frame> = []
  let columns: Array<Lead | undefined> = []
  for (const [index, block] of blocks.entries()) {
    const { kind, line, text } = block
    const previous = blocks[index - 1]
    const latest = passages.at(-1)
    if (kind === "code") {
      latest?.examples.push(text)
      continue
    }
    if (kind === "row" && (previous?.kind !== "row" || previous.line < line - 2)) {
      columns = cellsOf(text).map((cell) => negativeLeadOf(proseOf(cell).plain))
      continue
    }
    const rank = rankOf(block)
    // A bold title ends with the list or the example under it.
    const closes = rank === leadInRank && (previous?.kind === "item" || previous?.kind === "code") ? titleRank : rank
    frames = frames.filter((frame) => frame.rank < closes)
    const lead = kind === "item" || kind === "row" ? leadUnder(frames) : undefined
    const parts: Array<Part> = kind === "row" ? rowParts(text, columns, lead) : [[text, lead]]
    const own = isContentsEntry(block) ? [] : parts.flatMap((part) => passagesIn(block, part, frames))
    const [first, last] = [own[0], own.at(-1)]
    if (!first || !last) continue
    const siblings = frames.at(-1)?.passage.items
    if (kind === "item" && siblings && siblings.length < mostItems) siblings.push(first)
    // "Exception: …" often stands as an item or a paragraph of its own, right after its rule.
    if (/^\W*exceptions?:/i.test(first.plain)) latest?.following.push(first)
    for (const passage of own) passages.push(passage)
    const introduces = last.plain.endsWith(":")
    const passage = introduces ? last : first
    if ((rank < leadInRank || kind === "item" || introduces) && frames.length < deepest)
      frames.push({ rank, passage, silences: silenceUnder(passage, rank) })
  }
  return passages
}
