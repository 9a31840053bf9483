import { expect, it } from "vitest"
import { tokens } from "./github/loopback.ts"
import { lines, startProject } from "./github/scenario.ts"

const posting = /^POST \/pulls\/1\/reviews/

const open = async () => {
  const project = await startProject()
  const pull = project.open({ "a.ts": "sleep(1)\n", "b.ts": "sleep(2)\n", "c.ts": "sleep(3)\n" })
  return { pull, github: project.github, store: project.store }
}

it.each([
  ["a 502", {}],
  ["a lost connection", { hangUp: true }]
])("reads before retrying, when %s follows a write that worked", async (_, fault) => {
  const { github, pull } = await open()
  github.faults.push({ on: posting, afterwards: () => undefined, ...fault })
  const run = await pull.run()
  expect(run.writes).toEqual(["POST /pulls/1/reviews"])
  expect(run.commands).toEqual([])
  expect(pull.threads).toHaveLength(3)
})

it("repeats a write that failed, and completes one that worked in part", async () => {
  const { github, pull, store } = await open()
  github.faults.push({ on: posting }, { on: posting, afterwards: () => store.threads.splice(1) })
  await pull.run()
  expect(pull.summaries).toHaveLength(1)
  expect(pull.threads.map(({ path }) => path)).toEqual(["a.ts", "b.ts", "c.ts"])
})

it("obeys both kinds of rate limit, and one that GraphQL reports with status 200", async () => {
  const { github, pull } = await open()
  let reset = 0
  const spent = {
    "x-ratelimit-remaining": "0",
    get "x-ratelimit-reset"() {
      return String((reset ||= Math.ceil(Date.now() / 1000)))
    }
  }
  const soon = { "retry-after": "1" }
  github.faults.push(
    { on: /^GET \/compare/, status: 403, headers: spent, body: { message: "API rate limit exceeded" } },
    {
      on: /^query reviewThreads/,
      status: 200,
      headers: soon,
      body: { errors: [{ type: "RATE_LIMITED", message: "Slow down" }] }
    },
    { on: posting, status: 429, headers: soon, body: { message: "You have exceeded a secondary rate limit" } }
  )
  await pull.run()
  const times = (name: RegExp) => github.requests.filter((request) => name.test(request.name)).map(({ at }) => at)
  expect(times(/^GET \/compare/)[1]).toBeGreaterThanOrEqual(reset * 1000)
  for (const [first, second] of [times(/^query reviewThreads/), times(posting)])
    expect(second! - first!).toBeGreaterThanOrEqual(990)
  expect(pull.threads).toHaveLength(3)
})

it.each([
  ["a rate limit of an hour", { on: posting, status: 403, headers: { "retry-after": "3600" } }, 1, "answered 403"],
  ["a lasting outage", { on: posting }, 4, "answered 502"],
  [
    "a GraphQL error",
    { on: /reviewThreads/, status: 200, body: { data: null, errors: [{ message: "No way" }] } },
    0,
    "No way"
  ]
])("gives up on %s without changing the verdict", async (_, fault, attempts, cause) => {
  const { github, pull } = await open()
  github.faults.push({ ...fault, times: Infinity })
  const run = await pull.run({ with: { "fail-on": "never" } })
  expect(run.status).toBe(0)
  expect(run.outputs).toMatchObject({ verdict: "passed", errors: "3" })
  expect(run.writes).toHaveLength(attempts)
  expect(run.jobSummary).toContain(cause)
  expect(run.commands.filter((command) => command.startsWith("::error title=no-sleep"))).toHaveLength(3)
})

it("clears a leftover pending review of its own", async () => {
  const { pull } = await open()
  await pull.run()
  pull.reviews[0]!.state = "PENDING"
  await pull.run()
  expect(pull.reviews).toMatchObject([{ state: "COMMENTED" }])
  expect(pull.threads).toHaveLength(3)
})

it("leaves alone the pending review of the person whose token it has", async () => {
  const { pull, store } = await open()
  const draft = store.addReview({
    pull: 1,
    author: "reviewer",
    body: "Half done",
    state: "PENDING",
    commit: pull.state.head
  })
  const run = await pull.run({ token: tokens.personal })
  expect(pull.reviews).toEqual([draft])
  expect(run.status).toBe(1)
  expect(run.jobSummary).toContain("only have one pending review")
})

it("moves a refused anchor to the summary, keeps the others, and does not try it again", async () => {
  const { pull, store } = await open()
  store.oversized.add("b.ts")
  await pull.run()
  expect(pull.reviews).toMatchObject([{ state: "COMMENTED" }])
  expect(pull.threads.map(({ path }) => path)).toEqual(["a.ts", "c.ts"])
  expect(pull.summary.match(/\+waitFor\(\d\)/g)).toEqual(["+waitFor(2)"])
  expect((await pull.run()).writes).toEqual([])
})

it("caps comments, budgets every body, and makes no more requests for more files", async () => {
  const project = await startProject()
  const small = await project.open({ "a.ts": "sleep(1)\n" }).run()
  const files = Array.from({ length: 400 }, (_, index) => [
    `src/${"deep/".repeat(20)}file${String(index).padStart(3, "0")}.ts`,
    lines(10, (line) => (index >= 398 ? `sleep(${line})` : `alert(${line})`))
  ])
  const pull = project.open(Object.fromEntries(files))
  const run = await pull.run()
  expect(run.requests.length).toBe(small.requests.length)
  expect(pull.threads).toHaveLength(30)
  expect(pull.threads.filter(({ body }) => body.includes("no-sleep"))).toHaveLength(20)
  expect(run.report.findings).toHaveLength(4000)
  for (const text of [pull.summary, run.jobSummary]) {
    const leftOut = Number(/\*\*([\d,]+) findings left out/.exec(text)![1]!.replace(",", ""))
    expect(leftOut + text.match(/^- (?:❌|⚠️)/gm)!.length).toBe(4000)
  }
  expect(Buffer.byteLength(run.jobSummary)).toBeLessThan(1024 * 1024)
  expect((await pull.run()).writes).toEqual([])
})

it.each([
  ["the merge base", /^GET \/compare|^git$/, "Could not find the merge base"],
  ["the commits", /^git$/, "Could not fetch"]
])("fails, and passes no empty change, when it cannot get %s", async (_, on, cause) => {
  const { github, pull } = await open()
  github.faults.push({ on, times: Infinity })
  const run = await pull.run({ with: { "fail-on": "never" } })
  expect(run.status).toBe(2)
  expect(run.outputs.verdict).toBe("incomplete")
  expect(run.outputs.sarif).toBeUndefined()
  expect(run.report.checks).toEqual([{ name: "review", status: "errored", reason: expect.stringContaining(cause) }])
  expect(run.jobSummary).toContain(cause)
  expect(run.log).not.toMatch(/^\s+at /m)
})

it("gives its verdict from a full clone while the API is down", async () => {
  const { github, pull } = await open()
  github.faults.push({ on: /./, status: 401, times: Infinity })
  const run = await pull.run({ checkout: "full" })
  expect(run.outputs).toMatchObject({ verdict: "failed", errors: "3" })
})

it("turns the summary red, and closes no thread, when a push breaks the config", async () => {
  const { pull } = await open()
  await pull.run()
  const run = await pull.push({ ".github/bylaws.yml": "rulez: {}\n" }).run()
  expect(run.status).toBe(2)
  expect(pull.summary).toMatch(/❌ Bylaws: incomplete[^]*rulez/)
  expect(pull.threads.map(({ isMinimized }) => isMinimized)).toEqual([false, false, false])
})
