import type { SourceFile } from "../../source/source-file.ts"
import type { Script } from "../../source/script/script.ts"
import { type Problem, spanOf, type SyntaxContext } from "../rule.ts"

const eslintDirective = /^\/[/*]\s*(?:eslint|oxlint)-(disable-next-line|disable-line|disable|enable)(?=\s|\*\/)/
const ignoreDirective = /^\/[/*]\s*(?:biome|deno-lint)-ignore(?:-(all|file|start|end))?\s/

const reaches: Readonly<Record<string, string>> = { all: "disable", file: "disable", start: "disable", end: "enable" }

const directiveOf = (comment: string): { readonly reach: string; readonly rules: Array<string> } | undefined => {
  const eslint = eslintDirective.exec(comment)
  const match = eslint ?? ignoreDirective.exec(comment)
  if (!match) return undefined
  const list = comment.slice(match[0].length).split(/\s--|:|\*\//, 1)[0] ?? ""
  return {
    reach: eslint?.[1] ?? reaches[match[1] ?? ""] ?? "disable-next-line",
    rules: (list.match(/[\w@/-]+/g) ?? []).map((rule) => rule.slice(rule.lastIndexOf("/") + 1))
  }
}

const excusedLines = (file: SourceFile, script: Script, twins: ReadonlyArray<string>): Set<number> => {
  const lines = new Set<number>()
  let since: number | undefined
  const closeAt = (last: number): void => {
    for (let line = since ?? Infinity; line <= last; line++) lines.add(line)
    since = undefined
  }
  for (const { end, start } of script.commentSpans) {
    const { reach, rules = [] } = directiveOf(file.text.slice(start, end)) ?? {}
    const isNamed = rules.some((rule) => twins.includes(rule))
    if (reach === "enable" && (isNamed || rules.length === 0)) closeAt(file.positionAt(start).line)
    else if (!isNamed) continue
    else if (reach === "disable") since ??= file.positionAt(start).line
    else lines.add(file.positionAt(end).line + (reach === "disable-line" ? 0 : 1))
  }
  closeAt(file.lineCount)
  return lines
}

/**
 * A `report` that passes over what an ESLint, oxlint, Biome or Deno comment excuses from one of `twins`, the same rule
 * in those linters, so that nobody has to make one exception twice. A comment that names no rule excuses nothing.
 */
export const unlessExcused = (
  { file, report, script }: SyntaxContext<unknown>,
  ...twins: ReadonlyArray<string>
): ((problem: Problem) => void) => {
  let lines: Set<number> | undefined
  return (problem) => {
    lines ??= excusedLines(file, script, twins)
    if (!lines.has(problem.at ? file.positionAt(spanOf(problem.at).start).line : file.lineCount)) report(problem)
  }
}
