import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import { folderOf } from "../../domain/paths.ts"
import { plural } from "../../domain/words.ts"
import type { ActiveRule } from "../../rules/active-rule.ts"
import type { FileStore } from "../../source/file-store.ts"
import type { Comparison, Group } from "./comparable-files.ts"
import { measure, type PracticeCache } from "./measure.ts"
import {
  habitInOneFile,
  isExempt,
  isFirm,
  isLocalHabit,
  isBareImperative,
  isWidelyBroken,
  namesMoreThanSource,
  reasonOf,
  type Ruling,
  standingAgainstPractice,
  standingOf
} from "./standing.ts"

/** What becomes of a stated rule in one file. It looks at the file's package, then its neighbours, then the file itself. */
export const rulingByFiles = (
  base: FileStore,
  { groupOf, neighboursOf, sampleOf }: Comparison,
  cache: PracticeCache
): ((active: ActiveRule, path: string) => Effect.Effect<Ruling, GitError>) => {
  const samples = new Map<ActiveRule, Map<string, ReadonlyArray<string>>>()
  const practiceIn = (active: ActiveRule, key: unknown, choose: () => ReadonlyArray<string>) => {
    const own = samples.get(active) ?? new Map<string, ReadonlyArray<string>>()
    const paths = own.get(JSON.stringify(key)) ?? choose()
    samples.set(active, own.set(JSON.stringify(key), paths))
    return Effect.map(
      measure(base, [{ active, paths }], cache),
      ([one]) => one ?? { files: 0, breaking: 0, findings: 0 }
    )
  }

  return Effect.fnUntraced(function* (active, path) {
    const { setting } = active
    const { force, severity } = setting
    const group = groupOf(path)
    const inGroup = (one: Group) => practiceIn(active, one, () => sampleOf(active, one))
    const allSource: Group = { folder: "", role: "source" }
    const isUnnamed = group.role !== "source" && !namesMoreThanSource(setting)
    if (force === "inferred" && isUnnamed && group.role === "support")
      return { standing: "set-aside", reason: "its sentence does not speak of scripts or examples" }

    let ruling: Ruling = { standing: severity, reason: "" }
    if (force !== "order" || isUnnamed || isBareImperative(setting)) {
      const practice = yield* inGroup(group)
      const wider: Group = force === "order" ? { ...group, role: "source" } : allSource
      const isMeantForOthers = !isFirm(setting)
        ? isUnnamed && practice.breaking > 0
        : (isUnnamed || force === "inferred") &&
          isWidelyBroken(practice) &&
          ((isUnnamed && isBareImperative(setting)) || isExempt(practice, yield* inGroup(wider)))
      ruling = {
        standing: isMeantForOthers ? "set-aside" : standingOf(setting, practice),
        reason: reasonOf(practice, "comparable file")
      }
    }
    if (ruling.standing === "set-aside" || (group.role !== "source" && !isUnnamed && force === "order")) return ruling

    const nearby = yield* practiceIn(active, [folderOf(path), group], () => neighboursOf(active, path))
    if (isLocalHabit(setting, nearby) && (!isFirm(setting) || isExempt(nearby, yield* inGroup(allSource))))
      return { standing: "set-aside", reason: reasonOf(nearby, "neighbouring file") }
    if (force === "order" || ruling.standing !== severity || !base.entries.has(path)) return ruling

    const { findings } = yield* practiceIn(active, path, () => [path])
    return findings >= habitInOneFile(setting)
      ? {
          standing: standingAgainstPractice(setting),
          reason: `\`${path}\` already does otherwise in ${plural(findings, "place")}`
        }
      : ruling
  })
}
