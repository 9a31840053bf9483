import {
  blockComment,
  doubleQuoted,
  enters,
  escape,
  leaves,
  lineComment,
  nestingBlockComment,
  quoted,
  raw
} from "./constructs.ts"
import { type Construct, Mode } from "./scanner.ts"
import { lineToken, matchAt } from "./token.ts"

const slashComment = lineComment(/\/\//)

/** Matched whole, since a lone `'` may be a lifetime or a digit separator. */
const character: Construct = [/'(?:\\.[^'\n]{0,8}|[\ud800-\udbff].|[^'\\\n])'/]

const continuedComment: Construct = [
  /\/\//,
  (scanner) =>
    scanner.add(lineToken(scanner.text, scanner.start, matchAt(/(?<!\\)\n|$/g, scanner.text, scanner.at)?.index))
]

const hashesOf = (opening: string): string => opening.replace(/[^#]/g, "")

export const c: Mode = new Mode(() => [
  continuedComment,
  blockComment,
  raw(/\b(?:u8|[uUL])?R"[^\s()\\]{0,16}\(/, (opening) => `)${opening.slice(opening.indexOf('"') + 1, -1)}"`),
  doubleQuoted,
  [/\b\d[\w']*/],
  [/'(?:\\.|[^'\\\n]){1,10}'/],
  [/#[ \t]*include[ \t]*<[^<>\n]*>/]
])

export const go: Mode = new Mode(() => [slashComment, blockComment, doubleQuoted, raw(/`/), character])

export const rust: Mode = new Mode(() => [
  slashComment,
  nestingBlockComment,
  raw(/\b[bc]?r#{0,255}"/, (opening) => `"${hashesOf(opening)}`),
  quoted(/"/, /"/, escape),
  character
])

export const java: Mode = new Mode(() => [
  slashComment,
  blockComment,
  quoted(/"""/, /"""/, escape),
  doubleQuoted,
  character
])

export const kotlin: Mode = new Mode(() => [
  slashComment,
  nestingBlockComment,
  quoted(/"""/, /"{3,}/, enters(/\$\{/, kotlin)),
  quoted(/"/, /["\n]/, escape, enters(/\$\{/, kotlin)),
  quoted(/`/, /[`\n]/),
  character,
  enters(/\{/, kotlin),
  leaves(/\}/)
])

export const swift: Mode = new Mode(() => [
  slashComment,
  nestingBlockComment,
  raw(/#{1,16}(?:"""(?=\n)|"|\/)/, (opening) => opening.replaceAll("#", "") + hashesOf(opening)),
  quoted(/"""/, /"""/, enters(/\\\(/, swift), escape),
  quoted(/"/, /["\n]/, enters(/\\\(/, swift), escape),
  [/\\\//],
  enters(/\(/, swift),
  leaves(/\)/)
])

/** Holds no comments, since a format such as `{day:dd//MM}` would pass for one. */
const csharpHole: Mode = new Mode(() => [...csharpLiterals(), enters(/\{/, csharpHole), leaves(/\}/)])

const csharpLiterals = (): Array<Construct> => [
  quoted(/\$@"|@\$"/, /"/, [/""|\{\{/], enters(/\{/, csharpHole)),
  quoted(/@"/, /"/, [/""/]),
  raw(/"{3,32}/),
  quoted(/\$"(?!"")/, /["\n]/, escape, [/\{\{/], enters(/\{/, csharpHole)),
  doubleQuoted,
  character
]

export const csharp: Mode = new Mode(() => [
  slashComment,
  blockComment,
  [/#[ \t]*(?:region|endregion|error|warning)\b.*/],
  ...csharpLiterals()
])
