import { maskCodeSpans } from "../../source/comments/markdown-inline.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"

const number = String.raw`(?:\d{1,3}(?:\.\d)?\+?|an?|one|two|three|four|five|six|half an?|a few|a couple(?: of)?|several)`
const amount = String.raw`(?:~ ?|about |around |roughly |approx\.? )?${number}(?: ?(?:-|–|to) ?${number})?[ -]?`
const longUnit = String.raw`(?:(?:working|business|dev) )?(?:days?|weeks?|months?|sprints?)\b`
const unit = String.raw`(?:${longUnit}|(?:hours?|hrs?|h)\b)`
const anyUnit = String.raw`(?:${unit}|min(?:ute)?s?\b)`
const colon = String.raw`[*_]{0,2}:[*_]{0,2} {1,3}`
const labour = "implement|build out|refactor|rewrite|develop|write|fix|port"

const namesUnit = /(?:hour|hr|\d ?h|day|week|month|sprint|min|minute)s?\b/i

const estimate = new RegExp(
  [
    String.raw`\b${amount}${anyUnit}(?:'? worth)? of (?:\w{1,16} )?(?:work|effort|development|engineering|refactoring)\b(?! (?:is|was|gets?|lost))`,
    String.raw`\b${amount}(?:person|man|engineer|developer|dev)[ -](?:hours?|days?|weeks?|months?)\b`,
    String.raw`\b(?:effort(?: estimate)?|estimated (?:implementation|development|dev) time|time to implement)${colon}(?:\w{1,8} \()?${amount}${anyUnit}`,
    String.raw`\b(?:estimated? (?:total )?(?:time|timeline|duration)|time estimate|estimated?|timeline)${colon}${amount}(?<!-)${unit}`,
    String.raw`\b${amount}${unit} to (?:${labour})\b`,
    String.raw`\b(?:phase|milestone|sprint) \d[^\n()]{0,80}\((?!0-)${amount}(?!month)${unit}\)`
  ].join("|"),
  "i"
)

/** Work that is done, or that a machine does, is no guess at anyone's effort. */
const notAGuess = /\b(?:took|spent|saved?|saves|los[et]s?|losing|wasted?|had|have|has|within|after)\b[^.\n]*$/i

export const noTimeEstimates: Rule = defineRule({
  id: "no-time-estimates",
  summary: "A guess at how long work will take a person.",
  rationale: "Nobody checks or updates the guess, yet readers plan by it.",
  wordings: () => [
    {
      bans: phrase`
        (time(line)?|effort|duration) estimat(es?|ions?)|estimates? (of |for )?(time|effort|how long)
        timelines? or estimates|estimate how (long|much time)
      `,
      beyondCode: true,
      samples: ["Do not put time estimates in plans."]
    }
  ],
  examples: {
    valid: ["// Tokens expire after 2 hours.\nrefresh()", "// The full import takes about 20 minutes.\nrun()"],
    invalid: [
      "// Streaming this is 2-3 days of work.\nload()",
      { path: "docs/plan.md", code: "**Estimated effort:** 1 week" }
    ]
  },
  trigger: namesUnit,
  text: ({ file, report }) => {
    for (const comment of file.comments) {
      if (!namesUnit.test(comment.body)) continue
      const match = estimate.exec(maskCodeSpans(comment.body, "`"))
      if (!match || notAGuess.test(comment.body.slice(Math.max(0, match.index - 30), match.index))) continue
      if (/["“]/.test(comment.body.charAt(match.index - 1))) continue
      const start = comment.start + match.index
      report({
        message: "This guesses how long work will take. Say what the work is, and leave the time out.",
        at: { start, end: start + match[0].length }
      })
    }
  }
})
