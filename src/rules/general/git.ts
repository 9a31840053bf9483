import * as Schema from "effect/Schema"
import { normalise } from "../../domain/identity.ts"
import { isTestPath } from "../../domain/paths.ts"
import { citesTicket } from "../../text/tickets.ts"
import { listOption } from "../list-option.ts"
import { conventional } from "../pull-request/pr-title.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"

export const commitMessage: Rule = defineRule({
  id: "commit-message",
  summary: "A commit whose message is not a Conventional Commit, or names no ticket.",
  rationale: "Changelogs, releases and trackers are built from commit messages.",
  options: Schema.Struct({
    style: Schema.optionalWith(Schema.Literal("conventional", "ticket"), { default: () => "conventional" }).annotations(
      {
        description: "What each message needs."
      }
    ),
    oneIsEnough: Schema.optionalWith(Schema.Boolean, { default: () => false }).annotations({
      description:
        "Pass a change if its title or any of its commits passes, since work in progress is often squashed. Documents set this."
    })
  }),
  wordings: () => [
    {
      says: phrase`conventional commits?|(?<=commits?( messages?)?\b.{0,30})conventional`,
      about: phrase`commit messages?|commits(?<!conventional commits)|commit (style|format|conventions?)|committing`,
      unless: phrase`titles?|squash\w*|optional|pars(es|ing)|looking for`,
      options: { style: "conventional", oneIsEnough: true },
      soft: true,
      beyondCode: true,
      unscoped: true,
      samples: [["Commit messages follow Conventional Commits.", { style: "conventional", oneIsEnough: true }]]
    },
    {
      says: phrase`conventional (commits?|pattern|format|style|prefixes)|(?<=\bfeat\b.{0,60})fix(?=[:(])|(?<=\bfix\b.{0,60})feat(?=[:(])`,
      about: phrase`commits?`,
      unless: phrase`titles?|squash\w*|optional|pars(es|ing)|looking for`,
      options: { style: "conventional", oneIsEnough: true },
      hint: true,
      beyondCode: true,
      unscoped: true,
      samples: ["This repository uses Conventional Commits."]
    },
    {
      says: phrase`commit( messages?|s) (must|always) (reference|include|name|start with|cite) (\w+ ){0,2}(ticket|issue (id|number|key))`,
      unless: phrase`if|when|where|applicable`,
      options: { style: "ticket" },
      soft: true,
      beyondCode: true,
      unscoped: true,
      samples: [["Commit messages must reference a ticket.", { style: "ticket" }]]
    }
  ],
  examples: {
    valid: [
      { commit: "fix(cart): round the total" },
      { commit: "fixup! fix: round the total" },
      { commit: "8.1.0" },
      { commit: "wip", pullRequest: { title: "fix: round the total" }, options: { oneIsEnough: true } }
    ],
    invalid: [{ commit: "Round the total" }, { commit: "fix: round the total", options: { style: "ticket" } }]
  },
  changesOnly: true,
  judges: "commit",
  change: ({ options: { oneIsEnough, style }, report, written }) => {
    const commits = (written.commit ?? []).filter(
      ({ text }) => !/^(?:fixup|squash|amend)! |^Merge |^v?\d+\.\d+\.\d+\S*$/.test(text.trim())
    )
    const passes = ({ text }: { readonly text: string }): boolean =>
      style === "ticket" ? citesTicket(text) : conventional.test(text)
    const faulty = commits.filter((commit) => !passes(commit))
    const [first, ...others] = faulty
    if (!first || (oneIsEnough && [...commits, ...(written.title ?? [])].some(passes))) return
    const fault = style === "ticket" ? "names no ticket" : "is not a Conventional Commit. Write `type: summary`"
    report({
      message: `The message of ${first.label} ${fault}.${others.length > 0 ? ` The same goes for ${others.length} more.` : ""}`,
      detail: [first, ...others]
        .slice(0, 10)
        .map(({ text }) => text.split("\n", 1)[0])
        .join("\n")
    })
  }
})

const agentCredit =
  /^(?:co-authored-by|signed-off-by):.*\b(?:claude|copilot|codex|cursor|gemini|devin|chatgpt|anthropic|openai)\b.*|^\W*generated (?:with|by) \[?(?:claude|codex|cursor|copilot)\b.*/im

export const noAgentCredit: Rule = defineRule({
  id: "no-agent-credit",
  summary: "A commit message that names a coding agent as its co-author, signer or generator.",
  rationale: "The person who commits answers for the change.",
  wordings: () => [
    {
      bans: phrase`(signed off by|co authored by|co authors?)(:? claude)?|(ai|claude|agent|llm)( code)? (attribution|signatures?|co author\w*)|"?generated (with|by) claude`,
      about: phrase`co author\w*|attribution|commits?`,
      soft: true,
      beyondCode: true,
      unscoped: true,
      samples: ["Do not add `Co-authored-by` trailers.", "No AI attribution."]
    }
  ],
  examples: {
    valid: [{ commit: "Round the total\n\nCo-authored-by: A Colleague <colleague@example.com>" }],
    invalid: [{ commit: "Round the total\n\nCo-authored-by: Copilot <copilot@example.com>" }]
  },
  changesOnly: true,
  judges: "commit",
  change: ({ report, written }) => {
    const [first, ...others] = (written.commit ?? []).filter(({ text }) => agentCredit.test(text))
    if (first)
      report({
        message: `The message of ${first.label} credits a coding agent. Remove that line.${others.length > 0 ? ` The same goes for ${others.length} more.` : ""}`,
        detail: agentCredit.exec(first.text)?.[0]
      })
  }
})

/** Agents' services and GitHub's own editor name the branch themselves. */
const namedByTool = /^(?:claude|codex|copilot|cursor|devin|jules|release|hotfix)[/-]|-patch-\d+$/

export const branchName: Rule = defineRule({
  id: "branch-name",
  summary: "A branch whose name has none of the usual prefixes.",
  rationale: "Automation and people both tell from the prefix what a branch is for.",
  options: Schema.Struct({ prefixes: listOption("What a name may start with, such as `feature/`.") }),
  wordings: () => [
    {
      says: phrase`branch (names?|naming)|(feature|new|all|name) branch(es)?|^branch(es)?(?=:)`,
      options: ({ code, items }) => {
        const templates = [...code, ...items.flatMap((item) => item.split(" ", 1))]
        const prefixes = [
          ...new Set(templates.flatMap((template) => /^[a-z]+\/(?=$|[<{[*]|[\w-]+$)/.exec(template) ?? []))
        ]
        return prefixes.length > 0 && !prefixes.includes("origin/") ? { prefixes } : undefined
      },
      unless: phrase`e\.g\.|such as|etc|example|like`,
      soft: true,
      beyondCode: true,
      unscoped: true,
      samples: [["Branch names: `feature/<name>` or `fix/<name>`", { prefixes: ["feature/", "fix/"] }]]
    }
  ],
  examples: {
    valid: [{ branch: "fix/total", options: { prefixes: ["fix/"] } }],
    invalid: [{ branch: "total", options: { prefixes: ["fix/"] } }]
  },
  changesOnly: true,
  judges: "branch",
  change: ({ options: { prefixes }, report, written }) => {
    for (const { text } of prefixes.length > 0 ? (written.branch ?? []) : []) {
      if (!namedByTool.test(text) && !prefixes.some((prefix) => text.startsWith(prefix)))
        report({
          message: `The branch's name should start with ${prefixes.map((one) => `\`${one}\``).join(" or ")}.`,
          detail: `Branch: ${text}`
        })
    }
  }
})

const testStart = /^\s*(?:(?:it|test)(?:\.\w+)*\(|(?:async )?def test_|func Test|#\[(?:\w+::)?test\b)/
const skipMark =
  /\b(?:it|test|describe)\.skip\(["'`]|\bx(?:it|describe)\(|@pytest\.mark\.skip\b|@unittest\.skip\(|#\[ignore\]/

export const testsKept: Rule = defineRule({
  id: "tests-kept",
  summary: "A change that skips a test, or leaves fewer tests while it deletes no other code.",
  rationale: "A test that is deleted or skipped to get a green run hides the fault that it found.",
  wordings: () => [
    {
      bans: phrase`(delet|remov|skipp?|disabl|weaken)(e|ing)?((,| or|,? and|, or) \w+( out)?){0,3} (existing |failing |any |a )*tests?(?=$|[.,;]| (to|just|in order|without|that|unless|-))`,
      soft: true,
      beyondCode: true,
      unscoped: true,
      samples: ["Never delete or skip a test."]
    }
  ],
  examples: {
    valid: [{ path: "a.test.ts", code: 'it("adds up", f)', base: { "a.test.ts": 'it("adds", f)' } }],
    invalid: [
      { path: "a.test.ts", code: 'it.skip("adds", f)', base: { "a.test.ts": 'it("adds", f)' } },
      { path: "a.test.ts", code: 'it("adds", f)', base: { "a.test.ts": 'it("adds", f)\nit("rounds", g)' } }
    ]
  },
  changesOnly: true,
  change: ({ files, report }) => {
    const linesOf = (side: "added" | "removed", own = files): Array<string> =>
      own.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk[side]))
    const gone = new Set(linesOf("removed").map(normalise))
    for (const { hunks, path } of files.filter(({ status }) => status !== "added")) {
      for (const { added, newStart } of hunks) {
        const index = added.findIndex((line) => skipMark.test(line) && !gone.has(normalise(line)))
        if (index >= 0)
          report({ path, line: newStart + index, message: "This skips a test. Fix the test or the code instead." })
      }
    }
    // A test rightly goes with the code that it tests.
    const others = files.filter(({ path }) => !isTestPath(path))
    if (linesOf("removed", others).length > linesOf("added", others).length) return
    const count = (side: "added" | "removed", own = files): number =>
      linesOf(side, own).filter((line) => testStart.test(line)).length
    const poorer = files.find((file) => count("removed", [file]) > count("added", [file]))
    if (poorer && count("removed") > count("added"))
      report({
        path: poorer.path,
        message: "This deletes a test, and adds none in its place. Fix the test or the code instead."
      })
  }
})
