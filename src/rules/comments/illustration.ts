import type { Comment } from "../../source/comment.ts"
import type { SourceFile } from "../../source/source-file.ts"
import { commentBefore, startOfSpace } from "./comment-lines.ts"

export const introducesExample = /\b(?:examples?|usage|e\.g|like|such as|uncomment|equivalent|instead)\b|```/i

const syntaxTerms =
  /tree_sitter|\.kind\(\)|\b(?:callee|[Tt]okenizer|[Ll]exer|lookbehind|estree|ast\.[A-Z]\w+|node\.type|ts\.(?:factory|is[A-Z]\w+))\b/
const debugOutput = /^(?:console\.|e?print|dbg!|fmt\.Print|log(?:ger)?\.|tracing::)/
const declaration = /^(?:export|import|const|let|var|function|async|class|type|interface|def|func|pub|fn)\b/
const publicDeclaration = /^\n(?:export|function|class|def|func|pub) /

/** Parsers and lint rules quote the code that each of their branches handles. */
export const handlesSyntax = ({ path, text }: SourceFile): boolean =>
  syntaxTerms.test(text) || /(?:^|\/)(?:pars|lex|tokeniz)(?:er|ing)/.test(path)

const followsIntroduction = (file: SourceFile, { start }: Comment): boolean => {
  const above = commentBefore(file, start)
  if (above?.end !== startOfSpace(file.text, start)) return false
  return introducesExample.test(above.body) || above.body.trimEnd().endsWith(":")
}

/** Among statements that end in semicolons, a lone call without one shows how a value comes about. */
const isBareExpression = (file: SourceFile, { body, start }: Comment, firstLine: string): boolean =>
  /^[\w$.]+\(.*\)$/.test(firstLine) &&
  body.trim() === firstLine &&
  file.text.charAt(startOfSpace(file.text, start) - 1) === ";"

/** Whether the place of a comment shows that its code, which opens with `firstLine`, was never meant to run there. */
export const isIllustration = (file: SourceFile, comment: Comment, firstLine: string, quotesCode: boolean): boolean => {
  const isMisplacedImport = /^(?:import|export|use) /.test(firstLine) && file.positionAt(comment.start).column > 3
  const isUsage = !declaration.test(firstLine) && publicDeclaration.test(file.text.slice(comment.end, comment.end + 10))
  if (debugOutput.test(firstLine)) return followsIntroduction(file, comment)
  return (
    quotesCode ||
    isMisplacedImport ||
    isUsage ||
    isBareExpression(file, comment, firstLine) ||
    followsIntroduction(file, comment)
  )
}
