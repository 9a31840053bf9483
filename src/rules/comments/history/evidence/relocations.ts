import type { Evidence } from "../cue.ts"
import { anyOf, cased, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  citesWork,
  clauseIs,
  codeHas,
  either,
  follows,
  inProse,
  inTest,
  inTestSteps,
  isAboutCode,
  isAboutName,
  isAboutValue,
  isAside,
  isAsserted,
  isForeign,
  isPlan,
  isRuntime,
  isTrailing,
  nearbyCodeHas,
  not,
  onDeclaration,
  precedes,
  says,
  standsAlone,
  subjectIs
} from "../readings.ts"
import { awaitsVerb, hasPresentEffect, isAboutActor, isMainClause } from "../tense.ts"
import { be, clauseStart, codeNoun, editNoun, runtimeNoun, word } from "../word-classes.ts"

const relocated = anyOf(
  "moved relocated migrated extracted lifted hoisted split separated factored inlined consolidated"
)

/** Reasons for moving code, which are no reasons for moving data. */
const tidiness =
  anyOf(`complexity duplication reus(?:e|ability|able) clarity maintainability modularity testab(?:le|ility)
  unit-test(?:ed|able) tests_can be_tested readability circular organi[sz]ation (?:separate|own|pure)_(?:method|function|helper|module)`)

const sourceFile = String.raw`\x60?[\w./-]{1,60}\.(?:[cm]?[jt]sx?|py|go|rs|rb|java|vue|svelte)\b`

const called = String.raw`\x60?[\w.]{1,60}\(\)`

const named = String.raw`(?:\x60[^\x60]+\x60|\{@[^}]+\}|\w*[a-z][A-Z]\w*|original\b|old\b|monolith)`

const isPassive = follows(/\b(?:is|it's|are|be|being|gets?|not) (?:also )?$/i)

const leadsToCode = either(
  precedes(/^ (?:the )?\S+ (?:package|module|crate|hook|component)\b/),
  both(says(/been/), not(inTestSteps), precedes(/^ \w*[a-z][A-Z]/))
)

/** It stands where the code stood, and names it or its new place. */
const isSignpost = both(
  not(inTest),
  not(subjectIs(/^on /i)),
  either(standsAlone, both(onDeclaration, either(isAboutName, precedes(/^ (?:\S+ ){0,3}?\(?\x60/))))
)

/** "Extracted from the `X-User` header": the name belongs to data. */
const namesData = both(
  says(/^extracted from the /i),
  precedes(
    pattern`^ (?:\S+ )?(?:${runtimeNoun}|${anyOf("header claim param(?:eter)? field attribute property column tag variable cookie")})\b`
  )
)

/** "Extracted from run()", "validation moved to the constructor": where code has been before. */
export const relocations: Evidence = {
  kind: "relocation",
  hint: wordsOf(`${relocated} renamed pulled`),
  unless: either(isForeign, isPlan, isRuntime, isPassive, inProse, follows(/\bthen $/)),
  cues: [
    {
      example: "Extracted from run()",
      words: pattern`\b${relocated} (?:here |out |verbatim )?(?:from|of|to|into) (?:the )?(?:${word} )?(?:${sourceFile}|${called})`,
      when: either(subjectIs(/^$/), isAboutCode, not(says(/^(?:extracted|split|separated)/i)))
    },
    {
      example: "Extracted to reduce complexity",
      words: pattern`${clauseStart}(?:extracted|moved|lifted|separated from|split from)\b`,
      when: precedes(pattern`^ .{0,80}\b${tidiness}\b`)
    },
    {
      example: "Split out of OrderForm",
      words: cased`${clauseStart}(?:[Ee]xtracted|[Ll]ifted|[Ss]plit|[Ff]actored|[Mm]oved) (?:verbatim )?(?:out of|out from|from) (?:the )?${named}`,
      when: either(
        not(says(/^extracted/i)),
        both(onDeclaration, not(isTrailing), not(nearbyCodeHas(/\n\s*(?:pub )?\w+\??: [^(]*$/)))
      ),
      unless: namesData
    },
    {
      example: "This class was extracted from the worker",
      words: pattern`(?<=^this \S+ (?:was|has been) |^(?:this|it) was )${relocated} (?:from|out of|to|into|here)\b`,
      when: onDeclaration,
      unless: subjectIs(pattern`\b${runtimeNoun} `)
    },
    {
      example: "Tax rules, extracted from checkout.ts",
      words: pattern`(?<=, |\()${relocated} (?:out )?(?:from|of) (?:the )?(?:${word} )?(?:${sourceFile}|${called}|\x60[^\x60]+\x60(?= (?:\(|so |to )))`,
      when: onDeclaration
    },
    {
      example: "Extracted so that both views agree",
      words: pattern`^extracted (?:here|out|so|as an?|into (?:an?|its))\b`,
      unless: isTrailing
    },
    {
      example: "Extracted from the pager to keep it short",
      words: pattern`^extracted from\b`,
      when: both(
        onDeclaration,
        not(isTrailing),
        precedes(
          pattern`\b(?:so (?:that |it |the |both |they )|${codeNoun}|${editNoun}|to (?:improve|keep|share|allow|enable|avoid|reduce))\b`
        ),
        codeHas(/\(|^$/)
      )
    },
    {
      example: "Sort order (migrated from props)",
      words: pattern`(?<=\(|: )migrated (?:from|to)\b`,
      unless: nearbyCodeHas(/migrat[ei]\w*\(/i)
    },
    {
      example: "Paging logic extracted from OrderList",
      words: cased`(?<=\b(?:logic|code|helpers?|handlers?|functions?|components?|hooks?) |[—-] )extracted (?:from|to|into) (?:the )?(?:\x60|\w*[a-z][A-Z]\w*)`,
      unless: isTrailing
    },
    {
      example: "Totals, moved here from the view",
      words: pattern`\bmoved (?:here|up here|to (?:the )?top of (?:the )?(?:function|file))\b`
    },
    {
      example: "Moved above the guard",
      words: pattern`(?:${clauseStart}|(?<=\b(?:statement|logic) ))moved (?:to|from|into|outside|inside|before|after|up|down|above|below)\b`,
      unless: either(both(inTestSteps, not(follows(/\($/))), nearbyCodeHas(/\bmov(?:e|ing)/i))
    },
    {
      example: "Validation moved to the constructor",
      words: pattern`\b(?:(?:has|have) (?:been )?|was |were )?(?:moved|migrated|relocated) (?:to|into|under|out of)\b`,
      when: either(isAboutCode, isAside, leadsToCode, isSignpost, subjectIs(pattern`\b${codeNoun} \S+ $`))
    },
    {
      example: "Renamed from total",
      words: pattern`${clauseStart}renamed (?:from\b|(?:to|for) (?:avoid|match|reflect|include|clarity|consistency))`,
      unless: either(isAsserted, nearbyCodeHas(/rename/i))
    },
    {
      example: "Row view, extracted so that it can be tested alone",
      words: pattern`(?:^|(?<=, |— |\b(?:were|was|been|helpers?|logic|components?) ))(?:extracted|split out|(?<=^)pulled out|factored out|lifted out)(?= so | to (?:avoid|prevent|enable|remove|keep|allow|share|make)\b| into (?:pure|separate|its)| (?:from|of) .*\b(?:so|because|to (?:make|be|let)|for (?:test|reuse)))|\bextracted from (?=${named} so )`,
      unless: either(
        isTrailing,
        isAboutValue,
        both(says(/^extracted$/i), not(onDeclaration), not(inTest), precedes(/^ from/))
      )
    },
    {
      example: "Theme settings moved to the style sheet",
      words: pattern`(?<=[\w)\x60] )(?<!\b(?:${be}|has|have|had|already|just|and|or|never) )moved (?:to|into)\b(?! its| an?\b)`,
      when: both(awaitsVerb, isMainClause, not(inTest)),
      unless: either(
        isAboutValue,
        isAboutActor,
        hasPresentEffect,
        follows(/\be\.g\./),
        nearbyCodeHas(/\bmov(?:e|ing)|rename/i),
        clauseIs(/^(?:an?|with) |\b(?:focus|cursor|head|selection|issue) $/i)
      )
    },
    {
      example: "#412: Moved from the view",
      words: pattern`(?<=\d(?::| —) (?:\S+ )?)(?:moved|migrated|renamed) (?:to|from|into)\b|^consolidated from\b`,
      when: either(citesWork, inTest),
      unless: isAboutValue
    }
  ]
}
