import { partOf } from "./parts-of-speech.ts"

export interface Token {
  readonly written: string
  /** In lowercase, or a stand-in in capitals where the spelling does not matter, as for a name or a number. */
  readonly word: string
  readonly part: string
  /** Where it starts in the sentence's text. */
  readonly index: number
}

/** Quotations arrive masked, as runs of `x`. */
const shapes = {
  NAME: /``[x ]+``|`[x ]+`|\{[x ]+\}/,
  QUOTE: /"[x ]+"|“[x ]+”|(?<!\w)'[x ]+'/,
  URL: /https?:\S+/,
  TICKET: /#\d+|[A-Z]{1,8}-\d\w*/,
  VERSION: /v?\d+\.\d+\.[\dx]+|v\d[\d.]*/,
  DECIMAL: /\d+\.\d+\b/,
  NUMBER: /\d[\d.,]*\w*%?/,
  ARROW: /->|→|=>/,
  DASH: / --? |[—–]/
}

const standIns = Object.keys(shapes)

const wordOrName = /@?[A-Za-z_$][\w$]*(?:[./][A-Za-z_$][\w$]*)*(?:\(\)|['’](?:s|t|re|ve|ll|d)\b)?/

const token = new RegExp(
  `${Object.values(shapes)
    .map(({ source }) => `(${source})`)
    .join("|")}|${wordOrName.source}|[,;:()=?!-]`,
  "g"
)

const plainWord = /^[A-Za-z][a-z]*$/

const wordOf = (match: RegExpExecArray): string => {
  const [written] = match
  if (plainWord.test(written)) return written.toLowerCase()
  const standIn = standIns.find((_, group) => match[group + 1] !== undefined)
  if (standIn) return standIn
  if (/^[A-Z]{1,2}\d+[a-z]?$/.test(written)) return "STEP"
  return /[a-z][A-Z]|[_$./]|\(\)/.test(written) ? "NAME" : written.toLowerCase().replace("’", "'")
}

const unknownParts = new Set(["WORD", "-S", "-ING"])

/** A capital in mid-sentence, which mostly marks the name of other software. */
const isProperNoun = ({ 0: written, index, input }: RegExpExecArray): boolean =>
  /^[A-Z][a-z]/.test(written) && /[a-z,] $/.test(input.slice(Math.max(0, index - 2), index))

export const tokensOf = (text: string): Array<Token> =>
  Array.from(text.matchAll(token), (match) => {
    const word = wordOf(match)
    const part = /^[a-z]/.test(word) ? partOf(word) : word
    const isProper = unknownParts.has(part) && isProperNoun(match)
    return { written: match[0], word, part: isProper ? "PROPER" : part, index: match.index }
  })

const clauseEdges = new Set([",", ";", ":", "(", ")", "DASH", "SO", "BUT"])

/** The first and last token of the clause around a token, at most `limit` away. */
export const clauseAround = (tokens: ReadonlyArray<Token>, at: number, limit: number): [number, number] => {
  const continues = (index: number): boolean => {
    const token = tokens[index]
    return token !== undefined && !clauseEdges.has(token.part) && Math.abs(index - at) <= limit
  }
  let [first, last] = [at, at]
  while (continues(first - 1)) first--
  while (continues(last + 1)) last++
  return [first, last]
}
