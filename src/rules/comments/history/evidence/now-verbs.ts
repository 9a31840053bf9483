import type { Evidence } from "../cue.ts"
import { anyOf, everywhere, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  citesWork,
  clauseIs,
  codeName,
  commentHas,
  either,
  explains,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isAboutAnyValue,
  isAboutCode,
  isAboutName,
  isAboutValue,
  isAside,
  isChecked,
  isConsequence,
  isGeneral,
  isRelative,
  isTrailing,
  not,
  onDeclaration,
  precedes,
  says,
  sentenceHas,
  subjectIs
} from "../readings.ts"
import { awaitsVerb, isMainClause } from "../tense.ts"
import {
  adverb,
  designParticiple,
  designVerb,
  designVerbs,
  determiner,
  plainlyDesign,
  preposition,
  runtimeState
} from "../word-classes.ts"
import { adverbs, comparesSteps, isDesign, isInnocentNow, isStep, now } from "./now.ts"

/** "We now merge the halves" is the next step of an algorithm. */
const stepVerb = anyOf(
  "add set run go call create build load read write send merge apply compute convert parse search fetch return take check expect"
)

const auxiliary = anyOf(
  "have has belong hold contain own should must will would can could may and but instead rather because since while otherwise however doesn don"
)

/** Verbs that tell what a value has or has come to. */
const stateVerbs =
  anyOf(`is was has does holds contains points owns equals exists matches refers belongs knows needs becomes
  appears shows reflects sits occupies exceeds looks seems fails succeeds passes sees wins leads lets this its as
  wants gets differs means represents remains stays fits lies starts ends overlaps dominates hides lists describes [a-z]*blocks`)

const isAboutPart = subjectIs(
  /\b(?:we|tools?|parser|schema|service|handlers?|cli|ui|runner|manager|default) (?:is |are )?$/i
)

const isLikelyDesign = either(isDesign, isAboutPart, onDeclaration)

/** "Now" before a verb: the present, set against a past that only the author saw. */
export const nowVerbs: Evidence = {
  kind: "present",
  hint: wordsOf("now"),
  unless: isInnocentNow,
  cues: [
    {
      example: "The pager now uses cursors",
      words: pattern`\b${now} ${adverbs}${plainlyDesign}\b`,
      unless: either(isChecked, precedes(/^ (?:such as|like|will|are)\b/))
    },
    {
      example: "It now correctly trims tabs",
      words: pattern`\b${now} (?:correctly|properly|automatically|consistently|always|also) [a-z]+(?:s|ed|t)\b|\bnow (?:correctly|properly) [a-z]+`,
      unless: isChecked
    },
    {
      example: "The pager now returns a cursor",
      words: pattern`\b${now} ${adverbs}(?!passes\b(?! (?:the|an?|its)\b))${designVerbs}\b(?! (?:such as|like|using|will|are)\b)`,
      when: either(
        not(inTest),
        isLikelyDesign,
        isAboutName,
        not(comparesSteps),
        subjectIs(/^$|" $/),
        says(/returns|includes|writes|emits|calls/)
      ),
      unless: either(isStep, both(isAboutValue, says(/lives$/), not(precedes(codeName))))
    },
    {
      example: "The footer now wobbles less",
      words: pattern`\b${now} ${adverbs}(?!${stateVerbs}\b|${adverb} )[a-z-]{2,}[^su' ]s\b(?![-'])`,
      when: either(
        not(inTest),
        isDesign,
        onDeclaration,
        both(either(isAboutName, explains, precedes(/^ (?:\x60|\w+\.\w)/)), not(comparesSteps)),
        both(isTrailing, precedes(/^ to\b/))
      ),
      unless: either(
        isStep,
        inProse,
        subjectIs(/\b(?:is|are) $/),
        both(isAboutAnyValue, not(isDesign), not(both(onDeclaration, inTest)), not(citesWork)),
        both(subjectIs(/^$/), either(not(onDeclaration), precedes(/^ (?:are|have|will|can|should|must|using)\b/)))
      )
    },
    {
      example: "Prices now come from the catalog",
      words: pattern`(?<=\b(?:we|they|both|all|these|[a-z]{2,}s|and(?: \S{1,40})?) |[)—] )${now} ${adverbs}(?:${designVerb}|show)\b`,
      when: either(not(inTestSteps), isLikelyDesign, not(comparesSteps), says(/(?:use|require|live|come|default|go)$/)),
      unless: either(
        isStep,
        both(follows(/\bwe $/i), says(pattern` ${stepVerb}$`), not(isGeneral), not(isAside)),
        both(says(/pass$/), not(precedes(/^ (?:the|an?)\b/))),
        both(follows(/(?:[)—]|\band) $/), not(says(/(?:live|use|require)$/)))
      )
    },
    {
      example: "Drawers now slide over the page",
      words: pattern`(?<=\b(?:both|[a-z]{2,}[^su ]s) )${now} ${adverbs}(?!${runtimeState}\b|${preposition}\b|${determiner}\b|${auxiliary}\b|[a-z]+(?:ed|ing|s)\b)[a-z-]{3,}`,
      when: either(
        isDesign,
        both(not(inTest), subjectIs(/^(?:\S+ ){1,3}$/), not(subjectIs(/\b(?:was|has)\b|^[A-Z][a-z]*[^s] (?:the|all) /)))
      ),
      unless: either(isStep, inProse, precedes(/^(?:$|[.,;])/))
    },
    {
      example: "The pager should now return a cursor instead of an offset",
      words: pattern`\b(?:should|must|will) now ${adverbs}(?:be )?(?:${designVerb}|${designParticiple}|have)\b`,
      when: either(precedes(/\b(?:instead of|rather than)\b/), both(isAboutCode, not(inTestSteps))),
      unless: inProse
    },
    {
      example: "printUsage now steers people to the search command",
      words: everywhere`\b${now} ${adverbs}(?!${stateVerbs}\b|${runtimeState}\b|${preposition}\b|${determiner}\b|${auxiliary}\b|${adverb} |(?:we|it|they|there|is|are|be|so|or|not|tries|proceeds)\b|(?!embed\b)[a-z-]+(?:ed|ing)\b)[a-z-]{3,}(?= \S)`,
      when: both(
        awaitsVerb,
        either(both(commentHas(/^[^]{110}/), sentenceHas(/^.{60}/)), isAboutName),
        either(says(/s$/), clauseIs(/(?:[a-z]s|\bboth|\bthose|\bthese) $/i))
      ),
      unless: either(
        inProse,
        isChecked,
        isRelative,
        clauseIs(pattern`^${designVerb}\b|\bwe $`),
        both(inTest, comparesSteps, not(isAboutName)),
        both(either(isAboutValue, clauseIs(/^[a-z]+ing $/)), isConsequence),
        both(isAboutAnyValue, not(either(inTest, isDesign, citesWork, clauseIs(/\b(?:server|client) $/i))))
      )
    },
    {
      example: "The old pager counted rows; now the server does",
      words: pattern`(?<=[;—,] |\bbut )now\b(?! that)`,
      when: follows(/\b(?:previously|used to|the old|pre-fix|was \x60|originally)/i),
      unless: either(inProse, isChecked)
    },
    {
      example: "A wrong name now fails at once (#412)",
      words: everywhere`(?<=[\w)\x60] )${now} ${adverbs}(?!(?:has|is|holds|belongs|exists|owns|points|contains|this|its|as|was)\b)(?:[a-z-]{2,}[^su' ]s|${designVerb})(?= \S)|\b(?:is|are) now (?!${runtimeState}\b|being\b|[a-z]+(?:ed|ing)\b)\S+`,
      when: both(citesWork, isMainClause),
      unless: either(inProse, isChecked, clauseIs(pattern`^${designVerb}\b|\b(?:we|only) $`))
    }
  ]
}
