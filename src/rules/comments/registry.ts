import type { Rule } from "../rule.ts"

export const commentRules: ReadonlyArray<Rule> = []
