import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import type { Observation } from "../../domain/finding.ts"
import { groupBy } from "../../domain/groups.ts"
import type { Note } from "../../domain/report.ts"
import { plural } from "../../domain/words.ts"
import type { ActiveRule } from "../../rules/active-rule.ts"
import type { FileStore } from "../../source/file-store.ts"
import { inScope, matchesAny } from "../../source/globs.ts"
import { comparisonIn } from "./comparable-files.ts"
import { measure, type PracticeCache } from "./measure.ts"
import { reasonOf, standingOf } from "./standing.ts"

export interface PracticeJob {
  readonly observations: ReadonlyArray<Observation>
  readonly rules: ReadonlyArray<ActiveRule>
  /** The code as it was before the change. */
  readonly base: FileStore
  readonly ignore: ReadonlyArray<string>
  /** False where the user has named the rules to run. */
  readonly maySetAside: boolean
  readonly cache?: PracticeCache | undefined
}

export interface Checked {
  readonly observations: ReadonlyArray<Observation>
  readonly notes: ReadonlyArray<Note>
}

/** Lowers or drops the findings of a stated rule where comparable files do otherwise. Without such findings it reads nothing. */
export const checkAgainstPractice: (job: PracticeJob) => Effect.Effect<Checked, GitError> = Effect.fnUntraced(function* ({
  base,
  cache = new Map(),
  ignore,
  maySetAside,
  observations,
  rules
}) {
  const doubtful = rules.filter(({ setting: { force } }) => force !== undefined && force !== "order")
  const cases = observations.flatMap((observation) => {
    const { path, rule, source } = observation
    const active = doubtful.find(({ setting }) => setting.id === rule && setting.source === source && inScope(setting, path ?? ""))
    return active && path !== undefined ? [{ active, observation, path }] : []
  })
  if (cases.length === 0) return { observations, notes: [] }

  const { groupOf, sampleOf } = comparisonIn(base, (path) => !matchesAny(ignore, path))
  const groups = [...groupBy(cases, ({ active, path }) => JSON.stringify([rules.indexOf(active), groupOf(path)])).values()]
  const samples = groups.flatMap(([first]) =>
    first ? [{ active: first.active, paths: sampleOf(first.active, groupOf(first.path)) }] : []
  )
  const practices = yield* measure(base, samples, cache)
  const judged = groups.flatMap((group, index) => {
    const practice = practices[index] ?? { files: 0, breaking: 0 }
    return group.map((one) => ({ ...one, practice, standing: standingOf(one.active.setting, practice) }))
  })

  const standings = new Map(judged.map(({ observation, standing }) => [observation, standing]))
  const setAside = maySetAside ? judged.filter(({ standing }) => standing === "set-aside") : []
  return {
    observations: observations.flatMap((observation): Array<Observation> => {
      const standing = standings.get(observation) ?? observation.severity
      if (standing !== "set-aside") return [{ ...observation, severity: standing }]
      return maySetAside ? [] : [{ ...observation, severity: "warning" }]
    }),
    notes: [...groupBy(setAside, ({ active }) => active.rule.id)].flatMap(([rule, [first, ...others]]): Array<Note> => {
      const source = first?.observation.source
      if (!first || !source) return []
      const message = `Set aside ${plural(others.length + 1, "finding")} of \`${rule}\` (${source.path}:${source.line}): ${reasonOf(first.practice, "comparable file")}.`
      return [{ kind: "set-aside", rule, message }]
    })
  }
})
