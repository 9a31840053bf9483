import { phrase } from "../../rules/wording.ts"
import type { Lead } from "./sections.ts"

/** `none` is a bare mention; `unclear` is a condition, a question, a description or a double negative. */
export type Polarity = "for" | "against" | "allowed" | "none" | "unclear"

/** Where a clause stands after its last cue. */
export interface Reading {
  readonly polarity: Polarity
  /** The polarity comes from a heading, a lead-in or a column. */
  readonly inherited: boolean
  /** The word that decided the polarity, and the text since. */
  readonly cue: string
  readonly gap: string
}

const unclear = String.raw`
  no need|not (need|required|necessary|have to|only|just|yet|always)|no longer
  (don't|do not) (need|have to|forget|hesitate|worry|be afraid)|(does|did|is|are|was) ?n[o']t|won't|except|because
  since|until|detects?|flags|reports|checks for|supports?|converts?
`
const contrast = String.raw`
  instead of|rather than|in place of|in preference to|(?<=\w )>(?= )|as opposed to|over|without|em vez de
  ao inv[eé]s de|en (lugar|vez) de|statt|вместо
`
const refusal = String.raw`
  never|no|not|nor|neither|don'?t|cannot|can't|mustn't|shouldn't|zero|free of|ban(s|ned)?|forbid(s|den)?
  prohibit(s|ed)?|disallow(s|ed)?
`
const foreignRefusal = String.raw`
  nunca|n[aã]o|evit(e|ar|a|ez)|[eé]viter|sem|sin|proibido|prohibido|jamais|pas d[e']|kein(e|en)?|niemals|не|никогда
  избега\S+|без|禁止|不要|避免|不得|严禁|不允许
`
const removal = String.raw`
  avoid(ing|s)?|discouraged?|reject|refrain from|stay away from|steer clear of|stop|remove|delete|strip|eliminate
  minimi[sz]e|minimal use of|omit|skip|drop|replace
`
const verbs = String.raw`
  uses?|using|must|should|requires?|follow|write|add|include|keep|define|wrap|put|place|enable|enforces?|provide
  declare|create|import|export|model|implement
`

const cues = new RegExp(
  phrase`
    (?<condition>if|when(ever)?|unless|whether)|(?<unclear>${unclear})|(?<contrast>${contrast})
    (?<refusal>${refusal}|${foreignRefusal})|(?<removal>${removal})
    (?<urging>prefer(s|red)?|favou?r|always|instead|stick (to|with)|opt for|default to|sempre|siempre|prefira)
    (?<verb>${verbs})
    (?<leave>may|can|feel free to|ok to|fine to|allow(ed)?)
  `,
  "gi"
)

const fillers = new Set(
  `a an the any all its our your new more other own ever just also only please strictly absolutely explicitly directly always
  be to of on for it them use uses using usage used add adding create creating write writing introduce introducing leave
  leaving commit committing committed include including put rely relying resort reach call calling calls import importing
  declare declaring define defining have having contain allow give giving provide make making do keep insert access
  accessing read reading ship push submit merge emit generate mention offer fall back raw explicit implicit bare plain
  direct native global manual proper typescript ts javascript js es regular traditional standard simple custom inline
  unnecessary unsafe unchecked excessive needless stray leftover old dead large big long debug temporary typed type types
  blanket lazy loose ad-hoc generic code blocks effect effect's built-in numeric string const top-level exported clear
  descriptive strict important critical note rule we you about from directive keyword operator environment variables env
  vars mid-file tolerance usar utilizar utilize o el la le de tipo uso utiliser используйте используй использовать`.split(
    /\s+/
  )
)

/** Whether words leave a polarity to bear on what follows them, as "ever use raw" does and "mock the" does not. */
export const isFiller = (text: string): boolean =>
  (text.toLowerCase().match(/[a-zà-öø-ÿа-я][a-zà-öø-ÿа-я'-]*/g) ?? []).every((word) => fillers.has(word))

/** "Do not use" and "do not add or use" are one cue, but "do not nest, use" is two. */
const continues = (gap: string, verb: string): boolean =>
  (isFiller(gap) && !/[,¤]/.test(gap)) || /\b(?:or|nor|by|to)\s*$/i.test(gap) || /^using$/i.test(verb)

const polarityAfter = (previous: Reading, cue: string, groups: Partial<Record<string, string>>): Polarity => {
  const { gap, polarity: before } = previous
  const isRemoval = /^(?:remove|delete)$/i.test(previous.cue)
  // "Write code without X" rejects X, but "this works without X" and "without X, it fails" only describe.
  const describes = /^without$/i.test(cue) && before === "none" && !/^(?:[\w-]+ ){1,3}$/.test(gap)
  if (groups.condition || groups.unclear || describes) return "unclear"
  if (groups.contrast) return before === "unclear" || (before === "against" && !isRemoval) ? "unclear" : "against"
  if (groups.removal)
    return before !== "for" && before !== "none" && /^\W*(?:to |ever )?$/.test(gap) ? "unclear" : "against"
  return groups.refusal ? "against" : groups.leave ? "allowed" : "for"
}

export const readCues = (clause: string, lead: Lead | undefined): Reading => {
  let reading = { polarity: (lead ? "against" : "none") as Polarity, inherited: lead !== undefined, cue: "" }
  let from = 0
  let inCondition = false
  for (const { 0: cue, groups = {}, index } of clause.matchAll(cues)) {
    const gap = clause.slice(from, index)
    const { inherited, polarity } = reading
    inCondition &&= !gap.includes(",")
    // Under "Common mistakes", "Use X" is the advice and "Using X" the mistake.
    const isAdvice = inherited && (groups.removal !== undefined || (lead?.kind === "label" && /^use$/i.test(cue)))
    const isGoverned = (groups.verb ?? groups.leave) && polarity !== "for" && polarity !== "none" && !isAdvice
    const isOrdinary = /^over$/i.test(cue) && /\b(?:iterat|loop|all)\w* $/i.test(gap)
    if (isOrdinary || (isGoverned && continues(gap, cue))) continue
    from = index + cue.length
    if (inCondition) continue
    const next = polarityAfter({ ...reading, gap, polarity: isAdvice ? "none" : polarity }, cue, groups)
    reading = { polarity: next, inherited: inherited && groups.contrast !== undefined, cue }
    inCondition = groups.condition !== undefined
  }
  const gap = clause.slice(from)
  if (inCondition && gap.includes(",")) return { ...reading, polarity: "none", gap: gap.slice(gap.indexOf(",") + 1) }
  const isReplacement = /^replace$/i.test(reading.cue) && /\b(?:with|by)\b/i.test(gap)
  return { ...reading, gap, polarity: isReplacement ? "for" : reading.polarity }
}
