import * as Effect from "effect/Effect"
import type { ChangedFile } from "../../domain/change.ts"
import type { GitError } from "../../domain/errors.ts"
import type { Observation } from "../../domain/finding.ts"
import { hunkAdding } from "../../domain/line-mapping.ts"
import type { Workspace } from "../../git/layer.ts"
import { baseOf } from "../baseline/base-tree.ts"
import { driftBetween } from "../checkout.ts"
import { rewrite, type Rewritten } from "../copies/rewrite.ts"
import { type Difference, formattingDifferencesOf, identityOf, joinNeighbours } from "../differences.ts"
import type { Context } from "../job.ts"
import { placeDifference } from "../place-difference.ts"
import type { Finished, Unfinished } from "../run-process.ts"

export interface Formatting {
  readonly rule: string
  readonly label: string
  /** The files to judge, by their paths in the checkout. Without them, all that it changes. */
  readonly paths?: ReadonlyArray<string> | undefined
  /** Rewrites files in a scratch copy. */
  readonly format: (root: string, paths: ReadonlyArray<string>) => Effect.Effect<Finished, Unfinished, Workspace>
  /** False where the installed formatter is not the base's. */
  readonly mayAskBase: boolean
  readonly context: Context
}

export interface Differences {
  readonly observations: ReadonlyArray<Observation>
  readonly old: ReadonlyArray<Observation>
  /** The formatter's run, if that failed. */
  readonly failure: Finished | undefined
}

const countsOf = (files: ReadonlyArray<Rewritten>): Map<string, number> => {
  const counts = new Map<string, number>()
  for (const { hunks, path } of files)
    for (const key of formattingDifferencesOf(hunks).map((difference) => path + identityOf(difference)))
      counts.set(key, (counts.get(key) ?? 0) + 1)
  return counts
}

/** A difference is the change's if it is on a changed line, or if formatting the base does not give it too. */
export const findDifferences: (formatting: Formatting) => Effect.Effect<Differences, GitError | Unfinished, Workspace> =
  Effect.fnUntraced(function* ({ context, format, label, mayAskBase, paths, rule }) {
    const { base, change, checkout, head, tree, wants } = context
    const withUntracked = checkout.source === "job"
    const { files, result } = yield* rewrite({ id: checkout.id, withUntracked }, ({ root }) =>
      format(root, paths ?? [])
    )
    const named = paths && new Set(paths)
    const judged = files.filter(({ path, status }) => status === "modified" && (named?.has(path) ?? wants(path)))

    const drift = yield* driftBetween(checkout.id, head)
    const inHead = (path: string): string => drift.get(path)?.path ?? path
    const texts = yield* tree.read(judged.map(({ path }) => inHead(path)))
    const changed = new Map<string, ChangedFile>(change?.files.map((file) => [file.path, file]))
    const inBase = (path: string): string => changed.get(inHead(path))?.oldPath ?? path
    const placed = (file: Rewritten, difference: Difference) =>
      placeDifference(file, difference, drift, texts.get(inHead(file.path))?.text)
    const isCertain = (file: Rewritten, difference: Difference): boolean => {
      const own = changed.get(inHead(file.path))
      const { endLine, line } = placed(file, difference)
      return !change || own?.status === "added" || Boolean(own && line && hunkAdding(own.hunks, line, endLine))
    }
    const sorted = judged.map((file) => ({
      file,
      all: formattingDifferencesOf(file.hunks).map((difference) => ({ difference, isNew: isCertain(file, difference) }))
    }))

    const open = sorted.filter(({ all }) => all.some(({ isNew }) => !isNew)).map(({ file }) => inBase(file.path))
    const onBase =
      change && base && mayAskBase && open.length > 0
        ? yield* baseOf(checkout.id, change).pipe(
            Effect.orElseSucceed(() => change.base),
            Effect.flatMap((id) => rewrite({ id, withUntracked }, ({ root }) => format(root, open)))
          )
        : undefined
    const counts = countsOf(onBase?.files ?? [])

    const observations: Array<Observation> = []
    const old: Array<Observation> = []
    for (const { all, file } of sorted) {
      const caused = all.filter(({ difference, isNew }) => {
        const key = inBase(file.path) + identityOf(difference)
        const twins = counts.get(key) ?? 0
        if (!isNew) counts.set(key, twins - 1)
        return isNew || (base !== undefined && twins <= 0)
      })
      const found = joinNeighbours(caused.map(({ difference }) => difference)).map((one) => placed(file, one))
      const finding = { rule, severity: "error", path: inHead(file.path) } as const
      if (file.before === file.after || file.opaque) {
        const message = `\`${label}\` changes this file's line endings or encoding. Run it on the file.`
        if (caused.length > 0 || (file.opaque && changed.has(finding.path))) observations.push({ ...finding, message })
      } else
        for (const place of found)
          observations.push({ ...finding, message: `\`${label}\` formats this differently.`, ...place })
      if (caused.length < all.length)
        old.push({ ...finding, severity: "warning", message: "Lines that the change left alone are not formatted." })
    }
    return { observations, old, failure: result.exitCode === 0 ? undefined : result }
  })
