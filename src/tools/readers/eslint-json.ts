import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Fix } from "../../domain/finding.ts"
import { fixOf } from "../../source/locate.ts"
import { SourceFile } from "../../source/source-file.ts"
import { type Diagnostic, ordinalOf, type Reader } from "./diagnostic.ts"

const Position = Schema.optional(Schema.NullOr(Schema.Number))

const Edit = Schema.Struct({ range: Schema.Tuple(Schema.Int, Schema.Int), text: Schema.String })

const Message = Schema.Struct({
  ruleId: Schema.optional(Schema.NullOr(Schema.String)),
  fatal: Schema.optional(Schema.Boolean),
  severity: Schema.Number,
  message: Schema.String,
  line: Position,
  column: Position,
  endLine: Position,
  endColumn: Position,
  fix: Schema.optional(Edit)
})

const Result = Schema.Struct({
  filePath: Schema.String,
  messages: Schema.Array(Message),
  source: Schema.optional(Schema.String)
})

const decodeResults = Schema.decodeUnknownOption(Schema.parseJson(Schema.Array(Result)))

const withoutReturns = (text: string): string => text.replace(/\r(?=\n|$)/g, "")

/** ESLint's offsets count each carriage return, and start after the byte-order mark. */
const wholeLineFix = (file: SourceFile, { range: [start, end], text }: typeof Edit.Type): Fix | undefined => {
  const fix = 0 <= start && start <= end && end <= file.text.length && fixOf(file, [{ start, end, text }])
  if (!fix) return undefined
  const before = withoutReturns(fix.replaces ?? "")
  const after = withoutReturns(fix.text)
  // Whole lines cannot express a change of line endings or of the final newline, nor one blank line as the result.
  const blanksLine = after === "" && before.trim() === "" && !file.text.slice(start, end).endsWith("\n")
  const editsEnding = end === file.text.length && after.trimEnd() === before.trimEnd() && after.endsWith("\n")
  const editsReturns = after === before && after !== ""
  return editsReturns || editsEnding || blanksLine ? undefined : { ...fix, text: after, replaces: before }
}

const diagnosticsOf = ({ filePath, messages, source = "" }: typeof Result.Type): Array<Diagnostic> => {
  const file = new SourceFile(filePath, source.replace(/^\ufeff/, ""))
  return messages
    .filter(({ message, ruleId }) => ruleId || !message.startsWith("File ignored "))
    .map(({ fix, ...message }) => ({
      origin: "linter",
      severity: message.severity === 1 ? "warning" : "error",
      code: message.fatal ? "parse" : (message.ruleId ?? undefined),
      message: message.message,
      file: filePath,
      line: ordinalOf(message.line),
      column: ordinalOf(message.column),
      endLine: ordinalOf(message.endLine),
      endColumn: ordinalOf(message.endColumn),
      fix: fix && (() => wholeLineFix(file, fix))
    }))
}

const opening = '[{"filePath":'

export const isEslintJson = (line: string): boolean => line.includes(opening)

/** `eslint --format json`, which is one line. Text of another stream may stand before it or after it. */
export const readEslintJson: Reader = (lines) =>
  lines.filter(isEslintJson).flatMap((line) => {
    const json = line.slice(line.indexOf(opening), line.lastIndexOf("}]") + 2)
    return Option.getOrElse(decodeResults(json), () => []).flatMap(diagnosticsOf)
  })
