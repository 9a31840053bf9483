import type { PullRequest } from "../domain/pull-request.ts"
import { type Check, checkNameOf, type RuleNote } from "../domain/report.ts"
import { plural } from "../domain/words.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import type { RulesResult } from "./run-rules.ts"

const idsOf = (rules: ReadonlyArray<ActiveRule>, check: string): Set<string> =>
  new Set(rules.map(({ rule }) => rule.id).filter((id) => checkNameOf(id) === check))

const outcomeOf = (name: string, { observations }: RulesResult, reason?: string): Check => ({
  name,
  status: observations.some(({ rule, severity }) => severity === "error" && checkNameOf(rule) === name)
    ? "failed"
    : "passed",
  reason
})

export const rulesCheckOf = (rules: ReadonlyArray<ActiveRule>, result: RulesResult): Check => {
  const count = idsOf(rules, "rules").size
  if (count === 0) return { name: "rules", status: "skipped", reason: "no rule is on" }
  if (result.failures.length > 0)
    return { name: "rules", status: "errored", reason: "some files could not be checked; they are listed as skipped" }
  return outcomeOf("rules", result, `${plural(count, "rule")} on`)
}

export const descriptionCheckOf = (
  rules: ReadonlyArray<ActiveRule>,
  result: RulesResult,
  pullRequest: PullRequest | undefined,
  skipReason: string | undefined
): Check => {
  const ids = idsOf(rules, "description")
  const skipped = (reason: string): Check => ({ name: "description", status: "skipped", reason })
  if (ids.size === 0) return skipped(skipReason ?? "switched off")
  if (pullRequest?.description === undefined) {
    if (pullRequest?.title === undefined || !ids.has("pr-title"))
      return skipped("there is no pull request description to check")
    return outcomeOf("description", result, "only the title was checked")
  }
  const claimsOnly = ids.has("description-current") && !pullRequest.history
  return outcomeOf(
    "description",
    result,
    claimsOnly ? "only its claims were checked: the commit that it was written for is not known" : undefined
  )
}

export const ruleNotesOf = (rules: ReadonlyArray<ActiveRule>, { observations }: RulesResult): Array<RuleNote> =>
  [...new Set(observations.map(({ rule }) => rule))].sort().flatMap((id) => {
    const rule = rules.find((active) => active.rule.id === id)?.rule
    return rule ? [{ id, summary: rule.summary, rationale: rule.rationale }] : []
  })
