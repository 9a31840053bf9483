import { doubleQuoted, enters, escape, leaves, lineComment, quoted, singleQuoted } from "./constructs.ts"
import { type Construct, Mode, Scanner } from "./scanner.ts"
import { lineToken, matchAt, type Token } from "./token.ts"

const comment = lineComment(/#/)

/** Holds no comments, since a format such as `{mask:#x}` would pass for one. */
const hole: Mode = new Mode(() => [[/\\[^]|"[^"\n]*"|'[^'\n]*'/], enters(/\{/, hole), leaves(/\}/)])

const formatted = (quote: string): Construct =>
  quoted(
    new RegExp(`\\b(?:[fFtT][rR]?|[rR][fFtT])${quote}`),
    new RegExp(quote.length === 1 ? `${quote}|\\n` : quote),
    [/\\[^{]|\{\{/],
    enters(/\{/, hole)
  )

const strings = (): Array<Construct> => [
  ...['"""', "'''", '"', "'"].map(formatted),
  quoted(/"""/, /"""/, escape),
  quoted(/'''/, /'''/, escape),
  doubleQuoted,
  singleQuoted
]

const endOfString = (text: string, from: number, quote: string): number | undefined => {
  for (let at = from; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text.startsWith(quote, at)) return at + quote.length
    if (quote.length === 1 && text[at] === "\n") break
  }
  return undefined
}

/** At the start of a module or a body: reads up to its first statement, and that too if it is a lone string. */
const readDocstring = (scanner: Scanner): void => {
  const { text } = scanner
  for (;;) {
    scanner.at += matchAt(/\s*/y, text, scanner.at)?.[0].length ?? 0
    if (text[scanner.at] !== "#") break
    scanner.add(lineToken(text, scanner.at))
  }
  const [opening, quote] = matchAt(/[rRuU]?("""|'''|"|')/y, text, scanner.at) ?? []
  if (opening === undefined || quote === undefined) return
  const end = endOfString(text, scanner.at + opening.length, quote)
  if (end !== undefined && matchAt(/[ \t]*(?:[#;\n]|$)/y, text, end))
    scanner.add({ start: scanner.at, end, kind: "doc", opener: opening.length, closer: quote.length })
}

const bracketed: Mode = new Mode(() => [comment, ...strings(), enters(/[([{]/, bracketed), leaves(/[)\]}]/)])

const header: Mode = new Mode(() => [
  comment,
  ...strings(),
  escape,
  enters(/[([{]/, bracketed),
  leaves(/\n/),
  [
    /:/,
    (scanner) => {
      scanner.leave()
      readDocstring(scanner)
    }
  ]
])

const code: Mode = new Mode(() => [comment, ...strings(), enters(/\b(?:def|class)[ \t]/, header)])

export const scanPython = (text: string): Array<Token> => {
  const scanner = new Scanner(text, code)
  readDocstring(scanner)
  return scanner.run()
}
