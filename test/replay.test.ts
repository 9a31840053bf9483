import { rmSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { expect, it } from "vitest"
import { temporaryFolder, TestRepository } from "./repository.ts"

const history = () => {
  const repository = TestRepository.create({ "a.ts": "export {}\n" })
  repository.commit({ "size.ts": "enum Size { Small }\n" }, "Add sizes (#1)")
  repository.git("switch", "-qc", "topic")
  repository.commit({ "b.ts": "// Prices now come from the catalog.\nexport {}\n" }, "Read prices")
  repository.commit({ "c.ts": "export {}\n" }, "Tidy")
  repository.git("switch", "-q", "main")
  repository.git("merge", "-q", "--no-ff", "-m", "Merge pull request #2", "topic")
  repository.commit({ "d.ts": "export {}\n" }, "Add \x1b[31mcolour (#3)")
  return repository.write({ "AGENTS.md": "Never use enums.\n" })
}

it("reviews each first-parent commit by the working tree's documents", async () => {
  const repository = history()
  const { commits, status, version } = await repository.json("replay", "--last", "3")
  expect({ status, version }).toEqual({ status: 0, version: 1 })
  expect(commits).toMatchObject([
    { commit: repository.git("rev-parse", "HEAD"), verdict: "passed", findings: [] },
    { subject: "Merge pull request #2", verdict: "passed", findings: [{ rule: "no-change-comments", path: "b.ts" }] },
    { subject: "Add sizes (#1)", verdict: "failed", findings: [{ rule: "no-enum", source: { path: "AGENTS.md" } }] }
  ])
  expect((await repository.json("replay")).commits).toHaveLength(4)
})

it("prints a count and examples for each rule, and the totals", async () => {
  const { stdout } = await history().bylaws(["replay", "--last=3"])
  expect(stdout).toContain("no-enum: 1 error in 1 commit\n  AGENTS.md:1 says “Never use enums.”")
  expect(stdout).toMatch(/Would have failed\n {2}\w{7} Add sizes \(#1\)/)
  expect(stdout).toContain("Replayed 3 commits: 1 would have failed, 1 passed with warnings, 1 had no finding.")
})

it("says how far a shallow clone reaches, and does not blame its oldest commit", async () => {
  const clone = new TestRepository(temporaryFolder())
  clone.git("clone", "-q", "--depth=2", pathToFileURL(history().root).href, ".")
  expect(await clone.json("replay")).toMatchObject({
    status: 0,
    commits: [{ verdict: "passed" }],
    notes: [{ message: expect.stringContaining("reached 1 of 50 commits") }]
  })
})

it("goes on past a commit that cannot be read, and does not count it as passed", async () => {
  const repository = history()
  const blob = repository.git("rev-parse", "HEAD:size.ts")
  repository.commit({ "size.ts": "export const size = 1\n" })
  rmSync(join(repository.root, ".git/objects", blob.slice(0, 2), blob.slice(2)))
  const { commits, status } = await repository.json("replay", "--last=4")
  expect(commits.map(({ verdict }: any) => verdict)).toEqual(["incomplete", "passed", "passed", "incomplete"])
  expect(status).toBe(2)
})

it.each(["0", "-1", "many"])("refuses --last=%s", async (last) => {
  expect(await history().bylaws(["replay", `--last=${last}`])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--last takes a number")
  })
})

it("ends init", async () => {
  expect((await history().bylaws(["init"])).stdout).toMatch(
    /Replayed 4 commits: 1 would have failed[^]*further back\.\n\n1 of 1 instructions are enforced\.\n$/
  )
})
