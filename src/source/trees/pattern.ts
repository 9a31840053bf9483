import { isRecord } from "effect/Predicate"

/** An ast-grep pattern, a rule object, or a map with `rule` and `constraints`. */
export type Pattern = string | Readonly<Record<string, unknown>>

export const ruleConfigOf = (pattern: Pattern): Readonly<Record<string, unknown>> =>
  typeof pattern === "string" ? { rule: { pattern } } : "rule" in pattern ? pattern : { rule: pattern }

/** Replaces the code of each `pattern` key, at any depth. */
export const mapSnippets = (value: unknown, change: (code: string) => unknown): unknown => {
  if (Array.isArray(value)) return value.map((item) => mapSnippets(item, change))
  if (!isRecord(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      key,
      key === "pattern" && typeof inner === "string" ? change(inner) : mapSnippets(inner, change)
    ])
  )
}

export const snippetsOf = (pattern: Pattern): Array<string> => {
  const snippets: Array<string> = []
  mapSnippets(ruleConfigOf(pattern), (code) => snippets.push(code))
  return snippets
}

const knownWords = new Map<string, Array<RegExp>>()

const wordsOf = (code: string): Array<RegExp> => {
  const words =
    knownWords.get(code) ??
    (code.replace(/\$+[A-Z_\d]*/g, " ").match(/\b[A-Za-z_]\w+/g) ?? []).map((word) => new RegExp(`\\b${word}\\b`))
  knownWords.set(code, words)
  return words
}

const mayMatchRule = (rule: unknown, text: string): boolean => {
  if (!isRecord(rule)) return true
  const { all, any, follows, has, inside, pattern, precedes } = rule
  return (
    (typeof pattern !== "string" || wordsOf(pattern).every((word) => word.test(text))) &&
    [has, inside, follows, precedes, ...(Array.isArray(all) ? all : [])].every((part) => mayMatchRule(part, text)) &&
    (!Array.isArray(any) || any.some((part) => mayMatchRule(part, text)))
  )
}

/** False where the text lacks a word that every match has, so that nothing needs to be parsed. */
export const mayMatch = (pattern: Pattern, text: string): boolean => mayMatchRule(ruleConfigOf(pattern).rule, text)

/** Whether a match depends only on its own text, and not on the code around it. */
export const isSelfContained = (pattern: Pattern): boolean =>
  !/"(?:inside|follows|precedes|nthChild|range|matches)":|"kind":"(?:program|comment)"/.test(JSON.stringify(pattern)) &&
  /"(?:pattern|kind)":/.test(JSON.stringify(ruleConfigOf(pattern)))

/** Tree-sitter closes a bracket that was left open without a word, so they are counted here. */
export const unbalancedIn = (code: string): string | undefined => {
  const bare = code.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\ ])*'|`[^`]*`|\/(?:\\.|[^/\\ ])+\//g, "")
  return ["()", "[]", "{}"].find(([open = "", close = ""]) => bare.split(open).length !== bare.split(close).length)
}
