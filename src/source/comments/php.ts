import { blockComment, enters, escape, leaves, quoted } from "./constructs.ts"
import { type Construct, Mode } from "./scanner.ts"
import { lineToken, markupToken, matchAt } from "./token.ts"

const lineComment: Construct = [
  /\/\/|#(?!\[)/,
  (scanner) =>
    scanner.add(lineToken(scanner.text, scanner.start, matchAt(/\n|\?>|$/g, scanner.text, scanner.at)?.index))
]

/** Code may follow the closing label on its line. */
const heredoc: Construct = [
  /<<<[ \t]*["']?\w{1,80}["']?$/,
  (scanner, opening) => {
    const closing = matchAt(new RegExp(`\\n[ \\t]*${opening.replace(/\W/g, "")}\\b`, "g"), scanner.text, scanner.at)
    scanner.at = closing ? closing.index + closing[0].length : scanner.text.length
  }
]

const code: Mode = new Mode(() => [
  lineComment,
  blockComment,
  heredoc,
  quoted(/"/, /"/, escape, quoted(/\{\$/, /\}/)),
  quoted(/'/, /'/, escape),
  quoted(/`/, /`/, escape),
  leaves(/\?>/)
])

/** An HTML comment that holds PHP is passed over, since that PHP still runs. */
const markupComment: Construct = [
  /<!--/,
  (scanner) => {
    const next = matchAt(/-->|<\?|$/g, scanner.text, scanner.at)
    if (next?.[0] === "-->") scanner.add(markupToken(scanner.text, scanner.start))
    else scanner.at = next?.index ?? scanner.at
  }
]

const openingTag = (): Construct => enters(/<\?(?!xml)/, code)

export const php: Mode = new Mode(() => [
  openingTag(),
  markupComment,
  quoted(/<(?:script|style|textarea)\b/, /<\/(?:script|style|textarea)>/, openingTag()),
  quoted(/="/, /"/, openingTag())
])
