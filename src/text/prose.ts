import { codeSpan } from "./code-spans.ts"
import type { Span } from "./span.ts"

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

/** A stretch of a sentence. */
export type Words = Pick<Prose, "plain" | "masked" | "code">

export const wordsIn = ({ code, masked, plain }: Words, { end, start }: Span): Words => ({
  plain: plain.slice(start, end),
  masked: masked.slice(start, end),
  code: code
    .filter((span) => span.start >= start && span.end <= end)
    .map((span) => ({ start: span.start - start, end: span.end - start }))
})

export const codeIn = ({ code, plain }: Words): Array<string> => code.map(({ end, start }) => plain.slice(start, end))
