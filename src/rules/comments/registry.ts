import type { Rule } from "../rule.ts"
import { noChangeComments } from "./no-change-comments.ts"

export const commentRules: ReadonlyArray<Rule> = [noChangeComments]
