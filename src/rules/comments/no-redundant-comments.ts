import type { Comment } from "../../source/comment.ts"
import type { SourceFile } from "../../source/source-file.ts"
import { defineRule, type Rule } from "../rule.ts"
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
