import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { ChangedFile } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { SkippedFile } from "../domain/report.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import type { Repository } from "../rules/rule.ts"
import type { Attributes } from "../source/attributes.ts"
import type { Decoded } from "../source/decode.ts"
import { type FileStore, missingObject } from "../source/file-store.ts"
import { languageOf } from "../source/language.ts"
import { skipReasonOfText } from "../source/provenance.ts"
import { assign, type Assignment } from "./assignment.ts"
import { inspectFile, type Sighting } from "./inspect-file.ts"
import type { RulesInForce } from "./unused-suppressions.ts"

export interface FilesJob {
  readonly files: ReadonlyArray<ChangedFile>
  readonly isAudit: boolean
  readonly store: FileStore
  readonly repository: Repository
  readonly rules: ReadonlyArray<ActiveRule>
  readonly attributesOf: (path: string) => Attributes
  /** The base, where only the exemptions that a file had there count. */
  readonly exemptionsFrom?: FileStore | undefined
  readonly inForce?: RulesInForce | undefined
  /** Is told of all the files that will be read, so that a partial clone can fetch them together. */
  readonly prefetch?: ((paths: ReadonlyArray<string>) => Effect.Effect<void>) | undefined
  readonly onProgress?: ((done: number, total: number) => Effect.Effect<void>) | undefined
}

export interface FilesResult {
  readonly sighted: Map<string, ReadonlyArray<Sighting>>
  readonly skipped: Array<SkippedFile>
  /** Files that should have been checked and were not, through no fault of their own. */
  readonly failures: Array<SkippedFile>
}

/** Bounds the memory of an audit: a batch's text is dropped before the next is read. */
const batchSize = 64

/** Why a file is not checked, and whether that leaves the review incomplete. `old` is given with `exemptionsFrom`. */
const obstacleOf = (
  { changed: { path }, rules }: Assignment,
  now: Decoded,
  old: Decoded | undefined,
  job: FilesJob
) => {
  const reasonOf = ({ text, unreadable }: Decoded): string | undefined =>
    text === undefined ? unreadable : skipReasonOfText(path, text, job.attributesOf(path))
  const reason = reasonOf(now)
  if (reason === undefined) return undefined
  if (!old || reasonOf(old) !== undefined) return { reason, isFailure: reason === missingObject }
  if (now.text !== undefined) return undefined
  // Otherwise one zero byte or some padding would hide a source file from the rules that can block it.
  const mayBlock = languageOf(path) !== undefined && rules.some(({ setting }) => setting.severity === "error")
  return { reason, isFailure: mayBlock || reason === missingObject }
}

export const inspectFiles: (job: FilesJob) => Effect.Effect<FilesResult, GitError> = Effect.fn("rules.files")(
  function* (job) {
    const result: FilesResult = { sighted: new Map(), skipped: [], failures: [] }
    const work = job.files
      .map((changed) => assign(changed, job.rules))
      .filter(({ changed, rules }) => rules.length > 0 || changed.opaque)
    if (job.prefetch) yield* job.prefetch(work.map(({ changed }) => changed.path))
    let done = 0
    for (const batch of Arr.chunksOf(work, batchSize)) {
      const paths = batch.map(({ changed }) => changed.path)
      const texts = yield* job.store.read(paths)
      const oldTexts =
        job.exemptionsFrom && (yield* job.exemptionsFrom.read(batch.map(({ changed }) => changed.oldPath)))
      for (const assignment of batch) {
        const { changed, focus, rules } = assignment
        const { hunks, oldPath, path } = changed
        const now = texts.get(path) ?? { unreadable: missingObject }
        const old = oldTexts && (oldTexts.get(oldPath) ?? { text: "" })
        const obstacle = obstacleOf(assignment, now, old, job)
        if (obstacle) result[obstacle.isFailure ? "failures" : "skipped"].push({ path, reason: obstacle.reason })
        const { text } = now
        if (obstacle || text === undefined) continue
        const surroundings = {
          repository: job.repository,
          changed: job.isAudit ? undefined : changed,
          focus,
          before: old && { text: old.text ?? "", hunks },
          inForce: job.inForce
        }
        const inspected = yield* Effect.either(
          Effect.tryPromise({ try: () => inspectFile(path, text, rules, surroundings), catch: String })
        )
        if (Either.isLeft(inspected)) {
          result.failures.push({ path, reason: `a rule failed on it: ${inspected.left.replace(/^Error: /, "")}` })
          continue
        }
        const { sightings, unparsed } = inspected.right
        if (sightings.length > 0) result.sighted.set(path, sightings)
        if (unparsed !== undefined) result.skipped.push({ path, reason: unparsed })
      }
      done += batch.length
      if (job.onProgress) yield* job.onProgress(done, work.length)
    }
    return result
  }
)
