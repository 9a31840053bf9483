import { phrase } from "../../rules/wording.ts"
import type { Span } from "../../text/span.ts"
import { isFiller, type Polarity, readCues, type Reading } from "./cues.ts"
import type { Lead } from "./sections.ts"
import { withoutAsides } from "../../text/prose.ts"

/** What a sentence makes of the words at one place in it. */
export interface Stance {
  readonly polarity: Polarity
  /** The polarity bears on these very words: "never use X", but not "never mock X". */
  readonly direct: boolean
  /** The polarity comes from a heading, a lead-in or a column. */
  readonly inherited: boolean
  /** The clause that holds the words. */
  readonly clause: Span
}

const clauseBreak = /[;(]|:(?!\S)| - |\b(?:but|so|then|otherwise|whereas|while)\b/gi
const joint = /[,/&]|\b(?:or|and|like|such as|including|e\.g\.|via|with|through|to|as|by)(?!\w)/i
const endsItem = /^\s*(?:$|[,.;)/]|or\b|and\b|etc\b)/

const trailingNoun = "[ ,/]+(?:or|and|types?|keywords?|statements?|usage|calls?|files?|comments?|operators?|¤+)"
const listedThing = String.raw`,(?: [\w-]+){1,3}(?=,| and| or)| (?:and|or)(?: [\w-]+){1,3}?`
const copula = "[:, -]*(?:(?:is|are) )?(?:(?:strictly|also|completely|strongly|generally|always) )?"

/** The rest of a subject, as in "X types, Y and Z are". */
const sameSubject = String.raw`^(?:(?:${trailingNoun}|${listedThing})(?![\w¤])){0,6}${copula}`

const verdicts = phrase`
  (?<allowed>fine|ok(ay)?|allowed|acceptable|permitted|welcome)
  forbidden|banned|prohibited|disallowed|discouraged|off limits|(not|never) (allowed|permitted|accepted|acceptable|ok|used)
  (must|should|may) ?(not|never|n't) (be (used|added|committed)|appear)|(must|should) be (avoided|removed|deleted)
  ((an? )?((es)?lint )?errors?|never|avoid|no)(?=$|[.,;)])|❌|🚫|proibido|prohibido|interdit|verboten|запрещ\S+
  sparingly|(only )?(as )?a last resort|only (when|if|where) (\w+ )?(necessary|needed|unavoidable)
`
const verdictAfter = new RegExp(`${sameSubject}${verdicts.source}`, "i")

/** Korean, Japanese and Chinese put the verdict after the thing. */
const finalVerdict =
  /^[^,.;(]{0,14}?(?:금지|지양|않|말 ?것|마세요|대신|피하|禁止|使わない|使用しない|避け|ではなく|禁用)/

const endOf = (mark: RegExpExecArray | undefined): number => (mark ? mark.index + mark[0].length : 0)

/** The clause that ends at `before`'s end. "Avoid shortcuts (X, Y)" and "Never use: X" reach into their lists. */
const readClause = (before: string, after: string, lead: Lead | undefined): Reading & { readonly start: number } => {
  const breaks = [...before.matchAll(clauseBreak)]
  const last = breaks.at(-1)
  const own = { ...readCues(before.slice(endOf(last)), last ? undefined : lead), start: endOf(last) }
  if (own.polarity !== "none" || !last || !/[:(]/.test(last[0])) return own
  const start = endOf(breaks.at(-2))
  const opening = before.slice(start, last.index)
  if (/^\W*(?:bad|wrong|incorrect)\W*$/i.test(opening)) return { ...own, polarity: "against" }
  const outer = readCues(opening, start === 0 ? lead : undefined)
  const isList = isFiller(outer.gap) || (endsItem.test(after) && (last[0] === "(" || (own.gap + after).includes(",")))
  return outer.polarity === "against" && isList ? { ...outer, gap: own.gap, start } : own
}

const polarityOf = ({ cue, gap, polarity }: Reading, after: string): Polarity => {
  const verdict = polarity === "none" || polarity === "for" ? verdictAfter.exec(after) : null
  if (verdict) return verdict.groups?.allowed ? "allowed" : "against"
  if (/^(?:prefer|favou?r)/i.test(cue) && /\S to (?:using )?$/.test(gap)) return "against"
  // "Remove the X" is a step in a task, not a ban on X.
  if (/^(?:remove|delete|drop|strip|replace)$/i.test(cue) && /\bthe (?:\w+ )?$/.test(gap)) return "unclear"
  if (/^not$/i.test(cue) && /^ (?:to|in|on|for) the /.test(gap)) return "unclear"
  // In "no semicolons, named exports" the comma ends the negation; in "no X, Y or Z" it does not.
  const isListed = /\b(?:or|and|nor)\b|¤, $/.test(`${after.split(/[;.]| - /, 1)[0]} ${gap}`)
  return /^no$/i.test(cue) && gap.includes(",") && !isListed ? "none" : polarity
}

export const stanceAt = (masked: string, { end, start }: Span, lead: Lead | undefined): Stance => {
  const after = withoutAsides(masked.slice(end)).replace(/ {2,}/g, " ")
  const reading = readClause(withoutAsides(masked.slice(0, start)), after, lead)
  const { gap, inherited } = reading
  const stop = masked.slice(end).search(/;| - (?!\w+$)|\bbut\b|$/)
  const clause = { start: reading.start, end: end + stop }
  if (masked.endsWith("?")) return { polarity: "unclear", direct: false, inherited, clause }
  if (finalVerdict.test(after)) return { polarity: "against", direct: true, inherited, clause }
  const polarity = polarityOf(reading, after)
  const lastItem =
    /^(?:without|over|zero|stop|skip|drop)$/i.test(reading.cue) && !/¤|any/.test(gap) ? gap : gap.split(joint).at(-1)
  const direct = isFiller(lastItem ?? "") || (polarity === "for" && gap.endsWith(" in "))
  return { polarity, direct, inherited, clause }
}
