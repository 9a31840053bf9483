import type { Finding, Fix } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import type { RuleNote } from "../domain/report.ts"
import { truncate } from "../domain/words.ts"
import { code, fence, prose } from "./escape.ts"
import { citationOf, type Links, messageOf, quoteOf, severityIcons } from "./markdown-parts.ts"

/** Keeps a comment far below GitHub's 65,536 characters. */
const most = { messages: 5, rules: 5, suggestion: 20_000 }

const explain = (findings: ReadonlyArray<Finding>, note: RuleNote | undefined, links: Links): string => {
  const [{ detail, rule, severity, source }] = findings as readonly [Finding]
  const messages = [...new Set(findings.map(({ message }) => messageOf(message)))].slice(0, most.messages)
  return [
    `${severityIcons[severity]} ${messages.join(" ")}`,
    detail !== undefined && fence(truncate(detail, 1000)),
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
  return [...parts, ...(fix && fix.text.length <= most.suggestion ? [fence(fix.text, "suggestion")] : [])].join("\n\n")
}
