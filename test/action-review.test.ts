import { existsSync } from "node:fs"
import { join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { suggestionIn } from "./github/project.ts"
import { openSample } from "./github/sample.ts"
import { config, lines, startProject } from "./github/scenario.ts"

it("reviews a pull request whose base has moved, and turns the same summary green", async () => {
  const pull = await openSample()
  const { project } = pull
  onTestFinished(() => project.github.close())
  // The base gains lines above the change, so the merge checkout's line numbers differ from the head's.
  const cart = project.store.git("show", "main:src/cart.ts")
  const moved = cart.replace("export interface Item", `${lines(4)}\nexport interface Item`)
  project.push("main", { "src/cart.ts": `${moved}\n`, "src/old.ts": 'export { add } from "./money"\n' })
  pull.push({})

  const first = await pull.run({ install: true, persistCredentials: false })
  expect(first.status).toBe(1)
  expect(first.writes).toEqual(["POST /pulls/1/reviews"])
  expect(pull.summary).toMatch(/^<!--.*-->\n\n### ❌ Bylaws: \d errors/)
  expect(pull.summary).toContain(`${project.github.url}/acme/shop/blob/${pull.state.head}/src/cart.ts#L14`)
  expect(first.report.findings.map(({ line, path, rule }: any) => `${path}:${line} ${rule}`)).toEqual([
    "src/cart.ts:13 no-change-comments",
    "src/cart.ts:14 typecheck/TS2345",
    "src/coupon.ts:1 import-extension",
    "src/coupon.ts:3 no-banner-comments",
    "src/coupon.ts:10 lint/prefer-const",
    "src/coupon.ts:11 no-console"
  ])
  const importComment = pull.threads.find(({ body }) => body.includes("`import-extension`"))!
  expect(importComment.body).toContain("AGENTS.md:3")
  expect(suggestionIn(importComment.body)).toBe('import { type Money, times } from "./money.ts"\n')
  expect(first.jobSummary).toContain("### ❌ Bylaws")
  expect(first.commands).toEqual([])
  const summaryId = pull.summaries[0]!.id

  pull.applySuggestions()
  const source = (path: string) => `${project.git("show", `HEAD:${path}`)}\n`
  expect(source("src/coupon.ts")).toContain("const share")
  expect(source("src/coupon.ts")).not.toContain("=====")
  pull.push({
    "src/cart.ts": source("src/cart.ts")
      .replace("coupon?:", "coupon:")
      .replace(/^\/\/ Changed.*\n/m, ""),
    "src/coupon.ts": source("src/coupon.ts").replace(/^ {2}console.*\n/m, "")
  })
  const second = await pull.run({ install: true })
  expect(second.outputs).toMatchObject({ verdict: "passed", errors: "0", warnings: "0" })
  expect(second.status).toBe(0)
  expect(pull.reviews.map(({ id }) => id)).toEqual([summaryId])
  expect(pull.summary).toMatch(/### ✅ Bylaws: passed[^]*Typecheck \| ✅[^]*Lint \| ✅/)
  expect(pull.threads.every(({ body }) => body.includes("No longer found"))).toBe(true)
}, 300_000)

it("edits the summary in place, adds only new comments, and writes nothing on a re-run", async () => {
  const pull = (await startProject()).open({ "a.ts": "sleep(1); sleep(2)\n" })
  const first = await pull.run()
  expect(first.outputs).toMatchObject({ verdict: "failed", errors: "2", warnings: "0" })
  expect(pull.threads.map(({ body }) => suggestionIn(body))).toEqual(["waitFor(1); waitFor(2)\n"])
  expect((await pull.run()).writes).toEqual([])

  await pull.push({ "b.ts": "alert(1)\n" }).run()
  expect(pull.summaries).toHaveLength(1)
  expect(pull.summary).toContain("2 errors, 1 warning")
  expect(pull.threads.map(({ path }) => path)).toEqual(["a.ts", "b.ts"])
  expect(pull.reviews[1]!.body).toContain(`#pullrequestreview-${pull.reviews[0]!.id}`)
})

it("anchors a suggestion to exactly its lines, and leaves what is outside the diff to the summary", async () => {
  const wide = `${config}  - { id: no-pair, regex: 'open\\(\\)\\nclose\\(\\)', replacement: 'touch()', message: Touch it. }\n`
  const project = await startProject({
    ".github/bylaws.yml": wide,
    "far.ts": lines(3),
    "check.cjs": `if (!require("fs").existsSync("a.ts")) process.exit(0)
      console.log("far.ts(2,1): error TS2304: Cannot find name 'gone'."); process.exit(2)\n`
  })
  const pull = project.open({ "a.ts": `${lines(2)}open()\nclose()\n` })
  await pull.run({ with: { typecheck: "node check.cjs" } })
  expect(pull.threads).toMatchObject([{ path: "a.ts", startLine: 3, line: 4 }])
  expect(suggestionIn(pull.threads[0]!.body)).toBe("touch()\n")
  expect(pull.summary).toMatch(/far\.ts#L2\): .*Cannot find name 'gone'/)
})

it("lets the config choose the tools unless an input does, and keeps our token and inputs from them", async () => {
  const project = await startProject({
    ".github/bylaws.yml": `${config}tools: { lint: node lint.cjs }\n`,
    "lint.cjs":
      'console.log("seen:", Object.keys(process.env).filter((name) => /^INPUT_/.test(name)).length); process.exit(1)'
  })
  const pull = project.open({ "a.ts": lines(1) })
  expect((await pull.run()).status).toBe(1)
  expect(pull.summary).toContain("seen: 0")
  expect((await pull.run({ with: { lint: "off" } })).status).toBe(0)
})

it("runs the tools in each working directory", async () => {
  const tool = 'require("fs").writeFileSync("ran", "")'
  const project = await startProject({ "web/lint.cjs": tool, "api/lint.cjs": tool })
  const pull = project.open({ "web/a.ts": lines(1), "api/a.ts": lines(1) })
  const { workspace } = await pull.run({ with: { "working-directory": "./web/\napi", lint: "node lint.cjs" } })
  expect(["web", "api"].map((folder) => existsSync(join(workspace.root, folder, "ran")))).toEqual([true, true])
  expect(pull.summary).toContain("Bylaws (web, api): passed")
})

it("follows fail-on and policy, and leaves a full clone whole", async () => {
  const pull = (await startProject()).open({ "a.ts": "alert(1)\n", ".github/bylaws.yml": "documents: false\n" })
  const run = await pull.run({ with: { policy: "base", "fail-on": "warning" }, checkout: "full" })
  expect(run.status).toBe(1)
  expect(run.report.findings.map(({ rule }: any) => rule)).toContain("no-alert")
  expect(run.workspace.git("rev-parse", "--is-shallow-repository")).toBe("false")
  expect(run.requests).not.toContain("git")
})

it("reads a workspace that another user owns, as in a container job", async () => {
  const pull = (await startProject()).open({ "a.ts": "sleep(1)\n" })
  const run = await pull.run({ env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" } })
  expect(run.outputs).toMatchObject({ verdict: "failed", errors: "1" })
})

it("logs each phase's span at the runner's debug level", async () => {
  const { commands } = await (await startProject()).open({ "a.ts": lines(1) }).run({ env: { RUNNER_DEBUG: "1" } })
  for (const phase of ["change", "policy", "review", "publish"])
    expect(commands).toContainEqual(expect.stringMatching(new RegExp(`^::debug::${phase}: \\d+ ms`)))
})

it("names every bad input at once, and a missing checkout", async () => {
  const pull = (await startProject()).open({ "a.ts": lines(1) })
  const bad = await pull.run({ with: { "fail-on": "warn", shard: "5/4", "working-directory": "../other" } })
  expect(bad.status).toBe(2)
  expect(bad.outputs.verdict).toBe("incomplete")
  for (const words of ["Did you mean warning?", 'shard cannot be "5/4"', "a path within the repository"])
    expect(bad.jobSummary).toContain(words)
  expect(bad.requests).toEqual([])

  const bare = await pull.run({ checkout: "none" })
  expect(bare.status).toBe(2)
  expect(bare.commands).toEqual([expect.stringMatching(/^::error::Run actions\/checkout before Bylaws/)])
})
