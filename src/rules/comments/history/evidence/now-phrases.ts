import type { Evidence } from "../cue.ts"
import { pattern, wordsOf } from "../pattern.ts"
import {
  both,
  either,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isChecked,
  isConsequence,
  isRuntime,
  not,
  says,
  subjectIs
} from "../readings.ts"
import {
  clauseEnd,
  clauseStart,
  designAdjective,
  designParticiple,
  designVerb,
  plainlyDesign,
  preposition,
  runtimeState,
  ticket,
  upTo
} from "../word-classes.ts"
import { adverbs, isInnocentNow, isStep, now } from "./now.ts"

/** "Now" in set phrases, or as an afterthought. */
export const nowPhrases: Evidence = {
  kind: "present",
  hint: wordsOf("now"),
  unless: isInnocentNow,
  cues: [
    {
      example: "Tracing is now on by default",
      words: pattern`\b${now} ${upTo(3)}by default\b|\b(?:is|are) now fixed\b`
    },
    {
      example: "Audit rows share the transaction now, not a second write",
      words: pattern`\b${now}(?=(?: \([^()]*\))?, not | \(${ticket}\)(?! instead))`,
      unless: either(isStep, isConsequence, inProse, subjectIs(pattern`^${designVerb}\b|\bit $`))
    },
    {
      example: "Fetch the orders (now including refunds)",
      words: pattern`(?<=\()now (?:including|using|with|without|via|also|only)\b`,
      unless: inTestSteps
    },
    {
      example: "The default is now ascending",
      words: pattern`\b(?:by default|unconditionally|unused) ${now}|\bdefault (?:[a-z]+ )?is now(?= \S)|\b(?:is|are) now (?:always|default)\b`,
      unless: isChecked
    },
    {
      example: "Paging is handled by the server now",
      words: pattern`\b(?:${plainlyDesign}|use|lives|live in|returns|(?:is|are) ${adverbs}(?:${designParticiple}|${designAdjective})) ${upTo(5)}${now}${clauseEnd}`,
      unless: either(
        isRuntime,
        follows(/^what\b/i),
        says(/^(?:defaults|takes the|returns the|happens to)/i),
        both(subjectIs(/^$/), not(says(/^lives/i)))
      )
    },
    {
      example: "It only reads the header now",
      words: pattern`\b(?:only|always|solely|purely) ${upTo(5)}${now}${clauseEnd}`,
      unless: either(isRuntime, inTest, inProse, follows(/^$/))
    },
    {
      example: "Now using the shared clock",
      words: pattern`${clauseStart}now (?:using|with support)\b`,
      unless: inTestSteps
    },
    {
      example: "The total, now rounded",
      words: pattern`(?<!^)\b${now}(?! ${preposition}\b| ?[-+<>=]| ${runtimeState}\b)|^now:`,
      weak: true
    }
  ]
}
