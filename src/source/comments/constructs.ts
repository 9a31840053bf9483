import { type Construct, Mode, type Scanner } from "./scanner.ts"
import { blockToken, lineToken, matchAt, past } from "./token.ts"

export const enters = (opening: RegExp, mode: Mode): Construct => [opening, (scanner) => scanner.enter(mode)]

export const leaves = (closing: RegExp): Construct => [closing, (scanner) => scanner.leave()]

export const escape: Construct = [/\\[^]/]

/** A string whose inside holds nothing of interest but `inner`. */
export const quoted = (opening: RegExp, closing: RegExp, ...inner: ReadonlyArray<Construct>): Construct =>
  enters(opening, new Mode(() => [...inner, leaves(closing)]))

/** A string without escapes, whose closing marker follows from its opening one. */
export const raw = (opening: RegExp, closerOf: (opening: string) => string = (same) => same): Construct => [
  opening,
  (scanner, found) => (scanner.at = past(scanner.text, closerOf(found), scanner.at))
]

/** These end with their line, so that a missing quote hides no more than that. */
export const doubleQuoted: Construct = quoted(/"/, /["\n]/, escape)
export const singleQuoted: Construct = quoted(/'/, /['\n]/, escape)

export const lineComment = (opening: RegExp): Construct => [
  opening,
  (scanner) => scanner.add(lineToken(scanner.text, scanner.start))
]

export const blockComment: Construct = [
  /\/\*/,
  (scanner: Scanner): void => scanner.add(blockToken(scanner.text, scanner.start))
]

export const nestingBlockComment: Construct = [
  /\/\*/,
  (scanner: Scanner): void => {
    let end = scanner.at
    for (let depth = 1; depth > 0;) {
      const marker = matchAt(/\/\*|\*\//g, scanner.text, end)
      end = marker ? marker.index + 2 : scanner.text.length
      depth = marker ? depth + (marker[0] === "/*" ? 1 : -1) : 0
    }
    scanner.add(blockToken(scanner.text, scanner.start, end))
  }
]

/** A heredoc that ends at a line holding just the last word of its opening. */
export const heredoc = (opening: RegExp): Construct => [
  opening,
  (scanner, found) => {
    const label = found.replace(/^<<[-~]?[ \t]*|["'`\\]/g, "")
    const mayBeIndented = /^<<[-~]/.test(found)
    scanner.skipHeredoc((line) => (mayBeIndented ? line.trim() : line) === label)
  }
]
