import { expect, it } from "vitest"
import { startProject } from "./github/scenario.ts"
import { TestRepository } from "./repository.ts"
import { change, shop, stored, storedPath } from "./stored/shop.ts"

const json = (name: string) => JSON.parse(stored(name))

const placesOf = ({ findings }: any) =>
  findings.map(({ fingerprint, line, path, rule, severity }: any) => ({ rule, severity, path, line, fingerprint }))

it("opens the configs of 1.0.0, with the same settings and findings", async () => {
  const repository = TestRepository.create(shop)
  repository.git("switch", "-qc", "work")
  repository.commit(change)
  const { rules } = await repository.json("rules")
  expect(rules).toHaveLength(json("rules.json").rules.length)
  expect(rules).toEqual(
    expect.arrayContaining(json("rules.json").rules.map((rule: object) => expect.objectContaining(rule)))
  )
  expect(placesOf(await repository.json("check"))).toEqual(placesOf(json("check.json")))
  expect(await repository.json("verify", "--config", storedPath("init-config.yml"))).toMatchObject({ status: 0 })
})

it("opens the reports of 1.0.0 whole, and merges its shards", async () => {
  const repository = TestRepository.create()
  expect(await repository.json("report", storedPath("check.json"))).toEqual({ ...json("check.json"), status: 1 })
  const shards = ["audit-1-of-2.json", "audit-2-of-2.json"]
  const { findings } = await repository.json("report", ...shards.map(storedPath))
  const saved = shards.flatMap((name) => json(name).findings)
  expect(findings).toHaveLength(saved.length)
  expect(findings).toEqual(expect.arrayContaining(saved))
})

/** The pull request as 1.0.0 left it. */
const reviewedByOldRelease = async () => {
  const project = await startProject(shop)
  const pull = project.open(change)
  const { head } = pull.state
  const { comments, issue, summary } = JSON.parse(stored("review.json").replaceAll(json("review.json").head, head))
  const author = "github-actions[bot]"
  const review = project.store.addReview({ pull: 1, author, body: summary, state: "COMMENTED", commit: head })
  for (const { body, ...anchor } of comments) project.store.addThread(review, anchor, body)
  project.store.issues.push({ number: 1000, author, title: "Bylaws audit", body: issue, state: "open" })
  return { project, pull, comments }
}

it("takes over the summary, the comments and the audit issue of 1.0.0", async () => {
  const { comments, project, pull } = await reviewedByOldRelease()
  expect((await pull.run()).writes).toEqual([`PUT /pulls/1/reviews/${pull.reviews[0]!.id}`])
  await pull.push(Object.fromEntries(Object.keys(change).map((path) => [path, null]))).run()
  expect(pull.reviews).toMatchObject([{ body: expect.stringMatching(/Bylaws: passed/) }])
  expect(pull.threads.map(({ body }) => body.includes("No longer found"))).toEqual(comments.map(() => true))

  await project.run(project.event("schedule"), { with: { "audit-issue": "true" } })
  expect(project.store.issues).toMatchObject([{ state: "closed" }])
})

it("commits a suggestion of 1.0.0, and keeps the type error that its summary shows", async () => {
  const { project, pull } = await reviewedByOldRelease()
  await pull.comment("/bylaws fix")
  expect(project.store.git("show", `${pull.state.head}:docs/setup.md`)).toBe("Push it to GitHub.")
  expect(pull.summary).toMatch(/Typecheck \| ❌ Could not run/)
})
