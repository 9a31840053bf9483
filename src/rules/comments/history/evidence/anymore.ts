import type { Evidence } from "../cue.ts"
import { anyOf, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  either,
  follows,
  inTestSteps,
  isConsequence,
  isJotting,
  isTrailing,
  not,
  precedes,
  says,
  sentenceHas,
  subjectIs
} from "../readings.ts"
import { adverb, clauseEnd, codeNoun, designParticiple, designVerb, runtimeState, upTo } from "../word-classes.ts"
import { cleansUp, isDesign, isInnocentStop, isPurpose, standing } from "./stopping.ts"

const negation = anyOf("not no never nothing don't doesn't isn't aren't")

const anymore = "any ?more(?! [a-z]+er\\b)"

/** What the code does not do any more. */
export const notAnymore: Evidence = {
  kind: "stopped",
  hint: wordsOf("no_longer no_more any_more anymore"),
  unless: either(isInnocentStop, both(says(/need to/i), either(isTrailing, isJotting, follows(/, $/)))),
  cues: [
    {
      example: "We don't sort here anymore",
      words: pattern`\bwe (?:${adverb} )?(?:don't|do not) (?!${standing}\b)${upTo(7)}${anymore}\b`,
      unless: either(cleansUp, isPurpose)
    },
    {
      example: "Fonts are not loaded at startup anymore",
      words: pattern`\b${negation} (?:need to |${adverb} )?(?!${standing}\b)(?:${designVerb}|${designParticiple}|${codeNoun}|sync|sort|created|loaded) ${upTo(6)}${anymore}\b`,
      unless: either(
        isPurpose,
        cleansUp,
        follows(/^do $|\bit $/i),
        both(says(/any more$/), precedes(/^ [a-z]+s\b/)),
        both(follows(/^$/), says(/^don't/i)),
        both(inTestSteps, not(isDesign), not(subjectIs(/\bwe $/i)))
      )
    },
    {
      example: "Nothing to flush here anymore",
      words: pattern`\b(?:here ${anymore}|${anymore} here)\b`,
      when: sentenceHas(/\b(?:needed|need|nothing to|no \S+)\b/i),
      unless: cleansUp
    },
    {
      example: "No confirmation step anymore",
      words: pattern`(?:^|(?<=\(|\b(?:is|are|'s) ))no (?!need|one|longer)${upTo(4)}${anymore}${clauseEnd}`,
      unless: either(isTrailing, isConsequence)
    },
    {
      example: "It is no longer cheap",
      words: pattern`\bno longer\b(?! than| ${runtimeState}\b)|\b${anymore}${clauseEnd}|\bno more\b(?! than)`,
      weak: true
    }
  ]
}
