import type { Evidence } from "../cue.ts"
import { anyOf, cased, everywhere, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  citesWork,
  clauseIs,
  commentHas,
  describesArgument,
  either,
  follows,
  inProse,
  inTestSteps,
  isAboutCode,
  isAboutName,
  isAboutValue,
  isAside,
  isChecked,
  isConditional,
  isForeign,
  isRelative,
  isRuntime,
  not,
  precedes,
  says,
  subjectIs
} from "../readings.ts"
import { awaitsVerb, hasPresentEffect, isAboutActor, isActive, isMainClause, pastForm } from "../tense.ts"
import {
  be,
  clauseStart,
  codeNoun,
  condition,
  designVerbs,
  determiner,
  pastVerb,
  preposition,
  runtimeNoun
} from "../word-classes.ts"

const formerly = anyOf("previously formerly originally historically")

const earlierCode = anyOf(
  "hard-?coded duplicated inlined? embedded scattered separate spread copy-pasted located lived missing"
)

const fault = anyOf(
  "broken? crashed dropped lost bypassed discarded omitted missed masked regressed leaked swallowed threw hung exceeded silently"
)

/** Credit, or a product's other name. */
const isAttribution = either(
  both(says(/ly$/), precedes(/^ existing\b/)),
  precedes(/^,? (?:known as|written by|from|by|based on|authored|published)\b/i),
  both(says(/^formerly ?$/i), precedes(/^ ?[A-Z][a-z]+(?: [^()]{0,30})?\)/)),
  says(/^originally (?:created|developed)/i)
)

const isAttributive = follows(
  pattern`\b(?!that )(?:${determiner}|to|of|with|from) $|\b(?:to \S+|${designVerbs}|covers|storing|holding|containing) $`
)

/** "A module that previously failed", "we've previously loaded it": earlier in the same run. */
const isEarlierInRun = follows(/\ban? [\w-]+ (?:that|which) $|\b(?:under|in|with|at) which the \S+ $|'ve $/i)

/** "Previously" is history as an adverb of the sentence, and not in "the previously focused tab". */
export const previously: Evidence = {
  kind: "past",
  hint: wordsOf(`${formerly} old_: was_:`),
  unless: either(isForeign, isAttribution, describesArgument, both(isEarlierInRun, not(says(pattern`${fault}$`)))),
  cues: [
    {
      example: "Previously, the total was cached",
      words: pattern`${clauseStart}${formerly}(?:[,:]| (?=(?:${determiner}|we|it|they|there|was|in|only|would|\d+)\b|[\x60"]))`,
      unless: isConditional
    },
    {
      example: "Previously tax was added per line",
      words: cased`${clauseStart}(?:[Pp]reviously|[Ff]ormerly) (?![a-z]+(?:ed|en|own|ing)\b|set|sent|built|run|read|held|active|known|found|relevant|valid|visible|available)(?=\S)`
    },
    {
      example: "Previously skipped the header",
      words: pattern`${clauseStart}${formerly} (?:${pastVerb}|sent) (?=(?:${determiner}|because|here|two|by an?)\b|[\x60\d]|\w+_\w|(?<=used )(?!${runtimeNoun}\b|${preposition}\b)\w)`
    },
    {
      example: "This previously returned a list",
      words: pattern`(?:\bthis|${clauseStart}it|${clauseStart}we) ${formerly} ${pastVerb}\b`,
      unless: either(isConditional, both(says(/^we/i), precedes(/\bso\b/)))
    },
    {
      example: "An empty cart would previously throw",
      words: pattern`\b(?:would|could|did not|didn't) ${formerly}\b|\b${formerly} (?:would|could|did not|didn't)\b|\b(?:failed|crashed|threw|broke) ${formerly}\b`,
      unless: either(isConditional, isAboutValue)
    },
    {
      example: "The shape that previously crashed the printer",
      words: pattern`\b${formerly} ${fault}\b`,
      unless: either(isConditional, isAttributive, precedes(pattern`^ ${runtimeNoun}\b`))
    },
    {
      example: "Theme choice (previously stored in a cookie)",
      words: pattern`(?<=\()${formerly} (?:${pastVerb}(?= (?:in|as|via|inside|on)\b)|in\b)|\b(?:was|were) ${formerly} in\b|(?<=\((?:it )?)was ${formerly}\b(?! ${preposition}\b)`,
      unless: either(isAboutValue, isConditional, inTestSteps)
    },
    {
      example: "The wrapper previously retried twice",
      words: pattern`\b(?:${codeNoun}|path|callers?|ui|scenario) (?:that |which )?(?:was |were )?${formerly} (?:only )?(?:${pastVerb}|read)\b(?! by)`,
      unless: either(
        isConditional,
        inProse,
        says(/originally called$/),
        precedes(pattern`^ (?:via|with|using|can|may|is|are|${runtimeNoun})\b`),
        both(says(/ that were /), precedes(/^\.?$/))
      )
    },
    {
      example: "Limits that were previously hardcoded",
      words: pattern`\b${formerly} ${earlierCode}\b`,
      unless: either(isConditional, both(isAttributive, not(says(/separate|duplicated/))), isAboutValue)
    },
    {
      example: "This was originally a class",
      words: pattern`\b(?:was|were) ${formerly} (?:an? |the |\x60|named|called (?=\x60)|done|handled|implemented|part of|[a-z]+ing\b)`,
      unless: either(isRuntime, isAboutValue)
    },
    {
      example: "The flag was previously ignored, so nothing was sent",
      words: pattern`\b(?:was|were) (?:also )?${formerly} (?:not )?${pastVerb}\b`,
      when: either(isAboutCode, isAside, precedes(/, so\b|, [a-z]+ing\b/), commentHas(/\bnow\b/i)),
      unless: isRuntime
    },
    {
      example: "The exporter previously wrote the totals last",
      words: pattern`(?<=[\w)\x60] )(?<!\b(?:${be}|${determiner}|has|have|had|we|you|of|for|to|with|from|and|or|not|on|in) )${formerly} (?:only )?${pastVerb} (?=(?:${determiner}|only|it|(?!using)[a-z]+ing)\b|\x60)`,
      unless: either(isConditional, isAboutValue)
    },
    {
      example: "The colon, which previously failed validation",
      words: pattern`(?<!\b(?:${be}|${determiner}|we|it) )\b${formerly} ${pastVerb}\b`,
      when: either(
        subjectIs(/\b(?:that|which) $/),
        isAboutCode,
        isAboutName,
        follows(/^regression\b/i),
        commentHas(/\bnow\b/i)
      ),
      unless: either(
        isAboutValue,
        isAttributive,
        isConditional,
        precedes(/^ (?:by|via|with|using|can|may|is|are|such as|above)\b/),
        precedes(pattern`^ (?:\S+ )?${runtimeNoun}\b`)
      )
    },
    {
      example: "The doctor previously checked just the default path",
      words: pattern`(?<!\b(?:${be}|${determiner}|has|have|had|we|you|users?|clients?|and|or) )\bpreviously (?:${pastVerb}|read)(?= \S+ \S+ \S)`,
      when: subjectIs(/^(?:.*\b(?:but|this) )?(?:\S+ ){1,3}$/i),
      unless: either(
        isConditional,
        isAboutValue,
        isAttributive,
        subjectIs(/^[A-Z][a-z]+ $/),
        both(follows(/, $/), precedes(/^ [a-z]+s,/)),
        precedes(pattern`^ (?:${preposition}\b|using\b|(?:\S+ )?${runtimeNoun}\b)|\b(?:is|are|can|must|should)\b`)
      )
    },
    {
      example: "The export command previously bailed with a stack trace",
      words: everywhere`\b(?:previously|historically|originally) (?:only ever |only |always |never |just |each )?(?:${pastForm}|set|read|would)(?= \S)`,
      when: both(
        not(clauseIs(pattern`\b(?:${be}|has|have|had|${determiner}|${preposition}|'ve) $|\b${condition} `)),
        either(
          clauseIs(/\b(?:it|which|that|and) $|[\x60)] $/),
          both(awaitsVerb, either(clauseIs(/^(?:the|this|both) /i), isAboutName, says(/^historically/)))
        )
      ),
      unless: either(
        isChecked,
        isAboutActor,
        isAboutValue,
        inProse,
        both(isAttributive, not(clauseIs(/\bthat $/))),
        says(/^originally (?:requested|reported|created|backed|headed)/),
        both(
          precedes(pattern`^ (?:${preposition}|up|using)\b`),
          not(clauseIs(/[\x60)] $/)),
          not(says(/(?:bail|fail|crash)ed$/))
        ),
        both(clauseIs(/\band $/), not(isActive), not(says(pattern`${fault}$`)))
      )
    },
    {
      example: "Originally just hard-coded to the working directory",
      words: pattern`^(?:originally|historically) (?:just |only )?(?:hard.?coded|\w*[a-z]\w* (?:just |only )?${pastForm})|^previously \S+ [^,]*, (?:which|leaving|causing|so \S+ \S*ed)\b`,
      unless: isConditional
    },
    {
      example: "The wizard was previously unreachable",
      words: pattern`\b(?:was|were) (?:also )?(?:previously|formerly|historically)\b`,
      when: both(
        isMainClause,
        not(follows(/\b(?:because|meaning) [^,]*$/)),
        clauseIs(/^(?!it |an? )\S/i),
        not(precedes(/^ \S+ by\b/))
      ),
      unless: either(isRuntime, isAboutValue, isAboutActor, hasPresentEffect)
    },
    {
      example: "Previously thrown as a plain error",
      words: pattern`${clauseStart}(?:previously|formerly) (?:${pastForm}|thrown|written|done)(?= (?:as|from|inline|inside|only)\b)|\b(?:formerly|originally) (?:lived )?in (?=\x60|\S+\.[a-z]{2}\b)`,
      unless: isConditional
    },
    {
      example: "A reply previously showed up as a new thread",
      words: everywhere`(?<=[\w)\x60] )previously (?:never |only )?(?:(?:showed|ended|blew|came) up|had no|${pastForm}(?= (?:as an?|nothing|no)\b))|(?<=\b(?:here|there) )previously(?=\.|$)|\bpreviously never ${pastForm}`,
      unless: either(
        clauseIs(pattern`\b(?:${be}|has|have|had|${determiner}(?<!that)) $|\b${condition} `),
        isAboutActor,
        inProse
      )
    },
    {
      example: "A remote with a port previously got refused (#412)",
      words: pattern`\b(?:previously|historically)(?= (?!been\b)\S+ \S+ \S)`,
      when: citesWork,
      unless: either(
        isRelative,
        isAttributive,
        isAboutValue,
        isAboutActor,
        isConditional,
        clauseIs(/\b(?:has|have|had|is|are) $/),
        both(precedes(/^ [a-z]+(?:ed|en|t)\b/), not(precedes(/^ (?:kept|got)\b/)))
      )
    },
    {
      example: "Kept whole, as formerly",
      words: pattern`\b${formerly}\b(?!-)|^(?:old|was):`,
      unless: either(isRelative, isAttributive, isAboutValue, precedes(/^ [a-z]+ed\b/)),
      weak: true
    }
  ]
}
