import { terms } from "../../rules/vocabulary.ts"
import { phrase, type Wording } from "../../rules/wording.ts"

export const pendingWordings: Record<string, ReadonlyArray<Wording>> = {
  "no-change-comments": [
    {
      bans: phrase`
        (historical|history|temporal|changelog( style)?|change (tracking|log|history|narrating)|tombstone) (comments?|context|references?|notes|language)
        (comments?|references?|referenc(e|ing)|refer(ring)? to|mention(ing)?|describ(e|ing)|narrat(e|ing)|explain(ing)?|document(ing)?) ~ (used to|how (\w+ ){1,2}changed|(previous|prior|old|past|earlier|removed|deleted) (versions?|behaviou?r|implementations?|states?)|(removed|deleted|previous) code|(the|your|recent|past) (changes?|edits?|diff|refactor\w*)(?! (is|was|in))|changes between)
        ((comments?|describ\w+|narrat\w+|explain\w*) (\w+ ){0,2})?(what (was |has |you )?(changed|removed)|what used to|(?<=comment.*)(change|edit|code|its|the) history)
        history(?= in comments)|meta comment(s|ary) about (your |the )?changes
        "?(removed|changed|updated|previously|new)\b[^"]{0,20}"( style)? comments
        (comments (like|such as)|write):? "(// )?(now|previously|removed|changed|updated|moved|no longer)
      `,
      about: phrase`${terms.comments}`,
      unless: phrase`commit messages?|changesets?|(in|to) the (${terms.pullRequest})(?<!belongs? in the \w+)|git history`,
      beyondCode: true,
      samples: ["Never leave comments that say what the code used to do.", "Avoid changelog-style comments."]
    },
    {
      says: phrase`
        ${terms.comments} ~ (evergreen|timeless|stand ?alone|(current|present) (state|behaviou?r|code)|code as it is)
        (evergreen|timeless) ${terms.comments}
      `,
      beyondCode: true,
      samples: ["Comments describe the current behaviour only."]
    }
  ]
}
