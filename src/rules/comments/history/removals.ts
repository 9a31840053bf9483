import type { Evidence } from "./evidence.ts"
import { anyOf, cased, pattern } from "./pattern.ts"
import {
  both,
  either,
  follows,
  inProse,
  inTestSteps,
  isAboutCode,
  isAboutName,
  isAboutValue,
  isAside,
  isAsserted,
  isForeign,
  isPlan,
  isRuntime,
  not,
  onDeclaration,
  precedes,
  says,
  standsAlone,
  subjectIs,
  type Reading
} from "./readings.ts"
import { clauseEnd, clauseStart, codeNoun, editNoun, ticket, upTo } from "./word-classes.ts"

const hasReason = precedes(
  pattern`^.{0,80}\b${anyOf("now no_longer instead not_needed unused obsolete deprecated redundant in_favou?r replaced_by handled codebase refactor")}\b`
)

/** The code nearby does to values what the comment reports. */
const codeRemoves: Reading = ({ setting }) =>
  /remov|delet|drop|splice|filter|unlink|prune|evict|strip/i.test(
    `${setting.lead.slice(-160)}\n${setting.code}`.replace(/(?:\/\/|#).*/g, "")
  )

/** "Removed rows are kept for a day": the participle is an adjective, and the verb comes later. */
const isAdjective = precedes(
  pattern`^ ${upTo(3)}${anyOf("is are will should must can may do does don't have has gets? need stay leave")}\b`
)

/** "Removed on exit": how the program disposes of a value. */
const saysHow = precedes(
  pattern`^ ${anyOf("by on in when if once after before between during at above below later automatically via due even from or and")}\b`
)

const namesCode = precedes(
  pattern`^:? ${upTo(3)}(?:${codeNoun}|unused|redundant|duplicate|verbose|debug|dead|legacy|old)\b`
)

/** "Legend removed, the chart draws it": a note that stands where code stood. */
export const removals: Evidence = {
  hint: /\b(?:removed|deleted|dropped|replaced|renamed|commented|gone)\b/i,
  fault: "tells of code that was taken out",
  unless: either(isForeign, isPlan, both(isRuntime, not(follows(/\($/))), inProse),
  cues: [
    { words: pattern`\b(?:(?:has|have) been|was|were) commented out\b`, when: isAboutCode },
    {
      words: pattern`\b(?:(?:has|have) been|was|were) (?:removed|deleted|dropped|replaced|renamed)\b`,
      when: either(
        isAboutCode,
        both(subjectIs(/\S+ [a-z]{3,}(?<!str|th|bind|sett|mapp|list)ing $/), says(/removed/), not(isAsserted)),
        both(says(/^has been removed/), follows(/\b(?:dead|unused|legacy|deprecated|obsolete)\b/i)),
        both(
          not(inTestSteps),
          says(/removed|dropped/),
          not(isAboutValue),
          precedes(/^ (?:on purpose|deliberately|intentionally|as part of|in favou?r)/)
        ),
        both(onDeclaration, says(/^w.*removed/), precedes(/^ because\b/)),
        both(isAboutName, precedes(/^(?:;| [-—]) /), not(codeRemoves)),
        both(
          says(/removed$/i),
          not(isAboutValue),
          either(isAside, both(not(codeRemoves), either(hasReason, standsAlone)))
        )
      ),
      unless: both(isAsserted, not(isAside))
    },
    {
      words: pattern`(?<=[\w)\x60"] )(?<!\b(?:is|are|be|been|being|not|was|were|gets?|got|already|and|or|just|yet|never) )removed(?=$|\.$|\)| ?[-—–:;(]| (?:as|in favou?r|because|since|for|to)\b)`,
      when: either(
        both(hasReason, not(isAboutValue)),
        isAside,
        both(isAboutCode, not(inTestSteps)),
        both(
          not(codeRemoves),
          either(isAboutCode, standsAlone, both(isAboutName, not(both(inTestSteps, precedes(/^\.?$/)))))
        )
      ),
      unless: either(both(isAsserted, inTestSteps), subjectIs(/\b(?:with|of)\b|,/i))
    },
    {
      words: cased`${clauseStart}(?:(?:Temporarily|Completely) removed|Removed|REMOVED)\b`,
      when: either(
        hasReason,
        namesCode,
        both(not(codeRemoves), either(precedes(/\S/), standsAlone, not(subjectIs(/^$/))))
      ),
      unless: either(saysHow, isAdjective, isAsserted)
    },
    {
      words: pattern`${clauseStart}removed\b`,
      when: either(namesCode, both(hasReason, not(precedes(/^[)\]]/)))),
      unless: either(saysHow, isAdjective, isAsserted)
    },
    {
      words: pattern`\b(?:removed|deleted|dropped) (?:in|during|by) (?:the )?(?:${editNoun}|(?:pr |issue |gh)?${ticket}|[a-z]{2,8}-\d{2,5})\b`,
      unless: either(follows(/\bbe $/), says(/by the fix/))
    },
    { words: pattern`${clauseStart}(?:we|i) removed\b`, when: precedes(/\bbecause\b/) },
    { words: pattern`(?<=\()removed in (?:the )?(?:cleanup|migration)\b` },
    { words: pattern`(?<=(?://|#) )removed(?=$| -)`, when: follows(/[(){};=]/) },
    {
      words: pattern`\b(?:is|are|was|were|been) (?:removed|gone)${clauseEnd}`,
      unless: either(codeRemoves, isAboutValue),
      weak: true
    }
  ]
}
