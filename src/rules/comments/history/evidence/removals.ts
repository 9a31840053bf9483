import type { Evidence } from "../cue.ts"
import { anyOf, cased, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  citesWork,
  clauseIs,
  either,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isAboutCode,
  isAboutName,
  isAboutValue,
  isAside,
  isAsserted,
  isForeign,
  isJotting,
  isPlan,
  isRuntime,
  not,
  onDeclaration,
  precedes,
  says,
  sentenceHas,
  standsAlone,
  subjectIs,
  type Reading
} from "../readings.ts"
import { hasPresentEffect } from "../tense.ts"
import { be, clauseEnd, clauseStart, codeNoun, determiner, editNoun, ticket, upTo } from "../word-classes.ts"

/** What a product has, beside the parts of its code. */
const feature = anyOf(`features? gate beacon view icon panel compressor limit switch step column setting tool split mode
  support shortcut path branch`)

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
  pattern`^ ${upTo(3)}${anyOf("is are will should must can may do does don't have has gets? need stay leave represents describes")}\b`
)

/** "Removed on exit": how the program disposes of a value. */
const saysHow = precedes(
  pattern`^ ${anyOf("by on in when if once after before between during at above below later automatically via due even from or and")}\b`
)

const namesCode = precedes(
  pattern`^:? ${upTo(3)}(?:${codeNoun}|unused|redundant|duplicate|verbose|debug|dead|legacy|old)\b`
)

/** "Batch routing has been removed". */
const isAboutActivity = both(
  subjectIs(/\S+ [a-z]{3,}(?<!str|th|bind|sett|mapp|list)ing $/),
  says(/removed/),
  not(isAsserted)
)

const wasDead = both(says(/^has been removed/), follows(/\b(?:dead|unused|legacy|deprecated|obsolete)\b/i))

const wasDecided = either(
  both(
    not(inTestSteps),
    not(isAboutValue),
    says(/removed|dropped/),
    precedes(/^ (?:on purpose|deliberately|intentionally|as part of|in favou?r)/)
  ),
  both(onDeclaration, says(/^w.*removed/), precedes(/^ because\b/))
)

/** "loadAll was removed; callers page instead". */
const namesSuccessor = both(isAboutName, precedes(/^(?:;| [-—]) /), not(codeRemoves))

const isTombstone = both(
  says(/removed$/i),
  not(isAboutValue),
  either(isAside, both(not(codeRemoves), either(hasReason, standsAlone)))
)

/** "Legend removed, the chart draws it": a note that stands where code stood. */
export const removals: Evidence = {
  kind: "removal",
  hint: wordsOf("removed deleted dropped replaced renamed retired gone ripped lived_here sat_here"),
  unless: either(isForeign, isPlan, both(isRuntime, not(follows(/\($/))), follows(/\b(?:should|must) $/), inProse),
  cues: [
    {
      example: "The retry logic has been removed",
      words: pattern`\b(?:(?:has|have) been|was|were) (?:removed|deleted|dropped|replaced|renamed)\b`,
      when: either(isAboutCode, isAboutActivity, wasDead, wasDecided, namesSuccessor, isTombstone),
      unless: both(isAsserted, not(isAside))
    },
    {
      example: "Legend removed, the chart draws it",
      words: pattern`(?<=^(?:[\w-]{1,30} ){1,3})(?<!\b(?:${be}|${determiner}|not|already) )removed(?=(?:[,;:]| [-—–]) (?:the|it|its|we|each)\b| (?:because|since) )`,
      unless: either(inTestSteps, isAboutValue, codeRemoves)
    },
    {
      example: "Debug logging removed",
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
      unless: either(
        both(isAsserted, inTestSteps),
        subjectIs(/\b(?:with|of)\b|,/i),
        sentenceHas(/^[A-Z]?[a-z]+ removed\.?$/)
      )
    },
    {
      example: "Removed the sidebar badge",
      words: cased`${clauseStart}(?:(?:Temporarily|Completely) removed|Removed|REMOVED)\b`,
      when: either(
        hasReason,
        namesCode,
        both(not(codeRemoves), either(precedes(/\S/), standsAlone, not(subjectIs(/^$/))))
      ),
      unless: either(saysHow, isAdjective, isAsserted)
    },
    {
      example: "Plain list (removed unused props)",
      words: pattern`${clauseStart}removed\b`,
      when: either(namesCode, both(hasReason, not(precedes(/^[)\]]/)))),
      unless: either(saysHow, isAdjective, isAsserted)
    },
    {
      example: "Empty since the events removed in PR #31",
      words: pattern`\b(?:removed|deleted|dropped) (?:in|during|by) (?:the )?(?:${editNoun}|(?:pr |issue |gh)?${ticket}|[a-z]{2,8}-\d{2,5})\b`,
      unless: either(follows(/\bbe $/), says(/by the fix/))
    },
    {
      example: "We removed the spinner because it flickered",
      words: pattern`${clauseStart}(?:we|i) removed\b`,
      when: precedes(/\bbecause\b/)
    },
    {
      example: "draw(legend) // Removed",
      words: pattern`(?<=(?://|#) )removed(?=$| -)`,
      when: follows(/[(){};=]/)
    },
    {
      example: "Prefix matching was removed: a short label proves nothing",
      words: pattern`\b(?:was|were|has been|have been) (?:(?:tried and |deliberately |intentionally )?removed|retired)\b`,
      when: either(
        precedes(/^(?:: |; | — | (?:because|due to|in favou?r|entirely|per|along with)\b| from \S+\.[a-z]{2}\b)/),
        says(/tried|ly /)
      ),
      unless: either(
        isJotting,
        isAboutValue,
        hasPresentEffect,
        both(inTestSteps, isAsserted, clauseIs(/^the /i), not(citesWork)),
        both(codeRemoves, not(inTest))
      )
    },
    {
      example: "The cart pages itself (replaces removed loadAll)",
      words: pattern`\b(?:replaces|for|of) (?:the )?(?:now-)?(?:removed|retired) ${upTo(3)}(?:check|guard|feature|endpoint|helper|function|fallback|api|flag)\b|\breplaces (?:the )?removed\b|\bremoved (?:per ${ticket}|in (?=[a-f]*\d)[\da-f]{7,10}\b|20\d\d-\d\d)|(?<=: |#\d{2,6} )removed the\b`
    },
    {
      example: "Always false, as the usage beacon was removed",
      words: pattern`\b(?:was|were|has been|have been) removed\b(?! (?:by|between|during|while|before|from|above|concurrently|and|but|or)\b)`,
      when: either(clauseIs(pattern`\b${feature} $`), both(isAboutName, follows(/\([^()]*$/))),
      unless: either(
        both(isAsserted, inTestSteps, not(follows(/\([^()]*$/))),
        both(codeRemoves, not(onDeclaration)),
        clauseIs(/^(?:an?|any|the last) /i)
      )
    },
    {
      example: "The chat queue lived here",
      words: pattern`\b(?:lived|sat) here\b|\b(?:was|were) ripped\b|\bripped out\b|${clauseStart}removed because\b|(?<=\()replaced (?:the )?(?:deprecated|old|legacy)\b|^(?:old|legacy|unused) \S+ removed\b`,
      unless: either(isAsserted, both(inTestSteps, says(/^old/i)))
    },
    {
      example: "#412: the catch-all route is gone",
      words: pattern`\b(?:is|are) gone\b|\b(?:has|have) been removed\b`,
      when: either(follows(/^(?:\S+ ){0,2}\S*\d\)?: /), precedes(/^(?:;| \([A-Z]+-\d)/)),
      unless: either(not(citesWork), isAboutValue)
    },
    {
      example: "The badge is gone",
      words: pattern`\b(?:is|are|was|were|been) (?:removed|gone)${clauseEnd}`,
      unless: either(codeRemoves, isAboutValue),
      weak: true
    }
  ]
}
