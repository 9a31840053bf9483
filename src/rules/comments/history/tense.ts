import { anyOf, pattern } from "./pattern.ts"
import { both, clauseIs, either, not, precedes, says, type Reading } from "./readings.ts"
import { adverb, checking, condition, designVerb, preposition } from "./word-classes.ts"

/** Past forms that are never participles. */
export const preterite: string =
  anyOf(`threw fell took went gave broke hid wrote ran came became saw grew ate froze stole chose drew
  forgot blew overwrote rewrote sat`)

/** A past form, which may be a participle: "the parser dropped the row", "a row dropped by the parser". */
export const pastForm = String.raw`(?:${preterite}|(?:re-)?[a-z]{2,20}(?<!e)ed|${anyOf("made kept left sent built lost meant held told paid got hung had")})\b(?![-'])(?<!\b(?:embed|shed|red|hundred|named|based))`

export const pastAuxiliary = anyOf("was were wasn't weren't didn't did_not couldn't could_(?:not|never)")

const object = anyOf(`the an? every each it its them their all any only no nothing everything both this these those us
  whatever forever silently instead`)

const presentVerb = anyOf("is are isn't aren't be must should can cannot will would may might has have does do")

/** Before a past form, these make it a participle or an adjective. */
const noSubject = anyOf(`been being was were had having gets? got not the an? its their our any and or as already
  every no some with without ${preposition} \\S+'(?:ve|s|d|re)`)

const subordinator =
  anyOf(`${condition} ${checking} before that which who whose where what whatever whichever wherever how since as than
  case means proves?`)

/** Those who act as the program runs. */
const actor =
  anyOf(`i we you users? someone somebody operators? admins? callers? clients? servers? models? llm agents? peers?
  reviewers? reporters? another other`)

/** The clause has a subject and, so far, no verb. */
export const awaitsVerb: Reading = both(
  clauseIs(/^(?:\S+ ){1,12}$/),
  not(
    clauseIs(
      pattern`\b${presentVerb} |\b${noSubject} (?:${adverb} )?$|^(?:${adverb} )+$|^${designVerb}(?:e?s)? (?:the|an?|all|any) `
    )
  )
)

/** "Sorting in place": a way of writing the code, as a subject. */
export const isAboutMethod: Reading = clauseIs(
  pattern`^(?!\w*thing|during|string|missing|existing|pending|running|proving|including|using)[a-z-]{3,}ing (?:${object}\b|(?:on|by|here) |[\x60"])`
)

/** "The file the backend wrote": a second noun phrase opens a clause with no "that". */
const isBareRelative = both(
  clauseIs(
    pattern`(?<!\b(?:${preposition}|and|or|like|than|even|exactly|only|all|without|against|inside|behind|over)) (?:the|this|an?|it|they) `
  ),
  not(isAboutMethod)
)

/** The clause asserts something, where a subordinate one picks out a case or a value. */
export const isMainClause: Reading = not(either(clauseIs(pattern`\b${subordinator} `), isBareRelative))

export const isAboutActor: Reading = clauseIs(pattern`\b${actor} (?:${adverb} |already )?$`)

/** The past form is a verb in the active voice. */
export const isActive: Reading = both(
  not(says(pattern`^${pastAuxiliary}$`)),
  either(
    both(says(pattern`\b${preterite}$`), precedes(/^ (?!out\b)\S+ \S/)),
    precedes(pattern`^ ${object}\b`),
    both(precedes(/^ [`"'\d]/), clauseIs(/^(?:the|this|it|every|each) |[`)] $|\b(?:only|always|never|still) $/i))
  )
)

/** The words are the verb of a main clause, in the past tense. */
export const isNarrated: Reading = both(
  either(isActive, says(pattern`^${pastAuxiliary}$`), clauseIs(/\b(?:silently|wrongly|incorrectly) $/)),
  awaitsVerb,
  isMainClause,
  not(isAboutActor)
)

/** "…, so the row was lost": the effect is in the past too. At run time, a past cause has a present effect. */
export const hasPastEffect: Reading = precedes(
  pattern`(?:,| [-—]) (?:so|which|and so) (?:(?!${presentVerb} |${subordinator} )[^ ,;]+ ){0,7}?(?:${pastAuxiliary}\b|${preterite}\b|${pastForm} ${object}\b|(?:never|silently) ${pastForm})`
)

/** "…, so skip it": what the code does about something that has just happened. */
export const hasPresentEffect: Reading = both(
  precedes(pattern`(?:[,;:]| [-—]+) (?:so |and )?(?:${designVerb}\b|(?:[^ ,;]+ ){0,5}${presentVerb}\b)`),
  not(hasPastEffect)
)
