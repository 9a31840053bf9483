import { type Diagnostic, ordinalOf, type Reader } from "./diagnostic.ts"
import { ruleNameOf } from "./rule-names.ts"

const heading = /^ {2,}([x×!⚠]) (?:([\w@/-]+\([\w/-]+\)): )?(.+)$/
const frame = /^ +(?:,-|╭─)\[(.+):(\d+):(\d+)\]$/
const continuation = /^ {2,}[|│] ?/

/** oxlint's default format. */
export const readOxlint: Reader = (lines) =>
  lines.flatMap((text, index): Array<Diagnostic> => {
    const [, mark, rule = "oxlint", message] = heading.exec(text) ?? []
    if (message === undefined) return []
    let end = index + 1
    while (continuation.test(lines[end] ?? "")) end++
    const [, file, line, column] = frame.exec(lines[end] ?? "") ?? []
    if (file === undefined) return []
    return [
      {
        origin: "linter",
        severity: mark === "!" || mark === "⚠" ? "warning" : "error",
        code: ruleNameOf(rule),
        message: [message, ...lines.slice(index + 1, end).map((more) => more.replace(continuation, ""))].join(" "),
        file,
        line: ordinalOf(line),
        column: ordinalOf(column)
      }
    ]
  })
