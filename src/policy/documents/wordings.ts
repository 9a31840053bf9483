import { memoise } from "../../domain/memoise.ts"
import type { Rule } from "../../rules/rule.ts"
import type { Wording } from "../../rules/wording.ts"

/** The same patterns serve every document, so that each is compiled once. */
export const wordingsOf: (rule: Rule) => ReadonlyArray<Wording> = memoise((rule) => rule.wordings?.() ?? [])
