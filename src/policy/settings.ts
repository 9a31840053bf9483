import type { RuleSetting } from "../domain/policy.ts"
import { settingFor } from "../rules/active-rule.ts"
import { builtInRules } from "../rules/registry.ts"
import { type Config, matchersOf, type RuleEntry } from "./config-schema.ts"

export const warnedByDefault: ReadonlyArray<string> = [
  "no-change-comments",
  "description-current",
  "policy-changed",
  "unused-suppression"
]

/** Keeps a default wherever no document speaks for or against the rule. */
const beneath = (
  stated: ReadonlyArray<Pick<RuleSetting, "id" | "files">>,
  fallback: RuleSetting
): Array<RuleSetting> => {
  const own = stated.filter(({ id }) => id === fallback.id)
  return own.some(({ files }) => files.length === 0) ? [] : [{ ...fallback, except: own.flatMap(({ files }) => files) }]
}

const amend = (
  setting: RuleSetting,
  { except, files, from, invalid, message, severity, valid, ...options }: RuleEntry
): Array<RuleSetting> => {
  if (severity === "off") return []
  const amended = {
    ...setting,
    force: undefined,
    severity: severity ?? setting.severity,
    options: { ...setting.options, ...options },
    files: files ?? setting.files,
    except: except ?? setting.except,
    from: from ?? setting.from,
    message: message ?? setting.message
  }
  // The sentence does not explain a finding where the config has chosen another option.
  const overruled = Object.entries(setting.options).some(
    ([name, value]) => JSON.stringify(amended.options[name]) !== JSON.stringify(value)
  )
  return [overruled ? { ...amended, source: undefined } : amended]
}

const isList = (entry: RuleEntry | ReadonlyArray<RuleEntry>): entry is ReadonlyArray<RuleEntry> => Array.isArray(entry)

const configure = (
  id: string,
  inherited: ReadonlyArray<RuleSetting>,
  entry: RuleEntry | ReadonlyArray<RuleEntry>
): Array<RuleSetting> => {
  const entries = isList(entry) ? entry : [entry]
  const own = entries.flatMap((scope) => amend(settingFor(id), scope))
  // A sentence that is taught adds its ban to those that the other sentences state.
  if (builtInRules.get(id)?.addsUp && own.length > 0 && own.every(({ from }) => from)) return [...inherited, ...own]
  if (isList(entry)) return own
  if (entry.severity === "off" && entry.files) {
    return inherited.map((setting) => ({ ...setting, except: [...setting.except, ...(entry.files ?? [])] }))
  }
  const amended = (inherited.length > 0 ? inherited : [settingFor(id)]).flatMap((setting) => amend(setting, entry))
  return [...new Map(amended.map((setting) => [JSON.stringify({ ...setting, source: undefined }), setting])).values()]
}

/** The config outranks the documents, which outrank the defaults. A preset fills in where no document states a rule. */
export const resolveSettings = (
  stated: ReadonlyArray<RuleSetting>,
  config: Config | undefined,
  lifted: ReadonlyArray<Pick<RuleSetting, "id" | "files">> = []
): Array<RuleSetting> => {
  const fromPresets = [...builtInRules.values()].filter(({ preset }) => preset && config?.presets?.includes(preset))
  const defaults = warnedByDefault
    .filter((id) => !config?.custom.some(({ rule }) => rule.id === id))
    .flatMap((id) => beneath([...stated, ...lifted], settingFor(id, { severity: "warning" })))
  const presets = fromPresets.flatMap(({ id }) => beneath(stated, settingFor(id)))
  const custom = (config?.custom ?? []).map(({ declared }) => {
    const { except = [], files = [], from, id, required, severity = "error", unless, when } = declared
    const terms = {
      ...Object.fromEntries(matchersOf(declared).map((key) => [key, declared[key]])),
      required,
      unless,
      when
    }
    const options = Object.fromEntries(Object.entries(terms).filter(([, value]) => value !== undefined))
    return settingFor(id, { severity, files, except, from, options })
  })
  const inherited = [...stated, ...defaults, ...presets, ...custom]
  return [
    ...inherited.filter(({ id }) => !config?.rules.has(id)),
    ...[...(config?.rules ?? [])].flatMap(([id, entry]) =>
      configure(
        id,
        inherited.filter((setting) => setting.id === id),
        entry
      )
    )
  ]
}
