import { byPosition, type Finding } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import { type Check, checkNameOf, type FailOn, type Report } from "../domain/report.ts"
import { plural, truncate } from "../domain/words.ts"
import { renderAgentPrompt } from "./agent-prompt.ts"
import { cell, code, fence, prose } from "./escape.ts"
import { renderFixDiff } from "./fix-diff.ts"
import { citationOf, folded, linkTo, type Links, messageOf, quoteOf, severityIcons } from "./markdown-parts.ts"
import { describeSubject, headlineOf, type Mood, mostSevereFirst, tally } from "./phrases.ts"
import { renderRankings } from "./rankings.ts"

export interface SummaryOptions extends Links {
  readonly failOn: FailOn
  /** In UTF-8 bytes. Findings are left out, least severe first, until the summary fits. */
  readonly budget?: number | undefined
  /** The fingerprints of the findings that have an inline comment. The others show their fix here. */
  readonly inline?: ReadonlySet<string> | undefined
  /** Tells two jobs' summaries apart. */
  readonly label?: string | undefined
  /** Plain remarks on the run itself, such as why nothing was posted. */
  readonly notes?: ReadonlyArray<string> | undefined
  /** The workflow run, whose job summary has room for more findings. */
  readonly runUrl?: string | undefined
  /** A `/bylaws fix` comment would commit the fixes. */
  readonly hasFixCommand?: boolean | undefined
}

const findingsInView = 10
const skippedListed = 50
const notesListed = 20
const oldListed = 20
const checksListed = 40

const moodIcons: Record<Mood, string> = { good: "✅", warning: "⚠️", bad: "❌" }

const rowOf = ({ name, reason, status }: Check, report: Report): string => {
  const counts = tally(report.findings.filter(({ rule }) => checkNameOf(rule) === name))
  const result = {
    passed: counts ? `⚠️ ${counts}` : "✅ Passed",
    failed: `❌ ${counts || "Failed"}`,
    errored: `❌ Could not run${counts && `; ${counts}`}`,
    skipped: "➖ Skipped"
  }[status]
  const title = truncate(name.charAt(0).toUpperCase() + name.slice(1), 80)
  return `| ${cell(prose(title))} | ${result} | ${cell(prose(truncate(reason ?? "", 400)))} |`
}

const indent = (block: string): string => block.replace(/\r/g, "").replace(/^(?=[^\n])/gm, "  ")

const itemOf = (finding: Finding, options: SummaryOptions): string => {
  const { detail, draft, endLine, fingerprint, fix, line, message, path, rule, severity } = finding
  const place =
    path !== undefined && line !== undefined ? `${linkTo(`Line ${line}`, options.blobUrl, path, line, endLine)}: ` : ""
  const isInline = options.inline?.has(fingerprint) ?? false
  const blocks = [
    detail !== undefined &&
      !isInline &&
      (detail.split("\n").length > 6 ? folded("Details", fence(detail.slice(-4000))) : fence(truncate(detail, 4000))),
    draft !== undefined && `To paste into the description:\n\n${fence(truncate(draft, 4000), "markdown")}`,
    fix && options.inline && !isInline && folded("Fix", renderFixDiff(fix))
  ].flatMap((block) => (block ? [`\n\n${indent(block)}\n`] : []))
  return `- ${severityIcons[severity]} ${place}${messageOf(message)} <sub>${code(truncate(rule, 200))}</sub>${blocks.join("")}`
}

const listOf = (findings: ReadonlyArray<Finding>, options: SummaryOptions): string =>
  [...groupBy(findings.toSorted(byPosition), ({ path }) => path)]
    .map(([path, group]) => {
      const items = group
        .map((finding) => itemOf(finding, options))
        .join("\n")
        .trimEnd()
      return path === undefined ? items : `**${linkTo(code(path), options.blobUrl, path)}**\n\n${items}`
    })
    .join("\n\n")

const sourcesOf = (findings: ReadonlyArray<Finding>, options: SummaryOptions): string | false => {
  const cited = groupBy(findings, ({ source }) => source && `${citationOf(source, options)} ${quoteOf(source)}`)
  const lines = [...cited].flatMap(([quote, group]) =>
    quote ? [`- ${quote} <sub>${[...new Set(group.map(({ rule }) => code(rule)))].join(" ")}</sub>`] : []
  )
  return lines.length > 0 && folded("What your conventions say", lines.join("\n"))
}

const skippedOf = ({ skipped }: Report, listed: number): string | false => {
  // A file that could not be read matters more than one that nobody wrote.
  const ranked = skipped.toSorted((a, b) => b.reason.length - a.reason.length)
  const lines = ranked
    .slice(0, listed)
    .map(({ path, reason }) => `- ${code(truncate(path, 200))}: ${prose(truncate(reason, 200))}`)
  const rest = skipped.length > listed ? [`- ${skipped.length - listed} more, listed in the report`] : []
  return skipped.length > 0 && folded(`${plural(skipped.length, "file")} skipped`, [...lines, ...rest].join("\n"))
}

const oldFindingsOf = ({ name, old }: Check): string | false => {
  if (!old) return false
  const lines = old.findings.slice(0, oldListed).map(({ line, message, path, rule }) => {
    const place = path === undefined ? "" : `${code(truncate(line ? `${path}:${line}` : path, 200))}: `
    return `- ${place}${prose(truncate(message, 200))} <sub>${code(truncate(rule, 100))}</sub>`
  })
  const rest = old.count > lines.length ? [`- ${old.count - lines.length} more`] : []
  const title = `${plural(old.count, `old ${name.replace(/[^\w:. -]/g, "").slice(0, 40)} finding`)}, which the base has too`
  return folded(title, [...lines, ...rest].join("\n"))
}

const footerOf = ({ findings, subject }: Report, { hasFixCommand }: SummaryOptions): string | false => {
  const command = hasFixCommand
    ? `A comment of ${code("/bylaws fix")}`
    : code(subject?.kind === "audit" ? "bylaws audit --fix" : "bylaws --fix")
  const fixes = findings.filter(({ fix }) => fix).length
  const parts = [
    subject && `${describeSubject(subject)} at ${code(subject.head.slice(0, 7))}`,
    fixes > 0 && `${command} fixes ${fixes} of ${plural(findings.length, "finding")}`
  ].filter(Boolean)
  return parts.length > 0 && `<sub>${parts.join(" · ")}</sub>`
}

const render = (report: Report, options: SummaryOptions, listed: ReadonlyArray<Finding>): string => {
  const { mood, text } = headlineOf(report, options.failOn)
  const isAudit = report.subject?.kind === "audit"
  const inView = listed.length <= findingsInView + 2 ? listed : listed.slice(0, isAudit ? 0 : findingsInView)
  const more = listed.slice(inView.length)
  const leftOut = report.findings.length - listed.length
  const title = `Bylaws${isAudit ? " audit" : ""}${options.label ? ` (${prose(truncate(options.label, 80))})` : ""}`
  return [
    `### ${moodIcons[mood]} ${title}: ${prose(truncate(text, 300))}`,
    [
      "| Check | Result | Details |",
      "|:--|:--|:--|",
      ...report.checks.slice(0, checksListed).map((check) => rowOf(check, report))
    ].join("\n"),
    ...[...(options.notes ?? []), ...(report.notes ?? []).slice(0, notesListed).map(({ message }) => message)].map(
      (note) => `> ${messageOf(note)}`
    ),
    ...(isAudit ? renderRankings(report.findings) : []),
    listOf(inView, options),
    more.length > 0 &&
      folded(plural(more.length, inView.length > 0 ? "more finding" : "finding"), listOf(more, options)),
    leftOut > 0 &&
      `**${plural(leftOut, "finding")} left out** for space. ${options.runUrl ? `[The run](${options.runUrl}) lists more, and its` : "The"} JSON report has them all.`,
    !isAudit && renderAgentPrompt(listed),
    sourcesOf(listed, options),
    ...(listed.length === 0 && leftOut > 0
      ? []
      : report.checks
          .filter(({ old }) => old)
          .slice(0, 4)
          .map(oldFindingsOf)),
    skippedOf(report, listed.length === 0 && leftOut > 0 ? 0 : skippedListed),
    footerOf(report, options)
  ]
    .filter(Boolean)
    .join("\n\n")
}

/** The verdict, a row for each check, then the findings by file. It is the review's body and the job summary. */
export const renderSummary = (report: Report, options: SummaryOptions): string => {
  // The description's findings have no inline comment to fall back on.
  const ranked = mostSevereFirst(report.findings).sort(
    (a, b) => Number(b.path === undefined) - Number(a.path === undefined)
  )
  const withFirst = (count: number): string => render(report, options, ranked.slice(0, count))
  const fits = (text: string): boolean => Buffer.byteLength(text) <= (options.budget ?? Infinity)
  const whole = withFirst(ranked.length)
  if (fits(whole)) return whole
  let low = 0
  let high = ranked.length
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (fits(withFirst(middle))) low = middle
    else high = middle
  }
  return withFirst(low)
}
