import * as Either from "effect/Either"
import { InputError } from "../domain/errors.ts"
import { byPosition, compareText } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import type { Check, Report, Subject } from "../domain/report.ts"

const gravity: Record<Check["status"], number> = { skipped: 0, passed: 1, failed: 2, errored: 3 }

const gravest = (checks: ReadonlyArray<Check>): Check =>
  checks.reduce((worst, check) => (gravity[check.status] > gravity[worst.status] ? check : worst))

const uniqueBy = <A>(items: ReadonlyArray<A>, keyOf: (item: A) => string): Array<A> => [
  ...new Map(items.map((item) => [keyOf(item), item])).values()
]

/** Why these reports do not make one whole, if they do not. */
const gapIn = (subjects: ReadonlyArray<Subject>): string | undefined => {
  const heads = [...new Set(subjects.map(({ head }) => head))]
  if (heads.length > 1)
    return `The reports are of different commits or trees: ${heads.map((head) => head.slice(0, 7)).join(", ")}.`
  const totals = [...new Set(subjects.map(({ shard }) => shard?.total))]
  if (totals.length > 1)
    return `The reports are split in different ways: ${totals.map((total) => (total ? `into ${total}` : "not at all")).join(", ")}.`
  const [total = 0] = totals
  const present = new Set(subjects.map(({ shard }) => shard?.index))
  if (total > 0 && present.size < subjects.length) return "A shard is given more than once."
  const missing: Array<string> = []
  for (let index = 1; index <= total && missing.length < 20; index++)
    if (!present.has(index)) missing.push(`${index}/${total}`)
  if (missing.length === 0) return undefined
  return `${missing.length === 1 ? `Shard ${missing[0]} is` : `Shards ${missing.join(", ")} are`} missing, so the audit is not complete.`
}

/** The shards of an audit merge into exactly the report of the unsharded audit. */
export const mergeReports = (given: ReadonlyArray<Report>): Either.Either<Report, InputError> => {
  const reports = given.toSorted((a, b) => (a.subject?.shard?.index ?? 0) - (b.subject?.shard?.index ?? 0))
  const subjects = reports.flatMap(({ subject }) => subject ?? [])
  const gap = reports.length === 0 ? "There is no report to merge." : gapIn(subjects)
  if (gap !== undefined) return Either.left(new InputError({ message: gap }))
  const [first] = subjects
  // Two reviews of one change hold the same files; the parts of an audit hold different ones.
  const files = first?.kind === "change" ? first.files : subjects.reduce((sum, subject) => sum + subject.files, 0)
  const notes = uniqueBy(
    reports.flatMap(({ notes }) => notes ?? []),
    ({ message, rule }) => rule ?? message
  )
  return Either.right({
    version: 1,
    subject: first && { ...first, files, shard: undefined },
    findings: uniqueBy(
      reports.flatMap(({ findings }) => findings),
      ({ fingerprint }) => fingerprint
    ).sort(byPosition),
    checks: [
      ...groupBy(
        reports.flatMap(({ checks }) => checks),
        ({ name }) => name
      ).values()
    ].map(gravest),
    skipped: uniqueBy(
      reports.flatMap(({ skipped }) => skipped),
      ({ path }) => path
    ).sort((a, b) => compareText(a.path, b.path)),
    rules: uniqueBy(
      reports.flatMap(({ rules }) => rules ?? []),
      ({ id }) => id
    ).sort((a, b) => compareText(a.id, b.id)),
    notes: notes.length > 0 ? notes : undefined
  })
}
