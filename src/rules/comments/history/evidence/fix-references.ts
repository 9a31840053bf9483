import type { Evidence } from "../cue.ts"
import { cased, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  commentHas,
  either,
  follows,
  inFixer,
  inProse,
  inTest,
  isConditional,
  nearbyCodeHas,
  not,
  precedes,
  says,
  sentenceHas,
  type Reading
} from "../readings.ts"
import { pastForm } from "../tense.ts"
import { clauseEnd, clauseStart, codeNoun, designNoun, editNoun, outsider, ticket, upTo } from "../word-classes.ts"
import { isInnocentTalk, namesValue } from "./change-talk.ts"

/** "Fix" and "rewrite" are the program's own subject matter. */
const isOwnSubject: Reading = either(
  inFixer,
  sentenceHas(/\b(?:auto-?fix\w*|fixes|lint\w*|suggestions?|appl(?:y|ies|ying))\b/i),
  sentenceHas(/^(?:Test|test_)[fF]ix/),
  both(
    says(/fix$/i),
    precedes(
      /^[- ](?:commands?|steps?|tools?|types?|is applied|runs?|pass|loop|phase|agent|session|analysis|operators?|operation|notation)\b/i
    )
  ),
  both(says(/rewrite/i), not(inTest))
)

const isAwaited = both(says(/^after/i), commentHas(/\b(?:remove|lands?|released|merged)\b/i))

/** Talk of a fix, a refactoring or a pull request, which the reader cannot see. */
export const fixReferences: Evidence = {
  kind: "reference",
  hint: wordsOf(`${editNoun} refactored the_fixed fixed_by the_change fixes unfixed old the_new with_new to_new previous former before_this
    before_that before_# before_pr prior_to pr buggy bug bugs regression root_cause removal after_#`),
  unless: isInnocentTalk,
  cues: [
    {
      example: "Before the fix this returned null",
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
      example: "Pre-fix, the list came back empty",
      words: pattern`\b(?:before|after|without|with|during) (?:fix|refactor(?:ing)?)${clauseEnd}|\b(?:pre|post)-(?:#\d+-)?(?:fix|refactor)\b|\bpre-pr (?:\S+ )?${designNoun}\b|\bas (?:it did )?before ${ticket}|\bthe (?:fixed|buggy|unfixed) (?:code|implementation|logic|behaviou?r)\b`,
      unless: either(
        isOwnSubject,
        inProse,
        precedes(/^: https?:/),
        both(says(/^\w+ fix$/i), nearbyCodeHas(/\.fix\(|--fix/i))
      )
    },
    {
      example: "Before this change nobody could undo",
      words: pattern`\b(?:before|prior to) (?:this|that) (?:change|pr)\b|\b(?:in|by|with|after) this pr\b|\b(?:after|before) ${ticket} (?:split|${editNoun})`,
      unless: either(inProse, precedes(/^ (?:in|of) the\b/))
    },
    {
      example: "The fix keeps the draft open",
      words: pattern`\b(?:the|this|our) (?:key |bug )?fix (?:added|changed|made|moved|removed|introduced|(?!is\b|was\b|has\b)[a-z]+s|should|must|is working|worked)\b|\b(?:is|was) the (?:key|p\d|actual|core|bug) fix\b|
        \b(?:verif(?:y|ies)|tests?|validates?|pins?) the (?:\S+ )?fix\b`,
      when: either(inTest, says(/ed$|^our/i)),
      unless: either(isOwnSubject, inProse)
    },
    {
      example: "Part of the #310 fix",
      words: pattern`${ticket}(?:'s)? (?:\S+ )?fix\b|\b(?:our|this|the (?:critical|key|minimal|security|actual)) (?:\S+ )?fix\b(?!-)`,
      unless: either(
        isOwnSubject,
        inProse,
        isConditional,
        both(not(inTest), precedes(/^ should\b/)),
        says(/\b(?:to|will|can|should|must|may|would) fix$/i),
        both(says(/^(?:this \S+|the actual) fix/i), not(inTest))
      )
    },
    {
      example: "Tests the rounding fix",
      words: pattern`^(?:tests?|verif(?:y|ies)|validates)(?: for)? ${upTo(6)}fix\b(?=$|[.:]| (?:for|in|from|\()\b)`,
      when: inTest,
      unless: either(isOwnSubject, says(/\b(?:to|and|can) fix$/))
    },
    {
      example: "Part of the #120 refactor",
      words: pattern`(?:\b[A-Z]+-|#)\d+(?: [\w-]+){0,2} (?:refactor|rewrite|redesign)\b|\bpost-\S+ removal\b`,
      unless: either(isOwnSubject, inProse)
    },
    {
      example: "Call the refactored pager",
      words: cased`${clauseStart}[Rr]efactored\b|\b(?:the|[Tt]his) refactored\b|(?<=@\w{1,20} )Refactored\b`,
      unless: inProse
    },
    {
      example: "The fix: round before summing",
      words: pattern`^the (?:bug ?)?fix(?=:)|^(?:${upTo(4)}(?:review|security|consistency|finding \d+|P\d) )fix(?=:| \()|\bbug-fix(?=:| 20)|^fixed by (?=[a-z]+ing\b)|\b(?:halves|half|core|part|arm|point) of the ${upTo(3)}fix\b|\bthe fix for (?:[A-Z]+-|#)\d+|\bbug we (?:just )?fixed\b`,
      unless: either(isOwnSubject, inProse, both(says(/^the fix$|^fixed by/i), not(inTest)))
    },
    {
      example: "This was the reported bug: a blank row counted as a line",
      words: pattern`\bwas (?:the|an?) ${upTo(2)}(?:bug|regression|root cause)\b|\bbug this (?:\S+ )?(?:fixes|fixed)\b`,
      unless: either(inProse, isConditional, follows(/\bthere $/i), precedes(pattern`^ in ${outsider}\b`))
    },
    {
      example: "The fix is to round before summing",
      words: pattern`\b(?:this is|proves?|proving|guards) the fix\b|^the fix (?:is to|in \S+ [a-z]+s)\b|\b(?:fails?|failed) before the change\b|^before the change,? (?=(?:\S+ ){1,6}${pastForm}|(?:\S+ ){1,6}(?:was|were) )`,
      when: inTest,
      unless: either(isOwnSubject, inProse)
    },
    {
      example: "The bug: a blank row counts as a line",
      words: pattern`^(?:the (?:${upTo(1)}bug|regression)(?: this ${upTo(1)}(?:guards|pins|fixes))?(?=:)|(?:with|under) the bug\b)|\bthe bug (?:introduced (?:in|by)|we(?:'re| are)? (?:already )?fix\w+|(?:this|the) ${upTo(4)}(?:fixes|repairs|closes))\b`,
      when: either(inTest, says(/bug (?!:)/)),
      unless: either(inProse, inFixer)
    },
    {
      example: "Pins the rounding fix: cents are summed first",
      words: pattern`\b(?:the|audit|codex) ${upTo(3)}(?<!\b(?:to|auto|and|can|will) )fix(?=:| #?\d)|\bbugs? fixed in ${upTo(1)}${ticket}|\b(?:tests?|guards?) for (?:the )?fix(?:es)? (?:#|for\b)`,
      when: inTest,
      unless: either(isOwnSubject, inProse)
    },
    {
      example: "See the fix",
      words: pattern`\bthe ${editNoun}\b|\b(?:old|previous|former) ${upTo(1)}(?:${designNoun}|${codeNoun})\b|\b(?:the|with|to) new (?:[\w-]+ )?(?:${designNoun}|system|format|structure|scheme|api)\b`,
      unless: either(isOwnSubject, namesValue),
      weak: true
    }
  ]
}
