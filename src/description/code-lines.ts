import type { ChangedFile } from "../domain/change.ts"
import { tokensOf } from "./code-words.ts"

export interface CodeLine {
  readonly text: string
  /** On its own side of the diff. */
  readonly number: number
  readonly tokens: ReadonlyArray<string>
}

export interface CodeChange {
  readonly added: ReadonlyArray<CodeLine>
  readonly removed: ReadonlyArray<CodeLine>
}

const commentLine = /^\s*(?:\/\/|\{?\/\*|\*(?:\s|\/|$)|#(?:\s|$)|<!--|-- )/
const blockOpener = /^\s*(?:r?("""|''')|\/\*)/

/** Rust keeps its tests at the end of the file that they test. */
const inlineTests = /^\s*#\[(?:cfg\(test\)|(?:tokio::)?test)\]/

export const withoutRemark = (line: string): string => line.split(/\s(?:\/\/|#)\s/, 1)[0] ?? ""

/** A run of changed lines without its comments, docstrings and tests, as far as the run alone shows them. */
const codeIn = (lines: ReadonlyArray<string>, start: number): Array<CodeLine> => {
  const code: Array<CodeLine> = []
  let closer: string | undefined
  for (const [index, text] of lines.entries()) {
    if (inlineTests.test(text)) break
    const opener = closer === undefined ? blockOpener.exec(text) : null
    if (opener) closer = opener[1] ?? "*/"
    if (closer !== undefined) {
      if (text.includes(closer, opener?.[0].length)) closer = undefined
    } else if (!commentLine.test(text))
      code.push({ text, number: start + index, tokens: tokensOf(withoutRemark(text)) })
  }
  return code
}

const wordsOf = (lines: ReadonlyArray<CodeLine>): string => lines.flatMap(({ tokens }) => tokens).join(" ")

/** The code that a file gains and loses, less the runs that were only laid out anew. */
export const codeChangeOf = (file: ChangedFile): CodeChange => {
  const hunks = file.hunks
    .map(({ added, newStart, oldStart, removed }) => ({
      added: codeIn(added, newStart),
      removed: codeIn(removed, oldStart)
    }))
    .filter(({ added, removed }) => wordsOf(added) !== wordsOf(removed))
  return { added: hunks.flatMap(({ added }) => added), removed: hunks.flatMap(({ removed }) => removed) }
}
