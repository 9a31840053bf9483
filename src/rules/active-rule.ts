import * as Schema from "effect/Schema"
import type { RuleSetting } from "../domain/policy.ts"
import type { Rule } from "./rule.ts"

/** A rule as one setting switches it on, with its options' defaults filled in. */
export interface ActiveRule {
  readonly rule: Rule
  readonly setting: RuleSetting
  readonly options: unknown
}

/** The setting's options must be valid: the config and the documents are checked when they are read. */
export const activate = (rule: Rule, setting: RuleSetting): ActiveRule => ({
  rule,
  setting,
  options: rule.options ? Schema.decodeUnknownSync(rule.options)(setting.options) : {}
})

export const settingFor = (id: string, given: Partial<RuleSetting> = {}): RuleSetting => ({
  id,
  severity: "error",
  options: {},
  files: [],
  except: [],
  ...given
})
