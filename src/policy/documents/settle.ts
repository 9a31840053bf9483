import type { Sentence } from "../../domain/finding.ts"
import { isWithin } from "../../domain/paths.ts"
import { Force, type RuleSetting, type Unenforced } from "../../domain/policy.ts"
import { builtInRules } from "../../rules/registry.ts"
import { liesWithin } from "../grounding/places.ts"

/** A statement with its scope worked out from the repository's root. */
export interface Claim extends RuleSetting {
  readonly source: Sentence
  readonly force: Force
  /** The folder that its document governs. */
  readonly folder: string
  readonly affirms: boolean
  readonly implied: boolean
}

export interface Settled {
  readonly settings: Array<RuleSetting>
  readonly leftOff: Array<Unenforced>
}

/** For one rule in one folder. Claims are compared in pairs. */
const mostClaims = 100

const covers = (outer: Claim, inner: Claim): boolean =>
  outer.files.length === 0 || (inner.files.length > 0 && inner.files.every((glob) => liesWithin(outer.files, glob)))

const sameScope = (a: Claim, b: Claim): boolean => a.folder === b.folder && covers(a, b) && covers(b, a)

/** Lists add up, so only single values can disagree. Between two descriptions, the code decides. */
const disagree = (a: Claim, b: Claim): boolean =>
  a.affirms !== b.affirms ||
  (!builtInRules.get(a.id)?.addsUp &&
    !(a.force === "description" && b.force === "description") &&
    Object.entries(a.options).some(([name, value]) => !Array.isArray(value) && (b.options[name] ?? value) !== value))

const saysAllOf = (a: Claim, b: Claim): boolean =>
  a.affirms === b.affirms &&
  Object.entries(b.options).every(([name, value]) => String(a.options[name]) === String(value))

const appliesAtAnyDepth = (glob: string): boolean => /^(?:\*\*\/)?[^/]+$/.test(glob)

/** A deeper document overrides wherever the two overlap; within one folder, the narrower statement does. */
const overrides = (inner: Claim, outer: Claim): boolean => {
  if (inner.files.length === 0 || !isWithin(outer.folder, inner.folder)) return false
  if (inner.folder === outer.folder) return covers(outer, inner) && !covers(inner, outer)
  return covers(outer, inner) || covers(inner, outer) || outer.files.some(appliesAtAnyDepth)
}

/** The fullest, firmest and then earliest sentence is the one that findings quote. */
const weight = ({ force, options }: Claim): number =>
  Object.keys(options).length * Force.literals.length - Force.literals.indexOf(force)

/** Merges the claims of one folder that agree about the same files, and drops those that disagree. */
const reconcile = (claims: ReadonlyArray<Claim>, leftOff: Array<Unenforced>): Array<Claim> => {
  const kept: Array<Claim> = []
  for (const claim of claims.toSorted((a, b) => weight(b) - weight(a))) {
    const rival = claims.find((other) => disagree(claim, other) && sameScope(claim, other))?.source
    const twin = kept.findIndex((other) => saysAllOf(other, claim) && sameScope(claim, other))
    const earlier = kept[twin]
    if (rival)
      leftOff.push({ ...claim.source, reason: `it conflicts with ${rival.path}:${rival.line} about ${claim.id}.` })
    else if (earlier) kept[twin] = { ...earlier, except: [...earlier.except, ...claim.except] }
    else if (claim.affirms) kept.push(claim)
  }
  return kept
}

const settleRule = (folders: ReadonlyArray<ReadonlyArray<Claim>>): Settled => {
  const leftOff: Array<Unenforced> = folders.flatMap((claims) =>
    claims
      .slice(mostClaims)
      .map(({ id, source }) => ({ ...source, reason: `${id} is stated more than ${mostClaims} times.` }))
  )
  const heard = folders
    .map((claims) => claims.slice(0, mostClaims))
    .map((claims) =>
      claims.filter(
        (claim) =>
          !claim.implied ||
          builtInRules.get(claim.id)?.addsUp ||
          !claims.some((other) => !other.implied && sameScope(claim, other))
      )
    )
  const all = heard.flat()
  const agreed = heard.flatMap((claims) => reconcile(claims, leftOff))
  const repeats = (inner: Claim, outer: Claim): boolean =>
    inner.force === outer.force && saysAllOf(outer, inner) && overrides(inner, outer) && covers(outer, inner)
  const addsNothing = (claim: Claim): boolean =>
    claim.except.length === 0 &&
    agreed.some((outer) => repeats(claim, outer)) &&
    !all.some((other) => disagree(other, claim) && overrides(claim, other))
  const kept = agreed.filter((claim) => !addsNothing(claim))
  const settings = kept.map((outer): RuleSetting => {
    const { affirms, folder, implied, ...setting } = outer
    // A narrower statement that agrees takes its files over too, so that no finding is made twice, and keeps its exceptions.
    const yieldsTo = [
      ...all.filter((inner) => overrides(inner, outer) && disagree(inner, outer)),
      ...kept.filter((inner) => overrides(inner, outer) && saysAllOf(inner, outer))
    ]
    const inherited = kept
      .filter((wider) => overrides(outer, wider) && saysAllOf(outer, wider))
      .flatMap(({ except }) => except)
    return {
      ...setting,
      except: [...new Set([...outer.except, ...inherited, ...yieldsTo.flatMap(({ files }) => files)])]
    }
  })
  return { settings, leftOff }
}

/** A narrower statement overrides a wider one; two that disagree about the same files leave the rule off there. */
export const settle = (claims: ReadonlyArray<Claim>): Settled & { readonly lifted: Array<Claim> } => {
  const seen = new Set<string>()
  const byRule = new Map<string, Map<string, Array<Claim>>>()
  for (const claim of claims) {
    const key = JSON.stringify({ ...claim, source: undefined })
    if (seen.has(key)) continue
    seen.add(key)
    const folders = byRule.get(claim.id) ?? new Map<string, Array<Claim>>()
    const own = folders.get(claim.folder) ?? []
    own.push(claim)
    byRule.set(claim.id, folders.set(claim.folder, own))
  }
  const settled = [...byRule.values()].map((folders) => settleRule([...folders.values()]))
  return {
    settings: settled.flatMap(({ settings }) => settings),
    leftOff: settled.flatMap(({ leftOff }) => leftOff),
    lifted: claims.filter(({ affirms }) => !affirms)
  }
}
