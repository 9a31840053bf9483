import type { ObjectId } from "../../domain/change.ts"
import { groupBy } from "../../domain/groups.ts"
import { plural, truncate } from "../../domain/words.ts"
import { code, fence, prose } from "../../report/escape.ts"
import type { Collected } from "./collect.ts"

const mostListed = 30

const listOf = (items: ReadonlyArray<string>): string =>
  [...items.slice(0, mostListed), ...(items.length > mostListed ? [`${items.length - mostListed} more`] : [])]
    .map((item) => `- ${item}`)
    .join("\n")

const fileOf = (path: string): string => code(truncate(path, 300))

const paragraphs = (...parts: ReadonlyArray<string | false>): string => parts.filter(Boolean).join("\n\n")

const leftOf = ({ findings, left, unconfirmed }: Collected, failingTools: ReadonlyArray<string>): string | false => {
  const unfixed = groupBy(
    findings.filter(({ fix, path = "" }) => !fix || !left.has(path)),
    ({ rule }) => rule
  )
  const items = [
    ...[...left].map(
      ([path, why]) => `${fileOf(path)} is not changed, because ${why}. ${code("bylaws --fix")} can fix it locally.`
    ),
    ...(unconfirmed > 0
      ? [
          `${plural(unconfirmed, "suggestion")} from the review of an earlier commit. Ask again when this one is reviewed.`
        ]
      : []),
    ...failingTools.map((name) => `What ${prose(name)} reported without a suggestion.`),
    ...[...unfixed].map(
      ([rule, { length }]) => `${plural(length, "finding")} of ${code(truncate(rule, 200))} without a fix.`
    )
  ]
  return items.length > 0 && `Left for you:\n\n${listOf(items)}`
}

export const declinedReply = (reason: string): string => `➖ Bylaws changed nothing, because ${prose(reason)}.`

export const failedReply = (cause: string): string =>
  paragraphs("❌ Bylaws could not commit the fixes.", fence(truncate(cause, 4000)))

export const nothingToFixReply = (collected: Collected, failingTools: ReadonlyArray<string>): string =>
  paragraphs(declinedReply("there is no fix that it can commit"), leftOf(collected, failingTools))

export interface Committed {
  readonly commit: ObjectId
  readonly commitUrl: string
  /** GitHub holds back the workflows for a commit that a workflow's own token made. */
  readonly startsWorkflows: boolean
  readonly failingTools: ReadonlyArray<string>
}

export const committedReply = (
  collected: Collected,
  { commit, commitUrl, failingTools, startsWorkflows }: Committed
): string => {
  const byFile = [...groupBy(collected.fixed.toSorted(), (path) => path)]
  return paragraphs(
    `✅ Bylaws fixed ${plural(collected.fixed.length, "finding")} in [${code(commit.slice(0, 7))}](${commitUrl}). Pull before you push again.`,
    listOf(byFile.map(([path, { length }]) => `${fileOf(path)}: ${plural(length, "finding")}`)),
    leftOf(collected, failingTools),
    !startsWorkflows &&
      "Typecheck, lint and your other checks have not run on this commit. GitHub does not start them by itself for a workflow's commit: approve the waiting runs, or push again."
  )
}
