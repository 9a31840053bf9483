import type { Evidence } from "../cue.ts"
import { anyOf, everywhere, pattern } from "../pattern.ts"
import {
  both,
  clauseIs,
  commentHas,
  either,
  follows,
  inProse,
  inTest,
  isConditional,
  isForeign,
  isJotting,
  isPlan,
  not,
  precedes,
  says,
  sentenceHas
} from "../readings.ts"
import {
  hasPastEffect,
  hasPresentEffect,
  isAboutMethod,
  isActive,
  isNarrated,
  pastAuxiliary,
  pastForm
} from "../tense.ts"

const verb = everywhere`\b(?:${pastForm}|${pastAuxiliary}\b)`

const harmed =
  anyOf(`made left meant caused broke leaked hid gave crashed hung swallowed masked produced stranded clobbered
  turned forced`)

const namesFault = commentHas(/\b(?:regression|bug|incident)s?\b/i)

const citesTicket = commentHas(/#\d{2,}|\b(?!UTF|SHA|ISO|AES|RFC)[A-Z]{2,8}-\d{3,5}\b/)

/** The state of a run is told in a few words, and a story in many. */
const isLong = sentenceHas(/^.{90}/)

/** "The attempt never produced a result": a case that the code handles. */
const isCase = either(hasPresentEffect, clauseIs(/^(?:no|nothing|neither)\b|\bnever $/i))

/** A fault told as a story: a main clause in the past tense, which no word of time marks as history. */
export const stories: Evidence = {
  kind: "past",
  hint: pattern`\b(?:${harmed}|regression|bug|incident|silently|without|was|were)\b|[,—] (?:so|which)\b|#\d\d|-\d{3}`,
  spansSentences: true,
  unless: either(inProse, not(isNarrated), isJotting, isConditional, isForeign, isPlan),
  cues: [
    { example: "Sorting the rows made the list jump", words: verb, when: both(isActive, isAboutMethod) },
    {
      example: "Without this, the export lost its header",
      words: verb,
      when: both(isActive, follows(/^without (?:this|it|that|the)\b/i))
    },
    {
      example: "The picker silently dropped days",
      words: verb,
      when: both(clauseIs(/\b(?:silently|wrongly|incorrectly) $/), precedes(/^ (?!from|by)\S/))
    },
    {
      example: "Regression test: the picker dropped the last day",
      words: verb,
      when: both(isActive, namesFault),
      unless: both(isCase, not(inTest))
    },
    {
      example: "Regression test: the last day was never saved",
      words: verb,
      when: both(
        commentHas(/^\W*(?:regression|bug #?\d+)\b/i),
        precedes(/^ (?:never|not|being|missing|only|[a-z]+(?:ed|ing))\b/)
      ),
      unless: sentenceHas(/\b(?:must|should)\b/)
    },
    {
      example: "The picker rounded the hour, so the last day was lost",
      words: verb,
      when: both(hasPastEffect, either(isActive, isLong))
    },
    {
      example: "A stale key left the list empty for each visitor who came back to the page within the same hour",
      words: verb,
      when: both(says(pattern`^${harmed}$`), isLong, either(isActive, precedes(/^ [`"]/))),
      unless: isCase
    },
    {
      example: "A stale key emptied the list of each visitor who came back to the page within the same hour (#412)",
      words: verb,
      when: both(isActive, citesTicket, isLong),
      unless: isCase
    }
  ]
}
