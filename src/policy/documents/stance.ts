import { phrase } from "../../rules/wording.ts"
import type { Span } from "../../source/span.ts"
import type { Lead } from "./sections.ts"
import { blank } from "./sentences.ts"

/** What a sentence makes of the words at one place in it. */
export interface Stance {
  /** `none` is a bare mention; `unclear` is a condition, a question or a description. */
  readonly polarity: "for" | "against" | "allowed" | "none" | "unclear"
  /** The polarity bears on these very words: "never use X", but not "never mock X". */
  readonly direct: boolean
  /** The polarity comes from a heading, a lead-in or a column. */
  readonly inherited: boolean
  /** The clause that holds the words. */
  readonly clause: Span
}

const cues = new RegExp(
  phrase`
    (?<unclear>no need|not (need|required|necessary|have to|only|just|yet|always)|don't (need|have to|forget|hesitate|worry)|do not (forget|hesitate)|no longer|does ?n[o']t|did ?n[o']t|is ?n[o']t|are ?n[o']t|won't|whether|if|when(ever)?|unless|except|without|because|since|until|detects?|flags|reports|checks for|supports?|converts?)
    (?<contrast>instead of|rather than|in place of|in preference to|as opposed to|over|em vez de|ao inv[eé]s de|en lugar de|en vez de|statt|вместо)
    (?<against>never|no|not|nor|neither|don'?t|cannot|can't|mustn't|shouldn't|avoid(ing|s)?|ban(s|ned)?|forbid(s|den)?|prohibit(s|ed)?|disallow(s|ed)?|discouraged?|reject|refrain from|stay away from|steer clear of|stop|zero|free of|remove|delete|strip|eliminate|minimi[sz]e|limit|omit|skip|drop|replace|nunca|n[aã]o|evit(e|ar|a|ez)|[eé]viter|sem|sin|proibido|prohibido|jamais|pas d[e']|kein(e|en)?|niemals|не|никогда|избега\S+|без|禁止|不要|避免|不得|严禁|不允许)
    (?<insist>prefer(s|red)?|favou?r|always|instead|stick (to|with)|opt for|default to|sempre|siempre|prefira)
    (?<ask>uses?|using|must|should|requires?|follow|write|add|include|keep|define|wrap|put|place|enable|enforces?|provide|declare|create|import|export|model|implement)
    (?<allow>may|can|feel free to|ok to|fine to|allow(ed)?)
  `,
  "gi"
)

const fillers = new Set(
  `a an the any all our your new more other own ever just also only please strictly absolutely explicitly directly always
  be to of on for it them use uses using usage used add adding create creating write writing introduce introducing leave
  leaving commit committing committed include including put rely relying resort reach call calling calls import importing
  declare declaring define defining have having contain allow give giving provide make making do keep insert throw access
  accessing read reading ship push submit merge emit generate mention offer fall back raw explicit implicit bare plain
  direct native global manual proper typescript ts javascript js es regular traditional standard simple custom inline
  unnecessary unsafe unchecked excessive needless stray leftover old dead large big long debug temporary typed type types
  blanket lazy loose ad-hoc generic code blocks effect effect's built-in numeric string const top-level exported clear
  descriptive strict important critical note rule we you usar utilizar utilize uses o el la le de do tipo uso utiliser
  используйте используй использовать`.split(/\s+/)
)

const isFiller = (text: string): boolean =>
  (text.toLowerCase().match(/[a-zà-öø-ÿа-я][a-zà-öø-ÿа-я'-]*/g) ?? []).every((word) => fillers.has(word))

const joint = /,|\/|&|\b(?:or|and|like|such as|including|e\.g\.|via|with|through|to|as|by|in(?= ¤))(?!\w)/i

/** The words since the last comma or conjunction add nothing, as in "never use `any` or raw ". */
const leadsStraightOn = (gap: string): boolean => isFiller(gap.split(joint).at(-1) ?? "")

const clauseBreak = /[;(:](?<!:(?=\S))| - |\b(?:but|so|then|otherwise|whereas|while)\b/gi

/** Closed brackets are asides, which hide their cues from the rest of the sentence. */
const withoutAsides = (text: string): string => text.replace(/\([^()]*\)/g, (aside) => " ".repeat(aside.length))

interface Reading {
  readonly polarity: Stance["polarity"]
  readonly inherited: boolean
  /** The text since the cue that decided the polarity. */
  readonly gap: string
  readonly cue: string
}

const readCues = (clause: string, lead: Lead | undefined): Reading => {
  let polarity: Stance["polarity"] = lead ? "against" : "none"
  let inherited = lead !== undefined
  let from = 0
  let cue = ""
  let conditional = false
  for (const { 0: word, groups = {}, index } of clause.matchAll(cues)) {
    const gap = clause.slice(from, index)
    if (conditional && !gap.includes(",")) {
      from = index + word.length
      continue
    }
    const isAdvice: boolean = inherited && lead?.kind === "label" && /^use$/i.test(word)
    const carriesOn =
      (isFiller(gap) && !/[,¤]/.test(gap)) || /\b(?:or|nor|by|to)\s*$/i.test(gap) || /^using$/i.test(word)
    if (groups.ask && polarity === "against" && carriesOn && !isAdvice) {
      if (!isFiller(word)) continue
    } else if (groups.ask && polarity === "allowed" && carriesOn) continue
    else if (groups.allow && polarity === "against" && carriesOn) continue
    else if (groups.contrast) {
      if (/^over$/i.test(word) && /\b(?:iterat|loop|all)\w* $/i.test(gap)) continue
      polarity = polarity === "against" ? "unclear" : "against"
      cue = word
    } else {
      polarity = groups.unclear ? "unclear" : groups.against ? "against" : groups.allow ? "allowed" : "for"
      inherited = false
      cue = word
    }
    conditional = /^(?:if|when(?:ever)?|unless|whether)$/i.test(word)
    from = index + word.length
  }
  const gap = clause.slice(from)
  if (conditional && gap.includes(","))
    return { polarity: "none", inherited, cue, gap: gap.slice(gap.indexOf(",") + 1) }
  if (/^replace$/i.test(cue) && /\b(?:with|by)\b/i.test(gap)) polarity = "for"
  return { polarity, inherited, gap, cue }
}

const sameSubject = String.raw`^(?:(?:[ ,/]+(?:or|and|types?|keywords?|statements?|usage|calls?|files?|comments?|operators?|[${blank}]+)|,(?: [\w-]+){1,3}(?=,| and| or)| (?:and|or)(?: [\w-]+){1,3}?)(?![\w${blank}])){0,8}[:, -]*`
const copula = String.raw`(?:(?:is|are) )?(?:(?:strictly|also|completely|strongly|generally|always) )?`
const condemned = new RegExp(
  `${sameSubject}${copula}(?:forbidden|banned|prohibited|disallowed|discouraged|off-limits|(?:not|never) (?:allowed|permitted|accepted|acceptable|ok|used)|(?:an? )?(?:lint |eslint )?errors?(?=$|[.,;)])|(?:must|should|may) ?(?:not|never|n't) (?:be (?:used|added|committed)|appear)|(?:must|should) be (?:avoided|removed|deleted)|(?:never|avoid|no)(?=$|[.,;])|❌|🚫|sparingly|(?:only )?as a last resort|only (?:when|if|where) (?:\\w+ )?(?:necessary|needed|unavoidable)|proibido|prohibido|interdit|verboten|запрещ)`,
  "i"
)
const tolerated = new RegExp(`${sameSubject}${copula}(?:fine|ok(?:ay)?|allowed|acceptable|permitted|welcome)\\b`, "i")

/** Korean, Japanese and Chinese put the verdict after the thing. */
const condemnedAfter =
  /^[^,.;(]{0,14}?(?:금지|지양|않|말 ?것|마세요|대신|피하|禁止|使わない|使用しない|避け|ではなく|禁用)/

const endsItem = /^\s*(?:$|[,.;)/]|or\b|and\b|etc\b)/

export const stanceAt = (masked: string, { end, start }: Span, lead: Lead | undefined): Stance => {
  const before = withoutAsides(masked.slice(0, start))
  const after = withoutAsides(masked.slice(end)).replace(/ {2,}/g, " ")
  const breaks = [...before.matchAll(clauseBreak)]
  const startOf = (mark: RegExpExecArray | undefined): number => (mark ? mark.index + mark[0].length : 0)
  const last = breaks.at(-1)
  const stop = masked.slice(end).search(/;| - |\bbut\b/)
  const clause = { start: startOf(last), end: stop < 0 ? masked.length : end + stop }
  let reading = readCues(before.slice(clause.start), last ? undefined : lead)
  const direct = leadsStraightOn(reading.gap)
  let opens = clause.start

  // "Avoid escape hatches (X, Y)" and "Never use: X" carry their polarity into the list.
  if (reading.polarity === "none" && last && /[:(]/.test(last[0])) {
    const opening = before.slice(startOf(breaks.at(-2)), last.index)
    const outer = readCues(opening, breaks.length === 1 ? lead : undefined)
    const lists = isFiller(outer.gap) || (endsItem.test(after) && (last[0] === "(" || /,/.test(reading.gap + after)))
    if (outer.polarity === "against" && lists) {
      reading = { ...outer, gap: reading.gap }
      opens = startOf(breaks.at(-2))
    } else if (/^\W*(?:bad|wrong|incorrect)\W*$/i.test(opening)) reading = { ...reading, polarity: "against" }
  }
  const stance = (polarity: Stance["polarity"], isDirect = direct): Stance => ({
    polarity,
    direct: isDirect,
    inherited: reading.inherited,
    clause: { start: opens, end: clause.end }
  })
  if (masked.endsWith("?")) return stance("unclear")
  if (/^ - (?:avoid|never|forbidden|banned)\W*$/i.test(after) && direct)
    return { ...stance("against"), clause: { start: 0, end: masked.length } }
  if (condemnedAfter.test(after)) return stance("against", true)
  if (reading.polarity === "none" || reading.polarity === "for") {
    if (condemned.test(after)) return stance("against")
    if (tolerated.test(after)) return stance("allowed")
  }
  if (/^(?:prefer|favou?r)/i.test(reading.cue) && /\S to (?:using )?$/.test(reading.gap)) return stance("against")
  // In "no semicolons, named exports" the comma ends the negation; in "no X, Y or Z" it does not.
  const endsNegation =
    /^no$/i.test(reading.cue) &&
    /,[^,]*$/.test(reading.gap) &&
    !/\b(?:or|and|nor)\b/.test(reading.gap + after.split(/[;.]| - /, 1)[0])
  return stance(endsNegation ? "none" : reading.polarity)
}

const firm = phrase`never|must|always|forbidden|banned|prohibited|required|mandatory|do not|don'?t|no|nunca|sempre`
const soft = phrase`
  prefer\w*|avoid\w*|favou?r|should(n't)?|recommended|discouraged?|consider|minimi[sz]e|limit|sparingly|aim|encouraged
  over|evit\w+|prefira|선호|지양|권장|推奨|避免
`
const hedge = phrase`
  (where|when|wherever|whenever|if|as) (\w+ )?(possible|practical|feasible|reasonable|appropriate|necessary|needed)
  try (not )?to|ideally|generally|usually|typically|in general|last resort|unless|unnecessary|excessive
  without (\w+ ){0,3}(justification|reason|comment|explanation|approval|need)
`

/** Never and must give errors, as does a plain imperative; prefer, avoid and any hedge give warnings. */
export const isSoft = (clause: string): boolean => hedge.test(clause) || (soft.test(clause) && !firm.test(clause))
