import type { Evidence } from "../cue.ts"
import { anyOf, cased, pattern, wordsOf } from "../pattern.ts"
import {
  both,
  codeHas,
  commentHas,
  either,
  follows,
  inFixer,
  inProse,
  inTest,
  inTestSteps,
  isConditional,
  isPlan,
  isTrailing,
  nearbyCodeHas,
  not,
  precedes,
  says,
  type Reading
} from "../readings.ts"
import { clauseStart } from "../word-classes.ts"

const reference = String.raw`(?: ?\([^()]{1,60}\)| \[\w{1,6}\]| (?:for )?(?:[Ii]ssue |PR )?#?\d{1,6}[a-z]?(?:/#\d{1,6}){0,3}| [A-Z]{1,8}-[\w-]{1,16})`

const tagEnd = String.raw`${reference}{0,2}(?::| [-—–](?= ))`

const capitals = String.raw`[A-Z][A-Z\d-]{1,14} `

const shoutedEdit = anyOf(`NEW ADDED CHANGED UPDATED MODIFIED REMOVED MOVED RENAMED REPLACED FIXED REFACTORED REFACTOR
  SIMPLIFIED IMPROVED IMPROVEMENT ENHANCED ENHANCEMENT REVERTED MIGRATED CORRECTED REWRITTEN OPTIMIZED`)

const editLabel = anyOf("Changed Reverted Renamed Corrected Improved Added Removed Updated Moved New")

const fixQuality =
  anyOf(`bug security critical performance perf important hot memory_leak race_condition regression audit
  migration review (?:phase|spec|issue)_#?\\d+ #\\d+ p\\d severity`)

/** An item of a review or a tracker, such as `B1` or `BUG-06`. */
const label = String.raw`(?:[a-z]{1,8}-?\d{1,6}[a-z]?|#\d{1,6})`

/** "Problem: … Fix: …" is advice. */
const isAdvice = either(both(commentHas(/\b(?:problem|cause|error|symptom):/i), not(inTest)), inFixer)

/** "Added: …" beside "Removed: …" or "Old: …" names the cases of a comparison. */
const isCase: Reading = either(
  ({ setting }) => (setting.body.match(/^\W*[A-Z][a-z]+:/gm)?.length ?? 0) > 1,
  nearbyCodeHas(/\b(?:added|removed|changed|updated|moved|renamed)\b|diff/i)
)

/** "NEW: …" in a list with "STALE: …" and "STABLE: …" names a state. */
const isOneOfStates = commentHas(
  cased`\n\s*(?:[-*] )?(?!${shoutedEdit}|NOTE|TODO|IMPORTANT|CRITICAL|WARNING|SECURITY|FIX|OLD|BEFORE|AFTER)[A-Z]{4,}: [^\n]*\n\s*(?:[-*] )?[A-Z]{3,}: `
)

/** "FIX: this should not depend on order": some teams write it for FIXME. */
const isStillToDo = both(
  says(/^FIX:$/),
  precedes(/^ (?:currently|why|what|(?:this|it|there|we) (?:should|could|might|needs?|is wrong))\b|\?$/i)
)

/** "SECURITY FIX: …", "NEW: …", "(REMOVED)": a label from a diff. */
export const editTags: Evidence = {
  kind: "tag",
  hint: wordsOf(`fix fixes bugfix hotfix key_change change_# ${shoutedEdit}`),
  unless: either(inProse, isStillToDo, both(isPlan, not(follows(/^$/)))),
  cues: [
    {
      example: "PERF FIX: cache the lookup",
      words: cased`${clauseStart}(?:${capitals}){0,3}(?:BUG|HOT)?FIX(?:ES(?: IMPLEMENTED| APPLIED)?)?${tagEnd}`
    },
    {
      example: "Close the handle (CRITICAL FIX)",
      words: cased`^(?:${capitals}){1,3}FIX\b|^(?:BUG)?FIX${reference}|\bTHE FIX\b|(?<= )FIX(?::| Issue #\d+)|(?<=\()(?:${capitals}|audit )?(?:FIX|Fix(?= #?\d))\b`
    },
    {
      example: "Security fix: escape the title",
      words: pattern`^(?:${fixQuality} ?){1,3}fix${tagEnd}|^fix${reference}{1,2}(?: / \w+)*(?::| -(?= ))`
    },
    {
      example: "Fix: read the header first",
      words: pattern`^fix:(?= \S+ \S+)`,
      unless: isAdvice
    },
    {
      example: "Round before summing (R2 fix)",
      words: pattern`${clauseStart}(?:[a-z]+ )?${label} fix(?::|(?=\.?\)))|(?<=\()(?:${fixQuality}|the|our|[\w#@.:]{1,20}[\d-][\w.:-]{0,20})(?: [\w#.:-]{1,20}){0,3} fix(?=\.?\))`,
      unless: isAdvice
    },
    {
      example: "Fix for #212",
      words: pattern`(?:${clauseStart}|\b(?:the|a) )(?:bug ?)?fix for (?:(?:github )?(?:issue|bug) |gh)?#\d+|\bthe #\d+ fix\b`,
      unless: either(isPlan, isConditional)
    },
    {
      example: "Treat null as zero (v2.1.0 - fix crash)",
      words: cased`(?<=\(v\d+\.\d+\.\d+ - )(?:fix|add)\w*`
    },
    {
      example: "Updated: Phase 2, Added paging",
      words: cased`^(?:Updated|Changed|Modified): `,
      when: precedes(/\b(?:Added|Changed|Removed|Phase \d)/)
    },
    {
      example: "NEW: accept a locale",
      words: cased`${clauseStart}(?:${capitals})?${shoutedEdit}(?: (?:BEHAVIOU?R|FEATURE|LOGIC|APPROACH|TESTS?|CODE))?${tagEnd}`,
      unless: either(follows(/^(?:TODO|FIXME)/), isOneOfStates)
    },
    {
      example: "Export as CSV (NEW)",
      words: cased`\((?:NEW|ADDED|REMOVED|UPDATED|CHANGED|(?:NOW )?FIXED|REFACTORED|MOVED)!?\)|(?<= - )NEW!?$|^NEW!$`,
      unless: both(says(/CHANGED/), nearbyCodeHas(/changed/i))
    },
    {
      example: "Changed: the default is ascending",
      words: cased`^${editLabel}${reference}?:(?= \S+ \S+)`,
      unless: either(inTestSteps, isCase)
    },
    {
      example: "Refactored: one pass over the rows",
      words: pattern`${clauseStart}(?:fixed|refactored)${reference}?:(?= \S+ \S+)`,
      unless: either(precedes(/^ (?:exactly|always|\d)/), says(/^[Ff]ixed [a-z]+-[a-z-]+:/))
    },
    {
      example: "Print the summary (new)",
      words: pattern`(?<= )\(new\)$`,
      unless: either(inTest, isTrailing, isCase, codeHas(/\bnew(?! [A-Z])|New|\bold/), follows(/\b(?:old|existing)\b/i))
    },
    {
      example: "Rounding fix: sum in cents",
      words: pattern`(?:^|(?<=\())(?!(?:to|an?|the|no|quick|auto|suggested|possible|proposed|recommended|upstream|temporary|how|see|manual|ci|lint|real|proper)\b)(?:[\w-]+ ){1,2}fix(?=: )`,
      unless: either(isAdvice, says(/\b(?:to|auto-?) ?fix$/i), precedes(/^: https?:/))
    },
    {
      example: "NEW EXPORT FORMATS",
      words: cased`^NEW (?:[A-Z]{2,} ){0,3}(?:[A-Z]{3,}S|API|CODE|LOGIC|METHOD|FEATURE)$|(?<=\()NEW (?:TESTS?|METHOD|FEATURE|FIELD|FORMAT)S?(?=\))|(?<=<-- |← | - )NEW\b(?! [A-Z])|^This is the key change\b|^Change #\d+:`
    },
    {
      example: "Price table (updated)",
      words: pattern`(?<= )\((?:new|updated)\)$`,
      weak: true
    }
  ]
}
