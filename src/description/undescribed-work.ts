import type { ChangedFile } from "../domain/change.ts"
import type { History } from "../domain/pull-request.ts"
import { type Batch, batchesOf } from "./batches.ts"
import { type Account, accountOf, coverageOf, isAnnouncedAsNew, untiedOf } from "./coverage.ts"
import { isSupporting } from "./file-roles.ts"
import { laterWork, sizeOf, withdrawnWork, type Work } from "./later-work.ts"

export interface WorkInput {
  readonly title: string
  readonly text: string
  /** The change now, less the files that nobody wrote. */
  readonly files: ReadonlyArray<ChangedFile>
  readonly history: History
  /** The change as it was described, less the same files. */
  readonly described: ReadonlyArray<ChangedFile>
  readonly strict: boolean
}

/** In lines of new code. */
const substantial = 15
const large = 60

/** Work that is judged apart from the rest of its commit, or is barely substantial, must be plainly something else. */
const plainlyUncovered = 0.5

const reviewFix =
  /^(?:fixup|squash|amend)! |^(?:style|test|docs)(?:\(.*\))?:|\b(?:(?:address|appl[iy]|fix|resolv|respond)\w* (?:\S+ ){0,4}(?:review|feedback|comments|suggestions?|findings|nits)|review (?:fix|feedback|comments|suggestions?)\w*|(?:fix|appl[iy]|run)\w* (?:\S+ ){0,2}(?:lint\w*|format\w*|prettier|typos?|type ?(?:check|errors?)|ci|build|tests?|conflicts?|bylaws))\b/i

export const isReviewFix = (subject: string): boolean => reviewFix.test(subject.slice(0, 200))

/** Changes to files that the description already covers are mostly its own work being finished. */
const bulkOf = (works: ReadonlyArray<Work>): number =>
  sizeOf(works) - sizeOf(works.filter(({ isRevisited }) => isRevisited)) / 2

const uncoveredOf = ({ subject, works }: Batch, account: Account): ReadonlyArray<Work> => {
  const least = isReviewFix(subject) ? large : substantial
  const bulk = bulkOf(works)
  if (bulk >= least && coverageOf(works, account, subject) < 1) return works
  if (bulk >= large && isAnnouncedAsNew(works, account, subject)) return works
  const untied = untiedOf(works, account)
  return bulkOf(untied) >= large && coverageOf(untied, account, "") < plainlyUncovered ? untied : []
}

/** The work since the description was written that it does not cover, oldest first. */
export const undescribedWork = ({ described, files, history, strict, text, title }: WorkInput): Array<Batch> => {
  if (strict) {
    const gained = laterWork(described, files)
    const works = sizeOf(gained) >= substantial ? gained : withdrawnWork(described, files)
    return sizeOf(works) >= substantial ? batchesOf(works, history) : []
  }
  const counts = ({ path }: ChangedFile): boolean => !isSupporting(path)
  const works = laterWork(described.filter(counts), files.filter(counts))
  if (sizeOf(works) < substantial) return []

  const batches = batchesOf(works, history)
  const account = accountOf(title, text, described)
  const small = batches.filter(({ subject, works }) => bulkOf(works) < substantial && !isReviewFix(subject))
  const pooled = small.flatMap(({ works }) => works)
  const addsUp = bulkOf(pooled) >= 2 * substantial && coverageOf(pooled, account, "") < plainlyUncovered
  return batches
    .map((batch) => (addsUp && small.includes(batch) ? batch : { ...batch, works: uncoveredOf(batch, account) }))
    .filter(({ works }) => works.length > 0)
}
