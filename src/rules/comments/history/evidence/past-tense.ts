import type { Evidence } from "../cue.ts"
import { pattern, wordsOf } from "../pattern.ts"
import {
  both,
  either,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isAboutValue,
  isConditional,
  isForeign,
  isRelative,
  isRuntime,
  isTrailing,
  not,
  precedes,
  says,
  sentenceHas
} from "../readings.ts"
import { pastAuxiliary, pastForm } from "../tense.ts"
import { designNoun, pastVerb, quantity, runtimeNoun, ticket, upTo } from "../word-classes.ts"

const value = String.raw`(?:(?:lines? )?${quantity}|\x60[^\x60]+\x60|"[^"]+"|'[^']+')`

/** A value or a fault, told in the past tense. */
export const pastTense: Evidence = {
  kind: "past",
  hint: wordsOf(`was were bug regression issue_where before_this before_# before_pr before_issue until_this until_#
    until_pr until_issue prior_to pre #`),
  unless: isForeign,
  cues: [
    {
      example: "Before #412 the cart kept stale prices",
      words: pattern`^(?:before|until|prior to) (?:(?:pr |issue |gh)?${ticket}|this (?:test|check|guard))\b`,
      when: precedes(pattern`^,? ${upTo(8)}${pastVerb}\b`)
    },
    {
      example: "This check was duplicated in three views",
      words: pattern`\b(?:was|were) (?:duplicated|copy-pasted|hard-?coded|dead code)\b`,
      unless: either(isRuntime, isAboutValue)
    },
    {
      example: "Retry five times (was 3)",
      words: pattern`(?<=\(|, |^| - )was:? ${value}(?=$|[),;.]| [-—]| (?:before|until)\b)`,
      unless: either(
        both(inTestSteps, not(follows(/\($/)), not(both(isTrailing, precedes(/^;/)))),
        both(inTest, says(/["']$/))
      )
    },
    {
      example: "was MAX_ROWS",
      words: pattern`^was:? (?=\S*[^a-z ]\S*$)`,
      when: both(isTrailing, not(inTest))
    },
    {
      example: "Log at debug level (was flooding the console)",
      words: pattern`(?<=\()was (?:incorrectly |wrongly )?(?!pending|running|waiting)[a-z]+ing\b`,
      unless: either(inTestSteps, precedes(/^[^)]*\b(?:but|now)\b/))
    },
    {
      example: "The extra render was causing flicker",
      words: pattern`\b(?:was|were) (?:causing|breaking|leaking|the bug)\b`,
      unless: isRuntime
    },
    {
      example: "Covers the bug where the footer was printed twice",
      words: pattern`\b(?:bug|issue|regression|vulnerability)(?: fix)?(?: where|(?<!issue) was that| in which|(?<=bug):) ${upTo(6)}(?:${pastAuxiliary}|did|would|caused|${pastForm}(?= (?:the|an?|every|it)\b))\b`,
      unless: either(inProse, follows(/\b(?:suggests|indicates|implies)\b/))
    },
    {
      example: "The paging regression: totals were counted twice",
      words: pattern`\b(?:was|were)\b(?<=\bregression\b[^:]{0,60}(?::| where) (?:[^ ;]{1,40} ){1,8}\w+)`,
      unless: either(isConditional, isRelative, sentenceHas(/\b(?:must|should)\b/))
    },
    {
      example: "The bug was an off-by-one",
      words: pattern`\bthe (?:original )?bug (?:was (?!not|fixed|reported|filed|found|confirmed|originally)|broke|caused|this \S+ (?:already )?fixe[sd])|\bthe original (?:\S+ )?bug\b`,
      unless: isConditional
    },
    {
      example: "Before this, a blank name crashed the form",
      words: pattern`^before this(?:,| (?:module|rule|hook|helper|feature|cap|gate|split|field)\b)|\bbefore this (?:\S+ ){0,2}(?:existed|landed|shipped|was (?:added|introduced|fixed))\b|\b(?:as|like) (?:it did )?before this\b`,
      unless: either(
        inProse,
        both(
          says(/^before this (?:\S+ ){0,2}(?:exist|land|ship|was (?:add|intro))/i),
          follows(/\b[a-z]+(?:ed|en)\b[^,;]{0,30}$|\b(?:rows?|records?|older|legacy)\b/i)
        ),
        precedes(/^ (?:is|runs)\b/)
      )
    },
    {
      example: "Theme storage (was themeStore.ts)",
      words: pattern`(?<=\(|; |— )was:? (?:(?<=: )|${quantity}|an? (?:bare|plain|single|\d\S*)|(?=[\w.]*(?:\w_\w|\.[a-z]{2,3}\b)|O\(|\x60))`,
      unless: either(inTestSteps, inProse, precedes(/^[^)]*\bago\b/))
    },
    {
      example: "Pre-#412 the cart kept stale prices",
      words: pattern`\bpre-this-\w+|^pre-v\d[\d.]*(?=,| (?:\(.*\) )?(?:was|had|the|this|we)\b)|\bpre-(?:#\d+|PR(?:-\d+)?)(?=[,:]| (?:the|this|these|it|we|used|${designNoun})\b)|(?:^|(?<=[—;:] ))(?:(?:PR |issue )?#\d{2,6}|PR \d+) (?:added|removed|moved|introduced|made|changed|replaced|split|gave|renamed|switched)\b`,
      unless: either(inProse, precedes(pattern`^ ${upTo(1)}${runtimeNoun}\b`))
    }
  ]
}
