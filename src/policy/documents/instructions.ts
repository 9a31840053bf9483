import { phrase } from "../../rules/wording.ts"
import { codeIn } from "../../text/prose.ts"
import type { Span } from "../../text/span.ts"
import { imperativeVerbs } from "../directives/force.ts"
import { isCommand } from "../grounding/names.ts"
import { pathsIn } from "../grounding/places.ts"
import type { Passage } from "./passages.ts"

const imperative = new RegExp(
  `(?:^|[:;,] | - )[^\\w¤]*${
    phrase`
      (please )?${imperativeVerbs}(?= [^-(])
      no(?= )|never|always|do not|don't
    `.source
  }`,
  "i"
)
const obligation = phrase`
  must|should(n't)?|shall|needs? to|required|mandatory|forbidden|banned|prohibited|not allowed|make sure|cannot|never|always
  (?<!read.)only|nothing|zero|instead of|rather than|(?<=[(,] ?)(not|no)|(lives?|go(es)?|belongs?) (in|under)|^\W*(each|every|all)
`
const conventions = phrase`
  conventions?|style|rules|guidelines|standards|naming|principles|practices|patterns|imports|boundaries|requirements|gotchas
  constraints|branch(es|ing)?|commits?
`

/** A heading at any level, under which each item is an instruction. */
const conventionsTitle =
  /^\W*(?:general|(?:cod(?:e|ing) |general )?(?:conventions|style(?: guide)?|rules|standards))\W*$/i

/** "Build: `pnpm build`" is a list of commands, and asks for nothing. */
const isCommandEntry = (passage: Passage): boolean =>
  codeIn(passage).some((code) => code.includes(" ") && isCommand(code)) &&
  !obligation.test(passage.masked) &&
  !/\b(?:use|before|after|don't|do not)\b/i.test(passage.masked)

/** "Static files in `public/`" says where new ones go. "`public/`: static files" is only a map. */
const placesThings = /\w (?:are |is )?(?:in|under) ¤/

/** Whether a sentence tells the reader to do something, rather than describing the project. It errs towards yes. */
export const isInstruction = (passage: Passage): boolean => {
  const { above, kind, lead, masked, previous, silenced, topic } = passage
  if (silenced === "example" || kind === "heading" || (!lead && !/\S \S/.test(masked))) return false
  if ((masked.endsWith(":") && masked.length < 30) || masked.endsWith("?") || isCommandEntry(passage)) return false
  if (lead || obligation.test(masked) || imperative.test(masked)) return true
  if (kind !== "item" || previous) return false
  if (placesThings.test(masked) && pathsIn(passage).length > 0) return true
  const isUnderConventions = conventions.test(topic) || above.some(({ plain }) => conventionsTitle.test(plain))
  return isUnderConventions && !/^¤+(?::| - )/.test(masked)
}

const prohibition =
  /(?:^|[;,] | and )((?:no|never|avoid|do not|don't|always|keep|(?<=; )(?:prefer|add|write|put|name|document|validate)) [^;,(]*[a-z]{4}[^;,(]*)/gi

/** The other instructions that share a sentence with an enforced rule, as in "no `any`, no magic numbers". */
export const otherInstructions = ({ masked, plain }: Passage, enforced: ReadonlyArray<Span>): Array<string> =>
  [...masked.matchAll(prohibition)].flatMap(({ 0: whole, 1: clause = "", index }) => {
    const end = index + whole.length
    const start = end - clause.length
    const reach = end + masked.slice(end).search(/;|, (?:no|never|avoid)\b|$/i)
    return enforced.some((span) => span.start < reach && span.end > start)
      ? []
      : [plain.slice(start, end).replace(/[. ]$/, "")]
  })
