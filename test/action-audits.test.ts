import { copyFileSync, readFileSync, rmSync } from "node:fs"
import { basename, join } from "node:path"
import { expect, it } from "vitest"
import { tokens } from "./github/loopback.ts"
import { startProject } from "./github/scenario.ts"
import { temporaryFolder } from "./repository.ts"

const files = { "api/a.ts": "sleep(1)\nsleep(2)\n", "api/b.ts": "sleep(3)\n", "web/c.ts": "alert(1)\n", "web/d.ts": "" }

it("audits the tree on a manual run, and ranks rules and folders with bars", async () => {
  const project = await startProject(files)
  const run = await project.run(project.event("workflow_dispatch", { inputs: {} }))
  expect(run.status).toBe(1)
  expect(run.outputs).toMatchObject({ errors: "3", warnings: "1" })
  expect(run.jobSummary).toMatch(/\| `no-sleep` \| 3 \| █{20} \|\n\| `no-alert` \| 1 \| █{7} \|/)
  expect(run.jobSummary).toMatch(/\| `api\/` \| 3 \| █+ \|\n\| `web\/` \| 1 \|/)
  expect(run.requests).toEqual([])

  const sarif = JSON.parse(readFileSync(run.outputs.sarif!, "utf8"))
  expect(sarif.version).toBe("2.1.0")
  expect(sarif.runs[0].results.map((result: any) => result.partialFingerprints)).toEqual(
    run.report.findings.map(({ fingerprint }: any) => ({ "bylaws/v1": fingerprint }))
  )
})

it("audits only the given paths, also on a push that asks for an audit", async () => {
  const project = await startProject(files)
  const run = await project.run(project.push("main", {}), { with: { audit: "true", paths: "web\napi/b.*" } })
  expect(run.report.findings.map(({ path }: any) => path)).toEqual(["api/b.ts", "web/c.ts"])
})

it("keeps one issue up to date on a schedule", async () => {
  const project = await startProject(files)
  const { issues } = project.store
  const audit = () => project.run(project.event("schedule"), { with: { "audit-issue": "true" } })
  project.github.faults.push({ on: /^POST \/issues/, afterwards: () => undefined })
  await audit()
  expect(issues).toMatchObject([{ title: "Bylaws audit", state: "open", body: expect.stringContaining("3 errors") }])

  const [ours] = issues
  issues.push({ ...ours!, number: 1, author: "forger" })
  for (let number = 2; number < 120; number++) issues.push({ ...ours!, number, body: "Another workflow's issue" })
  expect((await audit()).writes).toEqual([])

  project.push("main", { api: null, web: null })
  await audit()
  expect(ours).toMatchObject({ state: "closed", body: expect.stringContaining("✅ Bylaws audit: passed") })

  project.push("main", { "e.ts": "sleep(4)\n" })
  expect((await audit()).writes).toEqual([`PATCH /issues/${ours!.number}`])
  expect(ours).toMatchObject({ state: "open", body: expect.stringContaining("1 error") })
})

it("names the permission that the issue needs, with the same verdict", async () => {
  const project = await startProject({ "a.ts": "alert(1)\n" })
  const run = await project.run(project.event("schedule"), { with: { "audit-issue": "true" }, token: tokens.readOnly })
  expect(run.status).toBe(0)
  expect(run.jobSummary).toContain("Grant issues: write")
})

it("merges a matrix's shards into exactly the unsharded report, or names the missing shard", async () => {
  const project = await startProject(files)
  const event = project.event("schedule")
  const whole = await project.run(event)
  const artifacts = temporaryFolder()
  for (const shard of ["1/3", "2/3", "3/3"]) {
    const { outputs } = await project.run(event, { with: { shard } })
    copyFileSync(outputs.report!, join(artifacts, basename(outputs.report!)))
  }
  const merged = await project.run(event, {
    with: { reports: artifacts, "audit-issue": "Conventions" },
    checkout: "none"
  })
  expect(merged.status).toBe(1)
  expect(merged.report).toEqual(whole.report)
  expect(merged.jobSummary).toBe(whole.jobSummary)
  expect(project.store.issues).toMatchObject([{ title: "Conventions" }])

  rmSync(join(artifacts, "bylaws-2-of-3.json"))
  const short = await project.run(event, { with: { reports: join(artifacts, "bylaws-*.json") }, checkout: "none" })
  expect(short.status).toBe(2)
  expect(short.jobSummary).toContain("Shard 2/3 is missing")
})
