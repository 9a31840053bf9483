import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Change } from "../domain/change.ts"
import type { ConfigError, GitError } from "../domain/errors.ts"
import type { Policy, RuleSetting } from "../domain/policy.ts"
import type { Note } from "../domain/report.ts"
import { activate } from "../rules/active-rule.ts"
import type { FileStore } from "../source/file-store.ts"
import { type ConfigChoice, type LoadedPolicy, loadPolicy, usualConfigPaths } from "./load-policy.ts"

export interface PolicyPair {
  readonly inForce: LoadedPolicy
  /** Present when the change may have altered the policy. */
  readonly policies?: { readonly base: Policy; readonly head: Policy } | undefined
}

/** A deleted document is not among the head's, so any deleted or renamed prose counts. */
const mayAlterPolicy = (change: Change, { configPath, documents }: Policy): boolean =>
  change.files.some(({ oldPath, path, status }) => {
    if ([configPath, ...usualConfigPaths, ...documents].some((source) => source === path || source === oldPath))
      return true
    return status !== "modified" && /\.mdc?$|\.cursorrules$/.test(oldPath)
  })

/** A change cannot switch off the rule that would report it doing so. */
const keepingPolicyChanged = (head: LoadedPolicy, base: Policy): LoadedPolicy => {
  const settings = [...head.policy.settings, ...base.settings.filter(({ id }) => id === "policy-changed")]
  return { ...head, policy: { ...head.policy, settings } }
}

/** A rule that the base only set aside was not in force there, so to lose it weakens nothing. */
const withoutSetAside = Effect.fnUntraced(function* (base: LoadedPolicy, head: Policy, store: FileStore) {
  const keyOf = (setting: RuleSetting): string => JSON.stringify({ ...setting, source: undefined })
  const kept = new Set(head.settings.map(keyOf))
  const lost = base.policy.settings.flatMap((setting) => {
    const rule = base.known.get(setting.id)
    return rule && setting.force !== undefined && !kept.has(keyOf(setting)) ? [activate(rule, setting)] : []
  })
  if (lost.length === 0) return base.policy
  const { survey } = yield* Effect.promise(() => import("./practice/survey.ts"))
  const surveyed = yield* survey(store, lost, base.policy.ignore)
  const setAside = new Set(lost.filter((_, index) => !surveyed[index]?.setting).map(({ setting }) => setting))
  return { ...base.policy, settings: base.policy.settings.filter((setting) => !setAside.has(setting)) }
})

/** `base` and `head` differ by the change alone. Each file that it leaves alone is as the base branch's `tip` has it. */
export interface PolicySides {
  readonly tip: FileStore
  readonly base: FileStore
  readonly head: FileStore
}

/** Says which of the policy's files came from the base's tip, since the author's own copy does not explain the findings. */
export const newerPolicyNotesOf = ({ configPath, documents }: Policy, used: FileStore, own: FileStore): Array<Note> => {
  const newer = [configPath ?? [], documents]
    .flat()
    .filter((path) => used.entries.get(path)?.blob !== own.entries.get(path)?.blob)
  const names = newer
    .slice(0, 3)
    .map((path) => `\`${path}\``)
    .join(", ")
  const message = `The base branch has a newer ${names}${newer.length > 3 ? " and more" : ""}, and this change is judged by that.`
  return newer.length > 0 ? [{ kind: "newer-policy", message }] : []
}

/** Loads the side that judges the change, and the other side too if the change touches the policy. */
export const loadPolicyPair: (
  change: Change,
  sides: PolicySides,
  judge: "head" | "base",
  choice: ConfigChoice | undefined
) => Effect.Effect<PolicyPair, ConfigError | GitError> = Effect.fnUntraced(function* (change, sides, judge, choice) {
  // The change that adds a config has none in its base.
  const loadOld = (store: FileStore) => {
    const addsConfig =
      choice && choice.text === undefined && !store.entries.has(choice.path) && sides.head.entries.has(choice.path)
    return loadPolicy(store, addsConfig ? undefined : choice)
  }
  const loadHead = loadPolicy(sides.head, choice)
  const inForce = yield* judge === "head" ? loadHead : loadOld(sides.tip)
  if (!mayAlterPolicy(change, inForce.policy)) return { inForce }
  const head = judge === "head" ? inForce.policy : (yield* loadHead).policy
  const loadBase = judge === "base" && sides.base === sides.tip ? Effect.succeed(inForce) : loadOld(sides.base)
  // A change that mends a broken config has nothing to be compared with.
  const base = yield* Effect.catchTag(Effect.asSome(loadBase), "ConfigError", () => Effect.succeedNone)
  if (Option.isNone(base)) return { inForce }
  return {
    inForce: judge === "head" ? keepingPolicyChanged(inForce, base.value.policy) : inForce,
    policies: { base: yield* withoutSetAside(base.value, head, sides.base), head }
  }
})
