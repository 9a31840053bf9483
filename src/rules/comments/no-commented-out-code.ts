import type { Comment } from "../../source/comment.ts"
import type { SourceFile } from "../../source/source-file.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isBalanced, shapeOf } from "./code-shape.ts"
import { deleteComment } from "./comment-edits.ts"
import { type CommentLine, commentBefore, commentFrom, endOfSpace, linesOf, startOfSpace } from "./comment-lines.ts"
import { isUntouchable } from "./directives.ts"
import { handlesSyntax, introducesExample, isIllustration } from "./illustration.ts"

/** In configuration, a commented line is the usual way to show an option. */
const withoutStatements = /^(?:markdown|html|css|scss|yaml|toml|dockerfile|sql|shell)$/

/** Words that keep the code below them as a record of what is switched off. Under any others, it is an illustration. */
const setAside = /\b(?:TODO|FIXME)\b|\b(?:[Dd]isabled|[Cc]ommented out|[Rr]e-?enable)\b/

const isDocumentation = ({ text }: SourceFile, { kind, start }: Comment): boolean =>
  kind === "doc" || /^\/\/[/!]/.test(text.slice(start, start + 3))

const isJsx = (comment: Comment, lines: ReadonlyArray<CommentLine>): boolean =>
  comment.braces !== undefined &&
  /^<[A-Za-z]/.test(lines[0]?.text ?? "") &&
  /(?:\/>|<\/[\w.]+>)$/.test(lines.at(-1)?.text ?? "")

/** The lines of code that end a comment. */
const codeOf = (file: SourceFile, comment: Comment, lines: Array<CommentLine>): Array<CommentLine> => {
  if (isJsx(comment, lines)) return lines
  const code: Array<CommentLine> = []
  let hasStatement = false
  for (const line of lines.toReversed()) {
    const shape = shapeOf(line.text, file.language)
    if (shape === "prose") break
    hasStatement ||= shape === "statement"
    code.push(line)
  }
  return hasStatement && isBalanced(code.reverse().map(({ text }) => text)) ? code : []
}

/** A comment next to other comments may be one piece of a longer passage, which should go whole or not at all. */
const standsApart = (file: SourceFile, { end, start }: Comment): boolean =>
  [commentBefore(file, start), commentFrom(file, end)].every((other) => {
    if (other?.end !== startOfSpace(file.text, start) && other?.start !== endOfSpace(file.text, end)) return true
    if (!other || other.trailing || other.kind === "doc") return true
    const lines = linesOf(other).filter(({ text }) => text !== "")
    if (setAside.test(other.body)) return false
    return codeOf(file, other, lines).length > 0 || lines.every(({ text }) => shapeOf(text, file.language) === "prose")
  })

const pointsBelow = /\b(?:below|following|as follows|this way|snippet)\b/i

/** The comment of words just above, whether or not JSX braces hold the two. */
const wordsAbove = (file: SourceFile, comment: Comment): Comment | undefined => {
  const above = commentBefore(file, comment.start)
  if (!above || (above.braces ?? above).end !== startOfSpace(file.text, (comment.braces ?? comment).start))
    return undefined
  const lines = linesOf(above).filter(({ text }) => text !== "")
  return codeOf(file, above, lines).length === 0 ? above : undefined
}

const isPointedTo = ({ body }: Comment): boolean =>
  !setAside.test(body) && (introducesExample.test(body) || pointsBelow.test(body) || body.trimEnd().endsWith(":"))

export const noCommentedOutCode: Rule = defineRule({
  id: "no-commented-out-code",
  summary: "Code that is switched off by a comment.",
  rationale: "Nothing compiles or tests it, so it rots, and git already keeps old code.",
  wordings: () => [
    {
      bans: phrase`
        commented( out)? (\w+ )?(code|blocks?)|comment(ing)? out( \w+)? code|comment(ing)? (code|it) out
        code commented out|c[oó]digo comentado
      `,
      samples: ["Never commit commented-out code.", "Remove dead code rather than commenting it out."]
    }
  ],
  examples: {
    valid: [
      "// Usage:\n//   const total = sum(prices)\nexport const sum = () => 0",
      "// width = columns * gap\nlayout()"
    ],
    invalid: [
      { code: "// const total = sum(prices)\ncharge()", fixed: "charge()" },
      "// TODO: restore once refunds ship\n// await refund(order)\ncharge()"
    ]
  },
  text: ({ file, report }) => {
    if (withoutStatements.test(file.language ?? "")) return
    let quotesCode: boolean | undefined
    let passageEnd: number | undefined
    for (const comment of file.comments) {
      if ((comment.trailing && !comment.braces) || isDocumentation(file, comment)) continue
      const lines = linesOf(comment).filter(({ text }) => text !== "")
      const code = codeOf(file, comment, lines)
      const [first, last] = [code[0], code.at(-1)]
      if (!first || !last || isUntouchable(file, comment)) continue
      if (isIllustration(file, comment, first.text, (quotesCode ??= handlesSyntax(file)))) continue
      const above = wordsAbove(file, comment)
      if (above && isPointedTo(above)) continue
      const preface = comment.body.slice(0, first.start - comment.start).trim()
      if (preface !== "" && (!setAside.test(preface) || introducesExample.test(preface))) continue
      const isInnerPiece = comment.kind === "line" && /^ {2}(?: ?\t| {3})/.test(comment.body)
      const isSpare =
        preface === "" && !above?.braces && !isInnerPiece && !setAside.test(comment.body) && standsApart(file, comment)
      const continuesPassage = !isSpare && passageEnd === startOfSpace(file.text, comment.start)
      passageEnd = comment.end
      if (continuesPassage) continue
      report({
        message: "This code is commented out. Delete it, or restore it.",
        at: { start: first.start, end: last.end },
        edits: isSpare ? deleteComment(file, comment) : undefined
      })
    }
  }
})
