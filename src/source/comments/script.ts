import type { Span } from "../../text/span.ts"
import { afterShebang, blockToken, endOfLine, lineToken, matchAt, type Token } from "./token.ts"

type Context = "code" | "template" | "tag" | "type-arguments" | "children"

/** What matters in each context; the scanner leaps over all else. */
const landmarks: Readonly<Record<Context, RegExp>> = {
  code: /["'`/(){}<]/g,
  template: /[\\`$]/g,
  tag: /["'/{<>]/g,
  "type-arguments": /["'`/{<>]/g,
  children: /[{}<]/g
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "))
const beforeElement = "return yield await default case throw do else typeof"
const keywordsBeforeElement = words(beforeElement)
const keywordsBeforeRegex = words(`${beforeElement} instanceof in of new delete void`)
const keywordsBeforeCondition = words("if while for with await")

const isWordCharacter = (character: string): boolean => /[\w$\u00aa-\ufefe]/.test(character)

/**
 * Finds the comments of JavaScript or TypeScript without parsing it, so a syntax error costs at most its own line or
 * element. What comes before a `/` or `<` tells a regex or an element from an operator.
 */
export class ScriptScanner {
  /** The stretches of plain code that stand outside every brace, parenthesis, literal and comment. */
  readonly topLevel: Array<Span> = []
  #at = 0
  #origin = 0
  #contexts: Array<Context> = []
  /** For each open parenthesis, the offset of the last code before it. */
  readonly #parentheses: Array<number> = []
  #beforeClosedParenthesis = -1
  #commentsEnd = -1
  #beforeComments = -1
  #regexEnd = -1
  #noRegexBefore = 0
  #closedTags: ReadonlySet<string | undefined> | undefined

  constructor(
    private readonly text: string,
    private readonly hasJsx: boolean,
    readonly tokens: Array<Token> = []
  ) {}

  /** Reads to the end of the text or, for an expression in markup, past the brace that closes it. Says where it stopped. */
  scan(from: number, until: "end" | "brace"): number {
    this.#at = this.#origin = from
    this.#contexts = until === "brace" ? ["code"] : []
    while (until === "end" || this.#contexts.length > 0) {
      const context = this.#contexts.at(-1) ?? "code"
      const pattern = landmarks[context]
      pattern.lastIndex = this.#at
      const isFound = pattern.test(this.text)
      if (this.#contexts.length + this.#parentheses.length === 0) {
        this.topLevel.push({ start: this.#at, end: isFound ? pattern.lastIndex - 1 : this.text.length })
      }
      if (!isFound) return this.text.length
      this.#at = pattern.lastIndex
      const character = this.text.charAt(this.#at - 1)
      if (context === "code") this.inCode(character)
      else if (context === "template") this.inTemplate(character)
      else if (context === "children") this.inChildren(character)
      else this.inTag(character, context)
    }
    return this.#at
  }

  private inCode(character: string): void {
    const start = this.#at - 1
    if (character === "(") this.#parentheses.push(this.codeBefore(start))
    else if (character === ")") this.#beforeClosedParenthesis = this.#parentheses.pop() ?? -1
    else if (character === "{") this.#contexts.push("code")
    else if (character === "}") this.#contexts.pop()
    else if (character === "`") this.#contexts.push("template")
    else if (character === "<") {
      if (this.text[this.#at] === "<") this.#at++
      else if (this.hasJsx && this.opensElement(start)) this.#contexts.push("tag")
    } else if (character !== "/") this.skipString(character)
    else if (!this.readComment() && this.expectsValue(start, keywordsBeforeRegex)) this.skipRegex()
  }

  private inTemplate(character: string): void {
    if (character === "\\") this.#at++
    else if (character === "`") this.#contexts.pop()
    else if (this.text[this.#at] === "{") {
      this.#at++
      this.#contexts.push("code")
    }
  }

  private inTag(character: string, context: "tag" | "type-arguments"): void {
    if (character === "{") this.#contexts.push("code")
    else if (character === "`") this.#contexts.push("template")
    else if (character === "<") this.#contexts.push(this.text[this.#at - 2] === "=" ? "tag" : "type-arguments")
    else if (character === ">") {
      if (context === "tag") this.#contexts.splice(-1, 1, "children")
      else if (this.text[this.#at - 2] !== "=") this.#contexts.pop()
    } else if (character !== "/") this.#at = this.text.indexOf(character, this.#at) + 1 || this.text.length
    else if (!this.readComment() && matchAt(/\s*>/y, this.text, this.#at)) this.closeElement()
  }

  private inChildren(character: string): void {
    if (character === "{") {
      if (!this.readBracedComment()) this.#contexts.push("code")
    } else if (character === "}") {
      // JSX text cannot hold a brace, so the elements around it were left open.
      while (this.#contexts.at(-1) === "children") this.#contexts.pop()
      this.#at--
    } else if (matchAt(/\s*\/(?![/*])/y, this.text, this.#at)) this.closeElement()
    else this.#contexts.push("tag")
  }

  private closeElement(): void {
    this.#at = this.text.indexOf(">", this.#at) + 1 || this.text.length
    this.#contexts.pop()
  }

  private readComment(): boolean {
    const start = this.#at - 1
    const second = this.text[this.#at]
    if (second !== "/" && second !== "*") return false
    const token = second === "/" ? lineToken(this.text, start) : blockToken(this.text, start)
    this.tokens.push(token)
    this.#beforeComments = this.codeBefore(start)
    this.#at = this.#commentsEnd = token.end
    return true
  }

  private readBracedComment(): boolean {
    const opening = matchAt(/\s*(?=\/\*)/y, this.text, this.#at)?.[0]
    const token = opening === undefined ? undefined : blockToken(this.text, this.#at + opening.length)
    const closing = token && matchAt(/\s*\}/y, this.text, token.end)?.[0]
    if (!token || closing === undefined) return false
    const braces = { start: this.#at - 1, end: token.end + closing.length }
    this.tokens.push({ ...token, braces })
    this.#at = braces.end
    return true
  }

  private skipString(quote: string): void {
    while (this.#at < this.text.length) {
      const character = this.text[this.#at++]
      if (character === quote || character === "\n") return
      if (character === "\\") this.#at++
    }
  }

  private skipRegex(): void {
    if (this.#at < this.#noRegexBefore) return
    let inClass = false
    for (let at = this.#at; at < this.text.length && this.text[at] !== "\n"; at++) {
      const character = this.text[at]
      if (character === "\\") at++
      else if (character === "[" || character === "]") inClass = character === "["
      else if (character === "/" && !inClass) return void (this.#at = this.#regexEnd = at + 1)
    }
    this.#noRegexBefore = endOfLine(this.text, this.#at)
  }

  /** The offset of the last character before `offset` that is neither space nor comment. */
  private codeBefore(offset: number): number {
    let at = offset
    while (at > this.#origin && at !== this.#commentsEnd && this.text.charCodeAt(at - 1) <= 32) at--
    return at === this.#commentsEnd ? this.#beforeComments : at - 1
  }

  /** The word that ends at `last`, unless it names a property. */
  private keywordAt(last: number): string {
    let first = last + 1
    while (first > 0 && last - first < 10 && isWordCharacter(this.text.charAt(first - 1))) first--
    const isProperty = /[.#]/.test(this.text.charAt(first - 1)) && this.text[first - 2] !== "."
    return isProperty ? "" : this.text.slice(first, last + 1)
  }

  private expectsValue(offset: number, keywords: ReadonlySet<string>): boolean {
    let last = this.codeBefore(offset)
    // `!` is a prefix where a value is expected before it, and otherwise TypeScript's postfix.
    while (this.text[last] === "!") last--
    if (last < this.#origin) return true
    const character = this.text.charAt(last)
    if (last + 1 === this.#regexEnd || `]"'\``.includes(character)) return false
    if (character === ")") return keywordsBeforeCondition.has(this.keywordAt(this.#beforeClosedParenthesis))
    if (character === ">") return this.text[last - 1] === "="
    if (character === ".") return this.text[last - 1] === "."
    if (character === "+" || character === "-") return this.text[last - 1] !== character
    return !isWordCharacter(character) || keywords.has(this.keywordAt(last))
  }

  /** `<T>(` opens type parameters unless the file closes such an element, as it does in `<b>(optional)</b>`. */
  private opensElement(start: number): boolean {
    if (!this.expectsValue(start, keywordsBeforeElement)) return false
    if (matchAt(/(?:const\s+)?[\w$]+(?:\s*[,=]|\s+extends\s)/y, this.text, this.#at)) return false
    const name = matchAt(/([\w$]+)>\s*\(/y, this.text, this.#at)?.[1]
    if (name === undefined) return matchAt(/[\p{L}_$>]/uy, this.text, this.#at) !== undefined
    this.#closedTags ??= new Set(Array.from(this.text.matchAll(/<\/([\w$]+)\s*>/g), (match) => match[1]))
    return this.#closedTags.has(name)
  }
}

/** In a `.ts` file, `<T>x` is a cast. */
export const allowsJsx = (extension: string): boolean => !extension.endsWith("ts")

export interface ScriptOutline {
  readonly tokens: Array<Token>
  readonly topLevel: ReadonlyArray<Span>
}

export const outlineScript = (text: string, hasJsx: boolean): ScriptOutline => {
  const scanner = new ScriptScanner(text, hasJsx)
  scanner.scan(afterShebang(text), "end")
  return scanner
}

export const scanScript = (text: string, hasJsx: boolean): Array<Token> => outlineScript(text, hasJsx).tokens
