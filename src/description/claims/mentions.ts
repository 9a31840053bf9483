import { isCompound, isFlag } from "../code-words.ts"
import type { Passage } from "../passages.ts"
import { type Reading, readMention } from "./stance.ts"

export interface Mention extends Reading {
  readonly name: string
  readonly isCode: boolean
  readonly passage: Passage
}

const links = /!?\[[^[\]]*\]\([^()]*\)|<a\s[^<>]*>[^<]*(?:<code>[^<]*<\/code>)?<\/a>|\bhttps?:\/\/\S+|~~[^~]+~~/g
const codeOrWord = /(?<!`)`+([^`]+)`+|[\p{L}\p{N}_@.[$-][\p{L}\p{N}_@./\\[\]+$:-]*/gu
const program =
  /^(?:\$|npm|npx|pnpm|yarn|bunx?|node|deno|go|cargo|make|git|python3?|pytest|uv|vitest|jest|tsx|bash|sh) /
const callOrPosition = /(?<=\w)\([^/]{0,200}$|(?::\d|#L\d)[\d:L,-]{0,20}$|[.:]{1,3}$/

const withoutEmphasis = (text: string): string => text.replace(/\*|(?<![\w`])_{1,2}|_{1,2}(?![\w`])/g, "")

/** `./src\a.ts:12` and `run(a, b)` name `src/a.ts` and `run`. */
const nameIn = (text: string): string =>
  text.trim().replaceAll("\\_", "_").replaceAll("\\", "/").replace(/^\.\//, "").replace(callOrPosition, "")

/** `--limit=5` and `connect({ autoIndex: false })` name `--limit` and `autoIndex` too. */
const partsOf = (code: string, name: string): Array<string> =>
  (code.match(/(?<![\w./-])(?:--[a-z][a-z\d-]*|\w+)(?![\w./-])/g) ?? []).filter(
    (part) => part !== name && (isFlag(part) || isCompound(part) || /^[a-z]{16,}$/.test(part))
  )

/** The names in a sentence that `isWanted` picks, outside links and commands. */
export const mentionsOf = (passage: Passage, isWanted: (name: string, isCode: boolean) => boolean): Array<Mention> => {
  const text = passage.text.replace(links, "…").replace(/<\/?code>/g, "`")
  return [...text.matchAll(codeOrWord)].flatMap(({ 0: whole, 1: code, index }) => {
    const isCode = code !== undefined
    const name = nameIn(code ?? whole)
    const parts = isCode ? partsOf(code, name) : []
    if (program.test(name) || !isWanted(name, isCode)) return []
    const end = index + whole.length - (/[.:]$/.test(whole) ? 1 : 0)
    const reading = readMention(passage, withoutEmphasis(text.slice(0, index)), withoutEmphasis(text.slice(end)))
    const stance = reading.stance === "explicit" ? "asserted" : reading.stance
    return [
      { ...reading, name, isCode, passage },
      ...parts.map((part) => ({ ...reading, stance, name: part, isCode, passage }))
    ]
  })
}
