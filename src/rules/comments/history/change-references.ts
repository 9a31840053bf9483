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
  isConditional,
  isForeign,
  isPlan,
  nearbyCodeHas,
  not,
  onDeclaration,
  precedes,
  says,
  sentenceHas,
  subjectIs,
  type Reading
} from "./readings.ts"
import {
  clauseEnd,
  clauseStart,
  codeNoun,
  condition,
  designNoun,
  editNoun,
  pastVerb,
  preposition,
  runtimeNoun,
  ticket,
  upTo
} from "./word-classes.ts"

const old = anyOf("old previous former original prior earlier")

/** "Fix" and "rewrite" are the program's own subject matter. */
const isOwnSubject: Reading = either(
  ({ setting }) => setting.inFixer,
  sentenceHas(/\b(?:auto-?fix\w*|fixes|lint\w*|suggestions?|appl(?:y|ies|ying))\b/i),
  sentenceHas(/^(?:Test|test_)[fF]ix/),
  precedes(
    /^[- ](?:commands?|steps?|tools?|types?|is applied|runs?|pass|loop|phase|agent|session|analysis|operators?|notation)\b/i
  ),
  both(says(/rewrite/i), not(inTest))
)

const isAwaited = both(says(/^after/i), commentHas(/\b(?:remove|lands?|released|merged)\b/i))

/** The earlier behaviour is still on offer, so it is a lasting fact. */
const isCompatibility = sentenceHas(
  /\b(?:compat\w*|opt(?:s|ing)? (?:back|in|into|out)|restore|revert to|prefer|want|set \S+ to)\b/i
)

const spansClauses = says(pattern`.\b(?:${condition}|${preposition}|the|is|and|or)\b(?!-)(?<!-\w+)`)

const namesValue = both(says(pattern`\b${runtimeNoun}\b(?!-)`), not(says(pattern`\b${designNoun}\b`)))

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
  /\b(?:migrat|convert|fall(?:s|ing)? ?back|legacy|support|still|delete|remove|clean)/i
)

/** "Before the fix this returned null", "the old implementation": talk of an edit, or of what it replaced. */
export const changeReferences: Evidence = {
  hint: pattern`${editNoun}|\b(?:${old}|new|before|change|pr|existing|replaces|buggy|remov(?:al|ed)|retired|now-\w+|unchanged|after\s+#\d+)\b`,
  fault: "refers to a change that the reader cannot see",
  unless: either(isForeign, isPlan, both(says(/^(?:with )?this fix/i), sentenceHas(/https?:/))),
  cues: [
    {
      words: pattern`\b(?:before|prior to|without|with|after|since|during|in) (?:the|this|our|that) (?:(?:issue )?[#\w-]+ )?${editNoun}\b`,
      unless: either(
        isOwnSubject,
        isAwaited,
        says(/^in .*fix$/i),
        says(/^(?:with|in) the \S+ /i),
        both(inProse, sentenceHas(/\b(?:should|must|fails?)\b/i))
      )
    },
    {
      words: pattern`\b(?:before|after|without|with|during) (?:fix|refactor(?:ing)?)${clauseEnd}|\b(?:pre|post)-(?:#\d+-)?(?:fix|refactor)\b|\bpre-pr (?:\S+ )?${designNoun}\b|\bas (?:it did )?before ${ticket}|\bthe (?:fixed|buggy|unfixed) (?:code|implementation|logic|behaviou?r)\b`,
      unless: either(isOwnSubject, inProse)
    },
    {
      words: pattern`\b(?:before|prior to) (?:this|that) (?:change|pr)\b|\b(?:in|by|with|after) this pr\b|\b(?:after|before) ${ticket} (?:split|${editNoun})`,
      unless: inProse
    },
    {
      words: pattern`\b(?:the|this|our) (?:key |bug )?fix (?:added|changed|made|moved|removed|introduced|(?!is\b|was\b|has\b)[a-z]+s|should|must|is working|worked)\b|\b(?:is|was) the (?:key|p\d|actual|core|bug) fix\b|
        \b(?:verif(?:y|ies)|tests?|validates?|pins?) the (?:\S+ )?fix\b`,
      when: either(inTest, says(/ed$|^our/i)),
      unless: either(isOwnSubject, inProse)
    },
    {
      words: pattern`${ticket}(?:'s)? (?:\S+ )?fix\b|\b(?:our|this|the (?:critical|key|minimal|security|actual)) (?:\S+ )?fix\b(?!-)`,
      unless: either(
        isOwnSubject,
        inProse,
        isConditional,
        says(/\b(?:to|will|can|should|must|may|would) fix$/i),
        both(says(/^(?:this \S+|the actual) fix/i), not(inTest))
      )
    },
    {
      words: pattern`^(?:tests?|verif(?:y|ies)|validates)(?: for)? ${upTo(6)}fix\b(?=$|[.:]| (?:for|in|from|\()\b)`,
      when: inTest,
      unless: either(isOwnSubject, says(/\b(?:to|and|can) fix$/))
    },
    {
      words: pattern`\b(?:the|like) (?:old|former) (?:${modifier} ){1,2}?[a-z]+|\b(?:the|like) (?:old|former) (?:[a-z]+ )?${codeNoun}\b`,
      unless: either(isConditional, namesValue, inProse, isCompatibility, isLiveObject, handlesOldData)
    },
    {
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
      words: pattern`\b(?:the )?${old} ${upTo(2)}(?:${designNoun}|${codeNoun}) (?:only |never )?${pastVerb}\b(?! (?:by|to|in|for)\b|$)`,
      when: follows(/(?:^|[-:;,(—] ?|because |where |since )$/),
      unless: either(
        isConditional,
        namesValue,
        says(/function|method|mock|component|button|style|command|option|class|original .*algorithm/)
      )
    },
    {
      words: pattern`\bthe (?:old|former) (?:[^ ,;:—–]{1,60} ){1,3}?(?!was|were|had|got)${pastVerb}(?= (?:the|an?|this|it|every|only|on|to|at|have|not|via)\b| [\x60"(]|[,;)])`,
      unless: either(
        isConditional,
        namesValue,
        inProse,
        says(/\b(?:is|isn't|are|aren't|be|been|and|to|has|have|in|of|with|was|were|gets?)\b/)
      )
    },
    {
      words: pattern`\b${comparison} (?:the|our) (?:old|former) [^ ,;:—–]+(?: [^ ,;:—–]+)?`,
      when: either(onDeclaration, says(pattern`^(?:unlike|mirror|match|identical)|${codeNoun}|\x60|\(\)|[a-z]-[a-z]`)),
      unless: either(inProse, namesValue, both(says(/^replac(?:es|ing)/), follows(/\b(?:that|which|and|by) $/)))
    },
    {
      words: pattern`\bthe (?:old|previous|former) (?:hard-?coded|inline|ad-?hoc|hand-rolled|buggy|broken|naive|monolithic|(?:\S+ )?bug\b|O\()`
    },
    {
      words: pattern`\breplaces (?:the |our )?(?:legacy|previous|${upTo(3)}(?:approach|pattern|detection|logic|implementation|system))\b`,
      when: either(both(subjectIs(/^(?:this |it )?$/i), not(says(/previous$/))), both(onDeclaration, says(/legacy/))),
      unless: either(inProse, precedes(pattern`^ ${upTo(1)}${runtimeNoun}\b`))
    },
    {
      words: pattern`\b(?:match(?:es|ing)?|mirror(?:s|ing)?|preserv(?:es?|ing)|unlike|same as) the (?:previous|prior) (?=\x60|\w+\(\)|\w+: )`,
      unless: inProse
    },
    {
      words: pattern`\b(?:[A-Z]+[-#]\d+|#\d+)(?: [\w-]+){0,2} (?:refactor|rewrite|redesign)\b|\bpost-\S+ removal\b`,
      unless: either(isOwnSubject, inProse)
    },
    { words: pattern`^the (?:old|previous) ${name} (?:\S+ )?${pastVerb}\b`, unless: either(namesValue, inProse) },
    {
      words: pattern`${clauseStart}(?:old|previous|former) (?:behaviou?r|approach|implementation|logic)\b`,
      unless: either(isCompatibility, inProse)
    },
    { words: pattern`\bthe now-(?:deleted|removed|retired) ${upTo(5)}${codeNoun}\b` },
    {
      words: pattern`\bthe (?:removed|retired) (?:${name}|(?:\S+ )?${designNoun}\b)`,
      unless: either(inProse, nearbyCodeHas(/remove/i))
    },
    { words: pattern`\bthe (?:old|former) ${upTo(5)}(?:is|are) gone\b`, unless: either(isConditional, namesValue) },
    { words: pattern`^(?:this )?(?:replaces|supersedes) (?:the )?(?:old|former|removed) ${name}`, unless: inProse },
    {
      words: pattern`\b(?:the|our|on) new (?:[\w-]+ )?(?:behaviou?r|design|architecture|implementation|approach)\b|^new (?:behaviou?r|approach):`,
      unless: either(inProse, isConditional, isCompatibility)
    },
    {
      words: pattern`\bas (?:it did )?before${clauseEnd}`,
      when: follows(/\b(?:works?|behaves?|behaviou?r|exactly|continues?|unchanged|logic) (?:the same |just )?$/i),
      unless: either(inProse, follows(/\b(?:again|restor\w+)\b/i))
    },
    {
      words: pattern`(?<!\bsame (?:\S+ ){0,2})\bas before${clauseEnd}`,
      unless: either(inProse, inTestSteps, subjectIs(/^$|\byou\b/i))
    },
    {
      words: cased`${clauseStart}[Rr]efactored\b|\b(?:the|[Tt]his) refactored\b|(?<=@\w{1,20} )Refactored\b`,
      unless: inProse
    },
    {
      words: pattern`(?<=\()(?:keep existing|(?:existing|unchanged|original) (?:code|logic|behaviou?r)|unchanged from before)(?=\))|(?<= - )keep existing(?=\))`,
      unless: inTestSteps
    },
    {
      words: pattern`\bthe ${editNoun}\b|\b(?:old|previous|former) ${upTo(1)}(?:${designNoun}|${codeNoun})\b|\bnew (?:[\w-]+ )?(?:${designNoun}|system|format|structure|scheme|api)\b`,
      unless: either(isOwnSubject, namesValue),
      weak: true
    }
  ]
}
