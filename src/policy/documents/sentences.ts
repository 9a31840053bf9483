import type { Span } from "../../source/span.ts"

/** A sentence in the forms that the reader needs. `plain` and `masked` have the same length. */
export interface Prose {
  /** As a person would quote it: code keeps its backticks, and other markup is gone. */
  readonly quote: string
  /** What wordings are matched against. */
  readonly plain: string
  /** With `¤` for each character of code and quotations, so that `--no-verify` negates nothing. */
  readonly masked: string
  readonly code: ReadonlyArray<Span>
}

const blank = "¤"

/** Longer sentences are cut here, which bounds the work of every pattern. */
const longestSentence = 700

const codeSpan = /(``[^`]{1,300}``|`[^`]{1,300}`)/
const link = /!?\[([^[\]]{0,200})\](?:\([^()]{0,500}\)|\[[^[\]]{0,50}\])/g
const emphasis = /\*\*+(?![/.]\*|\/)(?<!\/\*\*)|(?<!\w)__(?!tests?__|mocks__)|(?<!__tests?|__mocks)__(?!\w)/g
const italics = /(?<![\w/*.])([*_])(?=[a-z])([^*_]{1,80})\1(?![\w/])/gi
const tag = /<\/?(?:b|i|em|strong|br|p|li|ul|ol|kbd|summary|details|sub|sup) ?\/?>/gi

const withoutMarkup = (markdown: string): string =>
  markdown
    .replace(/\s+/g, " ")
    .replace(/<\/?code>/g, "`")
    .replace(link, "$1")
    .split(codeSpan)
    .map((part, index) =>
      index % 2 === 1
        ? part
        : part
            .replace(emphasis, "")
            .replace(italics, "$2")
            .replace(tag, " ")
            .replace(/\\(?=[^\w\s])/g, "")
            .replaceAll("&nbsp;", " ")
    )
    .join("")
    .trim()

/** Words that are English too, so that only their marks show them to be code. */
const keyword = /^(?:any|as|!)$/

const typed = (text: string): string =>
  text
    .replace(/[‘’ʼ´]/g, "'")
    .replace(/[“”„«»]/g, '"')
    .replace(/[‐‑−]/g, "-")
    .replace(/ ?— ?| – | -- | ?(?:→|⇒) ?| [-=]> /g, " - ")
    .replace(/(?<=\w)–(?=\w)/g, "-")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC") + (/[：，；]/.test(wide) ? " " : ""))
    .replace(/(["'])(any|as|!)\1/g, "`$2`")

export const proseOf = (markdown: string): Prose => {
  const quote = withoutMarkup(markdown.slice(0, longestSentence * 4))
  const code: Array<Span> = []
  let plain = ""
  let masked = ""
  for (const [index, part] of quote.slice(0, longestSentence).split(codeSpan).entries()) {
    const inner = index % 2 === 1 ? part.replaceAll("`", "").trim() : undefined
    const text = inner === undefined ? typed(part) : keyword.test(inner) ? `\`${inner}\`` : inner
    if (inner !== undefined) code.push({ start: plain.length, end: plain.length + text.length })
    plain += text
    masked += inner === undefined ? text : blank.repeat(text.length)
  }
  return { quote, plain, code, masked: masked.replace(/"[^"]*"/g, (quoted) => `"${blank.repeat(quoted.length - 2)}"`) }
}

/** Closed brackets are asides, whose words do not bear on the rest of the sentence. Offsets are kept. */
export const withoutAsides = (text: string): string => text.replace(/\([^()]*\)/g, (aside) => " ".repeat(aside.length))

const abbreviation = /\b(?:e\.g|i\.e|eg|ie|vs|cf|incl|approx|ex)$|\.\.$/i
const sentenceEnd = /`[^`]{1,300}`|["“][^"“”]{0,200}[^.!?"“”]["”]|\([^()]{1,200}[^.!?()]\)|([.!?][*_"”)]{0,3}\s+|。)/g

/** Each sentence of a block, with the number of line breaks before it. */
export const sentencesOf = (text: string): Array<{ readonly prose: Prose; readonly linesDown: number }> => {
  const sentences: Array<{ readonly prose: Prose; readonly linesDown: number }> = []
  let start = 0
  let linesDown = 0
  const cut = (end: number): void => {
    const markdown = text.slice(start, end)
    if (markdown.trim() !== "") sentences.push({ prose: proseOf(markdown), linesDown })
    linesDown += markdown.split("\n").length - 1
    start = end
  }
  for (const { 1: stop, index } of text.matchAll(sentenceEnd)) {
    const before = text.slice(Math.max(0, index - 8), index)
    if (stop === undefined || abbreviation.test(before) || /[\s(]$/.test(before)) continue
    if (!before.endsWith("etc") || /[A-Z]/.test(text.charAt(index + stop.length))) cut(index + stop.length)
  }
  cut(text.length)
  return sentences
}
