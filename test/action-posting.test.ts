import { expect, it } from "vitest"
import { lines, startProject } from "./github/scenario.ts"

const posting = /^POST \/pulls\/1\/reviews/

const open = async (files: Record<string, string> = { "a.ts": "sleep(1)\n" }) => {
  const project = await startProject()
  return { pull: project.open(files), project, faults: project.github.faults }
}

it("repeats a read whose body is cut off, and never takes it for an empty list", async () => {
  const { faults, project, pull } = await open()
  const { branch, head } = pull.state
  const completion = project.event("workflow_run", {
    workflow_run: {
      event: "pull_request",
      head_sha: head,
      head_branch: branch,
      head_repository: { full_name: "acme/shop" }
    }
  })
  faults.push({ on: /^GET \/pulls$/, cut: "halfway" }, { on: /^GET \/pulls$/, cut: "empty" })
  expect((await project.run(completion)).status).toBe(1)

  faults.push({ on: /^GET \/pulls\/1\/reviews/, cut: "halfway", times: 2 })
  expect((await project.run(completion)).writes).toEqual([])
})

it("retires the summary and the comments of a first run that overlapped", async () => {
  const { faults, pull } = await open()
  faults.push({ on: posting, first: () => pull.run() })
  await pull.run()
  expect(pull.summaries).toHaveLength(1)
  expect(pull.reviews[1]!.body).toMatch(/Two runs overlapped.*pullrequestreview-/)
  expect(pull.threads.map(({ isMinimized }) => isMinimized)).toEqual([false, true])

  pull.reviews[1]!.body = pull.summary
  await pull.push({ "a.ts": lines(1) }).run()
  expect(pull.reviews.filter(({ body }) => body.includes("❌"))).toEqual([])
})

it("waits out a throttle, and remembers no refusal that is not about an anchor", async () => {
  const { faults, pull } = await open()
  const refusal = (words: string) => ({
    on: posting,
    status: 422,
    body: { message: "Validation Failed", errors: [words] }
  })
  faults.push(refusal("An internal error occurred, please try again."))
  await pull.run()
  expect([pull.threads, pull.summary.includes("+waitFor(1)")]).toEqual([[], true])

  faults.push({ ...refusal("was submitted too quickly"), headers: { "retry-after": "0" } })
  expect((await pull.run()).writes.filter((name) => posting.test(name))).toHaveLength(2)
  expect(pull.threads).toHaveLength(1)
})

it("passes over a closed pull request, and posts nothing on one that is named or closes during the run", async () => {
  const { faults, project, pull } = await open()
  faults.push({ on: /^GET \/compare/, first: () => (pull.state.state = "closed") })
  expect(await pull.run()).toMatchObject({ status: 1, writes: [] })
  const edited = await pull.edit("A new description.").run()
  expect(edited).toMatchObject({ status: 0, requests: ["GET /pulls/1"] })
  expect(edited.jobSummary).toContain("the pull request is closed")
  const named = await project.run(project.event("workflow_dispatch"), { with: { "pull-request": "1" } })
  expect(named).toMatchObject({ status: 1, writes: [] })
})

it("posts nothing on a clean pull request if asked, turns a summary green, and says once why threads stay open", async () => {
  const { pull } = await open({ "a.ts": lines(1) })
  const options = { with: { "post-when-clean": "false" } }
  expect((await pull.run(options)).writes).toEqual([])
  await pull.push({ "b.ts": "alert(1)\n", "c.ts": "alert(2)\n" }).run(options)
  expect(pull.summary).toContain("passed with 2 warnings")

  const run = await pull.push({ "b.ts": null, "c.ts": null }).run(options)
  expect(pull.summary).toContain("✅ Bylaws: passed")
  for (const text of [run.log, run.jobSummary]) expect(text.match(/contents: write/g)).toHaveLength(1)
})

it("links a shortened summary to the run, and gives one prompt for what has no fix", async () => {
  const { project, pull } = await open({ "a.ts": `sleep(0)\n${lines(600, (line) => `alert(${line})`)}` })
  await pull.run()
  expect(pull.summary).toContain(`[The run](${project.github.url}/acme/shop/actions/runs/7)`)
  const prompts = pull.summary.match(/<details><summary>Prompt for a coding agent[^]*?<\/details>/g)
  expect(prompts).toEqual([expect.stringContaining("\n1. a.ts:2 (no-alert) Show a toast instead.\n")])
  expect(prompts![0]).not.toContain("no-sleep")
  expect(pull.summary).toContain("`bylaws --fix` fixes 1 of")
})
