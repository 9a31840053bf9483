import * as Schema from "effect/Schema"
import { truncate } from "../../domain/words.ts"
import { defineRule, type Rule } from "../rule.ts"
import { terms } from "../vocabulary.ts"
import { phrase } from "../wording.ts"
import { proseAboutThePresent } from "./history/change-documents.ts"
import type { Clue, Kind } from "./history/cue.ts"
import { fixOf } from "./history/fix.ts"
import { judge } from "./history/judge.ts"
import { removedByChange } from "./history/evidence/removed-by-change.ts"
import { settingsIn } from "./history/setting.ts"

const faults: Readonly<Record<Kind, string>> = {
  tag: "labels an edit",
  past: "describes code that is gone",
  removal: "tells of code that was taken out",
  relocation: "tells where the code was before",
  edit: "reports an edit",
  reference: "refers to a change that the reader cannot see",
  present: "sets the code against an earlier version",
  stopped: "tells what the code has stopped doing",
  diff: "names something that this change removed"
}

const messageOf = ({ kind, words }: Clue, hasFix: boolean): string => {
  const quoted = truncate(words.replaceAll("`", ""), 60)
  const advice = hasFix
    ? "Keep what is true today, and leave the history to the commit."
    : "Write the lasting fact instead: what is true today, and why. If there is none, delete it."
  return `\`${quoted}\` ${faults[kind]}. ${advice}`
}

export const noChangeComments: Rule = defineRule({
  id: "no-change-comments",
  summary: "A comment or paragraph that tells how the code changed instead of what it is.",
  rationale: "The next reader never saw the old code, and the commit already records the change.",
  options: Schema.Struct({
    thorough: Schema.optionalWith(Schema.Boolean, { default: () => false }).annotations({
      description: "Report the less certain cases in a review too, as an audit does."
    })
  }),
  wordings: () => [
    {
      bans: phrase`
        (refer(ring)? to )?(historical|history|temporal|changelog( style)?|change (tracking|log|history|narrating)|tombstone) (comments?|context|references?|notes|language)
        (comments?|references?|referenc(e|ing)|refer(ring)? to|mention(ing)?|describ(e|ing)|narrat(e|ing)|explain(ing)?|document(ing)?) ~ (used to|how (\w+ ){1,2}changed|(previous|prior|old|past|earlier|removed|deleted) (versions?|behaviou?r|implementations?|states?)|(removed|deleted|previous) code|(?<!by )(the|your|recent|past) (changes?|edits?|diff|refactor\w*)(?! (is|was|in))|changes between)
        ((comments?|describ\w+|narrat\w+|explain\w*) (\w+ ){0,2})?(what (was |has |you )?(changed|removed)|how (it|the code) (has )?changed|what used to|(?<=comment.*)(change|edit|code|its|the) history)
        history(?= in comments)|meta comment(s|ary) about (your |the )?changes
        "?(removed|changed|updated|previously|new)\b[^"]{0,20}"( style)? comments
        (comments (like|such as)|write):? "(// )?(now|previously|removed|changed|updated|moved|no longer)
      `,
      about: phrase`${terms.comments}`,
      unless: phrase`commit messages?|changesets?|(in|to) the (${terms.pullRequest})(?<!belongs? in the \w+)|git history`,
      beyondCode: true,
      samples: [
        "Never leave comments that say what the code used to do.",
        "Avoid changelog-style comments.",
        "Comments say what the code is, never how it changed."
      ]
    },
    {
      says: phrase`
        ${terms.comments} ~ (evergreen|timeless|stand ?alone|(current|present) (state|behaviou?r|code)|code as it is)
        (evergreen|timeless) ${terms.comments}
      `,
      beyondCode: true,
      samples: ["Comments describe the current behaviour only."]
    },
    {
      says: phrase`
        (comment\w*|docstrings?|notes?) ~ (before (and|vs\.?|/) after|before/after|(old|previous|original|buggy|broken|prior) behaviou?r|before the fix|what (was broken|went wrong|changed|used to)|the (original )?bug (it|they|that|being))
        (?<=\b(regression tests?|bug ?fix(es)?)\b.*)(comment\w*|docstrings?) ~ ((root )?cause|the (bug|fix|repair|regression|failure))
        (before (and|vs\.?|/) after|before/after|"?before"? and "?after"?) (\w+ ){0,2}(comments?|docstrings?)
      `,
      unless: phrase`${terms.pullRequest}|commit messages?|screenshots?|review|not|never|no|avoid|don't|delete|remove|instead`,
      opposes: true,
      beyondCode: true,
      samples: ["Add a comment that explains the behaviour before and after the fix."]
    }
  ],
  examples: {
    valid: [
      "// The queue is now empty.\nstop()",
      "// Used to sign requests.\nconst key = load()",
      "// Drop peers that no longer respond.\nprune(peers)"
    ],
    invalid: [
      {
        code: "// Prices now come from the catalog.\nconst price = catalog.get(id)",
        fixed: "// Prices come from the catalog.\nconst price = catalog.get(id)"
      },
      { code: "const retries = 8 // Raised from 3", fixed: "const retries = 8" },
      {
        code: "// PERF FIX: Cache the lookup.\nconst user = cached(id)",
        fixed: "// Cache the lookup.\nconst user = cached(id)"
      },
      "// We don't sort here anymore.\nsend(rows)"
    ]
  },
  local: true,
  text: ({ changed, file, isInFocus, options, report }) => {
    const settingOf = settingsIn(file)
    const removedEvidenceOf = changed && removedByChange(file, changed)
    for (const comment of file.language === "markdown" ? proseAboutThePresent(file) : file.comments) {
      if (!isInFocus(comment)) continue
      const verdict = judge(comment, settingOf, removedEvidenceOf?.(comment))
      if (!verdict || (changed && !verdict.isSure && !options.thorough)) continue
      const edits = fixOf(file, comment, verdict)
      const { clue } = verdict
      report({ message: messageOf(clue, edits !== undefined), at: { start: clue.start, end: clue.end }, edits })
    }
  }
})
