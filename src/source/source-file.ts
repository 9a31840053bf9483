import { extensionOf } from "../domain/paths.ts"
import type { Span } from "../text/span.ts"
import type { Comment } from "./comment.ts"
import { scanComments } from "./comments/scan-comments.ts"
import { allowsJsx, outlineScript, type ScriptOutline } from "./comments/script.ts"
import { componentScriptOf } from "./component-script.ts"
import { groupComments } from "./group-comments.ts"
import { hasScript, isComponent, isScript, type Language, languageOf } from "./language.ts"
import type { Parsers } from "./parsers.ts"
import { abridge, type StatementFilter, statementsOf } from "./script/abridge.ts"
import type { ParseFailure } from "./script/parse.ts"
import type { Script } from "./script/script.ts"

export interface Position {
  readonly line: number
  readonly column: number
}

const fewestToAbridge = 2000

/** A file's decoded text, and what is derived from it: each part on first use, and once. */
export class SourceFile {
  readonly language: Language | undefined
  #lineStarts: Array<number> | undefined
  #parsed: Script | ParseFailure | undefined
  #outline: ScriptOutline | undefined
  #parts: ReadonlyArray<Span> | undefined
  #comments: ReadonlyArray<Comment> | undefined

  constructor(
    readonly path: string,
    readonly text: string,
    private readonly parsers: Parsers = {}
  ) {
    this.language = languageOf(path)
  }

  private get lineStarts(): Array<number> {
    if (this.#lineStarts) return this.#lineStarts
    const starts = [0]
    for (let index = this.text.indexOf("\n"); index >= 0; index = this.text.indexOf("\n", index + 1))
      starts.push(index + 1)
    return (this.#lineStarts = starts)
  }

  get lineCount(): number {
    return this.lineStarts.length - (this.text === "" || this.text.endsWith("\n") ? 1 : 0)
  }

  lineStart(line: number): number {
    return this.lineStarts[line - 1] ?? this.text.length
  }

  /** The offset of the line's `\n`, or the end of the text. */
  lineEnd(line: number): number {
    return (this.lineStarts[line] ?? this.text.length + 1) - 1
  }

  lines(line: number, endLine: number = line): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(endLine))
  }

  positionAt(offset: number): Position {
    let low = 1
    let high = this.lineStarts.length
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if (this.lineStart(middle) <= offset) low = middle
      else high = middle - 1
    }
    return { line: low, column: offset - this.lineStart(low) + 1 }
  }

  /** The tree of a TypeScript or JavaScript file, or of a component's script blocks. Undefined for other languages. */
  get parsed(): Script | ParseFailure | undefined {
    if (!hasScript(this.language)) return undefined
    if (!this.parsers.parseScript) throw new Error(`The script parser is not loaded for ${this.path}`)
    if (this.#parsed) return this.#parsed
    if (!isComponent(this.language)) return (this.#parsed = this.parsers.parseScript(this.path, this.text))
    const { code, extension } = componentScriptOf(this.text, this.language)
    return (this.#parsed = this.parsers.parseScript(`${this.path}.${extension}`, code))
  }

  /** Undefined too where the file does not parse. */
  get script(): Script | undefined {
    const parsed = this.parsed
    return parsed && "failure" in parsed ? undefined : parsed
  }

  /**
   * A tree that holds the imports and the top-level statements that `wants` picks, and perhaps more. Parsing takes
   * most of a run's time, and most of a large file is of no concern to most rules.
   */
  parsedWhere(wants: StatementFilter): Script | ParseFailure | undefined {
    const worthIt = !this.#parsed && this.text.length >= fewestToAbridge
    const outline = worthIt ? this.outline : undefined
    const abridged = outline && this.parsers.parseScript?.(this.path, abridge(this.text, outline, wants))
    // A cut in the wrong place shows as a syntax error.
    return abridged && !("failure" in abridged) ? abridged : this.parsed
  }

  /** The code alone, with every offset kept: the scripts of a component, or else the whole text. */
  get code(): string {
    return isComponent(this.language) ? componentScriptOf(this.text, this.language).code : this.text
  }

  /** Parts of `code` that each parse alone: the top-level statements of a long script, or else the whole. */
  get parts(): ReadonlyArray<Span> {
    const outline = this.text.length >= fewestToAbridge ? this.outline : undefined
    return (this.#parts ??= outline ? statementsOf(this.text, outline) : [{ start: 0, end: this.text.length }])
  }

  private get outline(): ScriptOutline | undefined {
    if (!isScript(this.language)) return undefined
    return (this.#outline ??= outlineScript(this.text, allowsJsx(extensionOf(this.path))))
  }

  /** In order. Needs no parser, so a file with a syntax error has them too. */
  get comments(): ReadonlyArray<Comment> {
    const { language, path, text } = this
    return (this.#comments ??= language
      ? groupComments(text, this.outline?.tokens ?? scanComments(language, path, text))
      : [])
  }
}
