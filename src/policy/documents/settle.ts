import type { Sentence } from "../../domain/finding.ts"
import { isWithin } from "../../domain/paths.ts"
import type { RuleSetting, Unenforced } from "../../domain/policy.ts"
import { matchesAny } from "../../source/globs.ts"

/** A statement with its scope worked out from the repository's root. */
export interface Claim extends RuleSetting {
  readonly source: Sentence
  /** The folder that its document governs. */
  readonly folder: string
  readonly affirms: boolean
  readonly implied: boolean
}

/** One path for each alternative of a glob, to try other globs on. */
const samplesOf = (glob: string): Array<string> => {
  const path = glob
    .replace(/\/\*\*$/, "/x/x")
    .replaceAll("**", "x")
    .replaceAll("*", "x")
  const [braces, choices = ""] = /\{([^{}]*)\}/.exec(path) ?? []
  return braces === undefined ? [path] : choices.split(",").map((choice) => path.replace(braces, choice))
}

const covers = (outer: Claim, inner: Claim): boolean =>
  outer.files.length === 0 ||
  (inner.files.length > 0 && inner.files.flatMap(samplesOf).every((path) => matchesAny(outer.files, path)))

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** Lists add up, so only single values can disagree. */
const disagree = (a: Claim, b: Claim): boolean =>
  a.affirms !== b.affirms ||
  Object.entries(a.options).some(
    ([name, value]) => !Array.isArray(value) && name in b.options && b.options[name] !== value
  )

const saysAllOf = (a: Claim, b: Claim): boolean =>
  a.affirms === b.affirms && Object.entries(b.options).every(([name, value]) => same(a.options[name], value))

const isNested = (outer: Claim, inner: Claim): boolean =>
  inner.folder !== outer.folder && isWithin(outer.folder, inner.folder)

const sameScope = (a: Claim, b: Claim): boolean => a.folder === b.folder && covers(a, b) && covers(b, a)

const overrides = (inner: Claim, outer: Claim): boolean => {
  if (inner.files.length === 0 || sameScope(inner, outer)) return false
  if (!isNested(outer, inner)) return !isNested(inner, outer) && covers(outer, inner)
  return covers(outer, inner) || covers(inner, outer) || outer.files.some((glob) => /^(?:\*\*\/)?[^/]+$/.test(glob))
}

const settleRule = (all: ReadonlyArray<Claim>): { settings: Array<RuleSetting>; conflicts: Array<Unenforced> } => {
  const claims = all.filter(
    (claim) => !claim.implied || !all.some((other) => !other.implied && sameScope(claim, other))
  )
  const conflicts: Array<Unenforced> = []
  const kept: Array<Claim> = []
  // The firmest, fullest and then earliest sentence is the one that findings quote.
  const weight = ({ options, severity }: Claim): number =>
    Object.keys(options).length * 2 + (severity === "error" ? 1 : 0)
  for (const claim of claims.toSorted((a, b) => weight(b) - weight(a))) {
    const rival = claims.find((other) => sameScope(claim, other) && disagree(claim, other))
    const twin = kept.findIndex((other) => sameScope(claim, other) && saysAllOf(other, claim))
    const earlier = kept[twin]
    if (rival)
      conflicts.push({
        ...claim.source,
        reason: `it conflicts with ${rival.source.path}:${rival.source.line} about ${claim.id}.`
      })
    else if (earlier) kept[twin] = { ...earlier, except: [...earlier.except, ...claim.except] }
    else if (claim.affirms) kept.push(claim)
  }
  const repeats = (inner: Claim): boolean =>
    kept.some(
      (outer) =>
        overrides(inner, outer) &&
        covers(outer, inner) &&
        saysAllOf(outer, inner) &&
        outer.severity === inner.severity &&
        inner.except.length === 0 &&
        outer.except.length === 0 &&
        !claims.some((other) => disagree(other, outer))
    )
  const distinct = kept.filter((claim) => !repeats(claim))
  const settings = distinct.map((outer) => {
    const { affirms: _affirms, folder: _folder, implied: _implied, ...setting } = outer
    const yieldsTo = claims.filter(
      (inner) =>
        overrides(inner, outer) &&
        (disagree(inner, outer) || (saysAllOf(inner, outer) && distinct.some(({ source }) => source === inner.source)))
    )
    return { ...setting, except: [...new Set([...outer.except, ...yieldsTo.flatMap(({ files }) => files)])] }
  })
  return { settings, conflicts }
}

/** A narrower statement overrides a wider one; two that disagree about the same files leave the rule off there. */
export const settle = (
  claims: ReadonlyArray<Claim>
): { readonly settings: Array<RuleSetting>; readonly conflicts: Array<Unenforced> } => {
  const byRule = new Map<string, Map<string, Claim>>()
  for (const claim of claims) {
    const own = byRule.get(claim.id) ?? new Map<string, Claim>()
    const key = JSON.stringify({ ...claim, source: undefined })
    if (!own.has(key)) own.set(key, claim)
    byRule.set(claim.id, own)
  }
  const settled = [...byRule.values()].map((own) => settleRule([...own.values()]))
  return {
    settings: settled.flatMap(({ settings }) => settings),
    conflicts: settled.flatMap(({ conflicts }) => conflicts)
  }
}
