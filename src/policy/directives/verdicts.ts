import { phrase } from "../../rules/wording.ts"

/** A polarity that follows what it judges, as in "enums are forbidden". */
export interface Verdict {
  /** Where the words that it judges end. */
  readonly at: number
  readonly polarity: "against" | "allowed"
}

const copula = "[:, -]*(?:(?:is|are) )?(?:(?:strictly|also|completely|strongly|generally|always) )?"

const verdicts = phrase`
  (?<allowed>fine|ok(ay)?|allowed|acceptable|permitted|welcome)
  forbidden|banned|prohibited|disallowed|discouraged|blocked by|off limits|(not|never) (allowed|permitted|accepted|acceptable|ok|used)
  (must|should|may) ?(not|never|n't) (be (used|added|committed)|appear)|(must|should) be (avoided|removed|deleted)
  ((an? )?((es)?lint )?errors?|never|avoid|no)(?=$|[.,;)])|❌|🚫|proibido|prohibido|interdit|verboten|запрещ\S+
  sparingly|(only )?(as )?a last resort|only (when|if|where) (\w+ )?(necessary|needed|unavoidable)
`

/** Korean, Japanese and Chinese put the verdict after the thing. */
const finalVerdict = "금지|지양|않|말 ?것|마세요|대신|피하|禁止|使わない|使用しない|避け|ではなく|禁用"

const verdict = new RegExp(
  `(?<=[^:, -])(?:${copula}${verdicts.source}|${finalVerdict})|(?<= )(?:${finalVerdict})`,
  "gi"
)

export const verdictsIn = (words: string): Array<Verdict> =>
  [...words.matchAll(verdict)].map(({ groups, index }) => ({
    at: index,
    polarity: groups?.allowed ? "allowed" : "against"
  }))

const trailingNoun =
  "[ ,/]+(?:or|and|types?|keywords?|statements?|usage|calls?|files?|comments?|operators?|package|library|¤+(?!¤))"
const listedThing = String.raw`,(?: [\w-]+){1,3}| (?:and|or)(?: [\w-]+){1,3}`
const sameSubject = new RegExp(
  String.raw`^(?:(?:${trailingNoun}|${listedThing})(?![\w¤])){0,6}(?: in [¤\w/]+)? *$|^(?=.*[^\0-\u024f])[^,.;(]{1,14}$`,
  "i"
)

/** Whether the words between a thing and a verdict leave the thing as its subject, as "types, Y and Z" do. */
export const reachesVerdict = (between: string): boolean => sameSubject.test(between.replace(/ {2,}/g, " "))
