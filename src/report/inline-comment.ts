import type { Finding, Fix } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import type { RuleNote } from "../domain/report.ts"
import { truncate } from "../domain/words.ts"
import { code, fence, prose } from "./escape.ts"
import { renderFixDiff } from "./fix-diff.ts"
import { citationOf, type Links, messageOf, quoteOf, severityIcons } from "./markdown-parts.ts"

/** Keeps a comment far below GitHub's 65,536 characters. */
const most = { messages: 5, lines: 30, rules: 5, diffs: 5, suggestion: 20_000 }

/** The same message on other lines is a list of numbers. Another message is written out. */
const repeatsOf = (repeats: ReadonlyArray<Finding>, said: ReadonlyArray<string>): string | false => {
  const linesOf = (own: ReadonlyArray<Finding>): string => {
    const lines = [...new Set(own.map(({ line }) => line))]
    const rest = lines.length > most.lines ? ` and ${lines.length - most.lines} more` : ""
    return `${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, most.lines).join(", ")}${rest}`
  }
  const isSaid = ({ message }: Finding): boolean => said.includes(messageOf(message))
  const others = [
    ...groupBy(
      repeats.filter((repeat) => !isSaid(repeat)),
      ({ message }) => message
    )
  ]
  const unlisted = others.slice(most.messages).flatMap(([, own]) => own)
  if (others.length === 0) return repeats.length > 0 && `Also on ${linesOf(repeats)}.`
  return [
    "Also in this file:\n",
    ...(repeats.some(isSaid) ? [`- The same on ${linesOf(repeats.filter(isSaid))}.`] : []),
    ...others.slice(0, most.messages).map(([message, own]) => `- On ${linesOf(own)}: ${prose(truncate(message, 300))}`),
    ...(unlisted.length > 0 ? [`- More on ${linesOf(unlisted)}.`] : [])
  ].join("\n")
}

const explain = (findings: ReadonlyArray<Finding>, note: RuleNote | undefined, links: Links): string => {
  const [{ detail, line, rule, severity, source }] = findings as readonly [Finding]
  const isHere = (finding: Finding): boolean => finding.fix !== undefined || finding.line === line
  const messages = [...new Set(findings.filter(isHere).map(({ message }) => messageOf(message)))].slice(
    0,
    most.messages
  )
  return [
    `${severityIcons[severity]} ${messages.join(" ")}`,
    detail !== undefined && fence(truncate(detail, 1000)),
    repeatsOf(
      findings.filter((finding) => !isHere(finding)),
      messages
    ),
    source && `> ${quoteOf(source)} — ${citationOf(source, links)}`,
    `<sub>${code(truncate(rule, 200))}${note ? ` · ${prose(truncate(note.rationale, 300))}` : ""}</sub>`
  ]
    .filter(Boolean)
    .join("\n\n")
}

/** Says what is wrong, why, and which rule. The comment must be anchored to exactly the lines of `fix`. */
export const renderInlineComment = (
  findings: ReadonlyArray<Finding>,
  fix: Fix | undefined,
  context: Links & { readonly rules?: ReadonlyArray<RuleNote> | undefined }
): string => {
  const byRule = [...groupBy(findings, ({ rule }) => rule)].slice(0, most.rules)
  const parts = byRule.map(([rule, group]) =>
    explain(
      group,
      context.rules?.find(({ id }) => id === rule),
      context
    )
  )
  if (fix && fix.text.length <= most.suggestion) return [...parts, fence(fix.text, "suggestion")].join("\n\n")
  const diffs = (fix ? [fix] : findings.flatMap((finding) => finding.fix ?? []))
    .slice(0, most.diffs)
    .map(
      (one) =>
        `GitHub cannot show the fix for ${one.line < one.endLine ? `lines ${one.line} to ${one.endLine}` : `line ${one.line}`} as a suggestion:\n\n${renderFixDiff(one)}`
    )
  return [...parts, ...diffs].join("\n\n")
}
