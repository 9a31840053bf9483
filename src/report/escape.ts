import { truncate } from "../domain/words.ts"

const zeroWidthSpace = "\u200b"

/** Control characters, and the marks that reorder text on screen. */
const invisible = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu

/** Safe to print: no terminal escape, and nothing that an Actions runner takes for a command. */
export const printable = (text: string): string =>
  text
    .replace(invisible, "\ufffd")
    .replaceAll("##[", `##${zeroWidthSpace}[`)
    .replace(/^([^\S\n]*:):/gm, `$1${zeroWidthSpace}:`)

export const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim().replace(invisible, "\ufffd")

const longestBacktickRun = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0)

export const code = (text: string): string => {
  const content = oneLine(text) || " "
  const ticks = "`".repeat(longestBacktickRun(content) + 1)
  const padding = /^`|`$/.test(content) ? " " : ""
  return ticks + padding + content + padding + ticks
}

/** The content is never altered, since a suggestion's is committed as it stands. */
export const fence = (content: string, language = "text"): string => {
  const ticks = "`".repeat(Math.max(3, longestBacktickRun(content) + 1))
  return `${ticks}${language}\n${content === "" ? "" : `${content}\n`}${ticks}`
}

const entities: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" }

/** A backslash stops neither a mention nor an autolink; a zero-width space does. */
const literal = (text: string): string =>
  text
    .replace(/@|#(?=\w)|GH-(?=\d)|:(?=\/\/|\w+:)|www(?=\.)/gi, `$&${zeroWidthSpace}`)
    .replace(/[\\`*_[\]~$|]/g, "\\$&")
    .replace(/[<>&]/g, (character) => entities[character] ?? character)

/** Repository text as one line of Markdown. Pairs of backticks stay code, and all else is literal. */
export const prose = (text: string): string =>
  oneLine(text)
    .split(/(?<!`)`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? code(part) : literal(part)))
    .join("")
    .replace(/^(?:[-+#=]|\d+[.)])/, (opener) => `${opener.slice(0, -1)}\\${opener.slice(-1)}`)

/** In a table a pipe ends the cell even inside code, where no escape is safe after a backslash. */
export const cell = (markdown: string): string =>
  markdown.replace(/(\\*)\|/g, (pipe, slashes: string) => (slashes.length % 2 === 1 ? pipe : `${slashes}\\|`))

export const urlPath = (path: string): string =>
  path
    .split("/")
    .map((segment) =>
      encodeURIComponent(Buffer.from(segment).toString()).replace(
        /[()!'*]/g,
        (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`
      )
    )
    .join("/")

/** Text from a repository, for one line of a terminal. */
export const shortLine = (text: string, length: number = 160): string => printable(truncate(oneLine(text), length))
