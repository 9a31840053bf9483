import * as Effect from "effect/Effect"
import { ConfigError, type GitError, InputError } from "../domain/errors.ts"
import type { Policy } from "../domain/policy.ts"
import type { Note } from "../domain/report.ts"
import { suggest } from "../domain/spelling.ts"
import { activate, type ActiveRule, settingFor } from "../rules/active-rule.ts"
import { builtInRules } from "../rules/registry.ts"
import type { Rule } from "../rules/rule.ts"
import type { FileStore } from "../source/file-store.ts"
import { matchesGlob } from "../source/globs.ts"
import type { Config } from "./config-schema.ts"
import { readDocuments } from "./documents/read-documents.ts"
import { requiresFormatting } from "./required-formatting.ts"
import { resolveSettings } from "./settings.ts"

/** A config other than the usual one: a path in the repository, or a file that the caller has read. */
export interface ConfigChoice {
  readonly path: string
  readonly text?: string | undefined
}

export interface LoadedPolicy {
  readonly policy: Policy
  /** The built-in rules and the repository's own. */
  readonly known: ReadonlyMap<string, Rule>
  readonly config?: Config | undefined
}

export const usualConfigPaths: ReadonlyArray<string> = [".github/bylaws.yml", ".github/bylaws.yaml"]

const loadConfig = Effect.fnUntraced(function* (store: FileStore, choice: ConfigChoice | undefined) {
  const path = choice?.path ?? usualConfigPaths.find((candidate) => store.entries.has(candidate))
  if (path === undefined) return {}
  if (choice?.text === undefined && store.entries.get(path)?.kind === "symlink") {
    return yield* new ConfigError({
      message: `The config ${path} is a symbolic link. Name the file that it points to instead.`
    })
  }
  const { text, unreadable } =
    choice?.text === undefined
      ? ((yield* store.read([path])).get(path) ?? { unreadable: "there is no such file" })
      : { text: choice.text }
  if (text === undefined)
    return yield* new ConfigError({ message: `The config ${path} cannot be read: ${unreadable}.` })
  const { readConfig } = yield* Effect.promise(() => import("./read-config.ts"))
  return { path, config: yield* readConfig(path, text) }
})

const toolChoice = (choice: string | false | undefined): string => (choice === false ? "off" : (choice ?? "auto"))

export const loadPolicy: (
  store: FileStore,
  choice?: ConfigChoice
) => Effect.Effect<LoadedPolicy, ConfigError | GitError> = Effect.fn("policy")(function* (store, choice) {
  const { config, path } = yield* loadConfig(store, choice)
  const extra = typeof config?.documents === "object" ? config.documents : []
  const absent = extra.filter(
    (glob) => !store.entries.has(glob) && ![...store.entries.keys()].some((file) => matchesGlob(glob, file))
  )
  if (absent.length > 0)
    return yield* new ConfigError({
      message: `${path} lists documents that the repository does not have: ${absent.join(", ")}`
    })
  const reading = config?.documents === false ? undefined : yield* readDocuments(store, extra)
  const stated = reading?.settings.filter(({ id }) => !config?.custom.some(({ rule }) => rule.id === id)) ?? []
  const policy: Policy = {
    settings: resolveSettings(stated, config, reading?.lifted),
    unenforced: reading?.unenforced ?? [],
    documents: reading?.documents ?? [],
    unread: reading?.unread,
    configPath: path,
    ignore: config?.ignore ?? [],
    ...config?.pullRequest,
    tools: {
      typecheck: toolChoice(config?.tools?.typecheck),
      lint: toolChoice(config?.tools?.lint),
      format: config?.tools?.format === undefined ? undefined : toolChoice(config.tools.format),
      formatSource: reading?.unenforced.find(requiresFormatting),
      baseline: config?.tools?.baseline,
      env: config?.tools?.env,
      run: config?.tools?.run,
      timeoutSeconds: config?.tools?.timeout ?? 600
    }
  }
  const { unchecked = [] } = config ?? {}
  const isTaught = unchecked.length > 0 || policy.settings.some(({ from }) => from)
  return {
    policy: isTaught
      ? yield* (yield* Effect.promise(() => import("./taught.ts"))).withSentences(policy, unchecked, store)
      : policy,
    config,
    known: new Map([...builtInRules, ...(config?.custom ?? []).map(({ rule }) => [rule.id, rule] as const)])
  }
})

const mostUnreadNotes = 10

export const unreadNotesOf = ({ unread = [] }: Policy): Array<Note> =>
  unread.slice(0, mostUnreadNotes).map(({ line, path, reason, text }) => ({
    kind: "unread-document",
    path,
    message: `No rule of \`${text}\`${text === path ? "" : ` (${path}:${line})`} is enforced, because ${reason}`
  }))

export const unknownRule = (id: string, known: ReadonlyMap<string, Rule>): InputError =>
  new InputError({ message: `There is no rule "${id}". ${suggest(id, [...known.keys()])}` })

/**
 * With `only`, just those rules: as the policy sets them, or everywhere with their defaults if it leaves them off. An
 * entry with a `*`, such as `effect/*`, names every rule that it matches.
 */
export const activeRulesOf = (
  { known, policy }: LoadedPolicy,
  only?: ReadonlyArray<string>
): Effect.Effect<Array<ActiveRule>, InputError> => {
  const idsOf = (entry: string): Array<string> =>
    [...known.keys()].filter((id) => (entry.includes("*") ? matchesGlob(entry, id) : id === entry))
  const unknown = only?.find((entry) => idsOf(entry).length === 0)
  if (unknown !== undefined) return unknownRule(unknown, known)
  const settings = [...new Set(only?.flatMap(idsOf))].flatMap((id) => {
    const own = policy.settings.filter((setting) => setting.id === id)
    return own.length > 0 ? own : [settingFor(id)]
  })
  return Effect.succeed(
    (only ? settings : policy.settings).flatMap((setting) => {
      const rule = known.get(setting.id)
      return rule ? [activate(rule, setting)] : []
    })
  )
}
