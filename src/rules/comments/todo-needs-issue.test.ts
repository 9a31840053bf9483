import { testRule } from "../../../test/rule-tester.ts"
import { todoNeedsIssue } from "./todo-needs-issue.ts"

testRule(todoNeedsIssue, {
  valid: [
    "// TODO: page the results\n// https://example.com/acme/shop/issues/12",
    "// Renders the TODO list",
    "// See TODO.md",
    "// todo items come first",
    'const text = "// TODO: later"',
    { path: "a.md", code: "# TODO\n\nEvery TODO: needs an owner." }
  ],
  invalid: [
    "// TODO(sam) read UTF-16",
    "/** @todo page the results */",
    "// Slow for now. FIXME",
    "// TODO(#1): one\n// TODO: two",
    { path: "a.md", code: "<!-- TODO: add a diagram -->" }
  ]
})
