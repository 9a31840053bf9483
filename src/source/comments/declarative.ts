import { blockComment, doubleQuoted, escape, lineComment, quoted, raw, singleQuoted } from "./constructs.ts"
import { type Construct, Mode } from "./scanner.ts"

const styleConstructs = (): Array<Construct> => [
  blockComment,
  doubleQuoted,
  singleQuoted,
  quoted(/\b(?:url|URL)\((?![ \t\n]*["'])/, /[)\n]/, escape),
  escape
]

export const css: Mode = new Mode(styleConstructs)

export const scss: Mode = new Mode(() => [lineComment(/(?<!:)\/\//), ...styleConstructs()])

export const toml: Mode = new Mode(() => [
  lineComment(/#/),
  quoted(/"""/, /"{3,5}/, escape),
  quoted(/'''/, /'{3,5}/),
  doubleQuoted,
  quoted(/'/, /['\n]/)
])

/** A backslash escapes a quote in MySQL and not in standard SQL, so it counts only where a word goes on: `'it\'s'`. */
export const sql: Mode = new Mode(() => [
  lineComment(/--/),
  blockComment,
  quoted(/\b[eE]'/, /'/, escape, [/''/]),
  quoted(/'/, /'/, [/\\\\|\\'\w/]),
  raw(/["`]/),
  [/\bDELIMITER[ \t]+\S+|\bEND ?\$\$/],
  raw(/(?<![\w$])\$(?:[A-Za-z_]\w{0,63})?\$/)
])
