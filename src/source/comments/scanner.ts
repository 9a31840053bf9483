import { afterShebang, endOfLine, matchAt, type Token } from "./token.ts"

/**
 * Something that a language's lexer must notice, and what to do once past its opening. The pattern has no flags and
 * no capturing group; `^` and `$` match at each line.
 */
export type Construct = readonly [opening: RegExp, read?: (scanner: Scanner, opening: string) => void]

/** The constructs of one context, such as code or the inside of a string. Of two that start together, the first wins. */
export class Mode {
  #compiled: { readonly constructs: ReadonlyArray<Construct>; readonly pattern: RegExp } | undefined

  /** Takes a function, so that modes can refer to each other and cost nothing until a file needs them. */
  constructor(private readonly define: () => ReadonlyArray<Construct>) {}

  get compiled(): { readonly constructs: ReadonlyArray<Construct>; readonly pattern: RegExp } {
    if (this.#compiled) return this.#compiled
    const constructs = this.define()
    const pattern = new RegExp(constructs.map(([opening]) => `(${opening.source})`).join("|"), "gm")
    return (this.#compiled = { constructs, pattern })
  }
}

/** Moves through a text once, from one construct to the next. Modes nest on a stack, so depth has no limit. */
export class Scanner {
  readonly tokens: Array<Token> = []
  /** Where the construct being read starts. */
  start = 0
  at: number
  readonly #entered: Array<Mode> = []
  #heredocs: { readonly start: number; end: number } | undefined

  constructor(
    readonly text: string,
    private readonly outermost: Mode
  ) {
    this.at = afterShebang(text)
  }

  enter(mode: Mode): void {
    this.#entered.push(mode)
  }

  leave(): void {
    this.#entered.pop()
  }

  add(token: Token): void {
    this.tokens.push(token)
    this.at = token.end
  }

  /** Passes over the lines after this one, up to the first that `closes`. The rest of this line is still code. */
  skipHeredoc(closes: (line: string) => boolean): void {
    const lineEnd = this.#heredocs?.start ?? endOfLine(this.text, this.at)
    const bodies = (this.#heredocs ??= { start: lineEnd, end: lineEnd })
    while (bodies.end < this.text.length) {
      const start = bodies.end + 1
      bodies.end = endOfLine(this.text, start)
      if (closes(this.text.slice(start, bodies.end))) return
    }
  }

  run(): Array<Token> {
    for (;;) {
      const { constructs, pattern } = (this.#entered.at(-1) ?? this.outermost).compiled
      const match = matchAt(pattern, this.text, this.at)
      if (!match) return this.tokens
      if (this.#heredocs && match.index > this.#heredocs.start) {
        this.at = Math.max(this.at, this.#heredocs.end)
        this.#heredocs = undefined
        continue
      }
      this.start = match.index
      this.at = match.index + match[0].length
      constructs[match.indexOf(match[0], 1) - 1]?.[1]?.(this, match[0])
    }
  }
}

export const scannerFor =
  (mode: Mode) =>
  (text: string): Array<Token> =>
    new Scanner(text, mode).run()
