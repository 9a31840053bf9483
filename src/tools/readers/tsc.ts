import { type Diagnostic, ordinalOf, type Reader, severityOf } from "./diagnostic.ts"
import { ruleNameOf } from "./rule-names.ts"

const plainPlace = /\((?<line>\d+),(?<column>\d+)\): /.source
const prettyPlace = /:(?<prettyLine>\d+):(?<prettyColumn>\d+) - /.source
const verdict = /(?<category>error|warning) (?<code>TS-?\d+|effect\(\w+\)): (?<message>.*)/.source
const heading = new RegExp(`^(?<indent> *)(?:(?<file>\\S.*?)(?:${plainPlace}|${prettyPlace}))?${verdict}$`, "s")

const elaborationAfter = (lines: ReadonlyArray<string>, index: number, indent: string): Array<string> => {
  let end = index + 1
  while (lines[end]?.startsWith(`${indent}  `) && !heading.test(lines[end] ?? "")) end++
  return lines.slice(index + 1, end).map((line) => line.slice(indent.length + 2))
}

/** tsc, its kin and the Effect language service: plain or pretty, in build mode too. Suggestions and messages are not problems. */
export const readTsc: Reader = (lines) =>
  lines.flatMap((text, index): Array<Diagnostic> => {
    const parts = heading.exec(text)?.groups
    if (!parts) return []
    const { category = "", code = "", file, indent = "", message = "" } = parts
    const elaboration = elaborationAfter(lines, index, indent)
    return [
      {
        origin: "compiler",
        severity: severityOf(category),
        code: ruleNameOf(code),
        message: message.replace("    effect(", " effect("),
        detail: elaboration.join("\n") || undefined,
        file,
        line: ordinalOf(parts.line ?? parts.prettyLine),
        column: ordinalOf(parts.column ?? parts.prettyColumn)
      }
    ]
  })
