import { testRule } from "../../../test/rule-tester.ts"
import { noTimeEstimates } from "./no-time-estimates.ts"

const prose = (code: string) => ({ path: "plan.md", code })

testRule(noTimeEstimates, {
  valid: [
    "// A crash could lose 2 hours of work.",
    "// Keeps 30 days of logs.",
    'const label = "2 days of work"',
    prose("Estimated time: 5 minutes"),
    prose('Never write "2-3 days of work" or `Effort: 1 week`.')
  ],
  invalid: [
    "// Should take about a week to implement.",
    "// Roughly 3 person-days.",
    prose("## Phase 2: Billing (1-2 weeks)"),
    prose("- **Effort**: Medium (4h)")
  ]
})
