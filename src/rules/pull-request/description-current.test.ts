import { testRule } from "../../../test/rule-tester.ts"
import { ObjectId } from "../../domain/change.ts"
import type { PullRequest } from "../../domain/pull-request.ts"
import { descriptionCurrent } from "./description-current.ts"

const files = {
  ".github/PULL_REQUEST_TEMPLATE.md": "## What\n\nExplain the change to a newcomer.\n\n- [ ] I ran the tests\n",
  "src/cart.ts": "export const cart = []\n"
}
const code = "export const retryLimit = 3\n"
const saying = (description: string, message?: string) => ({
  code,
  files,
  pullRequest: { description },
  ...(message && { message })
})

testRule(descriptionCurrent, {
  valid: [
    { code },
    { code, pullRequest: { title: "There is no description to check" } },
    saying("Fixes #12"),
    saying("## What\n\nExplain the change to a newcomer.\nRetries timeouts.\n\n## Notes\nTODO"),
    saying("## Retry a request when it times out"),
    saying("超时后重试"),
    saying("![the new dialog](https://example.com/dialog.png)"),
    saying("Adds `retryLimit`."),
    saying("Adds `--retry-limit`."),
    saying("Adds `HttpClient` support."),
    saying("Retries.\n\n## Test plan\n\n1. Edit `src/cart.ts` and reload."),
    saying("Adds `retry_limit` to the settings."),
    saying("Removes `src/example.ts`'s need for `src/cart.ts`."),
    saying("Adds `src/cart.ts` support to the loader."),
    saying("Adds `shop.config.json` to each project that it creates."),
    saying("Retries.\n\n## Follow-ups\n\n- Update `src/cart.ts`"),
    saying("Retries.\n\n- [ ] Update `src/cart.ts`"),
    saying("Retries.\n\n> Update `src/cart.ts`"),
    saying("Retries.\n\n```\nUpdate `src/cart.ts`\n```"),
    saying("Retries. Updates [`src/cart.ts`](https://example.com)."),
    saying("Retries.\n<!-- CURSOR_SUMMARY -->\nUpdates `src/cart.ts`.\n<!-- /CURSOR_SUMMARY -->"),
    { ...saying("Adds `src/cart.ts`."), path: ".prettierignore", code: "src/cart.ts\n" },
    { code, pullRequest: { author: "renovate[bot]", description: "Added `parseLoosely` for old input." } }
  ],
  invalid: [
    saying("", "empty"),
    saying("\ufeff \r\n\u200b", "empty"),
    saying("<!-- greptile_comment -->Sets a limit.<!-- /greptile_comment -->", "empty"),
    saying("Co-authored-by: test <test@example.com>", "empty"),
    saying(files[".github/PULL_REQUEST_TEMPLATE.md"], "template"),
    saying("## What\r\n\r\nExplain the change to a newcomer.\r\n\r\n* [X] I ran the tests", "template"),
    saying("**Why:**\n\nTesting\n=======\n", "template"),
    ...["WIP", "...", "tbd.", "N/A", "_No description provided._", "Will add later", "## Why\nFixes #"].map((text) =>
      saying(text, "placeholder")
    ),
    saying("This PR updates `src/cart.ts` to retry.", "`src/cart.ts`"),
    saying("• Update src\\cart.ts", "`src/cart.ts`"),
    saying("- **Adds** a new\n  `src/backoff.ts` module.", "`src/backoff.ts`"),
    saying("Adds `computeBackoff()` for the delay.", "`computeBackoff`"),
    saying("- Add `ConfigError` enum with variants for config files", "`ConfigError`"),
    saying("Adds `retryLimit` and `backoffDelay` constants.", "`backoffDelay`"),
    saying("- `src/example.ts`: add optional `maxDelay` to the settings", "`maxDelay`"),
    saying("New `--no-retry-wait` flag.", "`--no-retry-wait`"),
    saying("Adds `left-pad` as a dependency.", "`left-pad`")
  ]
})

const id = ObjectId.make("0".repeat(40))
const grown = (pullRequest: PullRequest) => ({
  code: Array.from({ length: 30 }, (_, index) => `export const planet${index} = orbit(${index})`).join("\n"),
  pullRequest: {
    description: "Retries on timeouts.",
    history: { described: { base: id, head: id, files: [] }, commits: [] },
    ...pullRequest
  }
})

testRule(descriptionCurrent, {
  valid: [
    grown({ draft: true }),
    grown({ author: "dependabot[bot]" }),
    grown({ branch: "renovate/vitest-3.x" }),
    grown({ history: undefined })
  ],
  invalid: [{ ...grown({ author: "copilot-swe-agent[bot]" }), message: "does not cover" }]
})
