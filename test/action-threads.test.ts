import { expect, it } from "vitest"
import { tokens } from "./github/loopback.ts"
import { lines, startProject } from "./github/scenario.ts"

it("posts a finding once, through a moved line, a rebase, a force-push and a person resolving it", async () => {
  const project = await startProject()
  const pull = project.open({ "a.ts": "sleep(1)\n" })
  await pull.run()
  await pull.push({ "a.ts": `${lines(5)}sleep(1)\n` }).run()
  project.push("main", { "other.ts": lines(1) })
  pull.rebase().rewrite(({ clone }) => {
    clone.write({ "a.ts": "if (slow) {\n  sleep(1)\n}\n" })
    project.git("commit", "-q", "-a", "--amend", "--no-edit")
  })
  await pull.run()
  expect(pull.threads).toMatchObject([{ isMinimized: false, body: expect.not.stringContaining("No longer") }])

  pull.threads[0]!.isResolved = true
  const last = await pull.push({ "b.ts": lines(1) }).run()
  expect(last.status).toBe(1)
  expect(pull.threads).toMatchObject([{ isResolved: true }])
  expect(pull.reviews).toHaveLength(1)
})

it("resolves a fixed finding's thread on a clean run, and posts the finding again if it comes back", async () => {
  const pull = (await startProject()).open({ "a.ts": "sleep(1)\n" })
  const options = { token: tokens.contentsWrite }
  await pull.run(options)
  expect((await pull.applySuggestions().run(options)).status).toBe(0)
  expect(pull.threads).toMatchObject([{ isResolved: true, isMinimized: false }])
  await pull.push({ "a.ts": "sleep(1)\n" }).run(options)
  expect(pull.threads).toMatchObject([{ isResolved: true }, { isResolved: false }])
})

it("marks and folds its comments without contents: write, and keeps people's replies", async () => {
  const pull = (await startProject()).open({ "a.ts": "sleep(1)\n", "b.ts": "sleep(2)\n" })
  await pull.run()
  const reply = { author: "author", body: "Will do." }
  pull.threads[1]!.replies.push(reply)
  const fixed = await pull.applySuggestions().run()
  const body = expect.stringMatching(/✅ No longer found at `\w{7}`\.\n\n<details>[^]*Wait for the event/)
  expect(pull.threads).toMatchObject([
    { body, isResolved: false, isMinimized: true },
    { body, isResolved: false, isMinimized: false, replies: [reply] }
  ])
  expect(fixed.writes.filter((name) => name === "mutation resolveReviewThread")).toHaveLength(1)
  expect(fixed.commands).toEqual([])
  expect((await pull.run()).writes).toEqual([])
})

it("closes the right one of two findings that read the same", async () => {
  const pull = (await startProject()).open({ "a.ts": `sleep(1)\n${lines(3)}sleep(1)\n` })
  await pull.run()
  await pull.push({ "a.ts": `waitFor(1)\n${lines(3)}sleep(1)\n` }).run()
  expect(pull.threads.map(({ isMinimized, line }) => [line, isMinimized])).toEqual([
    [1, true],
    [5, false]
  ])
})

it.each(["actions", "app", "personal"] as const)(
  "knows its own under the %s token, past the first page and beside forgeries",
  async (kind) => {
    const project = await startProject()
    const { store } = project
    const pull = project.open({ "a.ts": "sleep(1)\n" })
    const options = { token: tokens[kind] }
    await pull.run(options)
    const [summary, thread] = [pull.reviews[0]!, pull.threads[0]!]
    // A person may have the name of an app, and an app the name of a person.
    const forger = summary.author.endsWith("[bot]") ? summary.author.replace("[bot]", "") : `${summary.author}[bot]`
    store.reviews = []
    store.threads = []
    for (let count = 0; count < 120; count++) {
      const author = count % 2 === 0 ? forger : summary.author
      const quote = author === forger ? "" : "As the bot said:\n"
      const review = store.addReview({ ...summary, author, body: quote + summary.body })
      store.addThread(review, { path: "a.ts", line: 1 }, quote + thread.body)
    }
    const others = structuredClone([store.reviews, store.threads])
    store.reviews.push(summary)
    store.threads.push(thread)

    await pull.applySuggestions().run(options)
    expect(summary.body).toContain("✅ Bylaws: passed")
    expect(thread.isMinimized).toBe(true)
    expect([store.reviews.slice(0, -1), store.threads.slice(0, -1)]).toEqual(others)
  }
)

it("keeps two jobs' summaries apart, without a second comment or one closing the other's", async () => {
  const pull = (await startProject({ "loose.yml": "rules: { description-current: off }\n" })).open({
    "a.ts": "sleep(1)\n"
  })
  await pull.run()
  await pull.run({ env: { GITHUB_JOB: "second" } })
  await pull.run({ with: { label: "loose", config: "loose.yml" } })
  expect(pull.summaries.map(({ body }) => /### (.*)/.exec(body)![1])).toEqual([
    "❌ Bylaws: 1 error",
    "❌ Bylaws: 1 error",
    "✅ Bylaws (loose): passed"
  ])
  expect(pull.threads).toMatchObject([{ isMinimized: false }])
})

it("does not let a run for an old head overwrite a newer one", async () => {
  const project = await startProject()
  const pull = project.open({ "a.ts": "sleep(1)\n" })
  const old = pull.event
  await pull.push({ "a.ts": "waitFor(1)\n" }).run()
  const late = await project.run(old)
  expect(late.status).toBe(1)
  expect(late.writes).toEqual([])
  expect(late.jobSummary).toContain("the pull request has a newer commit")
  expect(pull.summary).toContain("✅ Bylaws: passed")
})
