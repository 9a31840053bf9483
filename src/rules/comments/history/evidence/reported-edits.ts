import type { Evidence } from "../cue.ts"
import { anyOf, cased, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  codeHas,
  either,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isAboutCode,
  isAboutValue,
  isAside,
  isAsserted,
  isForeign,
  isPlan,
  isRuntime,
  isTrailing,
  nearbyCodeHas,
  not,
  precedes,
  says,
  sentenceHas
} from "../readings.ts"
import { clauseStart, codeNoun, designVerb, determiner, quantity, ticket, upTo, word } from "../word-classes.ts"

const degree = `(?:${anyOf("further temporarily slightly significantly drastically")} )?`

const resized = anyOf(
  "increased decreased reduced raised lowered bumped doubled halved relaxed tightened widened shortened"
)

const reworked = anyOf(
  "updated changed modified refactored rewritten simplified switched adjusted fixed enhanced converted"
)

const purpose = `to (?:${designVerb}|match|reflect|be|avoid|prevent|fix|only|not|make)`

const hasNumber = codeHas(/^.*\d/)

/** "Updated on every tick": how the program treats a value. */
const saysHow = either(
  says(/^(?:\S+ ){1,2}(?:by|on|when|if|once|at|via|in|during) /i),
  precedes(/^[^;—(]*\b(?:whenever|when|each time|every time|on every|on each)\b/i)
)

/** "Updated rows are sent to…": the participle is an adjective, and the verb comes later. */
const isAdjective = says(/ (?:is|are|will|should|must|can|may|have|has|gets?|needs?) /i)

/** "Raised from 3 to 8", "Updated to take a locale": a line of a commit message. */
export const reportedEdits: Evidence = {
  kind: "edit",
  hint: wordsOf(`${resized} ${reworked} added replaced migrated reverted inlined consolidated up_from down_from`),
  unless: either(isForeign, isPlan, both(isRuntime, not(follows(/\([^()]*$/))), inProse, isAdjective),
  cues: [
    {
      example: "Raised from 3 to 8",
      words: pattern`${clauseStart}${degree}(?:${resized}|changed|updated|adjusted|simplified) ${upTo(3)}from (?:${quantity}|original\b)`,
      unless: both(
        inTestSteps,
        either(isAsserted, not(says(pattern`^${degree}${resized}`))),
        not(precedes(/\bto (?:account|handle|avoid|allow)|\bfor\b/))
      )
    },
    {
      example: "Increased margin",
      words: pattern`^${degree}${resized}\b`,
      when: both(isTrailing, hasNumber),
      unless: either(
        isAsserted,
        precedes(/^(?:-| (?:by|on|when|if|once|in|at|after)\b)/),
        both(inTest, not(precedes(/^ (?:timeout|threshold|tolerance|for|to)/)))
      )
    },
    {
      example: "Eight workers (up from 3)",
      words: pattern`(?<=[(,] ?)(?:up|down|${resized}) from ${quantity}`,
      unless: inTestSteps
    },
    {
      example: "Lowered to 5 for slow disks",
      words: pattern`${clauseStart}${degree}${resized} ${upTo(3)}(?:to|for)\b`,
      when: either(hasNumber, precedes(/^ \d/)),
      unless: either(saysHow, both(isAsserted, not(precedes(/\b(?:due to|after|CI)\b/))))
    },
    {
      example: "Updated to take a locale",
      words: pattern`${clauseStart}${reworked} ${purpose}\b`,
      unless: either(saysHow, says(/^(?:converted|fixed to (?:be|match|the))/i))
    },
    {
      example: "Tests updated to use the fake clock",
      words: pattern`(?<=\b${codeNoun} )(?:updated|changed|refactored|rewritten|simplified) ${purpose}\b`,
      unless: saysHow
    },
    {
      example: "Switched to a set",
      words: pattern`^(?:changed|switched|reverted) (?:back )?(?:from|to)\b`,
      unless: either(
        isAsserted,
        precedes(/^ \S+: /),
        both(inTestSteps, not(precedes(/\bto avoid\b|^ (?:an? )?(?:actual|valid|correct)\b/)))
      )
    },
    {
      example: "Updated regex to accept tabs",
      words: cased`(?:^|(?<=: | - ))(?:Updated|Changed|Fixed|Replaced|Added|Simplified|Switched) (?!to |with |for )${upTo(4)}(?:${purpose}|from ${word} to)\b`,
      unless: either(
        saysHow,
        both(says(/^Fixed/), not(precedes(/^ [^(]/))),
        says(
          /^Fixed (?!.* to (?:use|handle|support)$)|^Updated .* to (?:be|send|store|write|pass|apply|persist|set|merge|return)/
        )
      )
    },
    {
      example: "Replaced the timer with an event",
      words: cased`(?:^|(?<=: | - ))Replaced (?!with |by )${upTo(4)}with\b`,
      unless: either(saysHow, isAsserted)
    },
    {
      example: "Added missing await",
      words: cased`(?:^|(?<=: | - ))Added (?:missing\b|${upTo(3)}${codeNoun}\b(?= (?:to|for)\b))`,
      unless: saysHow
    },
    {
      example: "Added for #77",
      words: cased`^(?:Added|Updated) (?:for|to (?:support|fix|prevent|avoid|handle))\b`,
      when: either(isTrailing, precedes(pattern`^ (?:\S+ )?${ticket}`))
    },
    {
      example: "Converted from a class to a hook",
      words: cased`^Converted (?:from ${upTo(3)}to|to) ${upTo(2)}(?:${codeNoun}|architecture|[\w]+-based)\b`
    },
    {
      example: "The pager has been refactored",
      words: pattern`\b(?:(?:has|have) been|was|were) (?:refactored|simplified|rewritten|inlined|consolidated|updated to|changed to)\b`,
      when: either(isAboutCode, isAside, says(/refactored|been simplified/))
    },
    {
      example: "We switched to polling",
      words: pattern`\b(?:we|i)(?:'ve| have)? (?:refactored|switched (?:to|from)|migrated (?:to|from))\b`,
      unless: inTestSteps
    },
    {
      example: "Tax table (updated for the flat rate)",
      words: cased`(?:${clauseStart}Updated|(?<=\()updated) for (?!each|every|all\b)|${clauseStart}(?:Updated|Changed|Modified|Refactored) to (?!(?:${determiner}|true|false|null|be|point|reflect|contain|hold)\b)[a-z]+(?= \S)|(?<=: )Changed from\b|^Migrated from\b`,
      unless: either(saysHow, both(isAsserted, not(isTrailing)), both(says(/^Migrated/), nearbyCodeHas(/migrat/i)))
    },
    {
      example: "Reduced logging to avoid noise",
      words: pattern`${clauseStart}${degree}${resized} ${upTo(2)}(?:to (?:avoid|prevent|allow|reduce|account|accommodate|handle|fit)|for (?:CI|better|slow\w*))\b|^(?:bumped|increased|lowered|tightened|relaxed) from\b`,
      unless: saysHow
    },
    {
      example: "The cap, tightened from 25% last spring",
      words: pattern`(?<!\b(?:is|are|be|gets?) )\b(?:${resized}|adjusted) from (?:${quantity}|\S+ original\b)`,
      when: either(not(inTest), isAside, sentenceHas(pattern`${ticket}`)),
      unless: isAboutValue
    },
    {
      example: "Added as part of #412",
      words: pattern`^(?:added|changed|fixed|updated) (?:as part of|as of|due to|after|for|in) (?:\S+ )?${ticket}`
    },
    {
      example: "Simplified pager",
      words: pattern`^(?:added|updated|changed|simplified|fixed|${resized})\b(?! (?:by|on|when|in|to|at)\b)`,
      unless: sentenceHas(/ (?:is|are) /),
      weak: true
    }
  ]
}
