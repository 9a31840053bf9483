import type { Policy } from "../domain/policy.ts"
import type { PullRequest } from "../domain/pull-request.ts"
import { descriptionRules } from "../domain/report.ts"
import type { ActiveRule } from "../rules/active-rule.ts"

const listed = (list: ReadonlyArray<string> = [], name: string): boolean =>
  list.some((entry) => entry.toLowerCase() === name.toLowerCase())

/** Why the config has this pull request judged by its files alone, if it does. */
export const skipReasonOf = (
  { skipAuthors, skipLabels }: Policy,
  { author, labels }: PullRequest = {}
): string | undefined => {
  if (author !== undefined && listed(skipAuthors, author)) return `the config skips the author \`${author}\``
  const label = labels?.find((name) => listed(skipLabels, name))
  return label && `the config skips the label \`${label}\``
}

export const judgesFiles = ({ rule }: ActiveRule): boolean => !descriptionRules.has(rule.id) && !rule.judges
