import type { Block } from "./blocks.ts"
import { badMark, isIllustration, type Lead, negativeLeadOf, silences, speaksAgain } from "./sections.ts"
import { type Prose, proseOf, sentencesOf } from "./sentences.ts"

/** A sentence, with all that its place in the document adds to it. */
export interface Passage extends Prose {
  readonly kind: Block["kind"]
  readonly line: number
  /** The headings and lead-ins above it, outermost first. */
  readonly above: ReadonlyArray<Prose>
  /** The nearest heading, the lead-ins, the block's label and the sentence before, a line each. */
  readonly topic: string
  /** What its block opens with, as in "Naming: …". */
  readonly label: string
  readonly lead: Lead | undefined
  /** It stands in an example, or in a section about another language. */
  readonly silenced: "example" | "language" | undefined
  /** The sentence before it in its block. */
  readonly previous: Prose | undefined
  /** The next few sentences of its block, then the items under it. */
  readonly following: Array<Prose>
  readonly items: Array<Prose>
  /** The text of a code block, whose sentence is the one that introduces it. */
  readonly example?: string
}

interface Frame {
  readonly passage: Passage
  /** Headings rank below bold titles, those below lead-ins, and those below items, by depth. */
  readonly rank: number
}

const titleRank = 7
const leadInRank = 8
const itemRank = 9
const deepest = 16

const isTitle = ({ kind, text }: Block): boolean =>
  kind === "paragraph" && /^[^\w*]{0,4}\*\*[^*\n]{1,50}(?<![.!])\*\*:?$/.test(text)

const rankOf = (block: Block): number => {
  if (block.kind === "heading") return block.depth
  if (isTitle(block) && block.depth === 0) return titleRank
  return block.kind === "item" || block.depth > 0
    ? itemRank + block.depth
    : block.kind === "paragraph"
      ? leadInRank
      : itemRank
}

const cellsOf = (row: string): Array<string> =>
  row
    .replace(/^\||\|$/g, "")
    .split(/(?<!\\)\|/, 20)
    .map((cell) => cell.trim())

/** A row reads as "first: rest", but a cell under a column such as "Don't" stands alone. */
const rowParts = (
  row: string,
  columns: ReadonlyArray<Lead | undefined>
): Array<readonly [string, Lead | undefined]> => {
  const cells = cellsOf(row)
  if (columns.some(Boolean)) return cells.map((cell, index) => [cell, columns[index]])
  const [first = "", ...rest] = cells.filter(Boolean)
  return [[rest.length > 0 ? `${first}: ${rest.join(", ")}` : first, undefined]]
}

const silenceOf = (frames: ReadonlyArray<Frame>): Passage["silenced"] => {
  const parent = frames.at(-1)
  if (!parent) return undefined
  const { plain, silenced } = parent.passage
  if (silenced === "example" || isIllustration(plain)) return "example"
  if (speaksAgain(plain)) return undefined
  return silenced ?? ((parent.rank < leadInRank || plain.endsWith(":")) && silences(plain) ? "language" : undefined)
}

const leadOf = (frames: ReadonlyArray<Frame>): Lead | undefined => {
  const parent = frames.at(-1)
  if (!parent) return undefined
  const { lead, plain } = parent.passage
  const isNeutral =
    parent.rank === leadInRank && !/\b(?:do|use|instead|good|always|prefer|correct|allowed)\b|✅/i.test(plain)
  return (
    negativeLeadOf(plain) ??
    (isNeutral
      ? leadOf(frames.slice(0, -1))
      : parent.rank >= itemRank && /^[\w ]{1,24}:$/.test(plain) && !/instead|fix|good|use/i.test(plain)
        ? lead
        : undefined)
  )
}

const isContentsEntry = ({ text }: Block): boolean => /^[\d. ]{0,8}\[[^\]]+\]\(#[^)]*\)$/.test(text)

export const passagesOf = (blocks: ReadonlyArray<Block>): Array<Passage> => {
  const passages: Array<Passage> = []
  let frames: Array<Frame> = []
  let columns: Array<Lead | undefined> = []
  for (const [index, block] of blocks.entries()) {
    const { kind, line } = block
    const previous = blocks[index - 1]
    if (kind === "code") {
      const caption = passages.at(-1)
      if (caption) passages.push({ ...caption, kind, example: block.text })
      continue
    }
    if (kind === "row" && (previous?.kind !== "row" || previous.line < line - 2)) {
      columns = cellsOf(block.text).map((cell) => negativeLeadOf(proseOf(cell).plain))
      continue
    }
    if (isContentsEntry(block)) continue
    const rank = rankOf(block)
    // A bold title ends with the list or the example under it.
    const closes = rank === leadInRank && (previous?.kind === "item" || previous?.kind === "code") ? titleRank : rank
    frames = frames.filter((frame) => frame.rank < closes)
    const above = frames.map(({ passage }) => passage)
    const nearest = Math.max(
      0,
      frames.findLastIndex((frame) => frame.rank < titleRank)
    )
    const topic = above
      .slice(nearest)
      .map(({ plain }) => plain)
      .join("\n")
    const silenced = silenceOf(frames)
    const inherited = kind === "item" || kind === "row" ? leadOf(frames) : undefined
    const own: Array<Passage> = []
    for (const [text, column] of kind === "row" ? rowParts(block.text, columns) : [[block.text, inherited] as const]) {
      for (const [position, { linesDown, prose }] of sentencesOf(text).entries()) {
        const label = /^[^:]{1,40}(?=: )/.exec((own[0] ?? prose).plain)?.[0] ?? ""
        const marked = badMark.test(prose.plain.slice(0, 12)) ? ({ text: "", kind: "command" } as const) : undefined
        for (const earlier of position > 0 ? own.slice(-2) : []) earlier.following.push(prose)
        own.push({
          ...prose,
          kind,
          line: line + linesDown,
          above,
          topic: `${topic}\n${label}\n${position > 0 ? own.at(-1)?.plain : ""}`,
          label,
          lead: marked ?? (position === 0 && !/^\W{0,3}[✅✓✔]/u.test(prose.plain) ? column : undefined),
          silenced: silenced === "language" && kind === "heading" && speaksAgain(prose.plain) ? undefined : silenced,
          previous: position > 0 ? own.at(-1) : undefined,
          following: [],
          items: []
        })
      }
    }
    const [first] = own
    const last = own.at(-1)
    if (!first || !last) continue
    const parent = frames.at(-1)
    if (kind === "item" && parent && parent.passage.items.length < 40) parent.passage.items.push(first)
    for (const passage of own) passages.push(passage)
    const introduces = last.plain.endsWith(":")
    const opens = rank < leadInRank || kind === "item" || (kind === "paragraph" && introduces)
    if (opens && frames.length < deepest) frames.push({ rank, passage: introduces ? last : first })
  }
  return passages
}
