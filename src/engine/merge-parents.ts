import type { Finding } from "../domain/finding.ts"
import { type Check, checkNameOf, type Report } from "../domain/report.ts"

const keyOf = ({ column, line, message, path, rule }: Finding): string =>
  JSON.stringify([rule, path, line, column, path === undefined || line === undefined ? message : ""])

/** What a merge brings in itself: the findings that are new against its first parent and against another one too. */
export const newInBoth = (first: Report, other: Report): Report => {
  const isUnsure = (rule: string): boolean =>
    other.checks.some(({ name, status }) => name === checkNameOf(rule) && status === "errored")
  const alsoNew = new Set(other.findings.map(keyOf))
  const findings = first.findings.filter((finding) => alsoNew.has(keyOf(finding)) || isUnsure(finding.rule))
  const rejudged = (check: Check): Check =>
    check.status === "failed" &&
    !findings.some(({ rule, severity }) => severity === "error" && checkNameOf(rule) === check.name)
      ? { ...check, status: "passed" }
      : check
  return {
    ...first,
    findings,
    checks: first.checks.map(rejudged),
    rules: first.rules?.filter(({ id }) => findings.some(({ rule }) => rule === id))
  }
}
