import { testRule } from "../../../test/rule-tester.ts"
import { prTitle } from "./pr-title.ts"

const titled = (title: string, message?: string) => ({ pullRequest: { title }, ...(message && { message }) })

testRule(prTitle, {
  valid: [
    titled("fix(ui/cart, api): keep the total"),
    titled("Fix: keep the total"),
    titled(" fix:\u00a0keep the total\r\n"),
    titled('Revert "feat: add coupons"'),
    { ...titled("l10n: add Welsh"), options: { types: ["l10n"] } },
    { pullRequest: { description: "There is no title to check." } },
    { code: "export {}" }
  ],
  invalid: [
    titled("", "type: summary"),
    titled("Fix the total", "type: summary"),
    titled("[WIP] fix: keep the total"),
    titled("fix:keep the total", "Write `fix: keep the total`"),
    titled("fix (cart) : keep the total", "Write `fix(cart): keep the total`"),
    titled("fix(): keep the total", "Write `fix: keep the total`"),
    titled("fix: ", "Write `fix: what it does`"),
    titled("doc: explain totals", "Did you mean docs?")
  ]
})

testRule(prTitle, {
  valid: [
    { pullRequest: { title: "Version Packages", branch: "changeset-release/main" } },
    { pullRequest: { title: "Bump yaml from 2.1.0 to 2.2.0", author: "dependabot[bot]" } },
    { pullRequest: { title: "Lock file maintenance", author: "shop-app[bot]", branch: "renovate/lock-file" } },
    titled("Bump yaml from 2.1.0 to 2.2.0")
  ],
  invalid: [
    { pullRequest: { title: "Version Packages", branch: "versions" } },
    { pullRequest: { title: "Bump yaml from 2.1.0 to 2.2.0", author: "author" } },
    titled("wip: keep the total", "Use one of: feat, fix")
  ]
})
