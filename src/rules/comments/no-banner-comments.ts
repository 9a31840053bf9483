import type { Comment } from "../../source/comment.ts"
import type { SourceFile } from "../../source/source-file.ts"
import type { Edit } from "../../text/span.ts"
import { defineRule, type Rule } from "../rule.ts"
import { terms } from "../vocabulary.ts"
import { phrase } from "../wording.ts"
import { type Banner, bannerOf } from "./banner.ts"
import { deleteComment, deleteFromComment, rewriteComment } from "./comment-edits.ts"
import { endOfSpace, startOfSpace } from "./comment-lines.ts"
import { isUntouchable } from "./directives.ts"

const isPlainLine = ({ kind, trailing }: Comment): boolean => kind === "line" && !trailing

/** `#####` and `# Setup` have different markers, so one box may be several comments. This joins them. */
const joinedRuns = ({ comments, text }: SourceFile): Array<Comment> => {
  const runs: Array<Comment> = []
  for (const comment of comments) {
    const last = runs.at(-1)
    if (last && isPlainLine(last) && isPlainLine(comment) && endOfSpace(text, last.end + 1, " \t") === comment.start) {
      const body = last.body + text.slice(last.end, comment.start) + comment.body
      runs.splice(-1, 1, { ...last, end: comment.end, body })
    } else runs.push(comment)
  }
  return runs
}

/** Labels that the code below them gives away. */
const emptyHeading = /^(?:imports?|exports?|types?|constants?|helpers?|helper functions|utilities|utils|tests?|main)$/i

/** Each line keeps its indentation within the comment, unless that only centred it in a box. */
const plainLines = (file: SourceFile, { lines }: Banner): Array<string> => {
  const plain = lines.map(({ start, text }) => {
    const indent = start - startOfSpace(file.text, start, " ") - 1
    return text === "" || lines.length === 1 ? text : " ".repeat(Math.max(0, indent)) + text
  })
  return plain.join("\n").trim().split("\n")
}

const editsFor = (file: SourceFile, comment: Comment, banner: Banner, heading: string): Array<Edit> | undefined => {
  if (heading === "" || emptyHeading.test(heading)) return deleteComment(file, comment)
  return comment.kind === "line" || banner.usesMarkers
    ? rewriteComment(file, comment, plainLines(file, banner))
    : deleteFromComment(file, comment, ...banner.ornaments)
}

export const noBannerComments: Rule = defineRule({
  id: "no-banner-comments",
  summary: "A divider or a boxed heading, such as `// ===== Setup =====`.",
  rationale: "Decoration says nothing, and a file that needs signposts is usually several files.",
  wordings: () => [
    {
      bans: phrase`
        (section |decorative |ascii( art)? )*(banner|divider|separator|decorative|section( header| heading)?)( style)? (${terms.comments}|blocks?)
        (section|comment|decorative|ascii( art)?) (banners?|dividers?|separators?)|banners|dividers
      `,
      about: phrase`${terms.comments}|//|code style`,
      samples: ["Do not add divider comments between functions."]
    }
  ],
  examples: {
    valid: ["// Retry policy\nconst attempts = 3", "// size | price\n// -----|------\n// tall | 4\nquote()"],
    invalid: [
      { code: "// ===== Retry policy =====\nconst attempts = 3", fixed: "// Retry policy\nconst attempts = 3" },
      { code: "open()\n// ----------------\nclose()", fixed: "open()\nclose()" }
    ]
  },
  text: ({ file, report }) => {
    if (file.language === "markdown") return
    for (const comment of joinedRuns(file)) {
      const banner = bannerOf(file, comment)
      if (!banner || isUntouchable(file, comment)) continue
      const heading = banner.lines
        .map(({ text }) => text)
        .join(" ")
        .trim()
      report({
        message:
          heading === ""
            ? "This comment is only a divider. Delete it."
            : "This comment is a banner. Write its words as a plain comment, or delete it.",
        at: comment,
        edits: editsFor(file, comment, banner, heading)
      })
    }
  }
})
