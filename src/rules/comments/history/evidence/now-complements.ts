import type { Evidence } from "../cue.ts"
import { anyOf, cased, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  clauseIs,
  codeName,
  commentHas,
  either,
  explains,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isAboutCode,
  isAboutName,
  isAboutValue,
  isAsserted,
  isChecked,
  isConsequence,
  isTrailing,
  not,
  onDeclaration,
  precedes,
  says,
  subjectIs
} from "../readings.ts"
import {
  designAdjective,
  designParticiple,
  designThing,
  preposition,
  runtimeNoun,
  runtimeState,
  upTo
} from "../word-classes.ts"
import { adverbs, comparesSteps, isDesign, isInnocentNow, isStep, now } from "./now.ts"

const plainlyDesigned =
  anyOf(`handled managed implemented defined supported required allowed preferred deprecated nested
  included inherited enforced derived auto-[a-z]+ed`)

const tellsState = precedes(pattern`^ ?(?:be )?${runtimeState}\b`)

const placeInCode =
  /^ (?:the )?(?:\x60|[\w/-]+\.[a-z]{2,3}\b|use[A-Z]|\w+(?:Store|Service|Manager|Provider)\b|\S+ (?:hook|module|package|component)\b)/

const hasAgent = precedes(/^ (?:[a-z]+ly )?(?:by|in|via|through|from|at|under|during|per)\b/)

const describesPart = both(
  not(either(inTestSteps, inProse)),
  either(
    both(onDeclaration, subjectIs(/^(?:this|the \S+(?: \S+)?) $/i)),
    both(explains, either(isAboutCode, isAboutName))
  )
)

/** "Now" before what something is or where it is. "The queue is now empty" is a state at run time. */
export const nowComplements: Evidence = {
  kind: "present",
  hint: wordsOf("now"),
  unless: isInnocentNow,
  cues: [
    {
      example: "Tax is now handled by the server",
      words: pattern`\b(?:is |are )?${now} ${adverbs}${plainlyDesigned}\b`,
      unless: isChecked
    },
    {
      example: "Drafts are now stored in the browser",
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
        both(says(/^now/), follows(/\($/), precedes(/^ and\b/)),
        both(says(/owned$/), isAboutValue)
      )
    },
    {
      example: "Rows are now grouped by the server",
      words: pattern`\b(?:is |are )?${now} ${adverbs}(?!${runtimeState}\b)[a-z-]+[^e ]ed\b`,
      when: either(
        isDesign,
        both(
          hasAgent,
          either(not(isAboutValue), subjectIs(/^[A-Z]\w+s $/)),
          either(not(inTest), precedes(/^ \S+ \w*[a-z][A-Z]/))
        )
      ),
      unless: either(isStep, follows(/\bwe $/i))
    },
    {
      example: "The loader is now async",
      words: pattern`\b(?:is |are )?${now} ${adverbs}(?:${designAdjective}|an? ${upTo(2)}${designThing})\b`,
      unless: either(
        follows(/\bthe \($|\bthere $/i),
        both(says(/part of|relative|obsolete/), either(subjectIs(pattern`\b${runtimeNoun}\b|\bthey $|^all `), inProse))
      )
    },
    {
      example: "The price is now a decimal string",
      words: pattern`\b(?:is|'s) now (?:an?|its own|just) (?=\S)|(?<=\()now an? (?=\S)`,
      unless: either(
        isStep,
        comparesSteps,
        inProse,
        isTrailing,
        both(inTestSteps, follows(/\bthere ?$/i)),
        precedes(/^(?:member|leaf|child|master|replica|leader|valid)\b/)
      )
    },
    {
      example: "The limits now live in pageSizes",
      words: pattern`\b${now} lives? (?:in|on|under|at)\b`,
      when: either(explains, precedes(codeName)),
      unless: either(isChecked, isAboutValue)
    },
    {
      example: "Paging is now in pager.ts",
      words: pattern`\b(?:is |are )?${now} (?:in|at|under)\b`,
      when: precedes(placeInCode),
      unless: either(isStep, inTestSteps)
    },
    {
      example: "The helper is now strict about tabs, so callers need not trim their input",
      words: pattern`\b(?:is|are) ${now} ${adverbs}(?!${runtimeState}\b|${preposition}\b|the\b|being\b)[a-z-]+`,
      when: either(describesPart, both(inTest, onDeclaration), both(says(/^are/), precedes(/^ when\b/))),
      unless: either(isStep, subjectIs(pattern`\b(?:it|the ${runtimeNoun}) $`))
    },
    {
      example: "The wrapper now has a timeout",
      words: pattern`\b(?:is |are )?${now} ${adverbs}(?:has|have|contains?|shows?|matches|in|at|an?|the|under|inside|just|purely)\b`,
      when: either(
        isDesign,
        both(isAboutName, subjectIs(/^\S+ $/), says(/^(?:is|are) now in$/), precedes(codeName)),
        both(follows(/\([^()]*$/), says(/^(?:is|are) now (?:in|at)$/), not(inTest), not(isAboutValue)),
        both(subjectIs(/^all \S+ $/i), says(/have$/), not(inTest)),
        both(subjectIs(/^$/), not(inProse), precedes(/^ \S+\//))
      ),
      unless: either(isStep, tellsState, follows(/^$|\b(?:we|should) $/i))
    },
    {
      example: "Blank titles are now legal",
      words: pattern`\bare ${now} ${adverbs}(?!${preposition}\b|the\b|being\b|gone\b)[a-z-]+`,
      when: both(
        clauseIs(/^(?!the |all |both |they |these |those |its |their |there )(?:\S+ ){0,3}\S+s $/i),
        says(/(?:able|ible|al|valid|ed)$/)
      ),
      unless: either(isStep, inProse, isAboutValue, says(pattern`(?!valid)\b${runtimeState}$`))
    },
    {
      example: "A blank title is now refused instead of saved",
      words: pattern`\b(?:is |are |must )${now} ${adverbs}(?:be )?(?!${runtimeState}\b|${preposition}\b|being\b)[a-z-]+`,
      when: either(
        commentHas(/\b(?:previously|used to|regression|the old|legacy|no longer)\b/i),
        both(precedes(/^[^;]*\binstead of\b/), not(isConsequence), not(clauseIs(/^they /))),
        both(inTest, onDeclaration),
        both(isAboutName, clauseIs(/^\S+ $/), not(isAsserted), not(says(/^must|non-n/)))
      ),
      unless: either(isStep, inProse, isAboutValue)
    },
    {
      example: "The locale is now set in `boot`",
      words: pattern`\b(?:is|are) ${now} ${adverbs}[a-z-]+(?:ed|et)\b`,
      when: precedes(
        cased`^ (?:[a-z]+ly )?(?:by|in|via|through) (?:the )?(?:\x60|\w+[a-z][A-Z]|[\w-]+\.[a-z]{2,3}\b|\S+ (?:system|service|layer|module)\b)`
      ),
      unless: either(isStep, inProse, isAsserted, both(inTest, isTrailing))
    }
  ]
}
