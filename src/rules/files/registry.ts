import type { Rule } from "../rule.ts"

export const fileRules: ReadonlyArray<Rule> = []
