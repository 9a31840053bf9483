import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { micromark } from "micromark"
import { gfm, gfmHtml } from "micromark-extension-gfm"
import { expect, it } from "vitest"
import { tokens } from "./github/loopback.ts"
import { type PullRequest, suggestionIn } from "./github/project.ts"
import { config, startProject } from "./github/scenario.ts"
import { temporaryFolder } from "./repository.ts"

const completionOf = ({ project, state }: PullRequest) =>
  project.event("workflow_run", {
    workflow_run: {
      event: "pull_request",
      head_sha: state.head,
      head_branch: state.branch,
      head_repository: { full_name: `${state.owner}/shop` },
      pull_requests: []
    }
  })

const saved = (report: unknown) => {
  const file = join(temporaryFolder(), "bylaws.json")
  writeFileSync(file, JSON.stringify(report))
  return file
}

it("carries a fork's review in annotations and the job summary, and posts it from workflow_run", async () => {
  const project = await startProject()
  const bystander = project.open({ "b.ts": "sleep(2)\n" })
  const pull = project.open({ "a.ts": "sleep(1)\nalert(1)\n" }, { owner: "fork" })
  bystander.state.branch = pull.state.branch

  const forked = await pull.run({ token: tokens.readOnly })
  expect(forked.status).toBe(1)
  expect(pull.reviews).toEqual([])
  expect(forked.commands).toEqual([
    expect.stringMatching(/^::error title=no-sleep,file=a\.ts,line=1,.*::Wait for the event instead\./),
    expect.stringMatching(/^::warning title=no-alert,file=a\.ts,line=2,/)
  ])
  expect(forked.jobSummary).toMatch(/1 error, 1 warning[^]*The token cannot write here[^]*\+waitFor\(1\)/)

  const reports = saved({ ...forked.report, pullRequest: bystander.state.number })
  const published = await project.run(completionOf(pull), { with: { reports }, checkout: "none" })
  expect(published.status).toBe(1)
  expect(pull.summary).toMatch(/1 error, 1 warning[^]*Posted from a saved report/)
  expect(pull.threads.map(({ body }) => suggestionIn(body))).toEqual(["waitFor(1)\n", undefined])
  expect(bystander.reviews).toEqual([])
})

const empty = { version: 1, findings: [], checks: [], skipped: [] }
const finding = { rule: "x", severity: "error", message: "x", fingerprint: "0".repeat(16) }

it.each<[string, (head: string) => unknown, string]>([
  ["is malformed", () => ({ ...empty, findings: [{ ...finding, line: -1 }] }), "is not a Bylaws report"],
  ["leaves the repository", () => ({ ...empty, findings: [{ ...finding, path: "../x" }] }), "not a path within"],
  [
    "is of another commit",
    () => ({ ...empty, subject: { kind: "change", head: "1".repeat(40), files: 1 } }),
    "is of commit 1111"
  ],
  ["claims to be an audit", (head) => ({ ...empty, subject: { kind: "audit", head, files: 1 } }), "is of an audit"]
])("refuses a fork's report that %s", async (_, reportOf, cause) => {
  const project = await startProject()
  const pull = project.open({ "a.ts": "sleep(1)\n" }, { owner: "fork" })
  const reports = saved(reportOf(pull.state.head))
  const run = await project.run(completionOf(pull), { with: { reports, "audit-issue": "true" } })
  expect(run.status).toBe(2)
  expect(run.jobSummary).toContain(cause)
  expect(pull.summary).toContain("❌ Bylaws: incomplete")
  expect([pull.threads, project.store.issues]).toEqual([[], []])
})

it.skipIf(process.platform === "win32")("refuses a report that is a symbolic link", async () => {
  const project = await startProject()
  const pull = project.open({ "a.ts": "sleep(1)\n" }, { owner: "fork" })
  const reports = temporaryFolder()
  symlinkSync(saved(empty), join(reports, "bylaws.json"))
  const run = await project.run(completionOf(pull), { with: { reports } })
  expect(run.status).toBe(2)
  expect(run.jobSummary).toContain("is a symbolic link")
})

it("posts no saved report once the pull request has moved on", async () => {
  const project = await startProject()
  const pull = project.open({ "a.ts": "sleep(1)\n" }, { owner: "fork" })
  const completion = completionOf(pull)
  pull.push({ "a.ts": "" })
  const run = await project.run(completion, { with: { reports: saved(empty) } })
  expect(run.writes).toEqual([])
  expect(run.jobSummary).toContain("no open pull request has")
})

it("runs no code or command from the change under the privileged events", async () => {
  const project = await startProject()
  const pull = project.open(
    {
      "a.ts": "sleep(1)\n",
      "mark.cjs": 'require("fs").writeFileSync("ran", "")',
      ".github/bylaws.yml": `${config}tools: { lint: node mark.cjs }\n`
    },
    { owner: "fork" }
  )
  const options = { with: { typecheck: "node mark.cjs" } }
  const ran = ({ workspace }: { workspace: { root: string } }) => existsSync(join(workspace.root, "ran"))
  expect(ran(await pull.run({ ...options, token: tokens.readOnly }))).toBe(true)

  for (const event of [
    { ...pull.event, name: "pull_request_target" },
    completionOf(pull),
    project.event("issue_comment", { issue: { number: 1, pull_request: {} } })
  ]) {
    const run = await project.run({ ...event, sha: pull.event.sha }, options)
    expect(ran(run)).toBe(false)
    expect(pull.summary.replaceAll("\\", "")).toContain(`no code from the change runs under ${event.name}`)
    expect(pull.threads.map(({ path }) => path)).toContain("a.ts")
  }
})

it("keeps repository text as text, in comments and in the log", async () => {
  const marker = '<!-- bylaws:1 {"kind":"closed","job":"x"} -->'
  const text = `@acme/team #12 <img src=x> ${marker} ##[error]one`
  const project = await startProject({
    ".github/bylaws.yml": `${config}  - { id: odd, regex: sleep, message: ${JSON.stringify(`${text}\n::error::two`)} }\n`,
    "lint.cjs": `console.log(${JSON.stringify(`::error::three\n\`\`\`\n${text}`)}); process.exit(1)`
  })
  const line = `sleep(1) /* \`\`\`\` ${text} */`
  const pull = project.open({ "--output=$(x) @acme.ts": `${line}\n` }, { title: "::error::four", branch: "$(x)/@acme" })
  const run = await pull.run({ with: { lint: "node lint.cjs" } })

  expect(run.commands).toEqual([])
  expect(suggestionIn(pull.threads[0]!.body)).toBe(`${line.replace("sleep", "waitFor")}\n`)
  for (const body of [pull.summary, run.jobSummary, ...pull.threads.map((thread) => thread.body)]) {
    const options = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }
    const html = micromark(body.replace(/^<!--.*-->/, ""), options)
    expect(html.replace(/<code[^]*?<\/code>/g, "")).not.toMatch(/@acme|#12|<img|<!--/)
  }
  expect((await pull.run({ with: { lint: "node lint.cjs" } })).writes).toEqual([])

  const annotated = await project.run(project.event("schedule"), { with: { lint: "node lint.cjs" } })
  expect(annotated.commands.filter((command) => !/^::error title=/.test(command) || command.includes("##["))).toEqual(
    []
  )
})

it("keeps the token out of logs, reports, comments and git's command lines", async () => {
  const script = 'console.log(require("fs").readFileSync(".git/config", "utf8"), process.argv[2]); process.exit(1)'
  const pull = (await startProject({ "lint.cjs": script })).open({ "a.ts": "sleep(1)\n" })
  const trace = join(temporaryFolder(), "trace")
  const run = await pull.run({
    with: { lint: `node lint.cjs ${tokens.actions}` },
    env: { RUNNER_DEBUG: "1", GIT_TRACE: trace }
  })
  expect(pull.summary).toContain("AUTHORIZATION: basic ***")
  expect(readFileSync(trace, "utf8")).toContain("git fetch")
  const files = [trace, run.outputs.report!, run.outputs.sarif!].map((file) => readFileSync(file, "utf8"))
  for (const text of [run.log, run.jobSummary, pull.summary, ...files]) {
    expect(text).not.toContain(tokens.actions)
    expect(text).not.toContain(Buffer.from(`x-access-token:${tokens.actions}`).toString("base64"))
  }
})
