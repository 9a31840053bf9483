import { describe, expect, it } from "vitest"
import { findingsOf, testRule } from "../../../test/rule-tester.ts"
import { noChangeComments } from "./no-change-comments.ts"

const inBody = (...lines: Array<string>) =>
  `function total() {\n${lines.map((line) => `  // ${line}\n`).join("")}  return sum(rows)\n}`

const inTest = (words: string) => ({
  path: "src/cart.test.ts",
  options: { thorough: true },
  code: `it("totals", () => {\n  act()\n  // ${words}\n  expect(total()).toBe(9)\n})`
})

const thorough = (code: string) => ({ code, options: { thorough: true } })

const rewritten = (before: string, after: string) => ({ code: inBody(before), fixed: inBody(after) })

const changed = (before: string, code: string) => ({ base: { "src/example.ts": before }, code })

describe("what happens at run time", () =>
  testRule(noChangeComments, {
    valid: [
      ...[
        "The cart is now empty, so hide the badge.",
        "Keep one page for now.",
        "Merges into the branch as it now stands.",
        "Now that the lock is held, write.",
        "Now sort the rows.",
        "We now merge the two halves.",
        "Close the now-idle socket.",
        "If the row was removed, skip it.",
        "Forget sessions that no longer exist.",
        "Device no longer configured, mark it stale.",
        "Used to sign requests.",
        "The salt is used to derive the key.",
        "Restore the previously focused tab.",
        "Previously failed to load, so do not retry.",
        "Release the old connection first.",
        "Fix the offset before sorting.",
        "Update the counter.",
        "Updated on every tick.",
        "Removed rows are kept for a day.",
        "Removed on exit.",
        "Hook removed.",
        "Sync Now runs the full import.",
        "Added checks are run last.",
        "Changed the value, so notify the listeners.",
        "Title extracted from the header.",
        "Simplified parser for tests.",
        "Ranges from 3 to 8.",
        "Fixed width, so the axis does not jump.",
        "TODO: Fix the rounding."
      ].map((words) => inBody(words)),
      inTest("Verify the row was removed."),
      inTest("The same key now resolves to a fresh client."),
      inTest("Should now be active."),
      inTest("The panel is no longer visible.")
    ],
    invalid: [inTest("The pager no longer relies on offsets."), inTest("Without the fix, the total would be NaN.")]
  }))

describe("history with no word of time", () =>
  testRule(noChangeComments, {
    valid: [
      ...[
        "The lookup failed, so skip the row.",
        "The upload never produced a file, so keep the draft that the editor saved before the request went out.",
        "Match the header the server wrote for each part (#412), whichever order the parts arrive in at this end.",
        "The previous holder released the lock.",
        "These fields explain why a rule caused the warning that the reporter prints at the end of each run."
      ].map((words) => inBody(words)),
      inTest("Regression test: the picker must keep the last day."),
      inTest("The user dropped the row, so the total fell to zero.")
    ],
    invalid: [
      ...[
        "Sorting the rows made the list jump.",
        "Without this, the export lost its header.",
        "The picker silently dropped days.",
        "The picker rounded the hour, so the last day was lost.",
        "The previous query ranked every match."
      ].map((words) => inBody(words)),
      thorough(
        inBody(
          "A stale key left the list empty — every returning visitor saw a blank page until the cache expired (#412)."
        )
      ),
      inTest("Regression test for #412. The picker dropped the last day."),
      inTest("Regression: the last day was never saved.")
    ]
  }))

describe("what clears a cue", () =>
  testRule(noChangeComments, {
    valid: [
      inBody("header done, we now read the body"),
      inBody("The client is now fully configured."),
      inBody("We've now covered each case."),
      inBody("Options previously stored can be read again."),
      { path: "clock.go", code: "// Now returns the time on the fake clock.\nfunc (c *Clock) Now() time.Time {\n}" },
      inBody("Loads previously saved filters."),
      inBody("A coupon no longer valid at checkout is ignored."),
      inBody("Trend of a price:", "- RISING: above last week", "- NEW: no earlier price", "- STALE: none this week"),
      "/**\n * @param key - The key used to construct the signer, which is then cached for the session.\n */\nfunction sign() {}"
    ],
    invalid: [
      rewritten(
        "Linux system font folders are now handled by the loader.",
        "Linux system font folders are handled by the loader."
      ),
      inBody("After #412, the paging logic moved to the server."),
      inBody("An earlier version of this check read the whole file.")
    ]
  }))

describe("words that only look like a cue's", () =>
  testRule(noChangeComments, {
    valid: [
      ...[
        "Now returns the current time.",
        "Now sync both ways.",
        "The probe is only suitable for Linux now",
        "FIX: this should not depend on the order of the keys.",
        "Sums are made outside the closure, and then moved into it.",
        "The view does not add any more rows.",
        "Previously visible rows can still call back.",
        "Fixed max-width: keeps the column from jumping."
      ].map((words) => inBody(words)),
      { path: "user.rs", code: "enum Source {\n    /// Extracted from the `X-User` request header.\n    Header,\n}" },
      { path: "docs/paging.md", code: "Adding a cursor format now creates work that may never be needed." },
      { path: "clock.go", code: "type Options struct {\n\t// Now reports the moment.\n\tNow func() time.Time\n}" },
      { path: "rule_test.go", code: "func TestRule() {\n\t// The fix keeps the indent.\n\tcheck(rule.Fix(text))\n}" },
      {
        path: "app.py",
        code: 'def route():\n    """Route.\n\n    .. versionchanged:: 2\n        :data:`HOST` no longer implies a subdomain.\n    """'
      }
    ]
  }))

describe("the present state of a run, in the words of history", () =>
  testRule(noChangeComments, {
    valid: [
      ...[
        "The tour no longer explains a button once the visitor has pressed it.",
        "The worker now uploads the draft as soon as the editor goes idle.",
        "Pins the title for this window, so that later updates from the shell no longer disturb the tab strip.",
        "The coupon has lapsed and is no longer supported; delete it.",
        "The copy is whole: the new archive now lives at the final path.",
        "Nothing has been charged, so stopping now spares the buyer a refund and leaves the ledger as the last sale left it.",
        "Return the jobs that are now allowed to start.",
        "With quotas enforced a large upload would fail here, and so the size is checked before any byte is read (#412).",
        "A previous call left part of a line at the front of the buffer, which the reader has to join to the next chunk.",
        "The probe was slower than the limit that the operator set for this region, so the sample was counted as a timeout.",
        "The signer starts with the same salt used to wrap the key, so the two can never disagree about its length.",
        "Runs each hook previously registered using the builder.",
        "Lists fresh grants, previously denied grants, and those that wait.",
        "Replaces the matched pattern with a blank.",
        "This branch should be also moved here when the shim goes."
      ].map((words) => inBody(words)),
      "/** The branch now deletes the draft. */\nfunction discard() {}",
      inTest("The lock should have been removed because its owner is gone."),
      inTest("Simulate a cart that was saved under the old system.")
    ],
    invalid: [
      inBody("Rounding here used to drop the last cent."),
      inBody("Sorting left the pager's former `rank` and lives in the query."),
      {
        ...inTest("Open the list (the grid is now default)"),
        fixed: inTest("Open the list (the grid is default)").code
      },
      inTest("No longer need a fake clock since the pager takes the time")
    ]
  }))

describe("history that is a lasting fact", () =>
  testRule(noChangeComments, {
    valid: [
      inBody("Node 22 no longer needs the flag."),
      inBody("The option was removed in 4.2.0 of the driver."),
      inBody("Safari now rejects third-party cookies."),
      inBody("The polyfill is no longer required in .NET 8."),
      inBody("marked 4.1.0 changed its headings: the anchor now comes last."),
      inBody("Most modern terminals now support links."),
      inBody("There are now public mirrors of this index."),
      inBody("Older files omit this field."),
      inBody("@ts-expect-error `limit` is no longer supported"),
      inBody("bylaws-disable-next-line no-change-comments -- quoted in a report", "We no longer sort here."),
      inBody("Acme Pay (formerly Coinbox) signs with RSA."),
      inBody('The banner reads "Prices now come from the catalog".'),
      "/**\n * @deprecated Totals are now handled by `sum`.\n */\nfunction total() {}",
      "/**\n * Adds a line.\n *\n * ```ts\n * add(line) // the cart now uses tax\n * ```\n */\nfunction add() {}",
      "/**\n * Declare it:\n *\n *     mixin(Cart)\n *\n * The class now supports totals.\n */\nfunction mixin() {}",
      {
        path: "cart.py",
        code: 'def total():\n    """Sum.\n\n    .. versionchanged:: 2\n        Now returns cents.\n    """'
      },
      { path: "db/migrations/004.sql", code: "-- Totals are now stored in cents.\nALTER TABLE carts ADD cents int;" },
      "const meta = { fixable: true }\n// After the fix, the call has no arguments.\nreport()",
      'const text = "// Before the fix this returned null"'
    ]
  }))

describe("fixes", () =>
  testRule(noChangeComments, {
    invalid: [
      rewritten("Tax is now handled by the server.", "Tax is handled by the server."),
      rewritten("Now uses the shared clock.", "Uses the shared clock."),
      rewritten("Updated to take a locale.", "Takes a locale."),
      rewritten("Capped at 50 as before.", "Capped at 50."),
      rewritten("Retry five times (was 3).", "Retry five times."),
      rewritten("SECURITY FIX: Escape the title.", "Escape the title."),
      rewritten("FIX #412: Keep the draft open.", "#412: Keep the draft open."),
      rewritten("Sum in cents. Before the fix this returned floats.", "Sum in cents."),
      { code: inBody("Removed the sidebar badge."), fixed: inBody() },
      {
        code: inBody("Sum in cents.", "We used to sum floats.", "Round last."),
        fixed: inBody("Sum in cents.", "Round last.")
      },
      {
        code: "/**\n * Sums the cart.\n * Extracted from checkout.ts\n * @returns cents\n */\nfunction total() {}",
        contextLines: [1, 5],
        fixed: "/**\n * Sums the cart.\n * @returns cents\n */\nfunction total() {}"
      },
      { path: "cart.py", code: "LIMIT = 8  # Raised from 3", fixed: "LIMIT = 8" },
      {
        path: "cart.go",
        code: "// NEW: Total sums the cart.\nfunc Total() {}",
        fixed: "// Total sums the cart.\nfunc Total() {}"
      }
    ]
  }))

describe("no fix where it would lose a reason or say something false", () =>
  testRule(noChangeComments, {
    invalid: [
      { code: inBody("Raised from 3 to 8 because slow disks time out."), message: "Write the lasting fact" },
      inBody("FIX: crashes on an empty cart."),
      inBody("Previously this summed floats, which lost a cent."),
      inBody("We used to sum floats.", "That lost a cent."),
      inBody("Now uses cents instead of floats."),
      inBody("Log at debug level (was flooding the console)."),
      inBody("Legend (REMOVED)"),
      thorough(inBody("The pager has been removed. Previously it counted rows.", "Use the cursor instead.")),
      inBody("Each caller used to parse this itself."),
      inBody("We no longer sort here."),
      thorough(inBody("Previously the totals of every line in the cart were sent over to", "Stripe directly."))
    ]
  }))

describe("the diff as evidence", () =>
  testRule(noChangeComments, {
    valid: [
      "const timeout = 60 // 60 seconds rather than 30",
      changed("const timeout = 45", "const timeout = 60 // 60 seconds rather than 30"),
      changed("send(loadAll())", "// Page instead of loadAll.\nsend(page(), loadAll)"),
      changed(
        "send(parseFloat(text))",
        "// Decimal instead of parseFloat, which would lose a cent.\nsend(decimal(text))"
      ),
      changed("// Page instead of loadAll\nsend(loadAll)", "// Page instead of loadAll.\nsend(page())")
    ],
    invalid: [
      {
        ...changed("const timeout = 30", "const timeout = 60 // 60 seconds rather than 30"),
        message: "this change removed"
      },
      changed("const timeout = 30_000", "// 30000 was too short.\nconst timeout = 60_000"),
      changed("send(loadAll())", "// Page instead of loadAll.\nsend(page())"),
      changed("send(fetch())", "// Replaces `fetch`.\nsend(page())")
    ]
  }))

describe("Markdown", () => {
  const news = "The pager now uses cursors."
  testRule(noChangeComments, {
    valid: [
      ...[
        "CHANGELOG.md",
        ".changeset/red-fox.md",
        "docs/release-notes.md",
        "docs/migrating-to-v3.md",
        "docs/adr/0004-paging.md"
      ].map((path) => ({ path, code: news })),
      { path: "docs/paging.md", code: `# Upgrading to cursors\n\n${news}` },
      { path: "docs/paging.md", code: `# Paging\n\nStatus: accepted\n\n${news}` },
      { path: "README.md", code: `# Pager\n\n## What's new\n\n### Paging\n\n${news}` },
      { path: "README.md", code: "Your app now uses cursors." },
      { path: "README.md", code: `\`\`\`sh\npager init\n\`\`\`\n\n${news}` },
      { path: "README.md", code: `\`\`\`js\n// ${news}\n\`\`\`` }
    ],
    invalid: [
      {
        path: "README.md",
        code: `# Pager\n\n## Changes\n\n${news}\n\n## Use\n\n${news}`,
        contextLines: [7],
        fixed: `# Pager\n\n## Changes\n\n${news}\n\n## Use\n\nThe pager uses cursors.`
      },
      { path: "docs/paging.md", code: "Previously, each page was counted twice." }
    ]
  })
})

it("reports a comment once, at the words that gave it away", async () => {
  const code = inBody(
    "Sum in cents.",
    "The importer used to skip rows, so totals were low.",
    "It no longer reads floats."
  )
  expect(await findingsOf(noChangeComments, { code, options: { thorough: true } })).toMatchObject([
    { line: 3, column: 19, endLine: 3, endColumn: 31 }
  ])
})

describe("a longer comment in a review", () => {
  const story = "Previously this function rounded the hour, so the last day of each booking was lost on the invoice"
  const late = inBody(
    "The picker rounds the hour, which loses the last day of each booking on the invoice.",
    "PERF FIX: floor it."
  )
  testRule(noChangeComments, {
    valid: [
      { path: "src/migrate.ts", code: inBody(`${story}.`) },
      inBody(`${story} (#412).`),
      inBody(`${story} in 4.2.0.`),
      late
    ],
    invalid: [inBody(`${story}.`), thorough(inBody(`${story} (#412).`))]
  })
})
