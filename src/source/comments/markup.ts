import type { Span } from "../../text/span.ts"
import { css, scss } from "./declarative.ts"
import { scannerFor } from "./scanner.ts"
import { scanScript, ScriptScanner } from "./script.ts"
import { markupToken, matchAt, past, type Token, tokensWithin } from "./token.ts"

export type Dialect = "html" | "vue" | "svelte" | "astro"

export interface ScriptBlock extends Span {
  /** The ending that it would have as a file. */
  readonly extension: string
}

export interface Markup {
  readonly tokens: Array<Token>
  readonly scripts: Array<ScriptBlock>
}

const rawTextElement = /^(?:script|style|textarea|title)$/
const scriptType = /^(?:module|(?:text|application)\/(?:javascript|typescript|babel))$/

const attributeOf = (tag: string, name: "lang" | "type"): string | undefined =>
  new RegExp(`\\s${name}=["']?([\\w/+-]+)`).exec(tag)?.[1]

/** Reads HTML or a component: its own comments, and those of its scripts, styles and expressions. */
export const readMarkup = (text: string, dialect: Dialect): Markup => {
  const markup: Markup = { tokens: [], scripts: [] }
  const hasExpressions = dialect === "svelte" || dialect === "astro"
  const expressions = new ScriptScanner(text, dialect === "astro", markup.tokens)

  const embed = (span: Span, scan: (text: string) => Array<Token>): void =>
    tokensWithin(text, span, scan).forEach((token) => markup.tokens.push(token))

  const embedScript = (span: Span, extension: string): void => {
    markup.scripts.push({ ...span, extension })
    embed(span, (code) => scanScript(code, extension !== "ts"))
  }

  const endOfExpression = (from: number): number =>
    matchAt(/\/\w/y, text, from) ? past(text, "}", from) : expressions.scan(from, "brace")

  const endOfTag = (from: number): number => {
    let quote: string | undefined
    for (let at = from; at < text.length;) {
      const character = text.charAt(at++)
      if (character === "{" && (quote ? dialect === "svelte" : hasExpressions)) at = endOfExpression(at)
      else if (quote) quote = character === quote ? undefined : quote
      else if (character === ">") return at
      else if (character === "=") {
        const [opening = "", mark] = matchAt(/\s*(["'`])/y, text, at) ?? []
        at += opening.length
        quote = mark
      }
    }
    return text.length
  }

  const endOfElement = (start: number, name: string): number => {
    const content = endOfTag(start + 1 + name.length)
    const tag = text.slice(start, content)
    const element = dialect === "html" ? name.toLowerCase() : name
    if (!rawTextElement.test(element) || tag.endsWith("/>")) return content
    const end = matchAt(new RegExp(`</${element}\\b`, "gi"), text, content)?.index ?? text.length
    const language = attributeOf(tag, "lang")
    if (element === "style") embed({ start: content, end }, scannerFor(language === undefined ? css : scss))
    if (element === "script" && scriptType.test(attributeOf(tag, "type") ?? "module")) {
      const extension = language?.replace("typescript", "ts") ?? (dialect === "astro" ? "ts" : "js")
      if (/^[jt]sx?$/.test(extension)) embedScript({ start: content, end }, extension)
    }
    return end
  }

  let at = 0
  const fence = dialect === "astro" ? /^\s*---/.exec(text)?.[0] : undefined
  if (fence !== undefined) {
    at = matchAt(/\n---/g, text, fence.length)?.index ?? text.length
    embedScript({ start: fence.length, end: at }, "ts")
  }
  const landmark = /<!--|<!\[CDATA\[|<([A-Za-z][\w:.-]*)|\{/g
  for (let match = matchAt(landmark, text, at); match; match = matchAt(landmark, text, at)) {
    const [opening, name] = match
    at = match.index + opening.length
    if (name !== undefined) at = endOfElement(match.index, name)
    else if (opening === "<!--") {
      const token = markupToken(text, match.index)
      markup.tokens.push(token)
      at = token.end
    } else if (opening !== "{") at = past(text, "]]>", at)
    else if (hasExpressions) at = endOfExpression(at)
    else if (dialect === "vue" && text[at] === "{") at = past(text, "}}", at)
  }
  return markup
}
