import { phrase } from "../../rules/wording.ts"
import type { Lead } from "../documents/sections.ts"
import type { Polarity } from "./directive.ts"
import { isFiller } from "./fillers.ts"

/** The words of a clause from one cue to the next. Offsets count from the clause's start. */
export interface Stretch {
  readonly cue: string
  readonly cueStart: number
  readonly polarity: Polarity
  /** The polarity comes from a heading, a lead-in or a column. */
  readonly inherited: boolean
}

const unclear = String.raw`
  without (having|needing|the need)|no need|not (need|required|necessary|have to|only|just|yet|always)|no longer
  (don't|do not) (need|have to|forget|hesitate|worry|be afraid)|(does|did|is|are|was) ?n[o']t|won't|except|because
  since|until|(this|it|which|and) avoids|detects?|flags|reports|checks for|supports?|converts?
  emits|outputs|produces|generates|bundles|compiles|publishes|ships|(is|are) (built|bundled|compiled|emitted|published|shipped)
  (that|which|who) (can't|cannot|do(es)? ?n[o']t|never|uses?|imports?)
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

const anyRefusal = phrase`${refusal}|${foreignRefusal}|sempre|siempre`

export const holdsRefusal = (words: string): boolean => anyRefusal.test(words)

/** "Do not use" and "do not add or use" are one cue, but "do not nest, use" is two. */
const continues = (gap: string, verb: string): boolean =>
  (isFiller(gap) && !/[,¤]/.test(gap)) || /\b(?:or|nor|by|to)\s*$/i.test(gap) || /^using$/i.test(verb)

const polarityAfter = (
  before: Polarity,
  previousCue: string,
  gap: string,
  { 0: cue, groups = {} }: RegExpExecArray
): Polarity => {
  const isRemoval = /^(?:remove|delete)$/i.test(previousCue)
  // "Write code without X" rejects X, but "this works without X" and "without X, it fails" only describe.
  const describes = /^without$/i.test(cue) && before === "none" && !/^(?:[\w-]+ ){1,3}$/.test(gap)
  if (groups.condition || groups.unclear || describes) return "unclear"
  if (groups.contrast) return before === "unclear" || (before === "against" && !isRemoval) ? "unclear" : "against"
  if (groups.removal)
    return before !== "for" && before !== "none" && /^\W*(?:to |ever )?$/.test(gap) ? "unclear" : "against"
  return groups.refusal ? "against" : groups.leave ? "allowed" : "for"
}

/** A second half with no cue of its own: "replace X with Y", "prefer X to Y" and "no semicolons, named exports". */
const turnIn = ({ cue }: Stretch, words: string, rest: string): readonly [RegExpExecArray | null, Polarity] => {
  if (/^replace$/i.test(cue)) return [/\b(?:with|by)\b/i.exec(words), "for"]
  if (/^(?:prefer|favou?r)/i.test(cue)) return [/(?<=\S) to(?= (?:using )?[\w¤ -]*(?:$|[.,]))/.exec(words), "against"]
  const isOneItem = /^no$/i.test(cue) && !/\b(?:or|and|nor)\b/.test(rest)
  return [isOneItem ? /(?<!¤),/.exec(words) : null, "none"]
}

/** "Remove the X" is a step in a task, and "not to the X" is half of a contrast. Neither bans X. */
const isTaskStep = (cue: string, words: string): boolean =>
  /^(?:remove|delete|drop|strip|replace)$/i.test(cue)
    ? /^ the /.test(words)
    : /^not$/i.test(cue) && /^ (?:to|in|on|for) the /.test(words)

const stretchesByCue = (clause: string, lead: Lead | undefined): Array<Stretch> => {
  let current: Stretch = { polarity: lead ? "against" : "none", inherited: lead !== undefined, cue: "", cueStart: 0 }
  const stretches = [current]
  let conditionEnd = 0
  for (const match of clause.matchAll(cues)) {
    const { 0: cue, groups = {}, index } = match
    if (index < conditionEnd) continue
    const gap = clause.slice(current.cueStart + current.cue.length, index)
    const { inherited, polarity } = current
    // Under "Common mistakes", "Use X" is the advice and "Using X" the mistake.
    const isAdvice = inherited && (groups.removal !== undefined || (lead?.kind === "label" && /^use$/i.test(cue)))
    const isGoverned = (groups.verb ?? groups.leave) && polarity !== "for" && polarity !== "none" && !isAdvice
    const isOrdinary = /^over$/i.test(cue) && /\b(?:iterat|loop|all)\w* $/i.test(gap)
    if (isOrdinary || (isGoverned && continues(gap, cue))) continue
    current = {
      polarity: polarityAfter(isAdvice ? "none" : polarity, current.cue, gap, match),
      inherited: inherited && groups.contrast !== undefined,
      cue,
      cueStart: index
    }
    stretches.push(current)
    if (groups.condition === undefined) continue
    conditionEnd = clause.indexOf(",", index)
    if (conditionEnd < 0) break
    stretches.push((current = { polarity: "none", inherited: false, cue: "", cueStart: conditionEnd + 1 }))
  }
  return stretches
}

export const stretchesOf = (clause: string, lead: Lead | undefined): Array<Stretch> =>
  stretchesByCue(clause, lead).flatMap((stretch, index, all): Array<Stretch> => {
    const start = stretch.cueStart + stretch.cue.length
    const words = clause.slice(start, all[index + 1]?.cueStart)
    const own: Stretch = isTaskStep(stretch.cue, words) ? { ...stretch, polarity: "unclear" } : stretch
    const [turn, polarity] = turnIn(stretch, words, clause.slice(start))
    return turn ? [own, { cue: turn[0], cueStart: start + turn.index, polarity, inherited: false }] : [own]
  })
