import { truncate } from "../domain/words.ts"
import type { Connection } from "../github/api.ts"
import { fence } from "../report/escape.ts"
import type { Links } from "../report/markdown-parts.ts"
import { renderSummary, type SummaryOptions } from "../report/summary.ts"
import type { Inputs } from "./inputs.ts"
import type { Result } from "./perform.ts"

export const linksOf = ({ report }: Result, place: Omit<Connection, "token">, { policy }: Inputs): Links => {
  const blobs = `${place.serverUrl}/${place.owner}/${place.repo}/blob`
  const { base, head } = report.subject ?? {}
  return {
    blobUrl: head && `${blobs}/${head}`,
    policyBlobUrl: policy === "base" ? base && `${blobs}/${base}` : undefined
  }
}

export const labelOf = ({ directories, label }: Inputs): string | undefined =>
  label ?? (directories.includes("") ? undefined : directories.join(", "))

/** What stopped a review may run to many lines, so it stands below the table instead of in it. */
export const summaryOf = ({ failure, report }: Result, options: SummaryOptions): string => {
  if (failure === undefined) return renderSummary(report, options)
  const checks = report.checks.map(({ name, status }) => ({ name, status }))
  return `${renderSummary({ ...report, checks }, options)}\n\n${fence(truncate(failure, 10_000))}`
}
