import { truncate } from "../domain/words.ts"
import type { Connection } from "../github/api.ts"
import { fence } from "../report/escape.ts"
import type { Links } from "../report/markdown-parts.ts"
import { renderSummary, type SummaryOptions } from "../report/summary.ts"
import type { Inputs } from "./inputs.ts"
import type { Result } from "./result.ts"

export const linksOf = ({ pull, report }: Result, place: Omit<Connection, "token">, { policy }: Inputs): Links => {
  const blobs = `${place.serverUrl}/${place.owner}/${place.repo}/blob`
  const { base, head } = report.subject ?? {}
  const tip = pull?.baseTip ?? base
  return {
    blobUrl: head && `${blobs}/${head}`,
    policyBlobUrl: policy === "base" || tip !== base ? tip && `${blobs}/${tip}` : undefined,
    editedDocuments: policy === "head" ? new Set(pull?.change.files.map(({ path }) => path)) : undefined
  }
}

/** What stopped a review may run to many lines, so it stands below the table instead of in it. */
export const summaryOf = ({ failure, report }: Result, options: SummaryOptions): string => {
  if (failure === undefined) return renderSummary(report, options)
  const checks = report.checks.map(({ name, status }) => ({ name, status }))
  return `${renderSummary({ ...report, checks }, options)}\n\n${fence(truncate(failure, 10_000))}`
}
