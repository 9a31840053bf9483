import { testGlobs } from "../../rules/vocabulary.ts"
import { phrase } from "../../rules/wording.ts"
import type { Span } from "../../text/span.ts"
import type { Passage } from "./passages.ts"
import { type Words, wordsIn } from "../../text/prose.ts"
import { pathsIn, placesIn } from "./places.ts"
import type { Locator } from "./written-paths.ts"

export interface Exceptions {
  readonly except: ReadonlyArray<string>
  /** One of them is for a person to judge, as in "unless a library needs it". */
  readonly hedged: boolean
}

const tolerated = "allowed|fine|ok|okay|acceptable|permitted|exempt(ed)?"

const opening = phrase`
  except(ing)?|exceptions?(?=:| is| are| for)|excluding|other than|apart from|aside from|outside( of)?|unless|save for|but not
  (${tolerated}) (only )?(in|for|inside)|only (allowed )?in|exceto|excepto|sauf|außer|кроме|com exce?ç[aã]o
`
const closing = /;| - |\)|, (?:use|prefer|where|which)\b|$/
/** "…; use Y instead" is still the same rule. */
const anotherRule = /;(?![^;]*\binstead\W*$).*\b(?:no|never|use|avoid|prefer)\b/i
const tolerance = phrase`(is|are) (\w+ )?(${tolerated})|(may|can) (still )?(use|import|do)|(may|can)(?=$|[.)])`
const standalone = phrase`exceptions?(?=:| is| are| for| -)|except|exempt(ed)?|^(${tolerated}) in`
const listsTests = phrase`(and|or)( in)? tests|(and|or)( in)? test files|(tests|test files)(,| and| or)`
const denial = phrase`(no|without) exceptions?`

/** "…, except in X", "Outside X, …" and "…; X may". */
const ownExceptions = (passage: Passage, mention: Span): Array<Words> => {
  const { masked } = passage
  const rest = masked.slice(mention.end)
  const mark = opening.exec(rest)
  if (mark && !anotherRule.test(rest.slice(0, mark.index))) {
    const start = mention.end + mark.index
    return [wordsIn(passage, { start, end: start + masked.slice(start).search(closing) })]
  }
  const leading = /^(?:except|outside)\b[^,]*/i.exec(masked)
  if (leading) return [wordsIn(passage, { start: 0, end: leading[0].length })]
  const allowance = tolerance.exec(rest)
  const from = allowance ? rest.slice(0, allowance.index).search(/[;,(][^;,(]*$/) : -1
  return allowance && from >= 0
    ? [wordsIn(passage, { start: mention.end + from, end: mention.end + allowance.index })]
    : []
}

/** An exception may also be the next sentence, or an item under or after the rule. */
export const exceptionsTo = (passage: Passage, mention: Span, { glob }: Locator): Exceptions => {
  const later = [...passage.following, ...passage.items].filter(
    ({ masked }) => (standalone.test(masked) || tolerance.test(masked)) && !denial.test(masked)
  )
  const found = [...ownExceptions(passage, mention), ...later].map((words) => {
    const paths = pathsIn(words)
    const places = paths.length > 0 ? [...paths, ...(listsTests.test(words.masked) ? testGlobs : [])] : placesIn(words)
    return { places, isExact: paths.length > 0 || String(places) === String(testGlobs) }
  })
  return { except: found.flatMap(({ places }) => places.map(glob)), hedged: found.some(({ isExact }) => !isExact) }
}
