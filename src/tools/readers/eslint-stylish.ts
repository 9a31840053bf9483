import { type Diagnostic, ordinalOf, type Reader, severityOf } from "./diagnostic.ts"

const fileHeading = /^(?:\.{0,2}\/|[A-Za-z]:[\\/])\S|^[\w@.][^\s:]*\.\w+$/
const row = /^ *(\d+):(\d+) +(error|warning):? +(\S.*)$/is
const ruleAtEnd = / {2}(@?\w[\w@/-]*)$/

/** ESLint's default format, and the variant that `next lint` prints. */
export const readEslintStylish: Reader = (lines) => {
  const diagnostics: Array<Diagnostic> = []
  let file: string | undefined
  lines.forEach((text, index) => {
    const [, line, column, category = "", rest] = row.exec(text) ?? []
    if (rest === undefined) {
      if (fileHeading.test(text) && row.test(lines[index + 1] ?? "")) file = text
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
