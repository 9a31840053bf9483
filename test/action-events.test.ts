import { once } from "node:events"
import { createServer } from "node:http"
import { type AddressInfo, connect } from "node:net"
import { expect, it, onTestFinished } from "vitest"
import { lines, startProject } from "./github/scenario.ts"

const pathsIn = ({ report }: { report: any }) => report.findings.map(({ path }: any) => path)

it("reviews what a push adds, and skips what needs a pull request", async () => {
  const project = await startProject({ "old.ts": "sleep(0)\n" })
  const run = await project.run(project.push("main", { "a.ts": "sleep(1)\n" }))
  expect(run.status).toBe(1)
  expect(pathsIn(run)).toEqual(["a.ts"])
  expect(run.report.checks).toContainEqual(expect.objectContaining({ name: "description", status: "skipped" }))
  expect(run.commands).toEqual([expect.stringMatching(/^::error title=no-sleep,file=a\.ts,line=1,/)])
  expect(run.writes).toEqual([])
})

it("compares a new or force-pushed branch with the default branch", async () => {
  const project = await startProject({ "old.ts": "sleep(0)\n" })
  const created = project.push("topic", { "a.ts": "sleep(1)\n" })
  project.push("main", { "later.ts": "sleep(2)\n" })
  expect(pathsIn(await project.run(created))).toEqual(["a.ts"])

  project.git("rebase", "-q", "main", "topic")
  project.git("push", "-q", "--force", "origin", "topic")
  const after = project.git("rev-parse", "topic")
  const payload = { ref: "refs/heads/topic", before: "1".repeat(40), after, forced: true }
  expect(pathsIn(await project.run({ name: "push", sha: after, payload }))).toEqual(["a.ts"])
})

it("reviews all of a first push, and nothing of a deleted branch", async () => {
  const project = await startProject({ "a.ts": "sleep(1)\n" })
  const [zeros, main] = ["0".repeat(40), project.store.git("rev-parse", "main")]
  const first = await project.run(project.event("push", { ref: "refs/heads/main", before: zeros, after: main }))
  expect(first.report.subject.files).toBe(2)
  expect(pathsIn(first)).toContain("a.ts")
  const deleted = await project.run(
    project.event("push", { ref: "refs/heads/x", before: main, after: zeros, deleted: true })
  )
  expect(deleted.status).toBe(0)
  expect(deleted.jobSummary).toContain("the push deleted its branch")
})

it("reviews a merge group against the entry before it", async () => {
  const project = await startProject()
  const earlier = project.push("queue", { "a.ts": "sleep(1)\n" })
  const { sha } = project.push("queue", { "b.ts": "sleep(2)\n" })
  const run = await project.run({
    name: "merge_group",
    sha,
    payload: { merge_group: { base_sha: earlier.sha, head_sha: sha } }
  })
  expect(run.status).toBe(1)
  expect(pathsIn(run)).toEqual(["b.ts"])
})

it("blames no work that was merged in from the base, and still sees the change once it is merged", async () => {
  const project = await startProject()
  const pull = project.open({ "a.ts": "sleep(1)\n" })
  project.push("main", { "later.ts": "sleep(2)\n" })
  pull.rewrite(() => project.git("merge", "-q", "--no-edit", "main"))
  expect(pathsIn(await pull.run())).toEqual(["a.ts"])

  pull.state.baseSha = project.store.git("rev-parse", "main")
  project.store.git("update-ref", "refs/heads/main", pull.event.sha)
  expect(pathsIn(await pull.run())).toEqual(["a.ts"])
})

it("reviews one pull request on a manual run, with tools only if it is checked out", async () => {
  const project = await startProject()
  const pull = project.open({ "a.ts": "sleep(1)\n" })
  const options = { with: { "pull-request": "1", lint: "node --version" } }
  await project.run(project.event("workflow_dispatch"), options)
  expect(pull.summary).toMatch(/Lint \| ➖ Skipped \| .*check out refs\/pull\/1\/merge/)
  expect(pull.threads).toHaveLength(1)

  await project.run({ ...project.event("workflow_dispatch"), sha: pull.event.sha }, options)
  expect(pull.summary).toMatch(/Lint \| ✅/)

  const unknown = await project.run(project.event("workflow_dispatch"), { with: { "pull-request": "9" } })
  expect(unknown.status).toBe(2)
  expect(unknown.jobSummary).toContain("Could not read pull request 9")
})

it("reaches the API through the runner's proxy", async () => {
  const project = await startProject()
  const pull = project.open({ "a.ts": lines(1) })
  const { port } = new URL(project.github.url)
  const tunnels: string[] = []
  const proxy = createServer().on("connect", (request, client) => {
    tunnels.push(request.url!)
    const server = connect(Number(port), "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"))
    client
      .on("error", () => server.destroy())
      .pipe(server)
      .on("error", () => client.destroy())
      .pipe(client)
  })
  await once(proxy.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void proxy.close())

  // The toolkit never uses a proxy for 127.0.0.1, so this is the same address in its IPv6 spelling. In lower
  // case, Octokit would take `:ffff` for a parameter.
  const host = `[::FFFF:7F00:1]:${port}`
  const env = {
    GITHUB_API_URL: `http://${host}/api/v3`,
    GITHUB_GRAPHQL_URL: `http://${host}/api/graphql`,
    http_proxy: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`
  }
  await pull.run({ env })
  expect(pull.summary).toContain("✅ Bylaws: passed")
  expect([...new Set(tunnels)]).toEqual([host.toLowerCase()])
})
