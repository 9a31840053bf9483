import { type Diagnostic, ordinalOf, type Reader } from "./diagnostic.ts"
import { isStylishHeading } from "./eslint-stylish.ts"
import { notFormatted } from "./rule-names.ts"

/** Prettier's, oxfmt's and dprint's. */
const report = /^ *(?:\[warn\] (.+)|(\S.*) \(\d+ms\)|from (.+):)$/
const syntaxError = /^ *\[error\] (.+?): (\w*Error: .*?)(?: \((\d+):(\d+)\))?$/

/** Other programs print such lines too, so one counts only if it names a file of the repository. */
const unformatted = (file: string): Diagnostic => ({ origin: "unknown", code: "format", message: notFormatted, file })

/** What a formatter prints with `--check`. */
export const readFormatterReports: Reader = (lines) =>
  lines.flatMap((text): Array<Diagnostic> => {
    const [, file, message, line, column] = syntaxError.exec(text) ?? []
    if (message !== undefined)
      return [{ origin: "unknown", code: "parse", message, file, line: ordinalOf(line), column: ordinalOf(column) }]
    const named = report.exec(text)?.slice(1).find(Boolean)
    return named !== undefined && /\.\w+$/.test(named) ? [unformatted(named)] : []
  })

/** What a formatter prints with `--list-different`: nothing but paths. */
export const readListedFiles: Reader = (lines) =>
  lines.flatMap((text, index) =>
    /^ *[^\s>$].*\.\w+$/.test(text) && !isStylishHeading(lines, index) ? [unformatted(text.trim())] : []
  )
