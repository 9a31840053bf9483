import type { Comment } from "../../../source/comment.ts"
import type { SourceFile } from "../../../source/source-file.ts"
import { anyOf, pattern } from "./pattern.ts"

/** Documents that tell what changed, what is to change, or what was so on some day. */
const changeSubject =
  anyOf(`change.?logs? changes changesets? history news releases? release.?notes? what.?s.?new whatsnew
  migrat(?:e|ing|ions?) upgrad(?:e|es|ing) breaking deprecat(?:ed|ions?) adrs? decisions? rfcs? proposals? post.?mortems?
  retrospectives? incidents? blogs? posts announc(?:ing|ements?) roadmaps? plans? planning prds? backlog todos? progress
  journal diary dev.?log work.?log hand.?offs? archived? investigations? findings lessons learnings refactor(?:ing)?
  fix(?:es)? bugfix(?:es)?`)

/** Folders of records of work. */
const recordFolder = anyOf(
  "specs specifications? tasks issues tickets stories reports reviews audits research analysis"
)

/** Ends the name of such a record, as in `auth-review.md`. */
const recordName = anyOf("notes? report review audit summary status analysis completed? implementation")

/** A tutorial's "now" is the reader's, after a step; a template or fixture is nobody's statement. */
const tutorial = anyOf(
  "tutorials? walkthroughs? chapters workshops? onboarding cookbook fixtures? pull.request.template"
)

const date = String.raw`20\d\d[-_/.]?[01]\d[-_/.]?[0-3]\d`

const changePath = pattern`(?<![a-z])(?:${changeSubject}|${tutorial})(?![a-z])|${date}|
  (?:^|/)${recordFolder}/|[-_]${recordName}[-_.]|(?:^|[/_-])v?\d+\.\d+(?:\.[\dx]+)?\.mdx?$`

const changeHeading = pattern`\b(?:${changeSubject}|changed|added|removed|fixed|resolved|unreleased|new in|updates|improvements|before|
  differences|versions?|compatibility|background|motivation|rationale)\b|(?:^|[ \[(])v?\d+\.\d+\.[\dx]|\bv\d|${date}`

const decisionStatus =
  /^\W{0,6}status\W{1,8}(?:accepted|proposed|superseded|rejected|draft|implemented|complete|done)/im

const headingLevel = ({ text }: SourceFile, { end, start }: Comment): number | undefined => {
  const line = text.slice(start, start + 8)
  const marks = /^ {0,3}(#{1,6}) /.exec(line) ?? /(?:^|\n)(#{1,6}) +$/.exec(text.slice(Math.max(0, start - 10), start))
  if (marks) return marks[1]?.length
  const underline = /\n(={3,}|-{3,})[ \t]*(?:\n|$)/.exec(
    text
      .slice(start, end + 200)
      .split("\n", 2)
      .join("\n")
  )?.[1]
  return underline === undefined ? undefined : underline.startsWith("=") ? 1 : 2
}

/** The paragraphs of a Markdown file that should describe the present: none of a changelog, or of a section like one. */
export const proseAboutThePresent = (file: SourceFile): Array<Comment> => {
  const opening = file.text.slice(0, 1000)
  const title = /^title:(.*)/m.exec(opening)?.[1] ?? ""
  if (changePath.test(file.path) || changeHeading.test(title) || decisionStatus.test(opening)) return []
  let exemptLevel = Infinity
  return file.comments.filter((comment) => {
    const level = headingLevel(file, comment)
    if (level !== undefined && level <= exemptLevel) exemptLevel = changeHeading.test(comment.body) ? level : Infinity
    return exemptLevel === Infinity
  })
}
