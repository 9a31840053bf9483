import { pattern } from "../pattern.ts"
import {
  awaitsMoment,
  both,
  citesWork,
  clauseIs,
  codeHas,
  describesArgument,
  either,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isAboutCode,
  isAside,
  isChecked,
  isConditional,
  isConsequence,
  isForeign,
  isGeneral,
  isJotting,
  isPlan,
  isRelative,
  not,
  onDeclaration,
  precedes,
  says,
  sentenceHas,
  showsSample,
  subjectIs,
  type Reading
} from "../readings.ts"
import { adverb, plainlyDesign, runtimeNoun } from "../word-classes.ts"

/** "For now", "now that" and "the now-empty list" are not about an earlier version. */
export const now = String.raw`(?<!\b(?:for|right|by|until|from|just|till|to|as of|the|a) |[.\w-]|[<>=] )now(?![-(.'’]\w|\(| that\b)`

export const adverbs = `(?:${adverb} ){0,2}`

export const hasContrast: Reading = both(
  precedes(/^[^;—]{0,80}(?:, not |\(not )/),
  either(not(inTestSteps), not(sentenceHas(/\d|\b[A-Z]\b/)))
)

/** Something besides the verb says that this is about the design. */
export const isDesign: Reading = either(isGeneral, isAboutCode, isAside, hasContrast)

/** "The same id now resolves", "Touch it again → now newest": one step is set against another. */
export const comparesSteps: Reading = either(
  sentenceHas(/\b(?:same|again|second|still|first|after|step \d)\b|→|->|=/i),
  subjectIs(pattern`\b(?:it|${runtimeNoun}) $`)
)

export const isStep: Reading = both(
  either(isChecked, both(isConsequence, not(isDesign)), both(isRelative, not(follows(/(?:[,(] ?|[a-z]{3} )which $/)))),
  not(isAside)
)

/** "The class now has these methods": what the reader's own code, as shown, has achieved. */
export const explainsSample: Reading = either(
  both(showsSample, not(inTest), not(isAside)),
  sentenceHas(/^(?:above|with (?:this|these|that))\b|\bthe (?:above|following methods)\b/i)
)

/** "Scan Now" is a button, and "Now returns the time" documents `Now()`. */
const isPartOfName = both(
  says(/^Now\b/),
  either(follows(/\b[A-Z][a-z]+ $/), both(onDeclaration, codeHas(/^.*[ )]Now\(.*\{$/m)))
)

/** "Now returns the current time" documents a clock, however its name is spelt below. */
const isClock = both(
  says(/^now (?:returns|reads|reports)\b/i),
  follows(/^$/),
  either(precedes(/\b(?:clock|current (?:\w+ )?time(?:stamp)?)\b/), codeHas(/^[^\n=]*\b[nN]ow(?:\(| +func\b)/))
)

/** "Now sync both ways" is an order, though "sync" and "read" can describe. */
const isOrder = both(says(/^now (?:sync|read|set)$/i), follows(/^$/))

/** "Only Linux is supported now" means for the time being. */
const isForNow = says(/^only (?:one|two|\d+|suitable|supports?|supported|works?)\b.* now$/i)

/** Readings that clear every cue of this kind. */
export const isInnocentNow: Reading = either(
  isForeign,
  isPlan,
  explainsSample,
  isPartOfName,
  isClock,
  isOrder,
  isForNow,
  awaitsMoment,
  says(/\bnow still\b/),
  both(clauseIs(/^the new \S+ (?:is )?$/i), not(onDeclaration), not(citesWork)),
  follows(/^returns? (?:the|all) (?:\S+ ){1,2}(?:that|which) $/i),
  follows(/\b(?:the|an?) \($|'ve $/i),
  says(/\bfully (?!support|handl|manag)/i),
  both(describesArgument, not(says(/^(?:is|are) /))),
  both(isJotting, not(isDesign), not(says(pattern`${plainlyDesign}|handled|managed`))),
  says(/\bnow stands?\b/i),
  follows(/^(?:safety|assert|then):/i),
  both(isConditional, not(subjectIs(/^(?:when|if) [^,]*, we $/i))),
  follows(/\byou(?:r|'ll)?\b|\bwhat we have $/i),
  both(subjectIs(/\b(?:was|were) .* but (?:it )?$/i), not(isAboutCode), says(/^(?:is|are) /)),
  both(inProse, subjectIs(/\b(?:same|by [a-z-]+ing)\b|^[a-z]+ing \S+ \S/i))
)
