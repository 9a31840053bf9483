import { type Diagnostic, ordinalOf, type Reader, severityOf } from "./diagnostic.ts"

const sveltePlace = /^ *(\S.*):(\d+):(\d+)$/
const svelteVerdict = /^ *(Error|Warn): (.*)$/
const svelteSource = / \((ts|js|svelte|css|scss|less)\)$/
const svelteRecord = /^ *\d+ (ERROR|WARNING) "(.+?)" (\d+):(\d+) "(.*)"$/
const svelteCode = /^https:\/\/svelte\.dev\/e\/(\w+)/

const longestMessage = 30

const svelteDiagnosticOf = (
  [category = "", file, line, column]: ReadonlyArray<string | undefined>,
  [message = "", ...more]: ReadonlyArray<string>
): Diagnostic => ({
  origin: "compiler",
  severity: severityOf(category),
  code: more.map((text) => svelteCode.exec(text.trim())?.[1]).find(Boolean) ?? "svelte-check",
  message,
  detail: more.join("\n") || undefined,
  file,
  line: ordinalOf(line),
  column: ordinalOf(column)
})

/** svelte-check's formats for people, and its `machine` format. */
export const readSvelteCheck: Reader = (lines) =>
  lines.flatMap((text, index): Array<Diagnostic> => {
    const record = svelteRecord.exec(text)
    if (record) return [svelteDiagnosticOf(record.slice(1), (record[5] ?? "").replaceAll('\\"', '"').split("\\n"))]
    const [, category, first = ""] = svelteVerdict.exec(text) ?? []
    const place = category === undefined ? null : sveltePlace.exec(lines[index - 1] ?? "")
    if (!place) return []
    const following = [first, ...lines.slice(index + 1, index + longestMessage)]
    const last = following.findIndex((line) => line === "" || svelteSource.test(line))
    const message = following.slice(0, following[last] ? last + 1 : 1).map((line) => line.replace(svelteSource, ""))
    return [svelteDiagnosticOf([category, ...place.slice(1)], message)]
  })

const astroHeading = /^ *(\S.*?):(\d+):(\d+) - (error|warning)(?: (\w+)\(([\w-]+)\))?:? (?!TS-?\d+: |effect\()(.*)$/

/** These are hints in the editor, and `astro check` prints hints as warnings. */
const astroHints = /^(?:6133|6196|6198|638[57]|704\d|80\d{3})$/

export const readAstroCheck: Reader = (lines) =>
  lines.flatMap((text): Array<Diagnostic> => {
    const [, file, line, column, category = "", source, code = "", message] = astroHeading.exec(text) ?? []
    if (message === undefined || (category === "warning" && astroHints.test(code))) return []
    return [
      {
        origin: "compiler",
        severity: severityOf(category),
        code: source === undefined ? undefined : source === "ts" ? `TS${code}` : `${source}/${code}`,
        message,
        file,
        line: ordinalOf(line),
        column: ordinalOf(column)
      }
    ]
  })
