import type { Force } from "../../domain/policy.ts"
import { phrase } from "../../rules/wording.ts"
import type { Words } from "../../text/prose.ts"
import type { Passage } from "../documents/passages.ts"
import { isDescriptiveTitle, isGeneralTitle } from "../documents/sections.ts"
import { pathsIn } from "../grounding/places.ts"

const firm = phrase`
  never|must(n't)?|shall|always|forbidden|banned|prohibited|disallowed|not (allowed|permitted)|required|mandatory|do not|don'?t
  no|nunca|sempre|siempre|jamais|niemals|금지|禁止|不要|严禁
`
const soft = phrase`
  prefer\w*|avoid\w*|favou?r|should(n't)?|recommended|discouraged?|consider|minimi[sz]e|limit|sparingly|aim|encouraged
  over|evit\w+|선호|지양|권장|推奨|避免
`
const hedge = phrase`
  (where|when|wherever|whenever|if|as) (\w+ )?(possible|practical|feasible|reasonable|appropriate|necessary|needed)
  try (not )?to|ideally|generally|usually|typically|mostly|in general|by default|last resort|unless|excessive|unsafe|unchecked
  unnecessary(?! (\w+ ){0,2}comments)|prefira
  without (\w+ ){0,3}(justification|reason|comments?|explanation|documentation|approval|need)
`

export const imperativeVerbs: string = `
  use|prefer|avoid|keep|write|add|run|follow|ensure|make|include|put|place|name|define|wrap|handle|validate|update|create
  remove|delete|document|check|verify|favou?r|treat|split|group|sort|return|throw|ask|read|mock|extract|describe|explain
  focus|maintain|limit|pass|call|set|store|declare|implement|organi[sz]e|reuse|import|commit|be|only|co ?locate|export|omit
  replace|annotate|specify|provide|prefix|skip|enable|model|build|bring|log|print|narrow|amend|utili[sz]e|stick|mark
`
const imperative = phrase`(?<=(^|, | and )\W*((please|also|just|\w+ly) )?)(${imperativeVerbs})(?= [^-(])`

export const isEmphatic = (words: string): boolean => firm.test(words)

const tellsWhere = phrase`lives?|located|resides?|sits?|found|alongside|beside|next to|co ?located|mirror(s|ing)?`
/** "Imports use X" is how many teams write "imports must use X". */
const prescribes = /\ws(?: [\w¤]+){0,2} use\b/i
const copula = phrase`is|are`

const adviceTitle =
  /^[\W\d]*(?:(?:what|things|patterns) to )?(?:avoid|discouraged|(?:prefer\w*|recommend\w*|tips|suggestions|advice|should)\W*$)/i
const preferenceTitle = /^[\W\d]*(?:prefer|favou?r)\b/i

/** A line of a folder map, or a row of a table that says where to look. */
const isMapEntry = ({ kind, opening }: Passage): boolean => {
  const [first] = pathsIn(opening).filter((path) => path.includes("/"))
  return first !== undefined && (kind === "row" || opening.plain.startsWith(first))
}

/** The nearest heading below the document's title. */
const sectionOf = ({ above }: Passage): string | undefined =>
  above.findLast(({ kind }, index) => kind === "heading" && (index > 0 || above.length === 1))?.plain

const isDescription = (clause: Words, passage: Passage): boolean => {
  const section = sectionOf(passage) ?? ""
  if (tellsWhere.test(clause.masked) || pathsIn(clause).some((path) => path.includes("/"))) return true
  if (isMapEntry(passage) || isDescriptiveTitle(section)) return true
  return copula.test(clause.masked) && !passage.above.some(({ plain }) => isGeneralTitle(plain)) && section !== ""
}

const forceWord = new RegExp(
  `(?<mild>${phrase`should (never|not|always)`.source})|${phrase`must (\w+ )?avoid`.source}|${firm.source}|(?<soft>${soft.source})`,
  "gi"
)

/** The words of one directive's surroundings. */
export interface Context {
  readonly clause: Words
  /** The clause up to the directive's things, with any lead-in that reads on into it. */
  readonly before: string
  /** The force of the clause before, which one that only explains it cannot exceed. */
  readonly previous: Force | undefined
  readonly isRejection: boolean
}

/** The nearest word before the things decides. Only without one does a later word count, as in "X is forbidden". */
const statedForce = ({ before, clause }: Context): Force | undefined => {
  const later = clause.masked.replace(/\b(?:if|when|where|because|so|that|which)\b.*/i, "")
  const word = [...before.matchAll(forceWord)].at(-1) ?? [...later.matchAll(forceWord)][0]
  return word && ((word.groups?.mild ?? word.groups?.soft) ? "advice" : "order")
}

/** How firmly a directive speaks, by its own words and by the headings above it. */
export const forceOf = (context: Context, passage: Passage): Force => {
  const { before, clause, isRejection, previous } = context
  const titles = [...passage.above.map(({ plain }) => plain), passage.label]
  if (hedge.test(`${before} ${clause.masked}`) || titles.some((title) => adviceTitle.test(title))) return "advice"
  const stated = statedForce(context)
  if (stated ?? previous === "advice") return stated ?? "advice"
  if (!isRejection && !imperative.test(clause.masked)) {
    if (isDescription(clause, passage)) return "description"
    if (!prescribes.test(clause.masked)) return "convention"
  }
  return titles.some((title) => preferenceTitle.test(title)) ? "convention" : "order"
}
