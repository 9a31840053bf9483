import { type Diagnostic, ordinalOf, type Reader, severityOf } from "./diagnostic.ts"

const fileHeading = /^(?:\.{0,2}\/|[A-Za-z]:[\\/])\S|^[\w@.][^\s:]*\.\w+$/
const row = /^ *(\d+):(\d+) +(error|warning):? +(\S.*)$/is
const ruleAtEnd = / {2}(@?\w[\w@/-]*)$/

/** A few lines of another stream may fall between a file's name and its first row. */
export const isStylishHeading = (lines: ReadonlyArray<string>, index: number): boolean => {
  if (!fileHeading.test(lines[index]?.trim() ?? "")) return false
  const next = lines.slice(index + 1, index + 6).find((line) => row.test(line) || fileHeading.test(line.trim()))
  return next !== undefined && row.test(next)
}

/** ESLint's default format, and the variant that `next lint` prints. */
export const readEslintStylish: Reader = (lines) => {
  const diagnostics: Array<Diagnostic> = []
  let file: string | undefined
  lines.forEach((text, index) => {
    const [, line, column, category = "", rest] = row.exec(text) ?? []
    if (rest === undefined) {
      if (isStylishHeading(lines, index)) file = text.trim()
      return
    }
    if (file === undefined || rest.startsWith("File ignored ")) return
    const rule = ruleAtEnd.exec(rest)
    diagnostics.push({
      origin: "linter",
      severity: severityOf(category),
      code: rest.startsWith("Parsing error") ? "parse" : rule?.[1],
      message: rest.slice(0, rule?.index).trim(),
      file,
      line: ordinalOf(line),
      column: ordinalOf(column)
    })
  })
  return diagnostics
}
