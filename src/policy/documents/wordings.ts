import type { Rule } from "../../rules/rule.ts"
import type { Wording } from "../../rules/wording.ts"

const built = new WeakMap<Rule, ReadonlyArray<Wording>>()

/** The same patterns serve every document, so that each is compiled once. */
export const wordingsOf = (rule: Rule): ReadonlyArray<Wording> => {
  const wordings = built.get(rule) ?? rule.wordings?.() ?? []
  built.set(rule, wordings)
  return wordings
}
