import { type Diagnostic, ordinalOf, type Reader, severityOf } from "./diagnostic.ts"

const plainPlace = /\((?<line>\d+),(?<column>\d+)\): /.source
const prettyPlace = /:(?<prettyLine>\d+):(?<prettyColumn>\d+) - /.source
const verdict = /(?<category>error|warning) (?<code>TS-?\d+|effect\(\w+\)): (?<message>.*)/.source
const heading = new RegExp(`^(?:(?<file>\\S.*?)(?:${plainPlace}|${prettyPlace}))?${verdict}$`, "s")

/** A compiler that the Effect language service has patched ends each of its messages with the rule. */
const effectRule = / effect\((\w+)\)$/

const elaborationAfter = (lines: ReadonlyArray<string>, index: number): Array<string> => {
  let end = index + 1
  while (lines[end]?.startsWith("  ")) end++
  return lines.slice(index + 1, end)
}

/** tsc and its kin, plain or pretty, in build mode too. Suggestions and messages are not problems. */
export const readTsc: Reader = (lines) =>
  lines.flatMap((text, index): Array<Diagnostic> => {
    const parts = heading.exec(text)?.groups
    if (!parts) return []
    const { category = "", code = "", file, message = "" } = parts
    const elaboration = elaborationAfter(lines, index)
    const rule = (effectRule.exec(` ${code}`) ?? effectRule.exec(elaboration.at(-1) ?? message))?.[1]
    return [
      {
        origin: "compiler",
        severity: severityOf(category),
        code: rule ?? code,
        message: message.replace(effectRule, "").trim(),
        detail: elaboration.map((line) => line.slice(2)).join("\n") || undefined,
        file,
        line: ordinalOf(parts.line ?? parts.prettyLine),
        column: ordinalOf(parts.column ?? parts.prettyColumn)
      }
    ]
  })
