import { type Diagnostic, ordinalOf, type Reader } from "./diagnostic.ts"
import { isAboutWholeFile, messageFor, ruleNameOf } from "./rule-names.ts"

const place = /(?<file>\S.*?)(?::(?<line>\d+):(?<column>\d+))?/.source
const category = /(?<category>(?:lint|assist|suppressions)\/[\w/]+|parse|format|organizeImports|deserialize)/.source
const heading = new RegExp(`^ *${place} ${category} (?: [A-Z]+ )* ?━+$`)
const summary = /^ {2,}([×✖!⚠]) (.+)$/

/** Biome's default format. What it marks as information is not a problem. */
export const readBiome: Reader = (lines) =>
  lines.flatMap((text, index): Array<Diagnostic> => {
    const parts = text.endsWith("━") ? heading.exec(text)?.groups : undefined
    const [, mark, message] = (parts && summary.exec(lines[index + 2] ?? "")) ?? []
    if (!parts || message === undefined) return []
    const code = ruleNameOf(parts.category ?? "")
    return [
      {
        origin: "linter",
        severity: mark === "!" || mark === "⚠" ? "warning" : "error",
        code,
        message: messageFor(code, message),
        file: parts.file,
        ...(isAboutWholeFile(code) ? {} : { line: ordinalOf(parts.line), column: ordinalOf(parts.column) })
      }
    ]
  })
