import type { Force } from "../../domain/policy.ts"
import type { Wording } from "../../rules/wording.ts"
import { withoutAsides } from "../../text/clauses.ts"
import type { Span } from "../../text/span.ts"
import type { Directive } from "../directives/directive.ts"
import { isFiller, isModifier } from "../directives/fillers.ts"
import { reachesVerdict } from "../directives/verdicts.ts"
import type { Passage } from "./passages.ts"

/** How a directive bears on the words of a wording. */
export interface Fit {
  /** False where it calls for, or allows, what the rule flags. */
  readonly affirms: boolean
  /**
   * The most force that it can have. It is tentative where the directive speaks of only some of what the rule
   * flags, as in "deeply nested X", and advice where it speaks of one purpose, as in "X to silence the compiler".
   */
  readonly limit: Force
}

/** After a bare mention, these show that the sentence describes the thing rather than asks for it. */
const describing = /^ (?:is|are|was|were|has|have|can|will|lets?|allows?|handles?|provides?|first|last|of|from)\b/i
const requiring = /^ (?:is|are) (?:\w+ )?(?:required|preferred|mandatory|enforced|enabled|used|on)\b/i
const glossaryEntry = /^¤+(?::| -) /
const urging = /^\W*(?:always )?(?:use|prefer) (?:\w+ )?$/i
const endsItem = /^\s*(?:$|[,.;)/]|or\b|and\b|etc\b)/
const forOnePurpose =
  /^(?: +\w+)? +(?:to (?!avoid|keep|ensure|improve|prevent|maintain|enable|allow)[a-z]|where |as an? )/i

/** "…so that it can grow later" gives the reason for one declaration. */
const forOneThing = /^[^;]*\bso (?:that )?it\b/i

/** In "add a name to X", X is what the order changes, and not what it asks for. */
const isTarget = (words: string): boolean => /^ (?:an?|the) .* to $/.test(words)

/** The words of its item before a mention, or undefined if the directive does not bear on that item itself. */
const wordsBefore = (directive: Directive, { masked }: Passage, at: Span): string | undefined => {
  const { clause, polarity, start, things, verb } = directive
  const thing = things.findLast((one) => one.start <= at.start)
  const from = (offset: number): string => clause.text.slice(offset - clause.start, at.start - clause.start)
  if (!thing) return undefined
  if (thing.role === "place") return polarity === "for" && from(start).endsWith(" in ") ? "" : undefined
  if (thing.role === "example" && clause.opener !== "" && !endsItem.test(withoutAsides(masked.slice(at.end))))
    return undefined
  const takesOneThing = /^(?:without|over|zero|stop|skip|drop)$/i.test(verb) && !/¤|any/.test(from(start))
  return from(takesOneThing ? start : thing.start)
}

const affirmsAsked = (
  wording: Wording,
  directive: Directive,
  { kind, masked }: Passage,
  at: Span
): boolean | undefined => {
  const { inherited, polarity } = directive
  const after = masked.slice(at.end)
  if (polarity === "against") return wording.options || inherited || describing.test(after) ? undefined : false
  const before = masked.slice(0, at.start)
  const isListed = before.endsWith("; ") && /^(?:$|[.;])/.test(after)
  const standsAlone =
    polarity === "none" &&
    kind !== "heading" &&
    (isListed || (at.start < 60 && !/ - |\(| to $/.test(before))) &&
    !glossaryEntry.test(masked)
  return polarity === "for" || requiring.test(after) || (standsAlone && !describing.test(after)) ? true : undefined
}

const affirmsBanned = (
  wording: Wording,
  { clause, polarity }: Directive,
  { masked }: Passage,
  at: Span
): boolean | undefined => {
  if (polarity === "against") return true
  const isUrged = polarity === "for" && urging.test(masked.slice(clause.start, at.start))
  return !wording.options && (polarity === "allowed" || isUrged) ? false : undefined
}

/** Undefined where the directive says nothing of the rule. */
export const fitOf = (wording: Wording, given: Directive, passage: Passage, at: Span): Fit | undefined => {
  const { kind, masked } = passage
  const isJudged =
    given.verdictAt !== undefined &&
    at.end <= given.verdictAt &&
    reachesVerdict(withoutAsides(masked.slice(at.end, given.verdictAt)))
  const unjudged = given.verb === "" ? "none" : "for"
  const directive = given.verdictAt === undefined || isJudged ? given : ({ ...given, polarity: unjudged } as const)
  const { polarity } = directive
  if ("says" in wording) {
    if (polarity !== "for" && (polarity !== "none" || kind === "heading")) return undefined
    if (forOneThing.test(masked.slice(at.end))) return { affirms: true, limit: "description" }
    // In "treat the colocated tests as the truth", the order is about something else.
    const isInPassing = !isModifier(masked.slice(directive.start, at.start).replace(/^.*[,;]/, ""))
    return { affirms: true, limit: isInPassing && polarity === "none" ? "convention" : "order" }
  }

  const before = wordsBefore(directive, passage, at)
  if (before === undefined || !isModifier(before)) return undefined
  if (wording.otherActs?.test(masked.slice(directive.start, at.start))) return undefined
  if ("asks" in wording && isTarget(masked.slice(directive.start, at.start))) return undefined
  const after = withoutAsides(masked.slice(at.end))
  // "Never cast `request.json()`" is a tip about one API.
  if (
    "bans" in wording &&
    typeof wording.options !== "function" &&
    /^(?: \w+ from| on| for| to| the)? ¤/.test(after) &&
    !isJudged
  )
    return undefined
  const affirms = ("asks" in wording ? affirmsAsked : affirmsBanned)(wording, directive, passage, at)
  const isMeans = directive.things.findLast(({ start }) => start <= at.start)?.role === "means"
  const isPartial = !isFiller(before) || ("bans" in wording && isMeans)
  const limit = isPartial ? "tentative" : "bans" in wording && forOnePurpose.test(after) ? "advice" : "order"
  return affirms === undefined ? undefined : { affirms, limit }
}

/** Whether the directive rejects the very words at `at`, as its object or as an example of that. */
export const isObjectOf = (directive: Directive, passage: Passage, at: Span): boolean => {
  const { polarity, things, verdictAt } = directive
  if (polarity !== "against" || (verdictAt !== undefined && !reachesVerdict(passage.masked.slice(at.end, verdictAt))))
    return false
  const before = wordsBefore(directive, passage, at)
  return (
    before !== undefined &&
    isFiller(before.replace(/\b(?:set|enable)\b/i, "")) &&
    things.findLast(({ start }) => start <= at.start)?.role === "object"
  )
}
