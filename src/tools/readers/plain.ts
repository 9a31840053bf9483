import { type Diagnostic, ordinalOf, type Reader, severityOf } from "./diagnostic.ts"
import { ruleNameOf } from "./rule-names.ts"

const located = /^((?:[A-Za-z]:)?[^\s:][^:]*):(\d+)(?::(\d+))?: (.+)$/s
const leadingCategory = /^(?:fatal )?(error|warning|note|info|hint|help)(?: ([\w@/-]+\([\w/-]+\)))?: /i
/** The `unix` format of ESLint and oxlint. */
const trailingCategory = / \[(Error|Warning)(?:\/([\w@/()-]+))?\]$/
/** As Ruff and Flake8 lead with `E501`, and mypy ends with `[arg-type]`. */
const ownCode = /^([A-Z]{1,5}\d{2,5}) | {2}\[([a-z-]+)\]$/

/** `file:line:column: message` from any tool; the column may be left out. */
export const readPlain: Reader = (lines) =>
  lines.flatMap((text): Array<Diagnostic> => {
    const [, file, line, column, rest] = located.exec(text) ?? []
    if (rest === undefined) return []
    const marker = trailingCategory.exec(rest) ?? leadingCategory.exec(rest)
    const [marked = "", category, rule] = marker ?? []
    if (category !== undefined && !/^(?:error|warning)$/i.test(category)) return []
    const message = rest.replace(marked, "")
    const own = ownCode.exec(message)
    return [
      {
        origin: "unknown",
        severity: category === undefined ? undefined : severityOf(category),
        code: rule === undefined ? (own?.[1] ?? own?.[2]) : ruleNameOf(rule),
        message: message.replace(ownCode, "").trim(),
        file,
        line: ordinalOf(line),
        column: ordinalOf(column)
      }
    ]
  })
