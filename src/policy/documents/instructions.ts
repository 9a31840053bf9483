import { phrase } from "../../rules/wording.ts"
import type { Span } from "../../text/span.ts"
import { imperativeVerbs } from "../directives/force.ts"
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
const obligation = phrase`must|should(n't)?|shall|needs? to|required|mandatory|forbidden|banned|prohibited|not allowed|make sure`
const conventions = phrase`conventions?|style|rules|guidelines|standards|naming|principles|practices`

/** A heading at any level, under which each item is an instruction. */
const conventionsTitle =
  /^\W*(?:general|(?:cod(?:e|ing) |general )?(?:conventions|style(?: guide)?|rules|standards))\W*$/i

/** Whether a sentence tells the reader to do something, rather than describing the project. */
export const isInstruction = ({ above, kind, lead, masked, previous, silenced, topic }: Passage): boolean => {
  if (silenced === "example" || kind === "heading" || (!lead && !/\S \S/.test(masked))) return false
  if (masked.endsWith(":") && masked.length < 30) return false
  if (lead || obligation.test(masked) || imperative.test(masked)) return true
  const isUnderConventions = conventions.test(topic) || above.some(({ plain }) => conventionsTitle.test(plain))
  return kind === "item" && !previous && !masked.startsWith("¤") && isUnderConventions
}

const prohibition = /(?:^|[;,] | and )((?:no|never|avoid|do not|don't) [^;,(]*[a-z]{4}[^;,(]*)/gi

/** The prohibitions that share a sentence with an enforced rule, as in "no `any`, no magic numbers". */
export const otherProhibitions = ({ masked, plain }: Passage, enforced: ReadonlyArray<Span>): Array<string> =>
  [...masked.matchAll(prohibition)].flatMap(({ 0: whole, 1: clause = "", index }) => {
    const end = index + whole.length
    const start = end - clause.length
    const reach = end + masked.slice(end).search(/;|, (?:no|never|avoid)\b|$/i)
    return enforced.some((span) => span.start < reach && span.end > start)
      ? []
      : [plain.slice(start, end).replace(/[. ]$/, "")]
  })
