import type { Evidence } from "../cue.ts"
import { anyOf, cased, pattern, wordsOf } from "../pattern.ts"
import { either, inProse, inTestSteps, isAsserted, isForeign, isPlan, precedes, says } from "../readings.ts"
import { codeNoun, designAdjective, runtimeNoun, upTo } from "../word-classes.ts"

const edited =
  anyOf(`fixed simplified improved optimized optimised eliminated deprecated rewrote reworked changed renamed reverted
  refactored corrected`)

const defect = anyOf("bugs? race_condition leak typo crash deadlock regression off-by-one")

const virtue = anyOf("performance clarity readability consistency safety efficiency maintainability")

const addition = `(?:${codeNoun}|caching|retries|debouncing)`

/** "Added checks are run last": the participle is an adjective, and the verb comes later. */
const goesOnToVerb = precedes(pattern`^ ${upTo(3)}${anyOf("is are will must should can may have has")}\b`)

const actsOnValue = either(says(pattern`\b${runtimeNoun}$`), precedes(pattern`^ ${runtimeNoun}\b`))

/** A sentence that could be the subject of the commit: an edit with its object, or the change naming itself. */
export const commitSubjects: Evidence = {
  kind: "edit",
  hint: wordsOf(`${edited} added deleted dropped made moved migrated rewritten newly review reviewer this_pr
    this_pull this_commit this_change this_patch new_code old_code new_implementation old_implementation
    i_removed`),
  unless: either(isForeign, isPlan, inProse, goesOnToVerb),
  cues: [
    {
      example: "Simplified the paging",
      words: pattern`^${edited} (?:the|this|an?) [\w-]+`,
      unless: either(inTestSteps, actsOnValue)
    },
    { example: "Fixed race condition in the pool", words: pattern`^fixed ${upTo(2)}${defect}\b` },
    {
      example: "Added null check",
      words: cased`^(?:Added|Deleted|Dropped) (?!(?:to|by|in|as|on|for|when|after|if)\b)${upTo(2)}${addition}(?=$|\.| (?:for|to|because)\b)`,
      unless: either(isAsserted, says(/(?:s|option|command|button|section|component|hook|module|variable|prop)$/))
    },
    {
      example: "Rewritten for clarity",
      words: pattern`^(?:rewritten|reworked|changed|renamed) for ${virtue}\b|^improved ${virtue} by\b`
    },
    {
      example: "Optimized to avoid a second query",
      words: pattern`^(?:rewritten|reworked) to\b|^optimi[sz]ed to (?:avoid|use)\b`
    },
    {
      example: "Made optional",
      words: pattern`^made (?:this |it )?${designAdjective}\b`,
      unless: precedes(/^ (?:by|when|if|on|at)\b/)
    },
    {
      example: "Renamed total to sum",
      words: pattern`^renamed \S+ to \S+$|^migrated from \S+ to \S+$`,
      unless: inTestSteps
    },
    {
      example: "We moved this to the server",
      words: pattern`^(?:we|i)(?:'ve| have)? (?:changed|moved|renamed|rewrote) this (?:to|from|here|out)\b|^i(?:'ve| have)? (?:added|removed|changed|moved)\b`,
      unless: inTestSteps
    },
    {
      example: "This PR adds paging",
      words: pattern`^this (?:pr|pull request|commit|change|patch) (?:adds|removes|moves|fixes|introduces|replaces|renames|refactors|updates)\b`,
      unless: inTestSteps
    },
    {
      example: "Per review feedback, split the loop",
      words: pattern`\b(?:per|addressed|addressing|addresses) (?:the )?(?:code |pr )?review(?:er)? (?:feedback|comments?|suggestions?)\b`
    },
    {
      example: "Old code: return a + b",
      words: pattern`^(?:old|new) (?:code|implementation)(?::| using\b)|^newly added ${codeNoun}$`
    }
  ]
}
