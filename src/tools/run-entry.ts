import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { GitError } from "../domain/errors.ts"
import type { Observation } from "../domain/finding.ts"
import type { RunEntry } from "../domain/policy.ts"
import { truncate } from "../domain/words.ts"
import type { Workspace } from "../git/layer.ts"
import { copyBase } from "./baseline/baseline.ts"
import { driftBetween } from "./checkout.ts"
import { planGiven } from "./choose-command.ts"
import { rewrite, rewriteIn, type Rewritten } from "./copies/rewrite.ts"
import { identityOf } from "./differences.ts"
import { exitFinding, filteredEnvironment } from "./failure.ts"
import type { Context } from "./job.ts"
import { missingPartOf } from "./missing.ts"
import { errored, type Outcome, statusOf } from "./outcome.ts"
import { placeDifference } from "./place-difference.ts"
import type { Plan, Site } from "./plan.ts"
import { runOf } from "./run-of.ts"
import { runProcess } from "./run-process.ts"
import { hazardOf } from "./scripts/hazards.ts"

const verbs = { added: "creates", deleted: "deletes", renamed: "moves", modified: "changes" }

/** A fix is one run of lines, and a longer one than this helps no reviewer. */
const longestFix = 100_000

const keyOf = ({ blob, hunks, opaque, path, status }: Rewritten): string =>
  JSON.stringify([status, path, opaque ? blob : identityOf(hunks)])

const diffOf = ({ hunks }: Rewritten): string =>
  hunks
    .flatMap(({ added, removed }) => [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)])
    .join("\n")

const planOf = ({ clean, command }: RunEntry, site: Site): Plan => {
  if (!clean) return planGiven(command, site, "; with `clean: true` it runs in a scratch copy")
  const run = runOf({ folder: site.folder, text: command }, site.packages)
  const hazards = [...run.trace.calls, ...run.trace.runners].map((call) => hazardOf([call]))
  const watches = hazards.find((hazard) => hazard?.startsWith("watches"))
  return watches === undefined ? run : { status: "errored", reason: `\`${run.label}\` was not run, as it ${watches}` }
}

const findingsFor = Effect.fnUntraced(function* (
  files: ReadonlyArray<Rewritten>,
  { label, rule }: { readonly label: string; readonly rule: string },
  { checkout, head, tree }: Context
) {
  const drift = yield* driftBetween(checkout.id, head)
  const inHead = ({ oldPath }: Rewritten): string => drift.get(oldPath)?.path ?? oldPath
  const texts = yield* tree.read(files.map(inHead))
  return files.map((file): Observation => {
    const isEdit = file.status === "modified" && file.hunks.length > 0
    const { fix, ...place } = isEdit ? placeDifference(file, file.hunks, drift, texts.get(inHead(file))?.text) : {}
    const detail = truncate(diffOf(file), 2000)
    return {
      rule,
      severity: "error",
      message: `\`${label}\` ${verbs[file.status]} this file. Run it, and commit the result.`,
      path: inHead(file),
      ...place,
      ...(fix && fix.text.length <= longestFix ? { fix } : detail && { detail })
    }
  })
})

/** Runs one command of `tools.run`. A file that a `clean` one changes in the same way on the base is old. */
export const runEntry: (entry: RunEntry, site: Site, context: Context) => Effect.Effect<Outcome, GitError, Workspace> =
  Effect.fnUntraced(function* (entry, site, context) {
    const { base, change, checkout, settings } = context
    const run = planOf(entry, site)
    if ("status" in run) return { ...run, observations: [] }
    const names = { rule: `run:${entry.name}`, label: run.label }
    const start = ({ root }: { readonly root: string }) => runProcess(entry.command, { ...site, root }, settings)

    const done = yield* Effect.either(
      entry.clean
        ? rewrite({ id: checkout.id, withUntracked: checkout.source === "job" }, start)
        : Effect.map(start(site), (result) => ({ result, files: [] }))
    )
    if (Either.isLeft(done)) {
      const { _tag, message } = done.left
      return errored(`\`${run.label}\` ${_tag === "Unfinished" ? message : `could not run: ${message}`}`)
    }
    const { files, result } = done.right
    const missing = result.exitCode === 0 ? undefined : yield* missingPartOf(run, result, site)
    if (missing !== undefined) return errored(`\`${run.label}\` could not finish: ${missing}`)

    const isChanged = ({ path }: Rewritten): boolean => change?.files.some((file) => file.path === path) ?? true
    const onBase =
      base && change && !files.every(isChanged)
        ? yield* Effect.either(
            Effect.scoped(Effect.flatMap(copyBase(context, change), ({ copy }) => rewriteIn(copy, start)))
          )
        : undefined
    const same = new Set(onBase && Either.isRight(onBase) ? onBase.right.files.map(keyOf) : [])
    const isOld = (file: Rewritten): boolean => !isChanged(file) && same.has(keyOf(file))
    const observations = [
      ...(result.exitCode === 0 ? [] : [exitFinding(names.rule, run.label, result, `. ${filteredEnvironment}`)]),
      ...(yield* findingsFor(
        files.filter((file) => !isOld(file)),
        names,
        context
      ))
    ]
    const doubt = onBase && Either.isLeft(onBase) ? `; some findings may be old, but ${onBase.left.message}` : ""
    return {
      status: statusOf(observations),
      reason: `\`${run.label}\`${doubt}`,
      observations,
      old: yield* findingsFor(files.filter(isOld), names, context)
    }
  })
