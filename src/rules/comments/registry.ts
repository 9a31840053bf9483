import type { Rule } from "../rule.ts"
import { noBannerComments } from "./no-banner-comments.ts"
import { noChangeComments } from "./no-change-comments.ts"
import { noCommentedOutCode } from "./no-commented-out-code.ts"
import { noEmoji } from "./no-emoji.ts"
import { noRedundantComments } from "./no-redundant-comments.ts"
import { noTimeEstimates } from "./no-time-estimates.ts"
import { todoNeedsIssue } from "./todo-needs-issue.ts"

export const commentRules: ReadonlyArray<Rule> = [
  noChangeComments,
  noBannerComments,
  noRedundantComments,
  noCommentedOutCode,
  noTimeEstimates,
  todoNeedsIssue,
  noEmoji
]
