import { type Grammar, grammarOf, grammars } from "../../source/trees/grammar.ts"
import { isSelfContained, mayMatch, type Pattern, snippetsOf, unbalancedIn } from "../../source/trees/pattern.ts"
import { loadedSearcher, loadSearcher, type Match } from "../../source/trees/search.ts"
import type { Span } from "../../text/span.ts"
import { type Check, type Declared, type Found, reportMatches } from "./matcher.ts"

const metavariable = /\$(?:\$\$)?([A-Z][A-Z_\d]*)/g

const namesIn = (code: string): Array<string> => [...code.matchAll(metavariable)].map(([, name = ""]) => name)

const faultIn = async (pattern: Pattern, grammar: Grammar): Promise<string | undefined> => {
  const searcher = await loadSearcher(grammar)
  try {
    searcher.check(pattern)
    return undefined
  } catch (error) {
    return (error instanceof Error ? error.message : String(error)).replace(/\s*\|->/g, " ")
  }
}

/** Why a pattern is valid in none of the grammars, if it is not. */
export const faultOf = async (
  pattern: Pattern,
  among: ReadonlyArray<Grammar> = grammars
): Promise<string | undefined> => {
  const faults: Array<string | undefined> = []
  for (const grammar of among) if (faults.push(await faultIn(pattern, grammar)) && faults.at(-1) === undefined) return
  return faults[0]
}

const filledIn = (replacement: string, { captures }: Match, text: string): string =>
  replacement.replace(metavariable, (_, name: string) => {
    const span = captures.get(name)
    return span ? text.slice(span.start, span.end) : ""
  })

/** ast-grep is loaded only for a file that has the pattern's words, so here a pattern gets just the checks that need no parser. */
export const patternCheck = (declared: Declared, pattern: Pattern): Check => {
  const { replacement, required } = declared
  const open = snippetsOf(pattern).map(unbalancedIn).find(Boolean)
  if (open) throw new Error(`its brackets ${open} do not pair up`)
  const names = namesIn(replacement ?? "")
  const stranger = names.find((name) => !namesIn(JSON.stringify(pattern)).includes(name))
  if (stranger) throw new Error(`the replacement names $${stranger}, which it does not have`)
  const isOwn = !required && isSelfContained(pattern)
  const isValidIn = new Map<Grammar, boolean>()
  return {
    appliesTo: (path) => grammarOf(path) !== undefined,
    ...(!required && { mayMatch: (text) => mayMatch(pattern, text) }),
    ...(isOwn && { local: "node" }),
    prepare: async ({ path, text }) => {
      const grammar = grammarOf(path, text)
      if (!grammar || isValidIn.has(grammar)) return
      const isValid = (await faultIn(pattern, grammar)) === undefined
      // An element is no code in Python, and a rule for both languages' files passes over those.
      const fault = isValid ? undefined : await faultOf(pattern, [grammar, ...grammars])
      if (fault !== undefined) throw new Error(`its pattern is not valid: ${fault}`)
      isValidIn.set(grammar, isValid)
    },
    text: (context) => {
      const { file, isInFocus } = context
      const grammar = grammarOf(file.path, file.text)
      if (!grammar || !isValidIn.get(grammar)) return
      const { code } = file
      const findIn = ({ end, start }: Span): Array<Found> => {
        const part = code.slice(start, end)
        return (mayMatch(pattern, part) ? loadedSearcher(grammar).find(part, pattern, names) : []).map((match) => ({
          start: start + match.start,
          end: start + match.end,
          text: replacement === undefined ? undefined : filledIn(replacement, match, part)
        }))
      }
      // Each step through a tree crosses into WebAssembly, so the less is parsed the better.
      reportMatches(declared, context, () =>
        (isOwn ? file.parts.filter(isInFocus) : [{ start: 0, end: code.length }]).flatMap(findIn)
      )
    }
  }
}
