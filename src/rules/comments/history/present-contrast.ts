import type { Evidence } from "./evidence.ts"
import { anyOf, pattern } from "./pattern.ts"
import {
  both,
  codeName,
  either,
  explains,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isAboutCode,
  isAboutName,
  isAside,
  isChecked,
  isConditional,
  isConsequence,
  isForeign,
  isGeneral,
  isPlan,
  isRelative,
  isRuntime,
  isTrailing,
  not,
  onDeclaration,
  precedes,
  says,
  subjectIs
} from "./readings.ts"
import {
  adverb,
  clauseEnd,
  clauseStart,
  designAdjective,
  designParticiple,
  designThing,
  designVerb,
  designVerbs,
  plainlyDesign,
  preposition,
  runtimeNoun,
  runtimeState,
  upTo
} from "./word-classes.ts"

/** "For now", "now that" and "the now-empty list" are not about an earlier version. */
const now = String.raw`(?<!\b(?:for|right|by|until|from|just|till|to|as of|the|a) |[.\w-])now(?![-(.'’]\w|\(| that\b| on\b)`

const adverbs = `(?:${adverb} ){0,2}`

/** Verbs that tell what a value has or has come to. */
const stateVerbs =
  anyOf(`is was has does holds contains points owns equals exists matches refers belongs knows needs becomes
  appears shows reflects sits occupies exceeds looks seems fails succeeds passes sees wins leads lets this its as
  differs means represents remains stays fits lies starts ends overlaps dominates hides lists describes [a-z]*blocks`)

const plainlyDesigned =
  anyOf(`handled managed implemented defined supported required allowed preferred deprecated nested
  included inherited enforced derived auto-[a-z]+ed`)

const isAboutPart = subjectIs(
  /\b(?:we|tools?|parser|schema|service|handlers?|cli|ui|runner|manager|default) (?:is |are )?$/i
)

const hasContrast = both(not(inTestSteps), precedes(/^[^;—]{0,80}(?:, not |\(not )/))

/** Something besides the verb says that this is about the design. */
const isDesign = either(isGeneral, isAboutCode, isAside, hasContrast)

const isLikelyDesign = either(isDesign, isAboutPart, onDeclaration)

const tellsState = precedes(pattern`^ ?(?:be )?${runtimeState}\b`)

const hasAgent = precedes(/^ (?:by|in|via|through|from|at|under|during|per)\b/)

const isStep = both(either(isChecked, isConsequence, isRelative), not(isAside))

/** "Prices now come from the catalog": the present, set against a past that only the author saw. */
export const presentContrast: Evidence = {
  hint: /\bnow\b/i,
  fault: "sets the code against an earlier version",
  unless: either(
    isForeign,
    isPlan,
    both(isConditional, not(subjectIs(/^(?:when|if) [^,]*, we $/i))),
    follows(/\byou(?:r|'ll)?\b/i),
    both(inProse, subjectIs(/\b(?:same|by [a-z-]+ing)\b/i))
  ),
  cues: [
    { words: pattern`\b${now} ${adverbs}${plainlyDesign}\b`, unless: isChecked },
    {
      words: pattern`\b${now} (?:correctly|properly|automatically|consistently|always|also) [a-z]+(?:s|ed|t)\b`,
      unless: isChecked
    },
    {
      words: pattern`\b${now} ${adverbs}(?!(?:passes|calls using)\b)${designVerbs}\b`,
      when: either(
        not(inTest),
        isLikelyDesign,
        isAboutName,
        explains,
        subjectIs(/^$|" $/),
        says(/returns|includes|writes|emits|calls/)
      ),
      unless: isStep
    },
    {
      words: pattern`\b${now} ${adverbs}(?!${stateVerbs}\b|${adverb} )[a-z-]{2,}[^su' ]s\b(?![-'])`,
      when: either(
        not(inTest),
        isDesign,
        onDeclaration,
        both(isAboutName, explains),
        both(isTrailing, precedes(/^ to\b/))
      ),
      unless: either(isStep, inProse, subjectIs(/^$/))
    },
    {
      words: pattern`(?<=\b(?:we|they|both|all|these|[a-z]{2,}s\)?|and \S{1,40}) |[)—] )${now} ${adverbs}(?:${designVerb}|show)\b`,
      when: either(not(inTestSteps), isLikelyDesign, says(/(?:use|require|live|come|default|go)$/)),
      unless: either(isStep, says(/pass$/), both(follows(/[)—] $/), not(says(/live$/))), follows(/\band $/))
    },
    { words: pattern`\b(?:is |are )?${now} ${adverbs}${plainlyDesigned}\b`, unless: isChecked },
    {
      words: pattern`\b(?:is |are )?${now} ${adverbs}${designParticiple}\b`,
      when: either(not(inTestSteps), isDesign, hasAgent),
      unless: either(isStep, both(says(/(?:done|read|used|split|owned|resolved)$/), not(hasAgent)))
    },
    {
      words: pattern`\b(?:is |are )?${now} ${adverbs}(?!${runtimeState}\b)[a-z]+[^e ]ed\b`,
      when: either(isDesign, both(not(inTest), hasAgent)),
      unless: isStep
    },
    {
      words: pattern`\b(?:is |are )?${now} ${adverbs}(?:${designAdjective}|an? ${upTo(2)}${designThing})\b`,
      unless: both(follows(/\bthe \($/), says(/^now/))
    },
    { words: pattern`\b${now} ${upTo(3)}by default\b` },
    { words: pattern`(?<=\()now (?:including|using|with|without|via|also|only)\b`, unless: inTestSteps },
    {
      words: pattern`\b${now} lives? (?:in|on|under|at)\b`,
      when: either(explains, precedes(codeName)),
      unless: isChecked
    },
    {
      words: pattern`\b(?:is|are) now (?:in|at|under) (?=\x60|[\w/-]+\.[a-z]{2,3}\b)`,
      unless: either(isStep, inTestSteps)
    },
    {
      words: pattern`\b(?:is|are) ${now} ${adverbs}(?!${runtimeState}\b|${preposition}\b|the\b|being\b)[a-z-]+`,
      when: either(
        both(not(inTestSteps), not(inProse), either(onDeclaration, explains, subjectIs(/^[A-Za-z]+s $/))),
        both(explains, says(/ an?$/)),
        both(says(/^are/), precedes(/^ when\b/))
      ),
      unless: either(isStep, subjectIs(pattern`\b(?:it|the ${runtimeNoun}) $`))
    },
    {
      words: pattern`\b(?:is |are )?${now} ${adverbs}(?:has|have|contains?|shows?|matches|in|at|an?|the|under|inside|just|purely)\b`,
      when: either(isDesign, both(subjectIs(/^(?:all \S+ )?$/i), not(inProse), precedes(/^ (?:\S+\/|this\b)/))),
      unless: either(isStep, tellsState, follows(/^$|\b(?:we|should) $/i))
    },
    {
      words: pattern`\b(?:should|must|will) now ${adverbs}(?:be )?(?:${designVerb}|${designParticiple}|have)\b`,
      when: either(precedes(/\b(?:instead of|rather than)\b/), isAboutCode),
      unless: inProse
    },
    {
      words: pattern`\b(?:${plainlyDesign}|use|lives?|returns|(?:is|are) ${adverbs}(?:${designParticiple}|${designAdjective})) ${upTo(5)}${now}${clauseEnd}`,
      unless: either(
        isRuntime,
        says(/^(?:defaults|takes|returns) (?:to|the)/i),
        both(subjectIs(/^$/), not(says(/^lives/i)))
      )
    },
    {
      words: pattern`\b(?:only|always|solely|purely) ${upTo(5)}${now}${clauseEnd}`,
      unless: either(isRuntime, inTest, inProse)
    },
    { words: pattern`${clauseStart}now (?:using|with support)\b`, unless: inTestSteps },
    { words: pattern`(?<!^)\b${now}(?! ${preposition}\b| ?[-+<>=]| ${runtimeState}\b)|^now:`, weak: true }
  ]
}
