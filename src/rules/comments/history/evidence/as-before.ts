import type { Evidence } from "../cue.ts"
import { pattern, wordsOf } from "../pattern.ts"
import {
  both,
  commentHas,
  either,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isRuntime,
  isTrailing,
  not,
  precedes,
  says,
  sentenceHas,
  subjectIs
} from "../readings.ts"
import { clauseEnd, ticket, upTo } from "../word-classes.ts"
import { isInnocentTalk } from "./change-talk.ts"

/** An assurance to the reviewer that something has not changed. */
export const asBefore: Evidence = {
  kind: "reference",
  hint: wordsOf(`as_before like_before did_before unchanged keep_existing existing_code existing_logic
    existing_behavior existing_behaviour original_code original_logic original_behavior
    original_behaviour`),
  unless: isInnocentTalk,
  cues: [
    {
      example: "Guests check out exactly as before",
      words: pattern`\bas (?:it did )?before${clauseEnd}`,
      when: follows(/\b(?:works?|behaves?|behaviou?r|exactly|continues?|unchanged|logic) (?:the same |just )?$/i),
      unless: either(inProse, follows(/\b(?:again|restor\w+)\b/i))
    },
    {
      example: "Subscribe instead of polling like before",
      words: pattern`\b(?:instead of|rather than) ${upTo(4)}like before\b`
    },
    {
      example: "Capped at 50 as before",
      words: pattern`(?<!\bsame (?:\S+ ){0,2})\bas before${clauseEnd}`,
      unless: either(inProse, inTestSteps, subjectIs(/^$|\byou\b/i))
    },
    {
      example: "Single file (existing behavior)",
      words: pattern`(?<=\()(?:keep existing|(?:existing|unchanged|original) (?:code|logic|behaviou?r)|unchanged from before)(?=\))|\bunchanged from (?:v\d|${ticket})|(?<= - )keep existing(?=\))`,
      unless: inTestSteps
    },
    {
      example: "Off by default, so existing behaviour is unchanged",
      words: pattern`\b(?:existing|default) behaviou?r (?:is|stays|remains) unchanged\b|(?<=\()(?:as before|unchanged)(?=\)| for back| behaviou?r| - )`,
      unless: either(
        inProse,
        inTest,
        isTrailing,
        isRuntime,
        sentenceHas(/→|->|=>/),
        both(says(/^unchanged/), either(commentHas(/\b(?:changed|modified)\b/i), not(precedes(/^(?:\)$| )/))))
      )
    }
  ]
}
