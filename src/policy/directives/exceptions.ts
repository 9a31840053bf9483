import { phrase } from "../../rules/wording.ts"
import type { Prose } from "../../text/prose.ts"
import type { Span } from "../../text/span.ts"
import type { Passage } from "../documents/passages.ts"

const tolerated = "allowed|fine|ok|okay|acceptable|permitted|exempt(ed)?|relaxed|tolerated|off|disabled"

const opening = phrase`
  except(ing)?|(?<!(no|without) )exceptions?(?=:| is| are| for| of| being| -)|excluding|other than|apart from|aside from|outside( of)?
  unless|save for|but not|barring|(with|but) occasional|(?<!not )(${tolerated}) (only )?(in|for|inside|when|where|at)|only (allowed )?in
  exceto|excepto|sauf|außer|кроме|com exc?e?ç[aã]o|a menos
`
const tolerance = phrase`
  (is|are) (?!not |never )(\w+ )?(${tolerated})|(?<!(it|they|this|which|that) )may(?! not| never| be \w+(ed|ing))|can (still )?(use|import|do)|can(?=$|[.)])
`
const closing = /;| - |\)|, (?:use|prefer|where|which|no|never)\b|$/

/** "…; use Y instead" is still the same rule. */
const anotherRule = /;(?![^;]*\binstead\W*$).*\b(?:no|never|use|avoid|prefer)\b|, (?:no|never|avoid) /i

/** "…, except in X", "Outside X, …" and "…; X may", for the directive that starts at `from`. */
export const exceptionsAfter = (masked: string, from: number): Array<Span> => {
  const rest = masked.slice(from)
  const mark = opening.exec(rest)
  if (mark && !anotherRule.test(rest.slice(0, mark.index))) {
    const start = from + mark.index
    return [{ start, end: start + masked.slice(start).search(closing) }]
  }
  const leading = /^(?:except|outside|unless|apart from|other than)\b[^,]*/i.exec(masked)
  if (leading) return [{ start: 0, end: leading[0].length }]
  const allowance = tolerance.exec(rest)
  const start = allowance ? rest.slice(0, allowance.index).search(/(?:[;,(]| - | but )(?:(?! - | but )[^;,(])*$/) : -1
  return allowance && start >= 0 ? [{ start: from + start, end: from + allowance.index }] : []
}

/** The brackets of "`app/` (outside `app/api/`) must not…". */
export const exceptionsInSubject = (masked: string, { start }: Span): Array<Span> => {
  const [, subject = "", aside] =
    /^([^(,;]{1,120}\()([^()]+)\) (?:must|should|may|never|can|do)/i.exec(masked.slice(start)) ?? []
  return aside !== undefined && opening.test(aside)
    ? [{ start: start + subject.length, end: start + subject.length + aside.length }]
    : []
}

const standalone = phrase`exceptions?(?=:| is| are| for| -)|except|exempt(ed)?|^(${tolerated}) in`
const allowance = phrase`(is|are) (?!not |never )(\w+ )?(${tolerated})|(may|can) (still )?(use|import|do)|(may|can)(?=$|[.)])`
const denial = phrase`(no|without) exceptions?`

/** An exception may also be the next sentence, or an item under or after the rule. */
export const laterExceptionsTo = ({ following, items }: Passage): Array<Prose> =>
  [...following, ...items].filter(
    ({ masked }) => (standalone.test(masked) || allowance.test(masked)) && !denial.test(masked)
  )
