import type { Evidence } from "../cue.ts"
import { anyOf, pattern } from "../pattern.ts"
import {
  both,
  either,
  explains,
  follows,
  inProse,
  inTestSteps,
  isAboutCode,
  isAboutName,
  isAboutValue,
  isAside,
  isTrailing,
  not,
  onDeclaration,
  precedes,
  says,
  standsAlone,
  subjectIs
} from "../readings.ts"
import {
  adverb,
  clauseStart,
  designAdjective,
  designParticiple,
  designVerb,
  designVerbs,
  plainlyDesign,
  runtimeNoun,
  runtimeState
} from "../word-classes.ts"
import { cleansUp, hasAlternative, isDesign, isInnocentStop, isPurpose, standing } from "./stopping.ts"

const stopped = `no longer (?:${adverb} )?`

const offered = anyOf("supported (?:user-)?configurable exported exposed")

/** What the code no longer does. "Peers that no longer respond" are values. */
export const noLonger: Evidence = {
  kind: "stopped",
  hint: /\bno\s+longer\b/i,
  unless: isInnocentStop,
  cues: [
    {
      example: "We no longer cache drafts",
      words: pattern`\bwe no longer (?!${standing}\b)[a-z-]+`
    },
    {
      example: "The flag is no longer supported",
      words: pattern`\b${stopped}${offered}\b`
    },
    {
      example: "No longer needed - the server rounds",
      words: pattern`\bno longer (?:used|needed|necessary|required)\b`,
      when: either(
        precedes(/^(?: [-—] |; | \(| since| because| as | with )/),
        both(isTrailing, says(/used/)),
        follows(/\b(?:kept|retained|legacy|compat\w*)\b/i)
      ),
      unless: cleansUp
    },
    {
      example: "The pager no longer counts rows; the server sends the total with each page",
      words: pattern`\b${stopped}(?!${standing}\b|${runtimeState}\b)[a-z-]{3,}`,
      when: either(
        both(explains, either(not(inTestSteps), precedes(/^[^.]{0,80} — (?:it|they) /))),
        follows(/\b(?:kept|retained|compat\w*)\b/i),
        both(onDeclaration, subjectIs(/\x60/))
      ),
      unless: either(cleansUp, isPurpose, inProse, says(/ing$/))
    },
    {
      example: "The pager no longer relies on offsets",
      words: pattern`\b${stopped}${plainlyDesign}\b`,
      unless: either(cleansUp, isPurpose, says(/routes|takes/))
    },
    {
      example: "There is no longer a separate draft table",
      words: pattern`\bthere(?: is|'s| are) no longer\b`,
      when: either(onDeclaration, isAside)
    },
    {
      example: "Drafts are no longer stored on disk",
      words: pattern`\b${stopped}(?!${standing}\b)(?:${designVerb}(?:e?s)?|${designParticiple}|${designAdjective})\b`,
      when: either(isDesign, both(not(inTestSteps), not(precedes(/^\.?$/)))),
      unless: both(either(isPurpose, cleansUp), not(isAside))
    },
    {
      example: "No longer polling the server",
      words: pattern`\b${stopped}(?!${standing}\b|${runtimeState}\b)[a-z-]{3,}(?:s|ed|ing)\b`,
      when: either(
        isAside,
        both(
          not(inTestSteps),
          either(isDesign, both(says(/s$/), either(onDeclaration, subjectIs(/^(?:it|this) $/i))), follows(/^$/))
        )
      ),
      unless: both(either(cleansUp, inProse, isPurpose), not(isAside))
    },
    {
      example: "The tray no longer unlinks sockets",
      words: pattern`\b${stopped}(?!${standing}\b|${runtimeState}\b)[a-z-]{2,}[^su ]s(?= \S)`,
      when: both(subjectIs(/^(?:\S+ ){1,4}$/), either(not(inTestSteps), says(pattern` ${designVerbs}$`))),
      unless: either(cleansUp, isPurpose, inProse, subjectIs(pattern`\b(?:it|${runtimeNoun}) $`))
    },
    {
      example: "Tabs are no longer rejected",
      words: pattern`\bno longer ${anyOf("dropped rejected ignored limited filtered special-cased hard-?coded")}\b`
    },
    {
      example: "The manifest is no longer written",
      words: pattern`(?<=\b(?:is|are) )no longer ${anyOf("maintained written recorded created generated truncated required")}\b`,
      unless: either(cleansUp, isAboutValue)
    },
    {
      example: "Plain object (no longer using a class)",
      words: pattern`${clauseStart}no longer using\b`,
      unless: cleansUp
    },
    {
      example: "The wrapper is no longer needed",
      words: pattern`\bno longer (?:needs?|needed|necessary|exists?|has|have|an?)\b`,
      when: either(
        isAboutCode,
        isAside,
        hasAlternative,
        both(says(/need|necessary/), standsAlone),
        both(isAboutName, onDeclaration, says(/has/))
      ),
      unless: either(cleansUp, inProse)
    }
  ]
}
