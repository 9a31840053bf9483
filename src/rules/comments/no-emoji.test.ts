import { testRule } from "../../../test/rule-tester.ts"
import { noEmoji } from "./no-emoji.ts"

testRule(noEmoji, {
  valid: [
    "// \u2713 \u2122 \u26a0 #1",
    { path: "a.test.ts", code: 'expect(width("\u{1F680}")).toBe(2)' },
    { path: "a.md", code: "# \u{1F680} Start" }
  ],
  invalid: [
    "// \u26a0\ufe0f one finding a line \u{1F680}",
    { path: "a.test.ts", code: 'console.log("\u2705 done")' },
    { path: "a.md", code: "# \u{1F680} Start", options: { markdown: true } }
  ]
})
