import { hasScript } from "./language.ts"
import type { SourceFile } from "./source-file.ts"
import { type Suppression, suppressionMarker } from "./suppressions.ts"

const directive =
  /^[ \t]*((?:(?:eslint|oxlint)-(disable-next-line|disable-line|disable|enable)|(?:biome|deno-lint)-ignore(?:-(all|file|start|end))?)(?!\S))/gm

const reaches: Readonly<Record<string, string>> = { all: "disable", file: "disable", start: "disable", end: "enable" }

/** Without their plugins' or groups' names. */
const rulesIn = (rest: string): Array<string> =>
  (rest.split(/\s--|:/, 1)[0]?.match(/[\w@/-]+/g) ?? []).map((rule) => rule.slice(rule.lastIndexOf("/") + 1))

/**
 * The comments that switch off rules of ESLint, oxlint, Biome or Deno by name, so that nobody has to make one exception
 * twice. A comment that names no rule is left out.
 */
export const linterSuppressionsOf = (file: SourceFile): Array<Suppression> => {
  if (!hasScript(file.language) || !suppressionMarker.test(file.text)) return []
  const suppressions: Array<Suppression> = []
  const open = new Map<string, { first: number; last: number }>()
  for (const comment of file.comments) {
    for (const { 0: whole, 1: words = "", 2: eslintReach, 3: ignoreReach = "", index } of comment.body.matchAll(
      directive
    )) {
      const reach = eslintReach ?? reaches[ignoreReach] ?? "disable-next-line"
      const end = comment.start + index + whole.length
      const span = { start: end - words.length, end }
      const stop = comment.kind === "line" ? file.lineEnd(file.positionAt(end).line) : comment.end
      const rules = rulesIn(comment.body.slice(end - comment.start, Math.min(stop, end + 2000) - comment.start))
      const { line } = file.positionAt(stop)
      if (reach === "enable") {
        for (const [rule, lines] of open) {
          if ((rules.length === 0 || rules.includes(rule)) && open.delete(rule)) lines.last = line
        }
      } else if (reach === "disable") {
        for (const rule of rules.filter((name) => !open.has(name))) {
          const lines = { first: line, last: file.lineCount }
          open.set(rule, lines)
          suppressions.push({ ...span, rules: [rule], lines })
        }
      } else if (rules.length > 0) {
        const first = reach === "disable-line" ? line : line + 1
        suppressions.push({ ...span, rules, lines: { first, last: first } })
      }
    }
  }
  return suppressions
}
