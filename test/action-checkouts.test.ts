import { execFileSync } from "node:child_process"
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { delimiter, join } from "node:path"
import { expect, it } from "vitest"
import { lines, startProject } from "./github/scenario.ts"
import { temporaryFolder, type TestRepository } from "./repository.ts"

const pathsIn = ({ report }: { report: any }) => report.findings.map(({ path }: any) => path)

const otherRepository = (workspace: TestRepository) => {
  workspace.git("init", "-q")
  workspace.git("remote", "add", "origin", join(temporaryFolder(), "acme", "blog"))
  workspace.git("commit", "-q", "--allow-empty", "-m", "Other work")
}

it("asks git for the merge base when GitHub gives up on the comparison", async () => {
  const project = await startProject()
  const pull = project.open({ "a.ts": "sleep(1)\n" })
  project.push("main", { "merged.ts": "sleep(2)\n" })
  pull.rewrite(() => project.git("merge", "-q", "--no-edit", "main"))
  // More commits than the first deepening reaches, and a short cut past them to an older ancestor.
  project.git("checkout", "-q", "main")
  const side = project.git("commit-tree", "-p", "main^", "-m", "Side", "main^^{tree}")
  const commit = "commit refs/heads/main\ncommitter test <test@example.com> 1767300000 +0000\ndata 4\nWork\n"
  const input = `${commit}from ${project.git("rev-parse", "main")}\n${commit.repeat(60)}${commit}merge ${side}\n`
  execFileSync("git", ["fast-import", "--quiet"], { cwd: project.clone.root, input })
  project.git("push", "-q", "origin", "main")
  pull.push({})

  const message = "Server Error: Sorry, this diff is taking too long to generate."
  project.github.faults.push({ on: /^GET \/compare/, status: 500, body: { message }, times: Infinity })
  const run = await pull.run({ persistCredentials: false })
  expect(pathsIn(run)).toEqual(["a.ts"])
  expect(run.requests.filter((name) => name === `GET /compare/main...${pull.state.head}`)).toHaveLength(1)
  expect(pathsIn(await project.run(project.push("fresh", { "b.ts": "sleep(3)\n" })))).toEqual(["b.ts"])
})

it("finds a checkout with a path from working-directory, also inside another repository", async () => {
  const project = await startProject({ "web/lint.cjs": 'require("fs").writeFileSync("ran", "")' })
  const pull = project.open({ "web/a.ts": "sleep(1)\n" })
  const options = { path: "code/shop", with: { "working-directory": "code/shop/web", lint: "node lint.cjs" } }
  for (const prepare of [undefined, otherRepository]) {
    const run = await pull.run({ ...options, prepare })
    expect(pathsIn(run)).toEqual(["web/a.ts"])
    expect(existsSync(join(run.workspace.root, "code/shop/web/ran"))).toBe(true)
  }
  const stray = await pull.run({ ...options, with: { "working-directory": "code/shop\nelsewhere" } })
  expect(stray.jobSummary).toContain('"elsewhere" is outside the checkout')
})

it("reviews a SHA-256 repository without a checkout, beside another repository's", async () => {
  const project = await startProject({}, "sha256")
  const pull = project.open({ "a.ts": "sleep(1)\n" })
  const event = { ...pull.event, name: "pull_request_target" }
  expect(pathsIn(await project.run(event, { checkout: "none", prepare: otherRepository }))).toEqual(["a.ts"])
})

it("keeps a finished review when a temporary folder cannot be removed", async () => {
  const preload = join(temporaryFolder(), "busy.cjs")
  writeFileSync(
    preload,
    'require("fs").rm = (...args) => args.at(-1)(Object.assign(new Error("busy"), { code: "EBUSY" }))'
  )
  const project = await startProject()
  const pull = project.open({ "a.ts": "sleep(1)\n" })
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` }
  const run = await project.run({ ...pull.event, name: "pull_request_target" }, { checkout: "none", env })
  expect([run.status, pull.threads.length]).toEqual([1, 1])
  expect(run.log.match(/Could not remove the temporary folder/g)).toHaveLength(2)
})

it("fetches the files of a sparse checkout together, with its own token", async () => {
  const files = Array.from({ length: 150 }, (_, index) => [`src/file${index}.ts`, `sleep(${index})\n`])
  const project = await startProject(Object.fromEntries(files))
  const trace = join(temporaryFolder(), "trace")
  const run = await project.run(project.event("schedule"), {
    checkout: "sparse",
    persistCredentials: false,
    env: { GIT_TRACE: trace }
  })
  expect(run.outputs.errors).toBe("150")
  const fetches = () => readFileSync(trace, "utf8").match(/built-in: git fetch/g)!.length
  expect(fetches()).toBe(1)

  const pull = project.open({ "src/file0.ts": "" })
  pull.rewrite(() => files.slice(1, 9).forEach(([path]) => project.commit({ [path!]: `alert("${path}")\n` })))
  const reviewed = await pull.run({ checkout: "sparse", persistCredentials: false, env: { GIT_TRACE: trace } })
  expect(reviewed.outputs.warnings).toBe("8")
  expect(fetches()).toBeLessThan(8)
})

it.skipIf(process.platform === "win32")(
  "starts no git from the repository, and trusts the workspace with a git that ignores safe.directory",
  async () => {
    const project = await startProject()
    const pull = project.open({ "a.ts": `${lines(1)}sleep(1)\n` })
    const bin = temporaryFolder()
    const real = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim()
    const old = `#!/bin/sh\n[ "$GIT_CONFIG_KEY_0" = safe.directory ] && export GIT_CONFIG_KEY_0=unknown.key\nexec "${real}" "$@"\n`
    writeFileSync(join(bin, "git"), old, { mode: 0o755 })
    const run = await pull.run({
      prepare: ({ root }) => writeFileSync(join(root, "git"), "#!/bin/sh\nexit 1\n", { mode: 0o755 }),
      env: { PATH: [".", bin, process.env.PATH].join(delimiter), GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" }
    })
    expect(pathsIn(run)).toEqual(["a.ts"])
  }
)
