import { testRule } from "../../../test/rule-tester.ts"
import { prSections } from "./pr-sections.ts"

const files = { ".github/pull_request_template.md": "## Testing\nSay what you ran.\n- [ ] Unit tests\n\nFixes #123\n" }
const testing = (description: string) => ({ files, pullRequest: { description }, options: { sections: ["Testing"] } })
const issue = (description: string) => ({ files, pullRequest: { description }, options: { issue: true } })

testRule(prSections, {
  valid: [
    testing("### 🧪 Tests\r\n\r\nRan them offline."),
    testing("## How was this tested?\nBy hand."),
    testing("Testing\n-------\nBy hand."),
    testing("**Testing**\nBy hand."),
    testing("**Testing:** by hand."),
    testing("## Testing\n### Browser\nBy hand."),
    testing("## Testing\n```\nnpm test\n```"),
    testing("## Testing\nN/A"),
    testing("## Testing\nSay what you ran.\n- [x] Unit tests"),
    issue("Closes acme/shop#7"),
    issue("See https://example.com/acme/shop/issues/7"),
    issue("Part of SHOP-41."),
    { ...issue(""), pullRequest: { title: "Keep the total (#7)", description: "Rounds last." } },
    { ...issue(""), pullRequest: { author: "dependabot[bot]", description: "Bumps a package." } },
    { ...issue(""), pullRequest: { title: "There is no description to check" } }
  ],
  invalid: [
    { ...testing("Testing was done by hand."), message: "has no `Testing` section" },
    { ...testing("```\n## Testing\nBy hand.\n```"), message: "has no" },
    { ...testing("## Testing\n<!-- how? -->\n## Notes\nNone."), message: "not filled in" },
    { ...testing("## Testing\nSay what you ran.\n- [ ] Unit tests"), message: "not filled in" },
    issue("Rounds last.\n\nFixes #123"),
    issue("Fixes # <!-- such as #12 -->"),
    issue("Reads UTF-8 and paints it `#333`."),
    { ...issue(""), options: { issue: true, sections: ["Why", "## Testing"] }, count: 3 }
  ]
})
