import type { Evidence } from "./evidence.ts"
import { anyOf, pattern } from "./pattern.ts"
import {
  both,
  codeHas,
  commentHas,
  either,
  explains,
  follows,
  inProse,
  inTestSteps,
  isAboutCode,
  isAboutName,
  isAside,
  isChecked,
  isConditional,
  isConsequence,
  isForeign,
  isPlan,
  isPossibility,
  isRelative,
  isTrailing,
  not,
  onDeclaration,
  precedes,
  says,
  sentenceHas,
  standsAlone,
  subjectIs
} from "./readings.ts"
import {
  adverb,
  clauseEnd,
  clauseStart,
  codeNoun,
  designAdjective,
  designParticiple,
  designVerb,
  designVerbs,
  plainlyDesign,
  runtimeNoun,
  runtimeState,
  upTo
} from "./word-classes.ts"

const negation = anyOf("not no never nothing don't doesn't isn't aren't")

const anymore = "any ?more"

const noLonger = `no longer (?:${adverb} )?`

/** Verbs of a value's standing, which it loses as the program runs. */
const standing =
  anyOf(`names? implies states? needs? needed exists? match(?:es)? holds? points? owns? ha(?:s|ve) be cares? wants? appl(?:y|ies) knows?
  appears? contains? fits? belongs? refers? responds? works? resolves? live served? reflects? describes? represents?
  corresponds? wish(?:es)? considered maps? references? referenced in on at an? the`)

const offered = anyOf("supported (?:user-)?configurable exported exposed")

const cleanup = pattern`\b${anyOf("remove delete drop clean clear free release close dispose prune evict discard cancel stop unsubscribe destroy reset")}`

/** The code lets go of a value, and the comment says why it may. */
const cleansUp = either(codeHas(cleanup), subjectIs(cleanup))

const hasAlternative = precedes(/\b(?:instead|handled|handles|in favou?r of)\b/i)

const isDesign = either(isAboutCode, isAboutName, isAside, hasAlternative)

const isPurpose = both(
  either(isConsequence, subjectIs(/\b(?:because|since)\b/i)),
  not(subjectIs(/\b(?:this \S+|we) $/i))
)

/** "Series no longer exposed, mark it stale": a case, and what to do in it. */
const isActedOn = precedes(/^(?: \S+){0,3}, (?:so )?[a-z]+ (?:it|them)\b/)

/** "We don't sort here anymore": something that the code has stopped doing. */
export const discontinued: Evidence = {
  hint: /\bno\s+(?:longer|more)\b|\bany\s*more\b/i,
  fault: "tells what the code has stopped doing",
  unless: either(
    isActedOn,
    commentHas(/\b(?:old|legacy) format\b/i),
    isForeign,
    isPlan,
    isConditional,
    isRelative,
    isPossibility,
    isChecked,
    follows(/\b(?:should|must) $/i)
  ),
  cues: [
    { words: pattern`\bwe no longer (?!${standing}\b)[a-z-]+` },
    {
      words: pattern`\bwe (?:${adverb} )?(?:don't|do not) (?!${standing}\b)${upTo(7)}${anymore}\b`,
      unless: either(cleansUp, isPurpose)
    },
    { words: pattern`\b${noLonger}${offered}\b` },
    {
      words: pattern`\bno longer (?:used|needed|necessary|required)\b`,
      when: either(
        precedes(/^(?: [-—] |; | \(| since| because| as | with )/),
        both(isTrailing, says(/used/)),
        follows(/\b(?:kept|retained|legacy|compat\w*)\b/i)
      ),
      unless: cleansUp
    },
    {
      words: pattern`\b${noLonger}(?!${standing}\b|${runtimeState}\b)[a-z-]{3,}`,
      when: either(
        both(explains, either(not(inTestSteps), precedes(/^[^.]{0,80} — (?:it|they) /))),
        follows(/\b(?:kept|retained|compat\w*)\b/i),
        both(onDeclaration, subjectIs(/\x60/))
      ),
      unless: either(cleansUp, isPurpose, inProse, says(/ing$/))
    },
    { words: pattern`\b${noLonger}${plainlyDesign}\b`, unless: either(cleansUp, isPurpose, says(/routes|takes/)) },
    { words: pattern`\bthere(?: is|'s| are) no longer\b`, when: either(onDeclaration, isAside) },
    {
      words: pattern`\b${noLonger}(?!${standing}\b)(?:${designVerb}(?:e?s)?|${designParticiple}|${designAdjective})\b`,
      when: either(isDesign, both(not(inTestSteps), not(precedes(/^\.?$/)))),
      unless: both(either(isPurpose, cleansUp), not(isAside))
    },
    {
      words: pattern`\b${noLonger}(?!${standing}\b|${runtimeState}\b)[a-z-]{3,}(?:s|ed|ing)\b`,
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
      words: pattern`\b${noLonger}(?!${standing}\b|${runtimeState}\b)[a-z-]{2,}[^su ]s(?= \S)`,
      when: both(subjectIs(/^(?:\S+ ){1,4}$/), either(not(inTestSteps), says(pattern` ${designVerbs}$`))),
      unless: either(cleansUp, isPurpose, inProse, subjectIs(pattern`\b(?:it|${runtimeNoun}) $`))
    },
    { words: pattern`\bno longer ${anyOf("dropped rejected ignored limited filtered special-cased hard-?coded")}\b` },
    { words: pattern`(?<=\()no more ${upTo(2)}(?:mode|logic|fallback|workaround|[a-z]+-[a-z]+ing)\b` },
    { words: pattern`${clauseStart}no longer using\b`, unless: cleansUp },
    {
      words: pattern`\bno longer (?:needs?|needed|necessary|exists?|has|have|an?)\b`,
      when: either(
        isAboutCode,
        isAside,
        hasAlternative,
        both(says(/need|necessary/), standsAlone),
        both(isAboutName, onDeclaration, says(/has/))
      ),
      unless: either(cleansUp, inProse)
    },
    {
      words: pattern`\b${negation} (?:need to |${adverb} )?(?!${standing}\b)(?:${designVerb}|${designParticiple}|${codeNoun}|sync|sort) ${upTo(6)}${anymore}\b`,
      unless: either(isPurpose, cleansUp, both(inTestSteps, not(isDesign), not(subjectIs(/\bwe $/i))))
    },
    {
      words: pattern`\b(?:here ${anymore}|${anymore} here)\b`,
      when: sentenceHas(/\b(?:needed|need|nothing to|no \S+)\b/i),
      unless: cleansUp
    },
    {
      words: pattern`(?:^|(?<=\b(?:is|are|'s) ))no (?!need|one|longer)${upTo(4)}${anymore}${clauseEnd}`,
      unless: either(isTrailing, isConsequence)
    },
    {
      words: pattern`\bno longer\b(?! than| ${runtimeState}\b)|\b${anymore}${clauseEnd}|\bno more\b(?! than)`,
      weak: true
    }
  ]
}
