import * as Effect from "effect/Effect"
import type { ChangedFile } from "../../domain/change.ts"
import type { GitError } from "../../domain/errors.ts"
import { isLockfile, nameOf } from "../../domain/paths.ts"
import { plural } from "../../domain/words.ts"
import type { Workspace } from "../../git/layer.ts"
import { driftBetween } from "../checkout.ts"
import { exitFinding } from "../failure.ts"
import type { Context } from "../job.ts"
import { errored, type Outcome, skipped, statusOf } from "../outcome.ts"
import { launchOf } from "../run-on-files.ts"
import { covers, type Formatter, programs } from "./find-formatters.ts"
import { packageOf, runFormatter } from "./run-formatter.ts"

/** Whether the change gives the formatter another version, which a manifest or a lockfile shows. */
const upgrades = ({ program }: Formatter, { hunks, path }: ChangedFile): boolean => {
  const { name } = programs[program]
  const entry = new RegExp(`^\\s*["']?/?${name}(?:@|": "[~^]?\\d)|/${name}/-/`)
  const listsVersions = isLockfile(path) || nameOf(path) === "package.json"
  return listsVersions && hunks.some(({ removed }) => removed.some((line) => entry.test(line)))
}

const restyles = ({ program }: Formatter, { hunks, path }: ChangedFile): boolean =>
  programs[program].config.test(nameOf(path)) ||
  /^\.(?:editorconfig|prettierignore)$/.test(nameOf(path)) ||
  (nameOf(path) === "package.json" &&
    hunks.some(({ added, removed }) =>
      [...added, ...removed].some((line) => /"(?:semi|\w+Width|useTabs|\w*[sS]ingleQuote|trailingComma)":/.test(line))
    ))

/** Finds the formatting differences that the change caused. Where there are none, it starts the formatter once. */
export const checkFormat: (formatter: Formatter, context: Context) => Effect.Effect<Outcome, GitError, Workspace> =
  Effect.fnUntraced(function* (formatter, context) {
    const { change, checkout, head, settings, tree, wants } = context
    const { folder, program } = formatter
    const isRequired = (settings.format ?? settings.formatSource) !== undefined
    const notRun = (why: string): Outcome => (isRequired ? errored : skipped)(`\`${program}\` ${why}`)
    if (!(yield* launchOf({ root: checkout.root, folder }, packageOf(formatter)))) return notRun("is not installed")

    const isUpgrade = change?.files.some((file) => upgrades(formatter, file)) ?? false
    const isWhole = !change || isUpgrade || change.files.some((file) => restyles(formatter, file))
    const drift = yield* driftBetween(checkout.id, head)
    const byHeadPath = new Map([...drift.values()].map((file) => [file.path, file]))
    const paths = (isWhole ? [...tree.entries.keys()] : change.files.map(({ path }) => path))
      .filter((path) => tree.entries.get(path)?.kind === "file" && wants(path) && covers(formatter, path))
      .filter((path) => byHeadPath.get(path)?.status !== "added")
      .map((path) => byHeadPath.get(path)?.oldPath ?? path)
    const reason = `\`${program}\` on ${plural(paths.length, isWhole ? "file" : "changed file")}`

    const check = Effect.gen(function* () {
      const checked = paths.length > 0 && (yield* runFormatter(formatter, "check", { paths, ...checkout }, settings))
      if (!checked || checked.exitCode === 0) return { status: "passed", reason, observations: [] } satisfies Outcome
      const { findDifferences } = yield* Effect.promise(() => import("./find-differences.ts"))
      const { failure, ...found } = yield* findDifferences({
        rule: `format/${program}`,
        label: program,
        paths,
        format: (root, named) => runFormatter(formatter, "write", { paths: named, root }, settings),
        mayAskBase: !isUpgrade,
        context
      })
      const severity = isRequired ? "error" : "warning"
      const stopped = failure && exitFinding(`format/${program}`, program, failure, ", so it may have missed files.")
      const observations = [...found.observations, ...(stopped ? [stopped] : [])].map(
        (observation) => ({ ...observation, severity, source: settings.formatSource }) as const
      )
      const status = stopped && !isRequired ? "skipped" : statusOf(observations)
      return { status, reason, observations, old: found.old } satisfies Outcome
    })
    return yield* Effect.catchAll(check, (error) =>
      Effect.succeed(notRun(error._tag === "Unfinished" ? error.message : `could not run: ${error.message}`))
    )
  })
