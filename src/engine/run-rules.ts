import * as Effect from "effect/Effect"
import type { ChangedFile } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { compareText, type Observation } from "../domain/finding.ts"
import type { PullRequest } from "../domain/pull-request.ts"
import { descriptionRules, type SkippedFile } from "../domain/report.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import { unusedSuppression } from "../rules/files/unused-suppression.ts"
import type { ChangeContext } from "../rules/rule.ts"
import { type Attributes, readAttributes } from "../source/attributes.ts"
import type { FileStore } from "../source/file-store.ts"
import { matchesAny } from "../source/globs.ts"
import { hasGeneratedNotice, skipReasonOfPath } from "../source/provenance.ts"
import { introducedBy } from "./baseline.ts"
import { withAdoptedAsAdded, withEnteringAsAdded } from "./entering-files.ts"
import { inspectChange } from "./inspect-change.ts"
import { type FilesJob, inspectFiles } from "./inspect-files.ts"
import { openRepository } from "./repository.ts"

export interface RulesJob extends Pick<FilesJob, "exemptionsFrom" | "inForce" | "prefetch" | "onProgress"> {
  readonly rules: ReadonlyArray<ActiveRule>
  readonly files: ReadonlyArray<ChangedFile>
  readonly head: FileStore
  /** Absent in an audit. */
  readonly base?: FileStore | undefined
  /** The side whose .gitattributes count; the head unless given. */
  readonly attributesFrom?: FileStore | undefined
  readonly ignore?: ReadonlyArray<string> | undefined
  /** Selects a shard's files. Findings without a file count as the empty path. */
  readonly owns?: ((path: string) => boolean) | undefined
  readonly pullRequest?: PullRequest | undefined
  readonly written?: ChangeContext<unknown>["written"] | undefined
  readonly policies?: ChangeContext<unknown>["policies"]
}

export interface RulesResult {
  readonly observations: ReadonlyArray<Observation>
  /** Includes the failures. */
  readonly skipped: ReadonlyArray<SkippedFile>
  readonly failures: ReadonlyArray<SkippedFile>
}

/** A notice counts as it stood before the change, so that adding one excuses nothing. */
const generatedAmong = (
  files: ReadonlyArray<ChangedFile>,
  base: FileStore,
  attributesOf: (path: string) => Attributes
): Effect.Effect<(path: string) => boolean, GitError> =>
  Effect.map(base.read(files.map(({ oldPath }) => oldPath)), (texts) => {
    const noticed = new Set(
      files.filter(({ oldPath }) => hasGeneratedNotice(texts.get(oldPath)?.text ?? "")).map(({ path }) => path)
    )
    return (path) => noticed.has(path) || skipReasonOfPath(path, "file", attributesOf(path)) === "generated"
  })

/** No finding shows the text of a line that holds a secret, whichever rule made it. */
const withoutSecrets = (
  rules: ReadonlyArray<ActiveRule>,
  all: ReadonlyArray<Observation>
): ReadonlyArray<Observation> => {
  const secrets = all.filter(({ rule: id }) => rules.some(({ rule }) => rule.id === id && rule.hidesText))
  const shows = ({ endLine, fix, line = 0, path }: Observation, secret: Observation): boolean =>
    path === secret.path &&
    Math.min(line, fix?.line ?? line) <= (secret.line ?? 0) &&
    (secret.line ?? 0) <= Math.max(endLine ?? line, fix?.endLine ?? 0)
  return all.map((one) =>
    secrets.some((secret) => shows(one, secret))
      ? { ...one, excerpt: undefined, fix: undefined, detail: undefined }
      : one
  )
}

export const runRules: (job: RulesJob) => Effect.Effect<RulesResult, GitError> = Effect.fn("rules")(function* (job) {
  const { base, head, ignore = [], owns = () => true } = job
  const rules = job.rules.filter(({ rule }) =>
    descriptionRules.has(rule.id) ? job.pullRequest : base || !rule.changesOnly
  )
  const isWanted = (path: string): boolean => !matchesAny(ignore, path)
  const wanted = job.files.filter(({ path }) => isWanted(path))
  const attributesOf = yield* readAttributes(
    job.attributesFrom ?? head,
    wanted.map(({ path }) => path)
  )
  const passedOver: Array<SkippedFile> = []
  const readable = wanted.filter(({ kind, path, status }) => {
    const reason = skipReasonOfPath(path, kind, attributesOf(path))
    if (reason !== undefined && status !== "deleted" && owns(path)) passedOver.push({ path, reason })
    return reason === undefined
  })
  const authored = base ? yield* withEnteringAsAdded(readable, base, job.policies?.base.ignore ?? ignore) : readable
  const inForce = rules.some(({ rule }) => rule === unusedSuppression) ? job.inForce : undefined
  const repository = yield* openRepository(head, inForce?.active ?? rules)

  const toRead = withAdoptedAsAdded(authored)
  const files = toRead.filter(({ kind, path, status }) => kind === "file" && status !== "deleted" && owns(path))
  const { failures, sighted, skipped } = yield* inspectFiles({
    ...job,
    rules,
    files,
    isAudit: !base,
    store: head,
    repository,
    attributesOf,
    inForce
  })
  const sightings = base ? yield* introducedBy(toRead, base, rules, sighted, inForce) : [...sighted.values()].flat()

  const changeRules = rules.filter(({ rule }) => rule.change)
  const isGenerated = yield* generatedAmong(
    changeRules.some(({ rule }) => rule.readsNotices) ? wanted : [],
    base ?? head,
    attributesOf
  )
  const overall = yield* inspectChange(
    head,
    changeRules,
    {
      files: authored,
      allFiles: job.files,
      isGenerated,
      inScope: isWanted,
      repository,
      base: base && (yield* openRepository(base, changeRules)),
      pullRequest: job.pullRequest,
      written: job.written ?? {},
      policies: job.policies
    },
    job.exemptionsFrom
  )

  return {
    observations: withoutSecrets(rules, [
      ...sightings.map(({ observation }) => observation),
      ...overall.filter(({ path }) => owns(path ?? ""))
    ]),
    skipped: [...passedOver, ...skipped, ...failures].sort((a, b) => compareText(a.path, b.path)),
    failures
  }
})
