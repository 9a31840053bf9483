import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { ChangedFile } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { SkippedFile } from "../domain/report.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import type { Repository } from "../rules/rule.ts"
import type { Attributes } from "../source/attributes.ts"
import { type FileStore, missingObject } from "../source/file-store.ts"
import { skipReasonOfText } from "../source/provenance.ts"
import { assign } from "./assignment.ts"
import { inspectFile, type Sighting } from "./inspect-file.ts"

export interface FilesJob {
  readonly files: ReadonlyArray<ChangedFile>
  readonly isAudit: boolean
  readonly store: FileStore
  readonly repository: Repository
  readonly rules: ReadonlyArray<ActiveRule>
  readonly attributesOf: (path: string) => Attributes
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

export const inspectFiles: (job: FilesJob) => Effect.Effect<FilesResult, GitError> = Effect.fn("rules.files")(
  function* (job) {
    const result: FilesResult = { sighted: new Map(), skipped: [], failures: [] }
    const work = job.files
      .map((changed) => assign(changed, job.rules))
      .filter(({ changed, rules }) => rules.length > 0 || changed.opaque)
    let done = 0
    for (const batch of Arr.chunksOf(work, batchSize)) {
      const paths = batch.map(({ changed }) => changed.path)
      const texts = yield* job.store.read(paths)
      for (const { changed, focus, rules } of batch) {
        const { path } = changed
        const { text, unreadable } = texts.get(path) ?? { unreadable: missingObject }
        const reason = text === undefined ? unreadable : skipReasonOfText(path, text, job.attributesOf(path))
        if (reason !== undefined || text === undefined) {
          result[reason === missingObject ? "failures" : "skipped"].push({ path, reason: reason ?? missingObject })
          continue
        }
        const surroundings = { repository: job.repository, changed: job.isAudit ? undefined : changed, focus }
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
