import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import type { Observation } from "../../domain/finding.ts"
import { groupBy } from "../../domain/groups.ts"
import type { Note } from "../../domain/report.ts"
import { plural } from "../../domain/words.ts"
import type { ActiveRule } from "../../rules/active-rule.ts"
import type { FileStore } from "../../source/file-store.ts"
import { inScope, matchesAny } from "../../source/globs.ts"
import { type Comparison, comparisonIn, type Group, roleOf } from "./comparable-files.ts"
import { measure, type PracticeCache } from "./measure.ts"
import {
  habitInOneFile,
  isExempt,
  isWidelyBroken,
  namesMoreThanSource,
  reasonOf,
  type Standing,
  standingAgainstPractice,
  standingOf
} from "./standing.ts"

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

interface Case {
  readonly active: ActiveRule
  readonly observation: Observation
  readonly path: string
}

interface Judged extends Case {
  readonly standing: Standing
  readonly reason: string
}

const isInDoubt = ({ rule, setting }: ActiveRule, path: string): boolean =>
  rule.changesOnly
    ? false
    : setting.force === "order"
      ? rule.syntax !== undefined && roleOf(path) !== "source" && !namesMoreThanSource(setting)
      : setting.force !== undefined

/** The cases share their rule and their group of comparable files. */
const judge = Effect.fnUntraced(function* (
  cases: ReadonlyArray<Case>,
  base: FileStore,
  { groupOf, sampleOf }: Comparison,
  cache: PracticeCache
) {
  const [first] = cases
  if (!first) return []
  const { active } = first
  const { setting } = active
  const group = groupOf(first.path)
  const practiceIn = (paths: ReadonlyArray<string>) =>
    Effect.map(measure(base, [{ active, paths }], cache), ([one]) => one ?? { files: 0, breaking: 0, findings: 0 })
  const practice = yield* practiceIn(sampleOf(active, group))
  const reason = reasonOf(practice, "comparable file")
  const all = (standing: Standing, why = reason): Array<Judged> =>
    cases.map((one) => ({ ...one, reason: why, standing }))
  if (setting.force === "inferred" && group.role === "support" && !namesMoreThanSource(setting))
    return all("set-aside", "its sentence does not speak of scripts or examples")
  if (setting.force === "order" || setting.force === "inferred") {
    const wider: Group = setting.force === "order" ? { ...group, role: "source" } : { folder: "", role: "source" }
    if (isWidelyBroken(practice) && isExempt(practice, yield* practiceIn(sampleOf(active, wider))))
      return all("set-aside")
    if (setting.force === "order") return all(setting.severity)
  }
  const standing = standingOf(setting, practice)
  return yield* Effect.forEach(cases, (one) =>
    Effect.map(
      practiceIn(standing === setting.severity && base.entries.has(one.path) ? [one.path] : []),
      ({ findings }): Judged =>
        findings >= habitInOneFile
          ? {
              ...one,
              reason: `\`${one.path}\` already does otherwise in ${findings} places`,
              standing: standingAgainstPractice(setting)
            }
          : { ...one, reason, standing }
    )
  )
})

/** Lowers or drops the findings of a stated rule where comparable files do otherwise. Without such findings it reads nothing. */
export const checkAgainstPractice: (job: PracticeJob) => Effect.Effect<Checked, GitError> = Effect.fnUntraced(
  function* ({ base, cache = new Map(), ignore, maySetAside, observations, rules }) {
    const cases = observations.flatMap((observation) => {
      const { path = "", rule, source } = observation
      const active = rules.find(
        ({ setting }) => setting.id === rule && setting.source === source && inScope(setting, path)
      )
      return active && path !== "" && isInDoubt(active, path) ? [{ active, observation, path }] : []
    })
    if (cases.length === 0) return { observations, notes: [] }

    const comparison = comparisonIn(base, (path) => !matchesAny(ignore, path))
    const groups = [
      ...groupBy(cases, ({ active, path }) =>
        JSON.stringify([rules.indexOf(active), comparison.groupOf(path)])
      ).values()
    ]
    const judged = (yield* Effect.forEach(groups, (own) => judge(own, base, comparison, cache))).flat()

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
  }
)
