import type { RuleSetting } from "../domain/policy.ts"
import {
  type ConfigExample,
  type Config,
  type Matcher,
  matchersOf,
  type RuleEntry,
  type Status
} from "../policy/config-schema.ts"
import type { LoadedPolicy } from "../policy/load-policy.ts"
import { resolveSettings } from "../policy/settings.ts"
import type { Pattern } from "../source/trees/pattern.ts"
import type { Rule } from "../rules/rule.ts"

/** One rule as the config writes it: a custom rule, or one setting of a built-in rule. */
export interface Entry {
  readonly rule: Rule
  readonly setting: RuleSetting
  /** Its place in the config, such as `["custom", 0]`. */
  readonly key: ReadonlyArray<PropertyKey>
  /** Absent for a built-in rule. */
  readonly matcher?: Matcher | undefined
  readonly pattern?: Pattern | undefined
  readonly required?: boolean | undefined
  readonly when?: ReadonlyArray<Status> | undefined
  readonly valid: ReadonlyArray<ConfigExample>
  readonly invalid: ReadonlyArray<ConfigExample>
}

/** A fault fails the verification. A doubt is for a person or an agent to look at. */
export interface Remark {
  readonly level: "fault" | "doubt"
  readonly key: ReadonlyArray<PropertyKey>
  readonly message: string
}

export const faultAt = ({ key }: Pick<Entry, "key">, inner: ReadonlyArray<PropertyKey>, message: string): Remark => ({
  level: "fault",
  key: [...key, ...inner],
  message
})

export const entriesOf = ({ known, policy }: LoadedPolicy, config: Config): Array<Entry> => {
  /** The setting that a config with this entry alone would give, over the options that a document gave. */
  const settingOf = (id: string, entry: RuleEntry, isListed: boolean): RuleSetting | undefined => {
    const [own] = resolveSettings([], { ...config, presets: [], custom: [], rules: new Map([[id, [entry]]]) }).filter(
      (one) => one.id === id
    )
    const inForce = policy.settings.filter((one) => one.id === id)
    return own && !isListed && inForce.length === 1 ? inForce[0] : own
  }
  const builtIn = [...config.rules].flatMap(([id, given]) => {
    const isListed = Array.isArray(given)
    const rule = config.custom.some((custom) => custom.rule.id === id) ? undefined : known.get(id)
    return [given].flat().flatMap((entry, index): Array<Entry> => {
      const setting = settingOf(id, entry, isListed)
      const { invalid = [], valid = [] } = entry
      return rule && setting
        ? [{ rule, setting, key: ["rules", id, ...(isListed ? [index] : [])], valid, invalid }]
        : []
    })
  })
  const custom = config.custom.flatMap(({ declared, rule }, index): Array<Entry> => {
    const setting = policy.settings.find(({ id }) => id === rule.id)
    const { invalid = [], pattern, required, valid = [], when } = declared
    const [matcher] = matchersOf(declared)
    return setting ? [{ rule, setting, key: ["custom", index], matcher, pattern, required, when, valid, invalid }] : []
  })
  return [...builtIn, ...custom]
}
