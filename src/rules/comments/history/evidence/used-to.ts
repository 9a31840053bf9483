import type { Evidence } from "../cue.ts"
import { anyOf, everywhere, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  citesWork,
  clauseIs,
  commentHas,
  describesArgument,
  either,
  follows,
  inProse,
  inTest,
  isAboutName,
  isAboutValue,
  isConditional,
  isForeign,
  isTrailing,
  not,
  onDeclaration,
  opensComment,
  precedes,
  says,
  showsSample,
  subjectIs
} from "../readings.ts"
import { awaitsVerb } from "../tense.ts"
import { adverb, be, determiner, runtimeNoun, upTo } from "../word-classes.ts"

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
  "test verify validate prove assert check exercise simulate mock stub ensure confirm detect track capture inject drive"
)

/** What a value is there for. */
const serving =
  anyOf(`determine identify derive compute calculate decide distinguish disambiguate avoid prevent seed scope sign
  authenticate authori[sz]e represent indicate configure control generate create build store look specify label select target get_the construct make_sure define lookup sort describe communicate access manage
  keep_track inform populate`)

/** "@param salt - Bytes used to…", "Returns the key used to…". */
const isLabel = either(
  clauseIs(
    /\bdepends on |(?:[a-z]{3}s|i\.e\.) (?:the|an?) |\b(?:provides|defines|contains|returns|holds|describes) |:\w+:/
  ),
  follows(/^@|^[\w\x60*]+(?: \(.*\))?(?::| -) (?!\S+\(\) )|^(?:[A-Z][a-z]+|\w+ [a-z]+s) (?:the|an?) /),
  isTrailing,
  inProse
)

/** A purpose is told in a few words. */
const goesOnAtLength = precedes(/^.{45}|, | — /)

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

const isAboutThisCode = subjectIs(/\bthis \S+(?: \S+)? $/i)

/** Among statements, a clause that goes on to a second one is a story. A label stops short. */
const tellsStoryInline = both(
  not(either(onDeclaration, isTrailing, inProse, isAboutValue, follows(/^\x60[^\x60]*\x60 - /))),
  precedes(/^.{10,}(?:, | — |; |: )/),
  subjectIs(/^(?:the|an?) (?:\S+ ){1,4}$|[\x60"'] $/i)
)

const misbehaves = says(pattern` ${misbehaviour}$`)

const mishandlesIt = either(
  both(misbehaves, precedes(/^ (?:it|them|this|these)\b/)),
  precedes(/^ (?:\S+ ){0,3}(?:itself|themselves|by hand|twice)\b|^ (?:its|their) own\b/)
)

const labelsDeclaration = both(onDeclaration, follows(/^(?:\S+ ){1,5}$/))

const explainsTest = both(inTest, not(isTrailing), precedes(/^.{40}/), not(both(onDeclaration, subjectIs(/^an? /i))))

const isAnsweredByPresent = both(
  not(either(inProse, showsSample)),
  subjectIs(/^(?!an? )(?:\S+ ){1,4}$/i),
  commentHas(/\bnow\b(?! that|\()|\bno longer\b/i)
)

const readsAsHabit = either(
  both(misbehaves, precedes(/^.{30}/), not(labelsDeclaration)),
  precedes(/^ (?:on|away|past|through|up) (?:into|to)\b/),
  both(subjectIs(/\bhere $/), not(onDeclaration)),
  explainsTest,
  isAnsweredByPresent
)

/** "Used to" tells of a habit in "each caller used to parse this", and of a purpose in "used to sign requests". */
export const usedTo: Evidence = {
  kind: "past",
  hint: wordsOf("used_to"),
  unless: either(isForeign, describesArgument, clauseIs(/\b(?:with|from|using|is|are) the same (?:\S+ ){1,2}$/)),
  cues: [
    {
      example: "The export used to hang on empty sheets",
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
      example: "We used to parse this twice",
      words: pattern`\b(?:we|it|they|this|these|both) (?:${adverb} )?used to [a-z-]+`,
      unless: either(isConditional, follows(pattern`\b(?:${be}|${runtimeNoun}|the [\w-]+) (?:that )?$`))
    },
    {
      example: "The branch that used to retry",
      words: pattern`\b(?:that|which|what) used to (?!be\b|determine\b|identify\b)[a-z-]+`,
      unless: both(isAboutValue, not(inTest))
    },
    {
      example: "The importer used to skip blank rows, so totals were too low",
      words: pattern`(?<=[\w)\x60] )used to (?!${testing}\b|be\b)[a-z-]+`,
      when: either(
        goesOnInPast,
        isAboutThisCode,
        mishandlesIt,
        both(misbehaves, subjectIs(/\bhere $/), not(onDeclaration)),
        both(
          not(says(pattern` ${serving}$`)),
          not(subjectIs(/\bdepends on /)),
          either(tellsStoryInline, both(hasFullSubject, readsAsHabit))
        )
      ),
      unless: either(
        isInstrumental,
        subjectIs(/\b(?:is|are|returns|holds|creates)\b|\b(?:it|we|they) $/i),
        precedes(/^[^,;—]{0,60} (?:is|are|must|should|depends) /)
      )
    },
    {
      example: "Sorting here, as the caller used to, is too late",
      words: pattern`\bused to(?=[.,;)]|$)(?!, (?:as an|for) example|, e\.g)`,
      unless: isInstrumental
    },
    {
      example: "Every report used to reset its totals",
      words: everywhere`(?<=[\w)\x60"] )\bused to (?!${testing}\b|${serving}\b|be\b)[a-z\x60-]+`,
      when: either(
        both(inTest, either(not(opensComment), not(onDeclaration), goesOnAtLength)),
        both(not(opensComment), goesOnAtLength, not(showsSample)),
        clauseIs(/^[\w.]+\(\) $/),
        clauseIs(/^(?:every|each|both|nothing) |\bnothing $/i),
        follows(/\b(?:because|why|so|#\d+:) (?:\S+ ){1,5}$/),
        precedes(/\binstead\b/)
      ),
      unless: either(
        isInstrumental,
        not(awaitsVerb),
        isLabel,
        clauseIs(/^then $/),
        both(opensComment, isAboutValue, not(goesOnAtLength)),
        precedes(/^[^,;—]{0,60} (?:is|are|must|should|depends|remains) /)
      )
    },
    {
      example: "The digest used to be kept under one key (#412)",
      words: pattern`(?<=[\w)\x60] )used to (?!${serving}\b|read\b|name\b)[a-z-]+`,
      when: both(citesWork, hasFullSubject, awaitsVerb),
      unless: either(isInstrumental, isLabel, isConditional)
    },
    {
      example: "The pager used to count rows",
      words: pattern`(?<=[\w)\x60] )used to [a-z]+`,
      when: hasFullSubject,
      unless: isInstrumental,
      weak: true
    }
  ]
}
