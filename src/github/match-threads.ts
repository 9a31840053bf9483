import type { Finding } from "../domain/finding.ts"
import { append, groupBy } from "../domain/groups.ts"
import { identify } from "../domain/identity.ts"
import { checkNameOf } from "../domain/report.ts"
import type { OwnThread } from "./conversation.ts"
import type { Claim } from "./marker.ts"

/**
 * Findings that read the same share a claim. Their fingerprints would not do, since fixing the first of two passes its
 * fingerprint to the second.
 */
export const claimOf = (finding: Finding): Claim => ({
  id: identify([finding])[0]?.fingerprint ?? finding.fingerprint,
  check: checkNameOf(finding.rule)
})

export interface Matching {
  /** The findings that a thread already tells of. */
  readonly told: ReadonlySet<Finding>
  /** The threads that tell of a finding that still stands, with those findings. */
  readonly standing: ReadonlyMap<OwnThread, ReadonlyArray<Finding>>
}

const standsAt = ({ lines }: OwnThread, { fix, line = 0 }: Finding): boolean =>
  lines !== undefined && [line, fix?.line ?? line].some((at) => lines.line <= at && at <= lines.endLine)

/** Among findings that read the same, a thread takes the one on its own line, and failing that the first one left. */
export const matchThreads = (findings: ReadonlyArray<Finding>, threads: ReadonlyArray<OwnThread>): Matching => {
  const paths = new Set(threads.map(({ path }) => path))
  const alike = groupBy(
    findings.filter(({ path }) => paths.has(path ?? "")),
    (finding) => claimOf(finding).id
  )
  const told = new Set<Finding>()
  const standing = new Map<OwnThread, Array<Finding>>()
  const pair = (thread: OwnThread, finding: Finding | undefined): boolean => {
    if (!finding) return false
    told.add(finding)
    append(standing, thread, finding)
    return true
  }

  const claims = threads.flatMap((thread) =>
    thread.marker.findings.map(({ id }) => ({ thread, candidates: alike.get(id) ?? [] }))
  )
  const displaced = claims.filter(({ candidates, thread }) => {
    const here = candidates.filter((finding) => standsAt(thread, finding))
    return !pair(thread, here.find((finding) => !told.has(finding)) ?? here[0])
  })
  for (const { candidates, thread } of displaced) {
    pair(
      thread,
      candidates.find((finding) => !told.has(finding))
    )
  }
  return { told, standing }
}
