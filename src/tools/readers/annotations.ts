import { type Diagnostic, ordinalOf, type Reader, severityOf } from "./diagnostic.ts"
import { isAboutWholeFile, messageFor, ruleNameOf } from "./rule-names.ts"

const annotation = /^ *::(error|warning) (.*?)::(.*)$/s

const unescape = (text: string): string => text.replace(/%(?:0A|0D|25|2C|3A)/g, decodeURIComponent)

const propertiesOf = (list: string): Partial<Record<string, string>> =>
  Object.fromEntries(
    list.split(/,(?=\w+=)/).map((pair) => [pair.split("=", 1)[0], unescape(pair.slice(pair.indexOf("=") + 1))])
  )

/** GitHub's workflow commands: the machine format that Biome and oxlint share, and keep stable. */
export const readAnnotations: Reader = (lines) =>
  lines.flatMap((text): Array<Diagnostic> => {
    const [, category, list = "", data = ""] = annotation.exec(text) ?? []
    if (category === undefined) return []
    const { col, endColumn, endLine, file, line, title } = propertiesOf(list)
    const code = title === undefined ? undefined : ruleNameOf(title)
    const printed = unescape(data)
    const repeatedPlace = `${file}:${line}:${col}: `
    return [
      {
        origin: "linter",
        severity: severityOf(category),
        code,
        message: messageFor(code ?? "", printed.slice(printed.startsWith(repeatedPlace) ? repeatedPlace.length : 0)),
        file: file || undefined,
        ...(isAboutWholeFile(code ?? "")
          ? {}
          : {
              line: ordinalOf(line),
              column: ordinalOf(col),
              endLine: ordinalOf(endLine),
              endColumn: ordinalOf(endColumn)
            })
      }
    ]
  })
