import { type Check, checkNameOf, type FailOn, type Report } from "../domain/report.ts"
import type { OwnReview } from "./conversation.ts"
import type { Claim, ToolOutcome } from "./marker.ts"

const isTool = ({ name }: Pick<Check, "name">): boolean => !["rules", "description", "review"].includes(name)

const mostOutcomes = 20

export const toolOutcomesOf = ({ checks, findings }: Report): Array<ToolOutcome> =>
  checks
    .filter(isTool)
    .map(({ name, status }) => ({
      check: name.slice(0, 100),
      status,
      findings: findings.filter(({ rule }) => checkNameOf(rule) === name).length
    }))
    .filter(({ findings: count, status }) => count > 0 || status === "errored")
    .slice(0, mostOutcomes)

/** Version 1.0.0 stored no outcomes in the marker, so they are read from the table that it wrote. */
const fromTable = (body: string): Array<ToolOutcome> =>
  [...body.matchAll(/^\| (Typecheck|Lint) \| (❌|⚠️) ([^|]*)\|/gm)].map(([, name = "", mark, result = ""]) => ({
    check: name.toLowerCase(),
    status: result.startsWith("Could not run") ? "errored" : mark === "❌" ? "failed" : "passed",
    findings: (result.match(/[\d,]*\d/g) ?? []).reduce((sum, count) => sum + Number(count.replaceAll(",", "")), 0)
  }))

/** The tools that failed for `summary`, and whose findings the `fixed` suggestions do not all cover. */
export const stillFailing = ({ body, marker }: OwnReview, fixed: ReadonlyArray<Claim>, failOn: FailOn): Array<string> =>
  ((marker.kind === "summary" && marker.tools) || fromTable(body))
    .filter(({ check, findings, status }) => {
      const isLeft = findings > fixed.filter((claim) => claim.check === check).length
      return status === "errored" || (isLeft && (status === "failed" || failOn === "warning"))
    })
    .map(({ check }) => check)
