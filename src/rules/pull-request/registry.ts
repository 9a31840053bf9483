import type { Rule } from "../rule.ts"

export const pullRequestRules: ReadonlyArray<Rule> = []
