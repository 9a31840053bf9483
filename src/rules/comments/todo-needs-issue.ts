import { citesTicket } from "../../text/tickets.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { linesOf } from "./comment-lines.ts"

/** A marker opens its line or a sentence. Elsewhere, as in "the TODO list", it is only a word. */
const marker =
  /(?<=^|^[-*] |[.;!?)] |(?:\/\/|#|--) )(?:@?(?:TODO|FIXME)(?![\w./-]\w| (?:lists?|items?|comments?|apps?)\b)\b|@todo\b|^(?:[Tt]odo|[Ff]ixme)(?=: |\(\w))|(?<= )(?:TODO|FIXME)(?=: |\(\w)/

/** A comment may point at its issue more loosely than a description, which GitHub must be able to link. */
const loosePointer = new RegExp(
  [
    String.raw`\w#\d+\b`,
    String.raw`\b(?:[Ii]ssues?|[Bb]ug|[Tt]icket|PR|gh|b)[ /-]\d+\b`,
    String.raw`https?://\S{0,200}?(?:/(?:issues?|pull|discussions|merge_requests|browse|tickets?|bugs?)/|bug|/\d+\b)`,
    String.raw`(?:TODO|FIXME)\([\w./-]{0,40}\d`
  ].join("|")
)

export const todoNeedsIssue: Rule = defineRule({
  id: "todo-needs-issue",
  summary: "A TODO or FIXME with no issue reference.",
  rationale: "Work that no tracker knows about is never scheduled.",
  wordings: () => [
    {
      bans: phrase`
        todos?(\W{1,4}fixmes?)?( comments?)? without (\w+ ){0,3}(issue|ticket|link)s?
        (untracked|orphan(ed)?|naked) todos?
      `,
      samples: ["No TODO without a linked issue."]
    },
    {
      says: phrase`
        todos?(\W{1,4}fixmes?)?( comments?)?:?( (must|should|always|needs?|to))* (references?|links?|includes?|cites?|ha(ve|s)|carr(y|ies)|names?|needs?|requires?|with) (\w+ ){0,3}(issue|ticket)s?
      `,
      samples: ["Every TODO must reference an issue."]
    }
  ],
  examples: {
    valid: ["// TODO(#214): page the results\nlist()", "// FIXME: rounds down, see PAY-88\ncharge()"],
    invalid: ["// TODO: page the results\nlist()", { path: "job.py", code: "run()  # FIXME retries forever" }]
  },
  trigger: /todo|fixme|#\d|\w-\d|\/\d|(?:issues?|bug|ticket|pr) \d/i,
  text: ({ file, report }) => {
    for (const comment of file.comments) {
      if (!/todo|fixme/i.test(comment.body)) continue
      const lines = linesOf(comment)
      const todos = lines.flatMap((line, index) => {
        const match = marker.exec(line.text)
        const isTask = match && (comment.kind !== "prose" || /^(?:TODO|FIXME)[:(]/.test(line.text))
        return isTask ? { index, word: match[0], start: line.start + match.index } : []
      })
      todos.forEach(({ index, start, word }, position) => {
        const own = lines.slice(position === 0 ? 0 : index, todos[position + 1]?.index)
        if (own.some(({ text }) => citesTicket(text) || loosePointer.test(text))) return
        report({
          message: `This \`${word}\` names no issue. Add its number or link, as in \`TODO(#123)\`, or do the work.`,
          at: { start, end: start + word.length }
        })
      })
    }
  }
})
