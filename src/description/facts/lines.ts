import type { ChangedFile } from "../../domain/change.ts"
import { scanComments } from "../../source/comments/scan-comments.ts"
import { languageOf } from "../../source/language.ts"
import { codeChangeOf, withoutRemark } from "../code-lines.ts"
import { tokensOf } from "../code-words.ts"

export interface Line {
  readonly path: string
  readonly number: number
  readonly text: string
  /** The text without its comments. */
  readonly code: string
  /** It is in a Rust file's own test module. */
  readonly isTest?: boolean
  /** Every line of the same version of the file, where that was read. */
  readonly file?: ReadonlyArray<Line>
}

/** Beyond this a line is data. */
const longestCode = 400

const codeOf = (text: string): string => (text.length > longestCode ? "" : text.trimEnd())

const withoutComments = (path: string, text: string): string => {
  const language = languageOf(path)
  if (!language) return text.replace(/^[ \t]*(?:#|\/\/).*/gm, "")
  let position = 0
  const parts = scanComments(language, path, text).map(({ end, start }) => {
    const part = text.slice(position, start) + text.slice(start, end).replace(/[^\n]/g, " ")
    position = end
    return part
  })
  return parts.join("") + text.slice(position)
}

export const linesOfFile = (path: string, text: string): Array<Line> => {
  const code = withoutComments(path, text).split("\n")
  const tests = code.findIndex((line, index) => line === "#[cfg(test)]" && /\bmod \w+ \{/.test(code[index + 1] ?? ""))
  const file: Array<Line> = []
  for (const [index, line] of text.split("\n").entries()) {
    const isTest = tests >= 0 && index >= tests
    file.push({ path, number: index + 1, text: line, code: codeOf(code[index] ?? ""), isTest, file })
  }
  return file
}

/** The code on one side of a diff, as far as the diff alone shows what is code. */
export const linesOfDiff = (file: ChangedFile, side: "added" | "removed"): Array<Line> =>
  codeChangeOf(file)[side].map(({ number, text }) => ({
    path: file.path,
    number,
    text,
    code: codeOf(withoutRemark(text))
  }))

export const indentOf = ({ code }: Line): number => code.length - code.trimStart().length

const linesSearched = 1000

/** The lines that open the blocks around a line, innermost first. Indentation shows them in every language. */
export const ownersOf = (line: Line): Array<Line> => {
  const owners: Array<Line> = []
  let depth = indentOf(line)
  for (let index = line.number - 2; depth > 0 && index >= Math.max(0, line.number - linesSearched); index--) {
    const above = line.file?.[index]
    // A signature that spans lines ends at the depth at which it began.
    if (!above?.code || indentOf(above) >= depth || /^\s*(?:[)\]>]|\}(?! else| catch)|\{$|where$)/.test(above.code))
      continue
    owners.push(above)
    depth = indentOf(above)
  }
  return owners
}

/** The lines of code before a line, nearest first. */
export const linesAbove = ({ file = [], number }: Line, count: number): Array<Line> =>
  file
    .slice(Math.max(0, number - 1 - count), number - 1)
    .filter(({ code }) => code !== "")
    .reverse()

/** The comment that stands right above a line. */
export const remarkAbove = ({ file = [], number }: Line): string => {
  const above = file.slice(Math.max(0, number - 9), number - 1)
  const start = above.findLastIndex(({ code, text }) => code !== "" || text.trim() === "") + 1
  return above
    .slice(start)
    .map(({ text }) => text.slice(0, longestCode))
    .join(" ")
}

const quotedText = /"((?:[^"\\]|\\.)*)"|(?<![&<\w])[rbf]?'((?:[^'\\]|\\.)*)'|`([^`]*)`/g

/** Words for a person, as opposed to a name, a path or the syntax of a flag. */
const isMessage = (text: string): boolean =>
  !text.startsWith("-") && /[a-z]{2}[:,.]? (?:\S+ )?\S*[a-z]{2}/i.test(text) && !/^\w+:"/.test(text)

/** The code without the wording of its messages. What they interpolate stays. */
export const withoutMessages = (code: string): string =>
  code.replace(quotedText, (text) =>
    isMessage(text.replace(/^\w?.|.$/g, "")) ? `"${text.match(/\{[^{}]*\}/g)?.join(" ") ?? ""}"` : text
  )

/** The strings that are values: quoted ones that are no message, and a config file's bare ones. */
export const stringsOf = ({ code, path }: Line): Array<string> => {
  const quoted = [...code.matchAll(quotedText)].map((match) => match[1] ?? match[2] ?? match[3] ?? "")
  const bare = /\.(?:ya?ml|env|ini|cfg|properties)\b/.test(path) && /(?:: +|=|- )([\w./@:-]+)$/.exec(code)?.[1]
  return [...quoted, ...(bare ? [bare] : [])].filter((text) => text !== "" && !isMessage(text))
}

export const wordsOf = ({ code }: Line): Array<string> => tokensOf(withoutMessages(code))

/** The same for any layout and any style of quotes. */
export const shapeOf = (code: string): string => code.replace(/[\s;]+|,\s*$/g, "").replaceAll("'", '"')

export const isImport = (line: Line): boolean =>
  [line, ...ownersOf(line).slice(-1)].some(({ code }) =>
    /^\s*(?:import\b(?!\.|\()|from \S+ import\b|use [\w:]+(?:::\{|::\*|;| as )|\} from )/.test(code)
  )

const functionName = [
  /\b(?:function\*?|def|fn|func(?: \([^)]*\))?) +(\w+)/,
  /(\w+)(?:: [^=]+)? = (?:async )?(?:function\b|\([^)]*(?:\)[^=]*=>|$)|\w+ =>)/,
  /^\s*(?:(?:public|private|protected|static|async|override) )*#?(?!(?:if|for|while|switch|catch|with)\b)(\w+)(?:<.*>)?\((?:[^()]*\).*\{)?$/
]

export const functionDeclaredBy = ({ code }: Line): string | undefined =>
  functionName.map((pattern) => pattern.exec(code)?.[1]).find(Boolean)

export const functionsAround = (line: Line): Array<string> =>
  ownersOf(line).flatMap((owner) => functionDeclaredBy(owner) ?? [])
