import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import type { Observation } from "../../domain/finding.ts"
import { groupBy } from "../../domain/groups.ts"
import type { Note } from "../../domain/report.ts"
import { plural } from "../../domain/words.ts"
import type { Workspace } from "../../git/layer.ts"
import type { ActiveRule } from "../../rules/active-rule.ts"
import type { FileStore } from "../../source/file-store.ts"
import { inScope, matchesAny } from "../../source/globs.ts"
import { comparisonIn } from "./comparable-files.ts"
import { rulingByFiles } from "./judge-by-files.ts"
import type { PracticeCache } from "./measure.ts"
import { measurePast, type PastOf } from "./past-changes.ts"
import { aboveDefault, type Ruling, rulingByPast } from "./standing.ts"

export interface PracticeJob {
  readonly observations: ReadonlyArray<Observation>
  readonly rules: ReadonlyArray<ActiveRule>
  /** The code as it was before the change. */
  readonly base: FileStore
  readonly ignore: ReadonlyArray<string>
  /** False where the user has named the rules to run. */
  readonly maySetAside: boolean
  readonly cache?: PracticeCache | undefined
  /** Absent in an audit. */
  readonly pastOf?: PastOf | undefined
}

export interface Checked {
  readonly observations: ReadonlyArray<Observation>
  readonly notes: ReadonlyArray<Note>
}

const isInDoubt = ({ rule, setting }: ActiveRule, path: string): boolean =>
  setting.force !== undefined &&
  (rule.changesOnly
    ? rule.judges === undefined || rule.judges === "commit"
    : path !== "" && (setting.force !== "order" || rule.syntax !== undefined || rule.text === undefined))

/** Lowers or drops the findings of a stated rule where comparable files or past changes do otherwise. Without such findings it reads nothing. */
export const checkAgainstPractice: (job: PracticeJob) => Effect.Effect<Checked, GitError, Workspace> =
  Effect.fnUntraced(function* ({ base, cache = new Map(), ignore, maySetAside, observations, pastOf, rules }) {
    const cases = observations.flatMap((observation) => {
      const { path = "", rule, source } = observation
      const active = rules.find(
        ({ setting }) => setting.id === rule && setting.source === source && (path === "" || inScope(setting, path))
      )
      return active && isInDoubt(active, path) ? [{ active, observation, path }] : []
    })
    if (cases.length === 0) return { observations, notes: [] }

    const comparison = comparisonIn(base, (path) => !matchesAny(ignore, path))
    const byFiles = rulingByFiles(base, comparison, cache)
    const byPast = new Map<ActiveRule, Ruling>()
    for (const active of new Set(cases.map((one) => one.active)))
      if (active.rule.changesOnly)
        byPast.set(active, rulingByPast(active.setting, yield* measurePast(pastOf, active, base, cache)))
    const judged = yield* Effect.forEach(
      cases,
      Effect.fnUntraced(function* (one) {
        const { reason, standing } = byPast.get(one.active) ?? (yield* byFiles(one.active, one.path))
        return { ...one, reason, standing: aboveDefault(one.active.setting, standing) }
      })
    )

    const standings = new Map(judged.map(({ observation, standing }) => [observation, standing]))
    const setAside = maySetAside ? judged.filter(({ standing }) => standing === "set-aside") : []
    return {
      observations: observations.flatMap((observation): Array<Observation> => {
        const standing = standings.get(observation) ?? observation.severity
        if (standing !== "set-aside") return [{ ...observation, severity: standing }]
        return maySetAside ? [] : [{ ...observation, severity: "warning" }]
      }),
      notes: [...groupBy(setAside, ({ active }) => active.rule.id)].flatMap(
        ([rule, [first, ...others]]): Array<Note> => {
          const source = first?.observation.source
          if (!first || !source) return []
          const message = `Set aside ${plural(others.length + 1, "finding")} of \`${rule}\` (${source.path}:${source.line}): ${first.reason}.`
          return [{ kind: "set-aside", rule, message }]
        }
      )
    }
  })
