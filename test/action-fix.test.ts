import { execFileSync } from "node:child_process"
import { chmodSync, existsSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { tokens } from "./github/loopback.ts"
import { type PullRequest, suggestionIn } from "./github/project.ts"
import { config, lines, startProject } from "./github/scenario.ts"
import { type Files, temporaryFolder } from "./repository.ts"

const bytesOf = ({ project, state }: PullRequest, path: string) =>
  execFileSync("git", ["show", `${state.head}:${path}`], { cwd: project.store.bare })

const open = async (files: Files = { "a.ts": "sleep(1)\n" }, details = {}) =>
  (await startProject()).open(files, details)

const committing = /^mutation createCommitOnBranch/

const eslint = {
  ".gitignore": "node_modules\n",
  "package.json": '{ "type": "module", "scripts": { "lint": "eslint src" }, "devDependencies": { "eslint": "*" } }',
  "eslint.config.js": 'export default [{ rules: { "prefer-const": "error" } }]\n'
}

it("goes from a red review through /bylaws fix to a green one", async () => {
  const block = `begin()\n${lines(12)}end()\n`
  const project = await startProject({
    ...eslint,
    ".github/workflows/fix.yml": "if: startsWith(github.event.comment.body, '/bylaws fix')\n",
    ".github/bylaws.yml": `${config}  - { id: no-begin, regex: '(?s)begin\\(1\\)\\n(.*)end\\(1\\)\\n', replacement: $1, message: Drop the pair. }
  - { id: no-wait-for, regex: 'waitFor\\(2', replacement: 'until(2', message: Use until. }
  - { id: ticket, commit: 'Extend', required: true, message: Name the work. }\n`,
    "src/wide.js": block
  })
  const pull = project.open({
    "src/a.js": "let share = sleep(1)\nexport { share }\nsleep(2)\n",
    "src/wide.js": block.replaceAll("()", "(1)")
  })
  const before = pull.state.head
  expect((await pull.run({ install: true })).status).toBe(1)
  expect(pull.summary).toMatch(/### ❌[^]*A comment of `\/bylaws fix` fixes 4 of 4 findings/)
  expect(pull.threads.map(({ body }) => suggestionIn(body) !== undefined)).toEqual([true, true, false])
  expect(pull.threads[2]!.body).toContain("```diff\n-begin(1)")

  project.store.headLag = 2
  const run = await pull.comment("/bylaws fix\r\n\r\nThanks!")
  expect([run.status, run.outputs.verdict]).toEqual([0, "passed"])
  expect(project.store.git("rev-parse", `${pull.state.head}^`)).toBe(before)
  expect(bytesOf(pull, "src/a.js").toString()).toBe("const share = waitFor(1)\nexport { share }\nuntil(2)\n")
  expect(bytesOf(pull, "src/wide.js").toString()).toBe(lines(12))
  expect(pull.replies).toEqual([
    expect.stringMatching(/fixed 5 findings in [^]*`src\/a.js`: 4 findings[^]*approve the waiting runs/)
  ])
  expect(pull.summaries).toHaveLength(1)
  expect(pull.summary).toContain("### ✅ Bylaws: passed")
  expect(pull.threads.map(({ isResolved }) => isResolved)).toEqual([true, true, true])

  expect((await pull.pull().run({ install: true })).status).toBe(0)
  expect(pull.summaries).toHaveLength(1)
  expect(pull.summary).toMatch(/### ✅ Bylaws: passed[^]*Lint \| ✅/)
})

it.skipIf(process.platform === "win32")("keeps encodings and line ends, and says what it left", async () => {
  const saved = (word: string) => ({
    "crlf.ts": Buffer.from(`\ufeff// é\r\n${word}(1)\r\n`),
    "cr.ts": Buffer.from(`// é\r${word}(1)\r`),
    "latin.ts": Buffer.from(`// é\n${word}(1)`, "latin1"),
    "wide.ts": Buffer.from(`\ufeff// é\n${word}(1)\n`, "utf16le")
  })
  const alone = { "run.sh": "sleep(1)\n", ".github/workflows/a.yml": "run: sleep(1)\n", "b.ts": "alert(1)\n" }
  const pull = await open({ ...saved("sleep"), ...alone })
  pull.rewrite((project) => {
    chmodSync(join(project.clone.root, "run.sh"), 0o755)
    project.commit({})
  })
  const before = pull.state.head
  await pull.comment("/bylaws fix")
  for (const [path, bytes] of Object.entries(saved("waitFor"))) expect(bytesOf(pull, path), path).toEqual(bytes)
  const changed = pull.project.store.git("diff", "--name-only", before, pull.state.head)
  expect(changed.split("\n")).toEqual(Object.keys(saved("")).sort())
  for (const words of ["because it is executable", "because it is a workflow file", "1 finding of `no-alert`"])
    expect(pull.replies[0]).toContain(words)
  expect(pull.reviews).toEqual([])

  expect((await pull.comment("/bylaws fix")).writes).toEqual(["POST /issues/1/comments"])
  expect(pull.replies[1]).toMatch(/changed nothing, because there is no fix[^]*it is executable/)
})

it("reviews by the inputs of the summary's job, runs no code, and lets no failed tool turn green", async () => {
  const mark = join(temporaryFolder(), "ran")
  const project = await startProject({
    ".github/bylaws.yml": "rules: { description-current: off }\n",
    "ci/bylaws.yml": `${config}tools: { typecheck: node check.cjs }\n`
  })
  const pull = project.open({
    "a.ts": "sleep(1)\nsleep(2)\n",
    "check.cjs": `if (process.env.CI === "fix") require("fs").writeFileSync(${JSON.stringify(mark)}, "")
console.log("a.ts(1,1): error TS2304: Cannot find name 'gone'."); process.exit(2)`
  })
  await pull.run({ with: { config: "ci/bylaws.yml", label: "web", "max-comments": "0" } })
  const run = await pull.comment("/bylaws fix", { checkout: "shallow", env: { CI: "fix" } })
  expect([run.status, run.outputs.verdict, existsSync(mark)]).toEqual([0, "incomplete", false])
  expect(bytesOf(pull, "a.ts").toString()).toBe("waitFor(1)\nwaitFor(2)\n")
  expect(run.workspace.git("status", "--porcelain")).toBe("")
  expect(pull.summary).toMatch(/### ❌ Bylaws \(web\): incomplete, typecheck could not run/)
  expect(pull.replies[0]).toContain("What typecheck reported")
})

it("takes no suggestion that is another's, resolved, in a CR-only file, or from the review of an earlier head", async () => {
  const pull = await open({ "a.ts": "one()\n\n\ntwo()\n\n\nthree()\n\n\nsleep(1)\n", "cr.ts": "one()\rtwo()\r" })
  const { store } = pull.project
  await pull.run()
  const own = pull.threads[0]!
  const suggesting = own.body.replace('"rules"', '"lint"').replace("waitFor(1)", "taken()")
  const other = store.addReview({ ...own.review, author: "visitor", body: "" })
  store.addThread(other, { path: "a.ts", line: 1 }, suggesting)
  store.addThread(own.review, { path: "a.ts", line: 4 }, suggesting).isResolved = true
  store.addThread(own.review, { path: "cr.ts", line: 1 }, suggesting)
  await pull.comment("/bylaws fix")
  expect(bytesOf(pull, "cr.ts").toString()).toBe("one()\rtwo()\r")
  expect(bytesOf(pull, "a.ts").toString()).not.toContain("taken")

  store.addThread(own.review, { path: "a.ts", line: 7 }, suggesting)
  await pull
    .pull()
    .push({ "b.ts": lines(1) })
    .comment("/bylaws fix")
  expect(bytesOf(pull, "a.ts").toString()).not.toContain("taken")
  expect(pull.replies[1]).toContain("2 suggestions from the review of an earlier commit")
})

it("acts only for a new comment by someone who may write, on an open branch of the repository", async () => {
  const pull = await open()
  const answerTo = async (state: object, options = {}) => {
    const usual = { ...pull.state }
    Object.assign(pull.state, state)
    const { status, writes } = await pull.comment("/bylaws fix", options)
    Object.assign(pull.state, usual)
    expect([status, writes.filter((name) => committing.test(name))]).toEqual([0, []])
    return writes.length > 0 ? pull.replies.at(-1) : undefined
  }
  expect(await answerTo({}, { by: "visitor" })).toContain("`visitor` does not have write access")
  expect(await answerTo({}, { by: "stranger" })).toContain("`stranger` does not have write access")
  expect(await answerTo({ owner: "fork" }, { by: "owner" })).toContain("the branch is in a fork")
  expect(await answerTo({ state: "closed" })).toContain("the pull request is closed")
  expect(await answerTo({ branch: "main" })).toContain("the default branch")
  expect(await answerTo({}, { action: "edited" })).toBeUndefined()
  expect((await pull.comment("/bylaws fixture")).writes).toEqual(["POST /pulls/1/reviews"])
})

it("says why a commit failed, and makes one commit and one reply when an answer is lost", async () => {
  const pull = await open()
  const { github, store } = pull.project
  expect((await pull.comment("/bylaws fix", { token: tokens.actions })).status).toBe(2)
  expect(pull.replies[0]).toContain("The workflow needs contents: write")

  github.faults.push({ on: committing, first: () => pull.push({ "a.ts": "sleep(2)\n" }) })
  expect((await pull.comment("/bylaws fix")).status).toBe(2)
  expect(pull.replies[1]).toContain("Someone pushed in the meantime")
  expect(bytesOf(pull, "a.ts").toString()).toBe("sleep(2)\n")

  const before = pull.state.head
  github.faults.push(...[committing, /^POST \/issues/].map((on) => ({ on, afterwards: () => undefined })))
  expect((await pull.comment("/bylaws fix")).status).toBe(0)
  expect(store.git("rev-parse", `${pull.state.head}^`)).toBe(before)
  expect(pull.replies.slice(2)).toEqual([expect.stringContaining("fixed 1 finding")])
})
