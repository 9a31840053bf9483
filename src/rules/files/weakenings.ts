import type { Sentence } from "../../domain/finding.ts"
import type { Policy, RuleSetting } from "../../domain/policy.ts"
import { plural } from "../../domain/words.ts"
import { inScope, matchesAny } from "../../source/globs.ts"

export interface Weakening {
  readonly message: string
  /** The sentence that stated the rule, where a document did. */
  readonly source?: Sentence | undefined
  /** The document is at fault, even if the config changes too. */
  readonly isInDocument?: boolean
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

const naming = ([first, ...others]: ReadonlyArray<string>): string =>
  `\`${first}\`${others.length > 0 ? ` and ${plural(others.length, "other file")}` : ""}`

/** Lists whose every entry forbids or demands something, so that a longer one is stricter. */
const demands = new Set([
  "modules",
  "calls",
  "paths",
  "when",
  "sections",
  "directives",
  "isolated",
  "path",
  "names",
  "texts",
  "use"
])

/** Options that let something pass, so that setting one is a weakening. */
const permissions = new Set(["allow", "unless", "containing", "onlyAdded", "allowTypes"])

const keepsOption = (name: string, before: unknown, after: unknown): boolean => {
  if (Array.isArray(before) || Array.isArray(after)) {
    const [old, fresh] = [[before ?? []].flat(), [after ?? []].flat()]
    if (demands.has(name)) return old.every((entry) => fresh.some((other) => same(entry, other)))
    return after !== undefined && fresh.every((entry) => old.some((other) => same(entry, other)))
  }
  return typeof before === "number" && typeof after === "number"
    ? after <= before
    : before === false || same(before, after)
}

const loosenedOption = (before: RuleSetting, after: RuleSetting): string | undefined =>
  Object.keys({ ...before.options, ...after.options }).find((name) =>
    name in before.options ? !keepsOption(name, before.options[name], after.options[name]) : permissions.has(name)
  )

const weakeningOf = (before: RuleSetting, head: Policy, paths: ReadonlyArray<string>): string | undefined => {
  const rule = `\`${before.id}\``
  const heirs = head.settings.filter(({ id }) => id === before.id)
  if (heirs.some((heir) => same({ ...heir, source: undefined }, { ...before, source: undefined }))) return undefined
  const covered = paths.filter((path) => inScope(before, path))
  if (covered.length === 0) return undefined
  if (heirs.length === 0) return `This change switches off ${rule}.`
  const lostBy = (kept: ReadonlyArray<RuleSetting>): Array<string> =>
    covered.filter((path) => !kept.some((heir) => inScope(heir, path)))
  const dropped = lostBy(heirs)
  if (dropped.length > 0) return `This change takes ${naming(dropped)} out of the scope of ${rule}.`
  if (before.severity === "error" && lostBy(heirs.filter(({ severity }) => severity === "error")).length > 0) {
    return `This change lowers ${rule} from an error to a warning.`
  }
  if (lostBy(heirs.filter((heir) => loosenedOption(before, heir) === undefined)).length === 0) return undefined
  return `This change alters the \`${heirs.map((heir) => loosenedOption(before, heir)).find(Boolean)}\` of ${rule}, so that it passes what it did not.`
}

/** A rule stays on when its sentence changes, so somebody must check that it still says the same. */
const outdatedIn = (base: Policy, head: Policy): Array<Weakening> =>
  head.settings.flatMap(({ from, id, source: now }) => {
    const source = from && base.settings.find((old) => old.id === id && same(old.from, from))?.source
    const wordsOf = (text: string): string => text.replace(/[\s`]+/g, "")
    if (!source || (now && wordsOf(now.text) === wordsOf(source.text))) return []
    const message = `This change ${now ? "edits" : "edits or deletes"} the sentence behind \`${id}\`, which stays on. Update or remove the rule in the config.`
    return [{ message, source, isInDocument: true }]
  })

const toolChangesOf = (base: Policy["tools"], head: Policy["tools"]): Array<string> => [
  ...(["typecheck", "lint", "format"] as const).flatMap((tool) => {
    const [before = "auto", after = "auto"] = [base[tool], head[tool]]
    if (before === "off") return []
    if (before !== after) return after === "off" ? `switches off ${tool}` : `sets the ${tool} command to \`${after}\``
    const isRequired = ({ format, formatSource }: Policy["tools"]): boolean => Boolean(format ?? formatSource)
    return tool === "format" && isRequired(base) && !isRequired(head) ? "lowers formatting to a warning" : []
  }),
  ...(base.run ?? []).flatMap(({ clean, command, name }) => {
    const kept = head.run?.find((entry) => entry.name === name)
    if (!kept) return `removes the ${name} command`
    if (kept.command !== command) return `sets the ${name} command to \`${kept.command}\``
    return clean && !kept.clean ? `lets the ${name} command change files` : []
  }),
  ...(head.env ?? []).flatMap((name) => (base.env?.includes(name) ? [] : `passes \`${name}\` to the commands`))
]

/** Where the head's policy lets through what the base's did not. Scopes are compared by the files that they hold. */
export const weakeningsOf = (base: Policy, head: Policy, paths: ReadonlyArray<string>): Array<Weakening> => {
  const ignored = same(base.ignore, head.ignore)
    ? []
    : paths.filter((path) => matchesAny(head.ignore, path) && !matchesAny(base.ignore, path))
  const skipped = (["skipAuthors", "skipLabels"] as const).flatMap((key) =>
    (head[key] ?? []).filter((name) => !base[key]?.includes(name))
  )
  return [
    ...skipped.map((name) => ({ message: `This change skips the pull request checks for \`${name}\`.` })),
    ...base.settings.flatMap((setting) => {
      const message = weakeningOf(setting, head, paths)
      return message === undefined ? [] : [{ message, source: setting.source }]
    }),
    ...outdatedIn(base, head),
    ...(ignored.length > 0 ? [{ message: `This change has every rule ignore ${naming(ignored)}.` }] : []),
    ...toolChangesOf(base.tools, head.tools).map((what) => ({ message: `This change ${what}.` }))
  ]
}
