import { enters, escape, heredoc, leaves, lineComment, quoted, raw } from "./constructs.ts"
import { type Construct, Mode } from "./scanner.ts"

const arithmetic: Mode = new Mode(() => [enters(/\(/, arithmetic), leaves(/\)/)])

const expansions = (): Array<Construct> => [
  escape,
  enters(/\$\((?=\()/, arithmetic),
  enters(/\$\(/, shell),
  enters(/\$\{/, parameter),
  quoted(/`/, /`/, escape)
]

const string: Mode = new Mode(() => [...expansions(), leaves(/"/)])

const parameter: Mode = new Mode(() => [...expansions(), enters(/"/, string), [/'[^'\n]*'/], leaves(/\}/)])

export const shell: Mode = new Mode(() => [
  lineComment(/(?<![^\s;&])(?<!\\[ ;&])#/),
  ...expansions(),
  [/<<</],
  heredoc(/<<-?[ \t]*(?:"[^"\n]{1,80}"|'[^'\n]{1,80}'|[^\s;&|<>()"']+)/),
  quoted(/\$'/, /'/, escape),
  raw(/'/),
  enters(/"/, string),
  enters(/\((?=\()/, arithmetic),
  enters(/\(/, shell),
  leaves(/\)/)
])

/** A `#` after an instruction is one of its arguments. */
export const dockerfile: Mode = new Mode(() => [
  lineComment(/#(?<=^[ \t]*#)/),
  heredoc(/(?<![<\w])<<-?(?:"\w+"|'\w+'|[A-Za-z_]\w*)/)
])
