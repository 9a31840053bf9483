import { isTestPath } from "../../../domain/paths.ts"
import type { Comment } from "../../../source/comment.ts"
import type { SourceFile } from "../../../source/source-file.ts"

/** What surrounds a comment. */
export interface Setting {
  /** Tests narrate the states that they step through, in the same words as history. */
  readonly inTest: boolean
  /** A migration is about a change, so its comments must be too. */
  readonly inMigration: boolean
  /** In a linter, "the fix" is something that the program makes. */
  readonly inFixer: boolean
  /** It is Markdown, which speaks to a reader who follows steps. */
  readonly inProse: boolean
  /** It stands at the top level or documents a declaration, where no moment of a run is being told. */
  readonly onDeclaration: boolean
  /** It holds sample code or, in Markdown, follows some. Its "now" is the state that the sample has brought about. */
  readonly showsSample: boolean
  readonly trailing: boolean
  /** The code that it is about: its own line, or the few lines below. Empty where a gap or a closing bracket follows. */
  readonly code: string
  /** The few lines before it. */
  readonly lead: string
  /** The start of its own text. */
  readonly body: string
}

const reach = 240

const longestBody = 4000

const testName =
  /Tests?\.(?:java|kt|swift|cs|php)$|(?:^|\/)(?:\w+[_-]tests?|playground|fixtures?)\/|(?:^|\/)tests?\.\w+$/

const startOfTestModule = (text: string): number =>
  (text.includes("#[cfg(test)]") ? /^#\[cfg\(test\)\]\nmod /m.exec(text)?.index : undefined) ?? Infinity

const migrationPath = /(?:^|\/)(?:migrations?|migrate|alembic|codemods?|upgrades?)(?:\/|\.\w+$)/i

/** Looking for these in a whole file is much quicker than running the pattern. */
const mayBeFixer = ["fixable", "fixer", "RuleTester", "utofix", ".snapshot(", "fix(", "Fix(", "Fixes", "uickFix"]

const fixerCode =
  /\b(?:fixable|fixer|RuleTester|[aA]utofix\w*)\b|\btest\.snapshot\(|(?:\.|\bfn |\b(?:apply|check)_?)[fF]ix\(|SuggestedFixes|[qQ]uickFix/

const indentOf = (line: string): number => line.length - line.trimStart().length

/** A fence, or a block that a gap and a deeper indentation set off and that is not a list. */
const holdsSample = (body: string): boolean => {
  const lines = body.split("\n")
  const margin = Math.min(
    ...lines
      .slice(1)
      .filter((line) => /\S/.test(line))
      .map(indentOf)
  )
  const opensBlock = (line: string, index: number): boolean =>
    lines[index - 1]?.trim() === "" &&
    indentOf(line) >= margin + 2 &&
    /^[^-*•\d@][^]*[(=._]/.test(line.trim().slice(0, 80))
  return body.includes("```") || lines.some(opensBlock)
}

const codeOf = (text: string, { end, start, trailing }: Comment): string => {
  if (trailing)
    return (
      text
        .slice(Math.max(0, start - reach), start)
        .split("\n")
        .at(-1) ?? ""
    )
  const below = text.slice(end, end + reach).replace(/^\}?[ \t]*\n?/, "")
  return /^[ \t]*(?:\n|$|[}\])])/.test(below) ? "" : (below.split(/\n[ \t]*\n/, 1)[0] ?? "")
}

export const settingsIn = ({ path, text }: Pick<SourceFile, "path" | "text">): ((comment: Comment) => Setting) => {
  let testsStart: number | undefined
  let inFixer: boolean | undefined
  const inMigration = migrationPath.test(path)
  return (comment) => {
    testsStart ??= isTestPath(path) || testName.test(path) ? 0 : startOfTestModule(text)
    inFixer ??= mayBeFixer.some((part) => text.includes(part)) && fixerCode.test(text)
    const inProse = comment.kind === "prose"
    const lead = text.slice(Math.max(0, comment.start - reach), comment.start)
    const body = comment.body.slice(0, longestBody)
    return {
      inTest: comment.start >= testsStart,
      inMigration,
      inFixer,
      inProse,
      onDeclaration:
        !inProse && (comment.kind === "doc" || text.startsWith("///", comment.start) || /(?:^|\n)$/.test(lead)),
      trailing: comment.trailing,
      code: inProse ? "" : codeOf(text, comment),
      showsSample: inProse ? lead.trimEnd().endsWith("```") : holdsSample(body),
      lead,
      body
    }
  }
}
