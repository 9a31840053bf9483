/** A simple command of a script, with quotes removed. */
export interface ShellCommand {
  readonly words: ReadonlyArray<string>
  /** The operator that follows it; empty at the end. */
  readonly then: string
}

const operator = /&&|\|\||[;|()`\n]|(?<![<>])&(?!>)/.source
const word = /(?:"(?:\\[^]|[^"\\])*"?|'[^']*'?|\\[^]?|[<>]&|&>|[^\s"'\\;|&()`])+/.source
const token = new RegExp(`(${operator})|${word}`, "g")

const unquote = (text: string): string =>
  text.replace(
    /"((?:\\[^]|[^"\\])*)"?|'([^']*)'?|\\([ "'])/g,
    (_, double?: string, single?: string, escaped?: string) =>
      double?.replace(/\\(["\\])/g, "$1") ?? single ?? escaped ?? ""
  )

/** Enough of the shell's grammar to see what a script runs. Nothing is expanded. */
export const splitCommands = (script: string): Array<ShellCommand> => {
  const commands: Array<ShellCommand> = []
  let words: Array<string> = []
  for (const [text, then] of script.trim().matchAll(token)) {
    if (then === undefined) words.push(unquote(text))
    else {
      commands.push({ words, then })
      words = []
    }
  }
  return words.length > 0 ? [...commands, { words, then: "" }] : commands
}

/** The text of each command, where all that joins them is `&&` or a line break. */
export const splitChain = (script: string): Array<string> | undefined => {
  const links = [...script.matchAll(token)].filter(([, then]) => then !== undefined)
  if (links.some(([then]) => then !== "&&" && then !== "\n")) return undefined
  const starts = [0, ...links.map(({ 0: then, index }) => index + then.length)]
  return starts.map((start, at) => script.slice(start, links[at]?.index).trim()).filter((text) => /^[^#]/.test(text))
}

export const quote = (text: string): string => (/^[\w@%+=:,./-]+$/.test(text) ? text : JSON.stringify(text))
