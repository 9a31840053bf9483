import type { Evidence } from "../cue.ts"
import { anyOf, everywhere, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  citesWork,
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
  onDeclaration,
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

const harmed =
  anyOf(`made left meant caused broke leaked hid gave crashed hung swallowed masked produced stranded clobbered
  turned forced`)

/** The state of a run is told in a few words, and a story in many. */
const isLong = sentenceHas(/^.{90}/)

/** "The attempt never produced a result": a case that the code handles. */
const isCase = either(hasPresentEffect, clauseIs(/^(?:no|nothing|neither)\b|\bnever $/i))

/** "Sorting the rows made the list jump", "Without this, the export lost its header". */
const blamesOtherWay = both(isActive, either(isAboutMethod, follows(/^without (?:this|it|that|the)\b/i)))

/** "The picker silently dropped days". */
const wasUnnoticed = both(clauseIs(/\b(?:silently|wrongly|incorrectly) $/), precedes(/^ (?!from|by)\S/))

/** "The peer sent an unknown id. That is a bug": a fault that the code detects. */
const guardsAgainstBug = commentHas(/\b(?:is|'s|be|indicates?|means)\s+(?:[a-z]+ly\s+)?an?\s+(?:\S+\s+)?bug\b/i)

/** "Regression test: the picker dropped the last day". */
const recountsBug = either(
  both(
    commentHas(/\b(?:regression|bug|incident)s?\b/i),
    isActive,
    either(inTest, not(either(isCase, guardsAgainstBug)))
  ),
  both(
    commentHas(/^\W*(?:regression|bug #?\d+)\b/i),
    precedes(/^ (?:never|not|being|missing|only|[a-z]+(?:ed|ing))\b/),
    not(sentenceHas(/\b(?:must|should)\b/))
  )
)

/** "The picker rounded the hour, so the last day was lost". */
const tellsCauseAndEffect = both(
  either(
    isActive,
    both(
      isLong,
      either(
        citesWork,
        both(
          either(inTest, onDeclaration),
          not(precedes(/\b(?:so|which) (?:it |we )?(?:was|were|[a-z]+ed)\b|^ previously/))
        )
      )
    )
  ),
  hasPastEffect
)

/** A long account of harm done, or one that points at a ticket. */
const reportsHarm = both(
  isLong,
  either(both(says(pattern`^${harmed}$`), either(isActive, precedes(/^ [`"]/))), both(isActive, citesWork)),
  not(isCase)
)

/** "With checks enabled a write fails", "a previous call left two bytes": what the run has come to. */
const setsScene = either(
  clauseIs(/^with |^an? (?:previous|earlier|prior) (?:call|run|pass|attempt|iteration)\b/i),
  precedes(/^ each (?:time|poll|tick|turn|frame)\b/)
)

/** "It stays, because the user gave it a name": a past cause of what holds at present. */
const explainsPresent = both(follows(/\b(?:is|are)\b[^;:—]*\bbecause (?:\S+ ){1,4}$/), not(inTest), not(citesWork))

/** A fault told as a story: a main clause in the past tense, which no word of time marks as history. */
export const stories: Evidence = {
  kind: "past",
  hint: wordsOf(`${harmed} regression regressions bug bugs incident silently without ,_so ,_which —_so —_which #`),
  spansSentences: true,
  cues: [
    {
      example: "Sorting the rows made the list jump",
      words: everywhere`\b(?:${pastForm}|${pastAuxiliary}\b)`,
      when: both(either(blamesOtherWay, wasUnnoticed, recountsBug, tellsCauseAndEffect, reportsHarm), isNarrated),
      unless: either(
        inProse,
        isJotting,
        setsScene,
        explainsPresent,
        follows(/\bwhy an? \S+ $|\bprobably $/),
        isConditional,
        isForeign,
        isPlan
      )
    }
  ]
}
