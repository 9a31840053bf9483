import { enters, escape, heredoc, leaves, lineComment, quoted } from "./constructs.ts"
import { type Construct, Mode, type Scanner } from "./scanner.ts"
import { endOfLine, past } from "./token.ts"

const afterOperator = /(?:^|[\n(,=~!&|?:;{[<>+*-]|\b(?:if|elsif|unless|when|while|until|and|or|not|return|then))[ \t]*$/

/** Whether a `/` or `%` opens a literal: after an operator, or as in `split /,/`, with a space before it and none after. */
const opensLiteral = ({ start, text }: Scanner): boolean => {
  const before = text.slice(Math.max(0, start - 24), start)
  if (/(?:\bdef |[^\s:]\.|[\s(]:)$/.test(before)) return false
  return afterOperator.test(before) || (/\w $/.test(before) && !/[\s=]/.test(text.charAt(start + 1)))
}

const closers: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" }

const skipPercentLiteral = (scanner: Scanner, opening: string): void => {
  if (opening.length === 2 && !opensLiteral(scanner)) return
  const opener = opening.slice(-1)
  const closer = closers[opener] ?? opener
  for (let depth = 1; depth > 0 && scanner.at < scanner.text.length; scanner.at++) {
    const character = scanner.text[scanner.at]
    if (character === "\\") scanner.at++
    else if (character === closer) depth--
    else if (character === opener) depth++
  }
}

const embeddedDocument: Construct = [
  /^=begin\b/,
  (scanner) => {
    const { start, text } = scanner
    const closing = past(text, "\n=end", start)
    const end = endOfLine(text, closing)
    scanner.add({
      start,
      end,
      kind: "block",
      opener: 6,
      closer: text.endsWith("=end", closing) ? end - closing + 4 : 0
    })
  }
]

const regex: Mode = new Mode(() => [escape, enters(/#\{/, ruby), leaves(/\//)])

export const ruby: Mode = new Mode(() => [
  lineComment(/#/),
  embeddedDocument,
  [/^__END__$/, (scanner) => (scanner.at = scanner.text.length)],
  [/\$[#'"`/]|(?<![\w)\]}])\?\\?[#'"`/{}]|(?:\bdef |[.:])`/],
  heredoc(/<<(?:[-~]\w+|[A-Z_]\w*|[-~]?(?:"[^"\n]{1,80}"|'[^'\n]{1,80}'|`\w+`))/),
  [/%[qQwWiIrsx]?[^\w\s=]/, skipPercentLiteral],
  [/\//, (scanner) => opensLiteral(scanner) && scanner.enter(regex)],
  quoted(/"/, /"/, escape, enters(/#\{/, ruby)),
  quoted(/`/, /`/, escape, enters(/#\{/, ruby)),
  quoted(/'/, /'/, escape),
  enters(/\{/, ruby),
  leaves(/\}/)
])
