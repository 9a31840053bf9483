import type { Comment } from "../../source/comment.ts"
import type { SourceFile } from "../../source/source-file.ts"
import { defineRule, type Rule } from "../rule.ts"
import { terms } from "../vocabulary.ts"
import { phrase } from "../wording.ts"
import { deleteComment } from "./comment-edits.ts"
import { commentFrom, endOfSpace } from "./comment-lines.ts"
import { holdsDirective } from "./directives.ts"
import { restates } from "./restatement.ts"

const withoutStatements = /^(?:markdown|html|css|scss|yaml|toml|dockerfile|sql)$/
const longestStatement = 12

/** Declarations whose comment is their documentation, which linters and generators may require. */
const documented = /^(?:func|type|var|const|package|def|class|module) |^[A-Z]\w*\s+[^\s:=]|^[A-Z]\w* +=|^[A-Z]\w*\(/

const indentOf = (file: SourceFile, line: number): number =>
  endOfSpace(file.text, file.lineStart(line), " \t") - file.lineStart(line)

const isBlank = (file: SourceFile, line: number): boolean =>
  file.lineStart(line) + indentOf(file, line) === file.lineEnd(line)

/** The line below a comment, if the comment is about that statement alone and does not head a run of them. */
const soleStatementBelow = (file: SourceFile, comment: Comment): string | undefined => {
  const { column, line } = file.positionAt(comment.start)
  if (isBlank(file, line + 1) || indentOf(file, line + 1) !== column - 1) return undefined
  const next = commentFrom(file, comment.end)
  if (next && next.start < file.lineEnd(line + 1)) return undefined
  const statement = file.lines(line + 1).trim()
  for (let later = line + 2; later <= line + 1 + longestStatement; later++) {
    const indent = indentOf(file, later)
    const first = file.lineStart(later) + indent
    if (indent > column - 1) continue
    if (isBlank(file, later) || indent < column - 1 || commentFrom(file, first)?.start === first) return statement
    if (!")]}".includes(file.text.charAt(first))) return undefined
  }
  return undefined
}

export const noRedundantComments: Rule = defineRule({
  id: "no-redundant-comments",
  summary: "A comment that only restates the statement below it.",
  rationale: "It takes as long to read as the code, says no more, and goes stale when the code changes.",
  wordings: () => [
    {
      bans: phrase`
        (redundant|obvious|self evident|trivial|useless|unnecessary|superfluous|narrating|narrative|noisy|pointless)(,? (or |and )?\w+){0,2} ${terms.comments}
        ${terms.comments} ~ (restat|repeat|narrat|echo|paraphras|duplicat|mirror|reiterat)\w*
        ${terms.comments} ~ (obvious|self (evident|explanatory|documenting)|what (the |a )?(\w+ )?(code|line|function) (does|is doing|already))(?<!(non|not|n't) obvious)
        (re)?stat(e|ing) (the obvious|(what )?the code)
        (redundantly describ|describ|explain|narrat|repeat)\w* (what the code (does|is doing)|the (obvious|code below))
        (narrat|repeat)\w* (what )?the code|over comment\w*
        (?<=self (documenting|explanatory) code.*)comments|comments(?= (unless|except))
      `,
      about: phrase`${terms.comments}|commenting`,
      unless: phrase`(remove|delete|strip|change|modify|touch) (\w+ ){0,2}comments unless`,
      samples: ["Avoid comments that only repeat the next line.", "No obvious comments."]
    },
    {
      says: phrase`
        why\W{0,2}(,| -)? \(?(and |but )?(not|never|don't \w+|rather than|more than|instead of|over) (the |just )?\W?(what|how)
        ${terms.comments} only (to|when|where|for|if|on|the|what|non)
        only (add |write |use |leave )?${terms.comments} (to|when|where|for|if|on|the|what|non|complex)
        ${terms.comments} ~ (only (when|where|if|for|on|to) ~ (obvious|surprising|complex|unclear|why)|(non obvious|complex) \w+ only)
        ${terms.comments} ~ not (to )?(narrate|repeat|restate)|comments? sparingly
        ^comments( \w+){0,4} (say|explain) (the )?why
      `,
      about: phrase`${terms.comments}`,
      unless: phrase`commit messages?|${terms.pullRequest}|disable\w*|suppress\w*|examples in`,
      samples: ["Comments say why, not what.", "Write comments only where the intent is unclear."]
    }
  ],
  examples: {
    valid: [
      "// Close the socket first, or the flush never ends\nsocket.close()",
      "/** Get the user. */\nexport const getUser = () => load()"
    ],
    invalid: [
      { code: "// Close the socket\nsocket.close()", fixed: "socket.close()" },
      { code: "// Increment the counter\ncounter++", fixed: "counter++" }
    ]
  },
  text: ({ file, report }) => {
    if (withoutStatements.test(file.language ?? "")) return
    for (const comment of file.comments) {
      if (comment.kind !== "line" || comment.trailing || comment.body.length > 100 || comment.body.includes("\n"))
        continue
      if (/^\/\/[/!]/.test(file.text.slice(comment.start, comment.start + 3))) continue
      const statement = soleStatementBelow(file, comment)
      if (statement === undefined || statement.length > 200 || !restates(comment.body.trim(), statement)) continue
      if (holdsDirective(comment) || (/^(?:go|ruby)$/.test(file.language ?? "") && documented.test(statement))) continue
      report({
        message: "This comment restates the line below it. Delete it, or say why the line is there.",
        at: comment,
        edits: deleteComment(file, comment)
      })
    }
  }
})
