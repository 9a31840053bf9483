import type { Evidence } from "./evidence.ts"
import { anyOf, cased, pattern } from "./pattern.ts"
import {
  both,
  commentHas,
  either,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isAboutCode,
  isAboutName,
  isAboutValue,
  isAside,
  isConditional,
  isForeign,
  isRelative,
  isRuntime,
  isTrailing,
  not,
  onDeclaration,
  precedes,
  says,
  sentenceHas,
  subjectIs
} from "./readings.ts"
import {
  adverb,
  be,
  clauseStart,
  codeNoun,
  determiner,
  pastVerb,
  preposition,
  quantity,
  runtimeNoun,
  ticket,
  upTo
} from "./word-classes.ts"

/** Nothing is "used to be" or "used to crash" in the sense of serving a purpose. */
const habit =
  anyOf(`be live have exist sit happen crash leak hang fail lose silently always just say mean rely depend come go
  belong wedge deadlock panic work stay behave end_up fall swallow hard-?code disagree copy-paste omit miss claim`)

/** A whole clause with one of these tells of a fault more often than of a purpose. */
const misbehaviour =
  anyOf(`drop throw return leave surface break ignore collapse exit bypass overwrite clobber block discard
  reject accept treat assume require emit produce end appear show_up take get do`)

/** What a test's tools are there for. */
const testing = anyOf(
  "test verify prove assert check exercise simulate mock stub ensure confirm detect track capture inject drive"
)

const isInstrumental = follows(
  pattern`(?:\b${be}|'s|\band|\bor|\bbut|\bwhen|\bif)(?: ${adverb}| then| already| often| now| later| here)* $|\bnever $`
)

/** The rest of the sentence is in the past, as a statement of purpose is not. */
const goesOnInPast = either(
  precedes(
    pattern`\b(?:now|no longer)\b|(?:, so|, which|— which|, and|— so) ${upTo(8)}(?:was|were|never|could|would|meant|made|caused|broke|left|had|did)\b|\bwhich (?:silently )?[a-z]{3,}ed\b`
  ),
  follows(/\b(?:regression|bug)\b/i)
)

/** "The parser used to…" is a clause, where "Key used to…" is a label. */
const hasFullSubject = either(
  subjectIs(pattern`(?:^|, |\b(?:and|so|because|but|where|how|what|why) )${determiner}\b[^,]*[^,] $`),
  isAboutName
)

const formerly = anyOf("previously formerly originally historically")

const earlierCode = anyOf(
  "hard-?coded duplicated inlined? embedded scattered separate spread copy-pasted located lived missing"
)

const fault = anyOf(
  "broken? crashed dropped lost bypassed discarded omitted missed masked regressed leaked swallowed threw hung silently"
)

/** Credit, or a product's other name. */
const isAttribution = either(
  both(says(/ly$/), precedes(/^ existing\b/)),
  precedes(/^,? (?:known as|written by|from|by|based on|authored|published)\b/i),
  both(says(/^formerly ?$/i), precedes(/^ ?[A-Z][a-z]+(?: [^()]{0,30})?\)/)),
  says(/^originally (?:created|developed)/i)
)

const isAttributive = follows(pattern`\b(?!that )(?:${determiner}|to|of|with|from) $`)

const value = String.raw`(?:(?:lines? )?${quantity}|\x60[^\x60]+\x60|"[^"]+"|'[^']+')`

/** "Each caller used to parse this itself", "(was 20)": an account of code that is gone. */
export const formerBehaviour: Evidence = {
  hint: pattern`\bused\s+to\b|\b${formerly}\b|\b(?:was|were|bug|regression|where|before|until|prior)\b|\bold:`,
  fault: "describes code that is gone",
  unless: either(isForeign, isAttribution),
  cues: [
    {
      words: pattern`\bused to ${habit}\b`,
      unless: either(
        isInstrumental,
        isConditional,
        both(isAboutValue, not(inTest)),
        both(
          subjectIs(/\b(?:what|[a-z]+s that) $/),
          says(/be$/),
          not(precedes(/^ (?:in|inlined?|duplicated|here|part)\b/))
        ),
        both(subjectIs(/^$/), not(says(/ (?:be|live)$/)))
      )
    },
    {
      words: pattern`\b(?:we|it|they|this|these|both) (?:${adverb} )?used to [a-z-]+`,
      unless: either(isConditional, follows(pattern`\b(?:${be}|${runtimeNoun}|the [\w-]+) (?:that )?$`))
    },
    { words: pattern`\b(?:that|which|what) used to (?!be\b)[a-z-]+`, unless: both(isAboutValue, not(inTest)) },
    {
      words: pattern`(?<=[\w)\x60] )used to (?!${testing}\b|be\b)[a-z-]+`,
      when: either(
        goesOnInPast,
        subjectIs(/\bthis \S+(?: \S+)? $/i),
        both(
          not(onDeclaration),
          not(isTrailing),
          not(inProse),
          not(isAboutValue),
          not(follows(/^\x60[^\x60]*\x60 - /)),
          precedes(/^.{10,}(?:, | — |; |: )/),
          either(subjectIs(/^(?:the|an?) (?:\S+ ){1,4}$|\x60 $/i), subjectIs(/["'] $/))
        ),
        both(says(pattern` ${misbehaviour}$`), precedes(/^ (?:it|them|this|these)\b/)),
        both(
          hasFullSubject,
          either(
            both(
              says(pattern` ${misbehaviour}$`),
              precedes(/^.{30}/),
              not(both(onDeclaration, follows(/^(?:\S+ ){1,5}$/)))
            ),
            precedes(/^ (?:on|away|past|through|up) (?:into|to)\b/),
            both(subjectIs(/\bhere $/), not(onDeclaration)),
            both(inTest, not(isTrailing), precedes(/^.{40}/), not(both(onDeclaration, subjectIs(/^an? /i)))),
            both(
              not(inProse),
              ({ setting }) => !setting.showsSample,
              subjectIs(/^(?!an? )(?:\S+ ){1,4}$/i),
              commentHas(/\bnow\b(?! that|\()|\bno longer\b/i)
            )
          )
        )
      ),
      unless: either(
        isInstrumental,
        subjectIs(/\b(?:is|are|returns|holds|creates)\b|\b(?:it|we|they) $/i),
        precedes(/^[^,;—]{0,60} (?:is|are|must|should|depends) /)
      )
    },
    { words: pattern`\bused to(?=[.,;)]|$)`, unless: isInstrumental },
    {
      words: pattern`${clauseStart}${formerly}(?:[,:]| (?=(?:${determiner}|we|it|they|there|was|in|only|would|\d+)\b|[\x60"]))`,
      unless: isConditional
    },
    {
      words: cased`${clauseStart}(?:[Pp]reviously|[Ff]ormerly) (?![a-z]+(?:ed|en|own|ing)\b|set|sent|built|run|read|held|active|known|found)(?=\S)`
    },
    { words: pattern`${clauseStart}${formerly} ${pastVerb} (?=(?:${determiner}|because|here)\b|[\x60\d])` },
    {
      words: pattern`(?:\bthis|${clauseStart}it|${clauseStart}we) ${formerly} ${pastVerb}\b`,
      unless: either(isConditional, both(says(/^we/i), precedes(/\bso\b/)))
    },
    {
      words: pattern`\b(?:would|could|did not|didn't) ${formerly}\b|\b${formerly} (?:would|could|did not|didn't)\b|\b(?:failed|crashed|threw|broke) ${formerly}\b`,
      unless: either(isConditional, isAboutValue)
    },
    {
      words: pattern`\b${formerly} ${fault}\b`,
      unless: either(isConditional, isAttributive, precedes(pattern`^ ${runtimeNoun}\b`))
    },
    {
      words: pattern`(?<=\()${formerly} (?:${pastVerb}(?= (?:in|as|via|inside|on)\b)|in\b)|\b(?:was|were) ${formerly} in\b`,
      unless: either(isAboutValue, isConditional, inTestSteps)
    },
    {
      words: pattern`\b(?:${codeNoun}|path|callers?|ui|scenario) (?:that |which )?(?:was |were )?${formerly} (?:only )?(?:${pastVerb}|read)\b(?! by)`,
      unless: either(
        isConditional,
        inProse,
        says(/originally called$/),
        precedes(pattern`^ (?:via|with|${runtimeNoun})\b`)
      )
    },
    {
      words: pattern`\b${formerly} ${earlierCode}\b`,
      unless: either(isConditional, both(isAttributive, not(says(/separate|duplicated/))), isAboutValue)
    },
    {
      words: pattern`\b(?:was|were) ${formerly} (?:an? |the |\x60|named|called (?=\x60)|done|handled|implemented|part of|[a-z]+ing\b)`,
      unless: either(isRuntime, isAboutValue)
    },
    {
      words: pattern`\b(?:was|were) (?:also )?${formerly} (?:not )?${pastVerb}\b`,
      when: either(isAboutCode, isAside, precedes(/, so\b|, [a-z]+ing\b/), commentHas(/\bnow\b/i)),
      unless: isRuntime
    },

    {
      words: pattern`(?<=[\w)\x60] )(?<!\b(?:${be}|${determiner}|has|have|had|we|you|of|for|to|with|from|and|or|not|on|in) )${formerly} (?:only )?${pastVerb} (?=(?:${determiner}|only|it|[a-z]+ing)\b|\x60)`,
      unless: either(isConditional, isAboutValue)
    },
    {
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
        precedes(/^ (?:by|via|with|such as|above)\b/),
        precedes(pattern`^ (?:\S+ )?${runtimeNoun}\b`)
      )
    },
    {
      words: pattern`(?<!\b(?:${be}|${determiner}|has|have|had|we|you|users?|clients?|and|or) )\bpreviously (?:${pastVerb}|read)(?= \S+ \S+ \S)`,
      when: subjectIs(/^(?:.*\b(?:but|this) )?(?:\S+ ){1,3}$/i),
      unless: either(
        isConditional,
        isAboutValue,
        isAttributive,
        subjectIs(/^[A-Z][a-z]+ $/),
        precedes(pattern`^ (?:${preposition}\b|(?:\S+ )?${runtimeNoun}\b)|\b(?:is|are|must|should)\b`)
      )
    },
    {
      words: pattern`^(?:before|until|prior to) (?:(?:pr |issue |gh)?${ticket}|this (?:test|check|guard))\b`,
      when: precedes(pattern`^,? ${upTo(8)}${pastVerb}\b`)
    },
    {
      words: pattern`\b(?:was|were) (?:duplicated|copy-pasted|hard-?coded|dead code)\b`,
      unless: either(isRuntime, isAboutValue)
    },
    {
      words: pattern`(?<=\(|, |^| - )was:? ${value}(?=$|[),;.]| [-—]| before\b)`,
      unless: either(both(inTestSteps, not(follows(/\($/))), both(inTest, says(/["']$/)))
    },
    { words: pattern`^was:? (?=\S*[^a-z ]\S*$)`, when: both(isTrailing, not(inTest)) },
    {
      words: pattern`(?<=\()was (?:incorrectly |wrongly )?(?!pending|running|waiting)[a-z]+ing\b`,
      unless: either(inTestSteps, precedes(/^[^)]*\b(?:but|now)\b/))
    },
    { words: pattern`\b(?:was|were) (?:causing|breaking|leaking|the bug)\b`, unless: isRuntime },
    {
      words: pattern`\b(?:bug|issue|regression|vulnerability)(?: fix)?(?: where| was that| in which|(?<=bug):) ${upTo(6)}(?:was|were|did|didn't|would|caused)\b`,
      unless: inProse
    },
    {
      words: pattern`(?<=^regression(?: tests?| guard)?(?: for)?(?: [^:]{1,50})?: (?:[^ ;]{1,40} ){1,12})
        (?:was|were|didn't|did not|(?:never|silently) [a-z]+ed|caused|threw|crashed|(?<!\b${determiner} )${pastVerb}(?= (?:the|an?|every|it|[a-z]+ [a-z]+s by)\b))\b`,
      unless: either(isConditional, isRelative, sentenceHas(/\b(?:must|should)\b/))
    },
    {
      words: pattern`(?<=\bregression\b[^:]{0,60}(?::| where) (?:[^ ;]{1,40} ){1,8})(?:was|were)\b`,
      unless: either(isConditional, isRelative, sentenceHas(/\b(?:must|should)\b/))
    },
    {
      words: pattern`\bthe (?:original )?bug (?:was (?!not|fixed|reported|filed|found|confirmed|originally)|broke|caused|this \S+ (?:already )?fixe[sd])|\bthe original (?:\S+ )?bug\b`,
      unless: isConditional
    },
    { words: pattern`(?<=[\w)\x60] )used to [a-z]+`, when: hasFullSubject, unless: isInstrumental, weak: true },
    {
      words: pattern`\b${formerly}\b(?!-)|^(?:old|was):`,
      unless: either(isRelative, isAttributive, isAboutValue, precedes(/^ [a-z]+ed\b/)),
      weak: true
    }
  ]
}
