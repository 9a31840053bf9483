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
  isAboutValue,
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
  sentenceHas,
  subjectIs,
  type Reading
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
  determiner,
  plainlyDesign,
  preposition,
  runtimeNoun,
  runtimeState,
  ticket,
  upTo
} from "./word-classes.ts"

/** "For now", "now that" and "the now-empty list" are not about an earlier version. */
const now = String.raw`(?<!\b(?:for|right|by|until|from|just|till|to|as of|the|a) |[.\w-]|[<>=] )now(?![-(.'’]\w|\(| that\b| on\b)`

const adverbs = `(?:${adverb} ){0,2}`

/** "We now merge the halves" is the next step of an algorithm. */
const stepVerb = anyOf(
  "add set run go call create build load read write send merge apply compute convert parse search fetch return take"
)

const auxiliary = anyOf(
  "have has should must will would can could may and but instead rather because since while otherwise however doesn don"
)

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

const hasContrast = both(
  precedes(/^[^;—]{0,80}(?:, not |\(not )/),
  either(not(inTestSteps), not(sentenceHas(/\d|\b[A-Z]\b/)))
)

/** Something besides the verb says that this is about the design. */
const isDesign = either(isGeneral, isAboutCode, isAside, hasContrast)

const isLikelyDesign = either(isDesign, isAboutPart, onDeclaration)

const tellsState = precedes(pattern`^ ?(?:be )?${runtimeState}\b`)

const placeInCode =
  /^ (?:the )?(?:\x60|[\w/-]+\.[a-z]{2,3}\b|use[A-Z]|\w+(?:Store|Service|Manager|Provider)\b|\S+ (?:hook|module|package|component)\b)/

const hasAgent = precedes(/^ (?:[a-z]+ly )?(?:by|in|via|through|from|at|under|during|per)\b/)

/** "The same id now resolves", "Touch it again → now newest": one step is set against another. */
const comparesSteps = either(
  sentenceHas(/\b(?:same|again|second|still|first|after|step \d)\b|→|->|=/i),
  subjectIs(pattern`\b(?:it|${runtimeNoun}) $`)
)

const isStep = both(
  either(isChecked, isConsequence, both(isRelative, not(follows(/(?:[,(] ?|[a-z]{3} )which $/)))),
  not(isAside)
)

/** "The class now has these methods": what the reader's own code, as shown, has achieved. */
const explainsSample: Reading = either(
  both(({ setting }) => setting.showsSample, not(inTest), not(isAside)),
  sentenceHas(/^(?:above|with (?:this|these|that))\b|\bthe (?:above|following methods)\b/i)
)

/** "Prices now come from the catalog": the present, set against a past that only the author saw. */
export const presentContrast: Evidence = {
  hint: /\bnow\b/i,
  fault: "sets the code against an earlier version",
  unless: either(
    isForeign,
    isPlan,
    explainsSample,
    follows(/^safety:/i),
    both(isConditional, not(subjectIs(/^(?:when|if) [^,]*, we $/i))),
    follows(/\byou(?:r|'ll)?\b|\bwhat we have $/i),
    both(subjectIs(/\b(?:was|were) .* but (?:it )?$/i), not(isAboutCode), says(/^(?:is|are) /)),
    both(inProse, subjectIs(/\b(?:same|by [a-z-]+ing)\b/i))
  ),
  cues: [
    {
      words: pattern`\b${now} ${adverbs}${plainlyDesign}\b`,
      unless: either(isChecked, precedes(/^ (?:such as|like|will|are)\b/))
    },
    {
      words: pattern`\b${now} (?:correctly|properly|automatically|consistently|always|also) [a-z]+(?:s|ed|t)\b`,
      unless: isChecked
    },
    {
      words: pattern`\b${now} ${adverbs}(?!passes\b)${designVerbs}\b(?! (?:such as|like|using|will|are)\b)`,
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
      words: pattern`\b${now} ${adverbs}(?!${stateVerbs}\b|${adverb} )[a-z-]{2,}[^su' ]s\b(?![-'])`,
      when: either(
        not(inTest),
        isDesign,
        onDeclaration,
        both(either(isAboutName, explains, precedes(/^ (?:\x60|\w+\.\w)/)), not(comparesSteps)),
        both(isTrailing, precedes(/^ to\b/))
      ),
      unless: either(isStep, inProse, subjectIs(/^$/))
    },
    {
      words: pattern`(?<=\b(?:we|they|both|all|these|[a-z]{2,}s\)?|and \S{1,40}) |[)—] )${now} ${adverbs}(?:${designVerb}|show)\b`,
      when: either(not(inTestSteps), isLikelyDesign, not(comparesSteps), says(/(?:use|require|live|come|default|go)$/)),
      unless: either(
        isStep,
        both(follows(/\bwe $/i), says(pattern` ${stepVerb}$`), not(isGeneral), not(isAside)),
        both(says(/pass$/), not(precedes(/^ (?:the|an?)\b/))),
        both(follows(/[)—] $/), not(says(/live$/))),
        follows(/\band $/)
      )
    },
    { words: pattern`\b(?:is |are )?${now} ${adverbs}${plainlyDesigned}\b`, unless: isChecked },
    {
      words: pattern`\b(?:is |are )?${now} ${adverbs}${designParticiple}\b`,
      when: either(
        not(inTestSteps),
        isDesign,
        hasAgent,
        both(not(comparesSteps), says(/^(?:is|are) (?!now (?:rendered|shown|displayed))/), not(subjectIs(/^the /i)))
      ),
      unless: either(
        isStep,
        both(says(/(?:done|read|used|split|owned|resolved)$/), not(hasAgent)),
        both(says(/owned$/), isAboutValue)
      )
    },
    {
      words: pattern`\b(?:is |are )?${now} ${adverbs}(?!${runtimeState}\b)[a-z-]+[^e ]ed\b`,
      when: either(isDesign, both(hasAgent, not(isAboutValue), either(not(inTest), precedes(/^ \S+ \w*[a-z][A-Z]/)))),
      unless: isStep
    },
    {
      words: pattern`\b(?:is |are )?${now} ${adverbs}(?:${designAdjective}|an? ${upTo(2)}${designThing})\b`,
      unless: either(
        follows(/\bthe \($/),
        both(says(/part of|relative|obsolete/), either(subjectIs(pattern`\b${runtimeNoun}\b|\bthey $|^all `), inProse))
      )
    },
    {
      words: pattern`(?<=\b(?:both|[a-z]{2,}[^su ]s) )${now} ${adverbs}(?!${runtimeState}\b|${preposition}\b|${determiner}\b|${auxiliary}\b|[a-z]+(?:ed|ing|s)\b)[a-z-]{3,}`,
      when: either(
        isDesign,
        both(not(inTest), subjectIs(/^(?:\S+ ){1,3}$/), not(subjectIs(/\b(?:was|has)\b|^[A-Z][a-z]*[^s] (?:the|all) /)))
      ),
      unless: either(isStep, inProse, precedes(/^(?:$|[.,;])/))
    },
    {
      words: pattern`\b(?:is|'s) now (?:an?|its own|just) (?=\S)`,
      unless: either(
        isStep,
        comparesSteps,
        inProse,
        isTrailing,
        precedes(/^(?:member|leaf|child|master|replica|leader|valid)\b/)
      )
    },
    { words: pattern`\b${now} ${upTo(3)}by default\b|\b(?:is|are) now fixed\b` },
    {
      words: pattern`\b${now}(?=(?: \([^()]*\))?, not | \(${ticket}\)(?! instead))`,
      unless: either(isStep, inProse, subjectIs(pattern`^${designVerb}\b|\bit $`))
    },
    { words: pattern`(?<=\()now (?:including|using|with|without|via|also|only)\b`, unless: inTestSteps },
    {
      words: pattern`\b${now} lives? (?:in|on|under|at)\b`,
      when: either(explains, precedes(codeName)),
      unless: either(isChecked, isAboutValue)
    },
    {
      words: pattern`\b(?:is |are )?${now} (?:in|at|under)\b`,
      when: precedes(placeInCode),
      unless: either(isStep, inTestSteps)
    },
    {
      words: pattern`\b(?:by default|unconditionally) ${now}|\bdefault is now\b|\b(?:is|are) now always\b`,
      unless: isChecked
    },
    {
      words: pattern`\b(?:is|are) ${now} ${adverbs}(?!${runtimeState}\b|${preposition}\b|the\b|being\b)[a-z-]+`,
      when: either(
        both(
          not(inTestSteps),
          not(inProse),
          either(
            both(onDeclaration, subjectIs(/^(?:this|the \S+(?: \S+)?) $/i)),
            both(explains, either(isAboutCode, isAboutName))
          )
        ),
        both(inTest, onDeclaration),
        both(says(/^are/), precedes(/^ when\b/))
      ),
      unless: either(isStep, subjectIs(pattern`\b(?:it|the ${runtimeNoun}) $`))
    },
    {
      words: pattern`\b(?:is |are )?${now} ${adverbs}(?:has|have|contains?|shows?|matches|in|at|an?|the|under|inside|just|purely)\b`,
      when: either(
        isDesign,
        both(isAboutName, subjectIs(/^\S+ $/), says(/^(?:is|are) now in$/), precedes(codeName)),
        both(subjectIs(/^(?:all \S+ )?$/i), not(inProse), precedes(/^ (?:\S+\/|this\b)/))
      ),
      unless: either(isStep, tellsState, follows(/^$|\b(?:we|should) $/i))
    },
    {
      words: pattern`\b(?:should|must|will) now ${adverbs}(?:be )?(?:${designVerb}|${designParticiple}|have)\b`,
      when: either(precedes(/\b(?:instead of|rather than)\b/), isAboutCode),
      unless: inProse
    },
    {
      words: pattern`\b(?:${plainlyDesign}|use|lives|live in|returns|(?:is|are) ${adverbs}(?:${designParticiple}|${designAdjective})) ${upTo(5)}${now}${clauseEnd}`,
      unless: either(
        isRuntime,
        says(/^(?:defaults|takes the|returns the)/i),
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
