import type { Evidence } from "../cue.ts"
import { anyOf, everywhere, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  citesWork,
  clauseIs,
  commentHas,
  either,
  explains,
  follows,
  inProse,
  inTestSteps,
  isAboutAnyValue,
  isAboutCode,
  isAboutName,
  isAside,
  isConsequence,
  isJotting,
  isTrailing,
  not,
  onDeclaration,
  precedes,
  says,
  sentenceHas,
  showsSample,
  standsAlone,
  subjectIs
} from "../readings.ts"
import { isAboutActor, isMainClause } from "../tense.ts"
import {
  adverb,
  condition,
  designAdjective,
  designParticiple,
  designVerb,
  designVerbs,
  plainlyDesign,
  runtimeNoun,
  runtimeState
} from "../word-classes.ts"
import { comparesSteps } from "./now.ts"
import { cleansUp, hasAlternative, isDesign, isInnocentStop, isPurpose, standing } from "./stopping.ts"

const stopped = `no longer (?:${adverb} )?`

/** What a value stops doing as the program runs. */
const lapsing =
  anyOf(`exists? match(?:es)? holds? points? owns? ha(?:s|ve)(?!_to) be cares? wants? appl(?:y|ies) knows? appears? contains? fits?
  belongs? refers? responds? works? resolves? reflects? describes? represents? corresponds? considered wanted references? referenced equals? lists?
  in on at the and maps? composed discovered needed relevant current accessible reachable there parses? tracks? used names?`)

const isLongComment = commentHas(/^[^]{140}/)

/** "The host no longer reports it, so drop the row". */
const hasPresentOrder = precedes(
  pattern`(?:[,;:]| [-—]+) (?:so )?(?:we )?(?:${designVerb}|remove|drop|clear|delete|stop|mark|refuse)\b`
)

/** "Pins the title, so updates no longer change it": nothing in the comment looks back. */
const isPresentEffect = not(
  either(
    citesWork,
    clauseIs(/^(?:it|this|they) /),
    says(/ (?:needs?|required|depends?)$/),
    commentHas(/\b(?:now|was|were|previously|used to|instead|moved|removed)\b/i)
  )
)

const offered = anyOf("supported (?:user-)?configurable exported exposed")

/** What the code no longer does. "Peers that no longer respond" are values. */
export const noLonger: Evidence = {
  kind: "stopped",
  hint: wordsOf("no_longer"),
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
      unless: either(cleansUp, isPurpose, inProse, says(/(?:ing|there|means?)$/))
    },
    {
      example: "The pager no longer relies on offsets",
      words: pattern`\b${stopped}${plainlyDesign}\b`,
      unless: either(cleansUp, isPurpose, says(/routes|takes/))
    },
    {
      example: "There is no longer a separate draft table",
      words: pattern`\bthere(?: is|'s| are) no longer\b`,
      when: either(onDeclaration, isAside),
      unless: precedes(pattern`^ an? ${runtimeNoun}\b`)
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
      example: "The wrapper is no longer needed",
      words: pattern`\bno longer (?:needs?|needed|necessary|exists?|has|have|an?)\b`,
      when: either(
        isAboutCode,
        isAside,
        hasAlternative,
        both(says(/need|necessary/), standsAlone),
        both(says(/^No longer need$/), precedes(/ (?:since|because) /)),
        both(isAboutName, onDeclaration, says(/has/))
      ),
      unless: either(cleansUp, inProse)
    },
    {
      example: "The banner no longer blocks the first paint of the page",
      words: everywhere`\b${stopped}(?!${runtimeState}\b|${lapsing}\b)[a-z-]{2,}`,
      when: both(
        isMainClause,
        clauseIs(/^(?!its )\S/),
        not(both(isConsequence, either(inTestSteps, isPresentEffect))),
        not(isJotting),
        sentenceHas(/^.{44}/),
        either(
          not(inTestSteps),
          isLongComment,
          not(
            either(
              comparesSteps,
              clauseIs(/\b(?:should|must|it|we're) $/),
              says(/ (?:shows?|claims|routable|shown|rendered|blocked|marked|includes?|included)$/)
            )
          )
        )
      ),
      unless: either(
        inProse,
        showsSample,
        isTrailing,
        cleansUp,
        isAboutAnyValue,
        isAboutActor,
        says(/ing$/),
        clauseIs(/^(?:an?|any) /i),
        hasPresentOrder
      )
    },
    {
      example: "Each shelf loads alone, so a slow one can no longer delay the rest",
      words: pattern`\bcan no longer (?!be\b|${lapsing}\b)[a-z-]+`,
      when: both(clauseIs(/^(?:an?|one) /i), isMainClause, isConsequence, not(subjectIs(pattern`\b${condition}\b`)))
    }
  ]
}
