import { enters, escape, leaves, lineComment, quoted } from "./constructs.ts"
import { type Construct, Mode, type Scanner } from "./scanner.ts"
import { endOfLine, matchAt } from "./token.ts"

const comment = lineComment(/(?<!\S)#/)

const strings = (): Array<Construct> => [quoted(/"/, /"/, escape), quoted(/'/, /'/)]

/** The column of the key or dash that owns the scalar being read. Lines that go on with the scalar start further right. */
const ownerColumn = ({ start, text }: Scanner): number => {
  const before = text.slice(text.lastIndexOf("\n", start) + 1, start)
  const lead = /^[ ?-]*/.exec(before)?.[0] ?? ""
  if (/:\s/.test(before)) return lead.length
  return (lead.includes("-") && !lead.startsWith("---") ? lead.lastIndexOf("-") + 1 : lead.search(/\S|$/)) - 1
}

const nextFilledLine = (text: string, lineEnd: number): { readonly indent: number; readonly first: number } => {
  const first = matchAt(/\S|$/g, text, lineEnd)?.index ?? text.length
  return { first, indent: first < text.length ? first - text.lastIndexOf("\n", first) - 1 : -1 }
}

const skipBlockScalar = (scanner: Scanner, header: string): void => {
  const { text } = scanner
  const owner = ownerColumn(scanner)
  const lineEnd = endOfLine(text, scanner.at)
  const stated = /\d/.exec(header)?.[0]
  const indent = stated ? owner + Number(stated) : Math.max(owner + 1, nextFilledLine(text, lineEnd).indent)
  const hash = text.slice(scanner.at, lineEnd).indexOf("#")
  if (hash >= 0) {
    scanner.start = scanner.at + hash
    comment[1]?.(scanner, "#")
  }
  scanner.at = lineEnd
  for (let next = nextFilledLine(text, lineEnd); next.indent >= Math.max(indent, 0);) {
    scanner.at = endOfLine(text, next.first)
    next = nextFilledLine(text, scanner.at)
  }
}

/** Quotes and brackets inside a plain scalar are text, on its later lines too. */
const skipPlainScalar = (scanner: Scanner): void => {
  const { text } = scanner
  let owner: number | undefined
  for (;;) {
    const stop = matchAt(/:(?=\s)|[ \t]#|\n|$/g, text, scanner.at)
    scanner.at = stop?.index ?? text.length
    if (stop?.[0] !== "\n") return
    const next = nextFilledLine(text, scanner.at)
    if (next.indent <= Math.max((owner ??= ownerColumn(scanner)), 0) || text[next.first] === "#") return
    scanner.at = next.first
  }
}

const flow: Mode = new Mode(() => [
  comment,
  ...strings(),
  enters(/[[{]/, flow),
  leaves(/[\]}]/),
  [/[&!][^\s,[\]{}]*/],
  quoted(/[^\s,:]/, /(?=[,[\]{}\n]|:\s|[ \t]#)/)
])

export const yaml: Mode = new Mode(() => [
  comment,
  ...strings(),
  enters(/[[{]/, flow),
  [/(?:---|[-?:])(?=\s)|[&!]\S*/],
  [/[|>][-+\d]{0,2}(?=[ \t]*$|[ \t]+#)/, skipBlockScalar],
  [/\S/, skipPlainScalar]
])
