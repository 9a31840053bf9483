import type { Evidence } from "../cue.ts"
import { anyOf, everywhere, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  clauseIs,
  either,
  follows,
  inProse,
  inTestSteps,
  isChecked,
  isConditional,
  nearbyCodeHas,
  not,
  onDeclaration,
  precedes,
  says,
  sentenceHas,
  subjectIs
} from "../readings.ts"
import { awaitsVerb, hasPresentEffect, isActive, pastForm } from "../tense.ts"
import {
  clauseEnd,
  clauseStart,
  codeNoun,
  condition,
  designNoun,
  pastVerb,
  preposition,
  runtimeNoun,
  upTo
} from "../word-classes.ts"
import { isInnocentTalk, namesValue, old } from "./change-talk.ts"

/** Behaviour that is kept for compatibility is a lasting fact. */
const isCompatibility = sentenceHas(
  /\b(?:compat\w*|opt(?:s|ing)? (?:back|in|into|out)|restore|revert to|prefer|want\w*|set \S+ to)\b/i
)

const spansClauses = says(pattern`.\b(?:${condition}|${preposition}|the|is|and|or|so)\b(?!-)(?<!-\w+)`)

const comparison =
  anyOf(`replaces supersedes replacing unlike like rather_than instead_of mirrors? mirroring match(?:es)? matching replaced preserves? preserving than vs\\.?
  identical_to same_as (?:ported|copied|verbatim)_from under`)

const name = String.raw`(?:\x60[^\x60]+\x60|[\w.]+\(\))`

/** Describes a design, as in "the old per-panel debounce". */
const modifier = String.raw`(?:[a-z\d]+(?:-[a-z\d]+)+(?:/\w+)?|[\w.]+\(\))`

/** These are replaced as a program runs, too. */
const isLiveObject = says(
  /\b(?:function|method|mock|component|button|style|command|option|class|module|hook|mode|prop|param|variable|section|interface|endpoint|flag|api|import|export|pattern|constant)(?:e?s|eters?)?$/i
)

const handlesOldData = sentenceHas(
  /\b(?:migrat|convert|fall(?:s|ing)? ?back|legacy|support|still|delete|remove|clean|renamed|format\b)/i
)

/** "The previous holder released the lock": something earlier in the same run. */
const isEarlierRun = either(
  clauseIs(
    pattern`\b(?:previous|earlier|original|prior) (?:[\w-]+ )?(?:${runtimeNoun}|turn|push|holder|pass|round|execution|frame|tick|cycle|send|write|scan|sync|poll|phase|stage|batch)(?<!version|test)\b`
  ),
  clauseIs(
    /\b(?:old|former) (?:[\w-]+ )?(?:server|client|process|session|leader|daemon|owner|token|binary|connection|socket|worker)s? /i
  )
)

/** Talk of "the old design" or "the new design". An old value, file or session is data. */
export const oldDesign: Evidence = {
  kind: "reference",
  hint: wordsOf(`${old} the_first a_first design architecture implementation approach behavior behaviour replaces
    the_removed the_retired now_deleted now_removed now_retired`),
  unless: isInnocentTalk,
  cues: [
    {
      example: "Faster than the old per-panel debounce",
      words: pattern`\b(?:the|like) (?:old|former) (?:${modifier} ){1,2}?[a-z]+|\b(?:the|like) (?:old|former) (?:[a-z]+ )?${codeNoun}\b|(?<='s )former ${name}`,
      unless: either(isConditional, namesValue, inProse, isCompatibility, isLiveObject, handlesOldData)
    },
    {
      example: "Same totals as the previous implementation",
      words: pattern`\bthe ${old} ${upTo(2)}${designNoun}\b`,
      unless: either(
        isCompatibility,
        isConditional,
        inProse,
        spansClauses,
        says(/^the (?:original|earlier) (?!.*behaviou?r)|^the (?:previous|prior) code$/i)
      )
    },
    {
      example: "Old validation allowed blanks",
      words: pattern`\b(?:the )?${old} ${upTo(2)}(?:${designNoun}|${codeNoun}) (?:only |never )?${pastVerb}\b(?! (?:by|to|in|for)\b|$)`,
      when: follows(/(?:^|[-:;,(—] ?|because |where |since )$/),
      unless: either(
        isConditional,
        namesValue,
        says(/function|method|param|variable|mock|component|button|style|command|option|class|original .*algorithm/)
      )
    },
    {
      example: "The old pager counted the header too",
      words: pattern`\bthe (?:old|former) (?:[^ ,;:—–]{1,60} ){1,3}?(?!was|were|had|got)${pastVerb}(?= (?:the|an?|this|it|every|only|on|to|at|have|not|via)\b| [\x60"(]|[,;)])`,
      unless: either(
        isConditional,
        namesValue,
        inProse,
        says(/\b(?:is|isn't|are|aren't|be|been|and|to|has|have|in|of|with|was|were|gets?)\b/)
      )
    },
    {
      example: "Unlike the old wizard, it saves each step",
      words: pattern`\b${comparison} (?:the|our) (?:old|former) [^ ,;:—–]+(?: [^ ,;:—–]+)?`,
      when: either(onDeclaration, says(pattern`^(?:unlike|mirror|match|identical)|${codeNoun}|\x60|\(\)|[a-z]-[a-z]`)),
      unless: either(inProse, namesValue, both(says(/^replac(?:es|ing)/), follows(/\b(?:that|which|and|by) $/)))
    },
    {
      example: "Not the old hardcoded limit",
      words: pattern`\bthe (?:old|previous|former) (?:hard-?coded|inline(?!-)|ad-?hoc|hand-rolled|buggy|broken|naive|monolithic|(?:\S+ )?bug\b|O\()`
    },
    {
      example: "This replaces the polling approach",
      words: pattern`\breplaces (?:the |our )?(?:legacy|previous|${upTo(3)}(?:approach|pattern|detection|logic|implementation|system))\b`,
      when: either(both(subjectIs(/^(?:this |it )?$/i), not(says(/previous$/))), both(onDeclaration, says(/legacy/))),
      unless: either(inProse, precedes(pattern`^ ${upTo(1)}${runtimeNoun}\b`), says(/\bmatch(?:ed|ing) /))
    },
    {
      example: "Matches the previous `strict: true`",
      words: pattern`\b(?:match(?:es|ing)?|mirror(?:s|ing)?|preserv(?:es?|ing)|unlike|same as) the (?:previous|prior) (?=\x60|\w+\(\)|\w+: )`,
      unless: inProse
    },
    {
      example: "The previous `sort()` mutated its input",
      words: pattern`^the (?:old|previous) ${name} (?:\S+ )?${pastVerb}\b`,
      unless: either(namesValue, inProse)
    },
    {
      example: "Old behaviour: one file per run",
      words: pattern`${clauseStart}(?:old|previous|former) (?:behaviou?r|approach|implementation|logic)\b`,
      unless: either(isCompatibility, inProse, both(inTestSteps, sentenceHas(/^old \w+(?:\.?$| \+)/i)))
    },
    {
      example: "Taken from the now-deleted billing module",
      words: pattern`\bthe now-(?:deleted|removed|retired) ${upTo(5)}${codeNoun}\b`
    },
    {
      example: "Stands in for the removed `flush` option",
      words: pattern`\bthe (?:removed|retired) (?:${name}|(?:\S+ )?${designNoun}\b)`,
      unless: either(inProse, nearbyCodeHas(/remove/i))
    },
    {
      example: "The old drawer is gone",
      words: pattern`\bthe (?:old|former) ${upTo(5)}(?:is|are) gone\b`,
      unless: either(isConditional, namesValue)
    },
    {
      example: "Uses the new plugin architecture",
      words: pattern`\b(?:the|our|on) new (?:[\w-]+ )?(?:behaviou?r|design|architecture|implementation|approach)\b|^new (?:behaviou?r|approach):`,
      unless: either(inProse, isConditional, isCompatibility)
    },
    {
      example: "The previous query ranked every match",
      words: everywhere`(?<=\b(?:the|an?) (?:old|former|previous|earlier|original|prior) (?:[^ ,;:—–]{1,60} ){1,4})(?:${pastForm}|would have\b|could (?:not|never)\b)`,
      when: either(isActive, says(/ould/), precedes(/^ [\x60"\d]/)),
      unless: either(
        inProse,
        isConditional,
        isChecked,
        not(awaitsVerb),
        clauseIs(/\b(?:that|which) $|\boriginal \S+ that /),
        isEarlierRun,
        both(hasPresentEffect, not(clauseIs(/\bold /)))
      )
    },
    {
      example: "The same order as the old query gave",
      words: pattern`(?<=\b(?:the|an?) (?:old|former|original) (?:[^ ,;:—–]{1,60} ){1,3})(?:gave|used|had|did|produced|missed|needed|required|provided|allowed)${clauseEnd}`,
      unless: either(inProse, isConditional, isEarlierRun, clauseIs(/\bold values? |\b(?:for|of|with) the old \S+ $/))
    },
    {
      example: "Ten minutes, where the old 5-minute default was too short",
      words: pattern`\bthe (?:old|former) (?:~?\d[\w.,%-]* (?:[\w-]+ )?(?:default|limit|cap|floor|ceiling|timeout|threshold|figure|budget|constant)|\w+\([^()]*\)|[\w-]+ (?:query|guard|check|gate|lookup|formula|contract|rule|test|assertion|fix))(?![\w-])`,
      unless: either(inProse, isConditional, isCompatibility, handlesOldData)
    },
    {
      example: "The first cut of this test was too weak",
      words: pattern`\b(?:the|an?) (?:${old}|first) (?:version|revision|cut|draft|iteration|form) of (?:this (?:${codeNoun}|fix|comment|file)|the (?:test|fix|code))\b|\b(?:earlier|previous) (?:versions?|revisions?|cut|draft|fix) ${pastForm}|\b(?:earlier|previous) versions of this ${codeNoun}`,
      unless: either(inProse, isConditional, precedes(/^ (?:by|in|of)\b/))
    },
    {
      example: "Falls back to one second (prior behaviour)",
      words: pattern`\b(?:mirrors?|match(?:es|ing)?|equals|keeps?|preserv(?:es?|ing)|restores) (?:the )?(?:old|previous|prior|original) behaviou?r\b|(?<=\()(?:prior|previous) behaviou?r\b`,
      unless: either(inProse, isCompatibility)
    },
    {
      example: "For a blank row, the original code returned zero",
      words: pattern`\bthe ${old} (?:code|implementation|behaviou?r|logic) (?:also |only |never )?(?:was\b|(?!un)${pastForm}(?! by))|(?<=\bwas \S+ in )the original implementation\b|\bthe previous ${upTo(2)}(?:default|pattern|check)(?= (?:is gone|${pastForm} at)\b)|\bimprovement over the ${old}\b`,
      unless: either(inProse, clauseIs(pattern`\b${condition} `), precedes(/^[^,;]* (?:is|are)\b/))
    }
  ]
}
