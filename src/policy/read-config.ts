import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { isRecord } from "effect/Predicate"
import * as Schema from "effect/Schema"
import { ConfigError } from "../domain/errors.ts"
import { describeBytes, limits } from "../domain/limits.ts"
import { checkNameOf } from "../domain/report.ts"
import { suggest } from "../domain/spelling.ts"
import { plural } from "../domain/words.ts"
import { builtInRules, isReplaceable } from "../rules/registry.ts"
import type { Rule } from "../rules/rule.ts"
import { type ConfigIssue, issuesOf } from "./config-issues.ts"
import { type Config, ConfigFile, CustomRule, Level, type RuleEntry, ruleEntrySchemaOf } from "./config-schema.ts"
import { compileCustomRule } from "./custom/compile.ts"
import { readYaml, type YamlFault } from "./read-yaml.ts"

const ruleIssues = (id: string, value: unknown, rules: ReadonlyMap<string, Rule | undefined>): Array<ConfigIssue> => {
  const path = ["rules", id]
  if (!rules.has(id)) return [{ path, message: `is not a known rule. ${suggest(id, [...rules.keys()])}` }]
  const entry = ruleEntrySchemaOf(rules.get(id))
  if (Array.isArray(value)) return issuesOf(Schema.Array(entry), value, path)
  return value === false ? [] : issuesOf(isRecord(value) ? entry : Level, value, path)
}

const entryOf = (value: unknown): RuleEntry | ReadonlyArray<RuleEntry> =>
  (typeof value === "object" ? value : { severity: value === false ? "off" : value }) as RuleEntry

const readCustomRules = Effect.fnUntraced(function* (entries: unknown) {
  const custom: Array<Config["custom"][number]> = []
  const issues: Array<ConfigIssue> = []
  const ids = new Set<string>()
  for (const [index, entry] of (Array.isArray(entries) ? entries : []).entries()) {
    const prefix = ["custom", index]
    const id = isRecord(entry) ? entry.id : undefined
    if (typeof id === "string") {
      if (ids.has(id) || (builtInRules.has(id) && !isReplaceable(id)) || !["rules", "format"].includes(checkNameOf(id)))
        issues.push({ path: [...prefix, "id"], message: `${id} is already taken` })
      ids.add(id)
    }
    const declared = Either.getOrUndefined(Schema.decodeUnknownEither(CustomRule)(entry))
    if (!declared) continue
    const compiled = yield* Effect.either(compileCustomRule(declared))
    if (Either.isRight(compiled)) custom.push({ rule: compiled.right, declared })
    else issues.push(...compiled.left.map(({ message, path }) => ({ path: [...prefix, ...path], message })))
  }
  return { custom, issues, ids }
})

const describePath = (path: ReadonlyArray<PropertyKey>): string =>
  path
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
    .join("")
    .slice(1) || "the config"

/** Fails with all of the file's faults at once, each with its line. */
export const readConfig: (path: string, text: string) => Effect.Effect<Config, ConfigError> = Effect.fn(
  "policy.readConfig"
)(function* (path, text) {
  const fail = (faults: ReadonlyArray<YamlFault>): ConfigError => {
    const lines = faults.toSorted((a, b) => a.line - b.line).map(({ line, message }) => `  ${path}:${line}: ${message}`)
    return new ConfigError({ message: [`${path} has ${plural(faults.length, "error")}:`, ...lines].join("\n") })
  }
  if (text.length > limits.configBytes)
    return yield* new ConfigError({
      message: `${path} is larger than the limit of ${describeBytes(limits.configBytes)}.`
    })
  const { faults, lineOf, value: input } = readYaml(text)
  if (faults.length > 0) return yield* fail(faults)

  // A key with nothing under it, such as `rules:` above commented-out lines, is as good as absent.
  const fields = isRecord(input)
    ? Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null))
    : undefined
  const { custom, ids, issues: customIssues } = yield* readCustomRules(fields?.custom)
  const known = new Map<string, Rule | undefined>([...builtInRules, ...[...ids].map((id) => [id, undefined] as const)])
  const entries = Object.entries(isRecord(fields?.rules) ? fields.rules : {})
  const issues = [
    ...issuesOf(ConfigFile, fields ?? input),
    ...customIssues,
    ...entries.flatMap(([id, value]) => ruleIssues(id, value, known))
  ]
  if (issues.length > 0) {
    return yield* fail(
      issues.map((issue) => ({
        line: lineOf(issue.path),
        message: `${describePath(issue.path)} ${issue.message}`
      }))
    )
  }
  return {
    ...Schema.decodeUnknownSync(ConfigFile)(fields),
    custom,
    lineOf,
    rules: new Map(entries.map(([id, value]) => [id, entryOf(value)]))
  }
})
