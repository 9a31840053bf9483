import type { Finding } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import { type Check, checkNameOf, type FailOn, type Report } from "../domain/report.ts"
import { plural, truncate } from "../domain/words.ts"
import { unsuppressable } from "../source/suppressions.ts"
import { oneLine, printable } from "./escape.ts"
import type { Palette } from "./palette.ts"
import { describeSubject, headlineOf, tally } from "./phrases.ts"
import { ranked } from "./rankings.ts"

const fixLinesShown = 6
const skippedNamed = 3

const safe = (text: string): string => printable(oneLine(text))

const frameOf = (
  { column, endColumn, endLine, excerpt, fix, line, severity }: Finding,
  paint: Palette
): Array<string> => {
  if (excerpt === undefined || line === undefined) return []
  const lines = excerpt.split("\n")
  const width = String(line + lines.length - 1).length
  const row = (gutter: string, text: string): string =>
    `  ${paint.dim(`${gutter.padStart(width)} │`)} ${text}`.trimEnd()
  const rows = lines.map((text, index) => row(String(line + index), printable(text)))
  const first = lines[0] ?? ""
  if (column !== undefined && column <= first.length) {
    const end = (endLine ?? line) > line ? first.length + 1 : Math.min(endColumn ?? column, first.length + 1)
    const marks = paint[severity === "error" ? "red" : "yellow"]("^".repeat(Math.max(1, end - column)))
    rows.splice(1, 0, row("", first.slice(0, column - 1).replace(/[^\t]/g, " ") + marks))
  }
  if (!fix) return rows
  if (fix.text === "")
    return [
      ...rows,
      row(
        "-",
        paint.green(
          `fix: delete ${fix.line === fix.endLine ? `line ${fix.line}` : `lines ${fix.line} to ${fix.endLine}`}`
        )
      )
    ]
  const fixed = fix.text.split("\n")
  return [
    ...rows,
    ...fixed.slice(0, fixLinesShown).map((text) => row("+", paint.green(printable(truncate(text, 400))))),
    ...(fixed.length > fixLinesShown ? [row("+", "…")] : [])
  ]
}

const blockOf = (text: string | undefined): Array<string> =>
  text === undefined
    ? []
    : printable(text)
        .split("\n")
        .map((line) => `    ${line}`.trimEnd())

const findingOf = (finding: Finding, paint: Palette): string => {
  const { column, detail, draft, line, message, path, rule, severity, source } = finding
  const place =
    path === undefined
      ? ""
      : `${paint.bold(safe([path, line, column].filter((part) => part !== undefined).join(":")))} `
  return [
    `${place}${paint[severity === "error" ? "red" : "yellow"](severity)} ${paint.dim(safe(rule))}`,
    `  ${safe(message)}`,
    ...frameOf(finding, paint),
    ...blockOf(detail),
    ...(draft === undefined ? [] : ["  To paste into the description:", ...blockOf(draft)]),
    ...(source ? [paint.dim(`  ${safe(`${source.path}:${source.line} says “${truncate(source.text, 200)}”`)}`)] : [])
  ].join("\n")
}

const checkOf = ({ name, reason, status }: Check, report: Report, paint: Palette): string => {
  const counts = tally(report.findings.filter(({ rule }) => checkNameOf(rule) === name))
  const [mark, result] = {
    passed: counts ? [paint.yellow("!"), counts] : [paint.green("✓"), "passed"],
    failed: [paint.red("✗"), counts || "failed"],
    errored: [paint.red("✗"), "could not run"],
    skipped: [paint.dim("-"), "skipped"]
  }[status]
  return `${mark} ${safe(name).padEnd(11)} ${result}${reason ? paint.dim(` · ${safe(reason)}`) : ""}`
}

const skippedOf = ({ skipped }: Report, paint: Palette): Array<string> =>
  [...groupBy(skipped, ({ reason }) => reason)].map(([reason, files]) => {
    const names = files
      .slice(0, skippedNamed)
      .map(({ path }) => path)
      .join(", ")
    return paint.dim(
      safe(
        `Skipped ${names}${files.length > skippedNamed ? ` and ${files.length - skippedNamed} more` : ""}: ${reason}`
      )
    )
  })

const suppressionHintOf = ({ findings }: Report, paint: Palette): string | undefined => {
  const example = findings.find(
    ({ line, rule }) =>
      line !== undefined && checkNameOf(rule) === "rules" && rule !== unsuppressable && rule !== "unused-suppression"
  )
  return (
    example &&
    paint.dim(
      `To allow a finding, put a comment above its line: bylaws-disable-next-line ${safe(example.rule)} -- reason`
    )
  )
}

const totalsOf = ({ findings }: Report, paint: Palette): string => {
  const rows = ranked(findings, ({ rule }) => safe(rule))
  const countWidth = String(rows[0]?.[1].length).length
  const ruleWidth = rows.reduce((widest, [rule]) => Math.max(widest, rule.length), 0)
  return rows
    .map(([rule, own]) => {
      const files = new Set(own.flatMap(({ path }) => path ?? [])).size
      const fixes = own.filter(({ fix }) => fix).length
      const details = `${tally(own)}${files > 0 ? ` in ${plural(files, "file")}` : ""}${fixes > 0 ? `, ${fixes} with a fix` : ""}`
      return `${String(own.length).padStart(countWidth)}  ${rule.padEnd(ruleWidth)}  ${paint.dim(details)}`
    })
    .join("\n")
}

/** The verdict comes last, where a terminal leaves it in view. */
export const renderPretty = (report: Report, failOn: FailOn, paint: Palette): string => {
  const { mood, text } = headlineOf(report, failOn)
  const fixes = report.findings.filter(({ fix }) => fix).length
  const closing = [
    paint[({ good: "green", warning: "yellow", bad: "red" } as const)[mood]](`Bylaws: ${safe(text)}.`),
    report.subject && `${describeSubject(report.subject)}.`,
    fixes > 0 && `--fix fixes ${plural(fixes, "finding")}.`
  ]
  return [
    ...report.findings.map((finding) => findingOf(finding, paint)),
    suppressionHintOf(report, paint),
    skippedOf(report, paint).join("\n"),
    (report.notes ?? []).map(({ message }) => paint.yellow(safe(message))).join("\n"),
    report.checks.map((check) => checkOf(check, report, paint)).join("\n"),
    report.subject?.kind === "audit" && totalsOf(report, paint),
    closing.filter(Boolean).join(" ")
  ]
    .filter(Boolean)
    .join("\n\n")
}
