import type { Rule } from "../rule.ts"

export const adtRules: ReadonlyArray<Rule> = []
