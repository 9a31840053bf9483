import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import type { Policy, Practice, RuleSetting, Unenforced } from "../../domain/policy.ts"
import type { ActiveRule } from "../../rules/active-rule.ts"
import type { FileStore } from "../../source/file-store.ts"
import { matchesAny } from "../../source/globs.ts"
import { comparisonIn } from "./comparable-files.ts"
import { measure } from "./measure.ts"
import { aboveDefault, reasonOf, standingOf } from "./standing.ts"

export interface Surveyed {
  /** With its practice and the severity that follows from it. Undefined where it is set aside in all of its files. */
  readonly setting: RuleSetting | undefined
  readonly setAside: Unenforced | undefined
}

const kinds = [
  { role: "source", noun: "source file", place: "the source" },
  { role: "test", noun: "test file", place: "tests" },
  { role: "support", noun: "support file", place: "scripts and examples" }
] as const

const surveyOf = (setting: RuleSetting, practices: ReadonlyArray<Practice>): Surveyed => {
  const total = {
    files: practices.reduce((sum, { files }) => sum + files, 0),
    breaking: practices.reduce((sum, { breaking }) => sum + breaking, 0)
  }
  const sampled = kinds.flatMap((kind, index) => {
    const practice = practices[index]
    return practice && practice.files > 0 ? [{ ...kind, practice }] : []
  })
  const parts = (sampled.length > 0 ? sampled : [{ noun: "file", place: "", practice: total }]).map((part) => ({
    ...part,
    standing: aboveDefault(setting, standingOf(setting, part.practice))
  }))
  const aside = parts.filter(({ standing }) => standing === "set-aside")
  // A few scripts that follow a rule do not keep it in force.
  const main = parts.filter((part) => !("role" in part) || part.role !== "support")
  const isWhollyAside = (main.length > 0 ? main : parts).every(({ standing }) => standing === "set-aside")
  const reasons = aside.map(({ noun, practice }) => reasonOf(practice, noun)).join(", and ")
  const severity = (main.length > 0 ? main : parts).some(({ standing }) => standing === "error") ? "error" : "warning"
  return {
    setting: isWhollyAside ? undefined : { ...setting, severity, practice: total.files > 0 ? total : undefined },
    setAside:
      aside.length > 0 && setting.source
        ? {
            ...setting.source,
            reason: `${setting.id} is set aside${isWhollyAside ? "" : ` in ${aside.map(({ place }) => place).join(" and ")}`}: ${reasons}.`
          }
        : undefined
  }
}

/** How far the whole repository follows each rule. A review looks closer: at the package of each finding. */
export const survey: (
  store: FileStore,
  rules: ReadonlyArray<ActiveRule>,
  ignore: Policy["ignore"]
) => Effect.Effect<Array<Surveyed>, GitError> = Effect.fnUntraced(function* (store, rules, ignore) {
  const { sampleOf } = comparisonIn(store, (path) => !matchesAny(ignore, path))
  const samples = rules.flatMap((active) =>
    kinds.map(({ role }) => ({
      active,
      paths: active.rule.changesOnly ? [] : sampleOf(active, { folder: "", role })
    }))
  )
  const practices = yield* measure(store, samples, new Map())
  return rules.map(({ setting }, index) =>
    surveyOf(setting, practices.slice(index * kinds.length, (index + 1) * kinds.length))
  )
})

/** The policy as a reader should see it: each rule with its practice, and those set aside among the unenforced. */
export const withPractice = (
  policy: Policy,
  rules: ReadonlyArray<ActiveRule>,
  store: FileStore
): Effect.Effect<Policy, GitError> =>
  Effect.map(survey(store, rules, policy.ignore), (surveyed) => ({
    ...policy,
    settings: surveyed.flatMap(({ setting }) => setting ?? []),
    unenforced: [
      ...policy.unenforced,
      ...surveyed.flatMap(({ setAside }) =>
        setAside
          ? {
              ...setAside,
              unchecked:
                policy.decided?.some(({ line, path }) => path === setAside.path && line === setAside.line) || undefined
            }
          : []
      )
    ].sort((a, b) => policy.documents.indexOf(a.path) - policy.documents.indexOf(b.path) || a.line - b.line)
  }))
