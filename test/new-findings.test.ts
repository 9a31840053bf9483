import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { parse } from "yaml"
import { config, lines } from "./github/scenario.ts"
import { type Files, projectRoot, TestRepository } from "./repository.ts"

const branchFrom = (files: Files) => {
  const repository = TestRepository.create({ ".github/bylaws.yml": config, ...files })
  repository.git("switch", "-qc", "work")
  return repository
}

const placesOf = ({ findings }: any) => findings.map(({ line, path }: any) => `${path}:${line}`)

const placesIn = async (repository: TestRepository, ...args: string[]) =>
  placesOf(await repository.json("--no-tools", ...args))

it("reports the faults of a file that leaves any place that is passed over", async () => {
  const text = (name: string) => `sleep(1)\n${lines(10, (line) => `export const ${name}${line} = "${name}"`)}`
  const moves = {
    attic: "attic/a.ts",
    vendor: "vendor/a.ts",
    named: "a.gen.ts",
    marked: "made/a.ts",
    plain: "lib/a.ts"
  }
  const repository = branchFrom({
    ".github/bylaws.yml": `ignore: [attic]\n${config}`,
    ".gitattributes": "made/** linguist-generated\n",
    "adopted.ts": `// @generated\n${text("adopted")}`,
    ...Object.fromEntries(Object.entries(moves).map(([name, path]) => [path, text(name)]))
  })
  for (const [name, path] of Object.entries(moves)) repository.write({ [path]: null, [`src/${name}.ts`]: text(name) })
  repository.write({ "adopted.ts": text("adopted"), ".gitattributes": null })
  expect(await placesIn(repository)).toEqual([
    "adopted.ts:1",
    ...["attic", "marked", "named", "vendor"].map((name) => `src/${name}.ts:1`)
  ])
})

it("blames and fixes only what a merge itself brings", async () => {
  const repository = branchFrom({ "both.ts": lines(20) })
  repository.commit({ "ours.ts": "sleep(1)\n" })
  repository.git("switch", "-q", "main")
  repository.commit({ "theirs.ts": "sleep(2)\n", "both.ts": `sleep(3)\n${lines(20)}` })
  repository.git("switch", "-q", "work")
  repository.git("merge", "-q", "--no-commit", "main")
  const passed = await repository.json("--staged", "--no-tools")
  expect(passed).toMatchObject({ status: 0, findings: [], rules: [] })
  expect(passed.checks).toContainEqual(expect.objectContaining({ name: "rules", status: "passed" }))

  repository.write({ "both.ts": `sleep(3)\n${lines(20)}sleep(4)\n` }).git("add", "-A")
  expect(await placesIn(repository)).toEqual(["both.ts:22", "ours.ts:1"])
  expect(await placesIn(repository, "--staged", "--fix")).toEqual(["both.ts:22"])
  expect(repository.git("diff", "--unified=0").match(/^[-+]\w.*/gm)).toEqual(["-sleep(4)", "+waitFor(4)"])
})

it("reviews the range that pre-commit names, and the whole tree with its other hook", async () => {
  const repository = branchFrom({ "old.ts": "sleep(0)\n" })
  const to = repository.commit({ "a.ts": "sleep(1)\n" })
  repository.commit({ "later.ts": "sleep(2)\n" })
  const hooks = parse(readFileSync(join(projectRoot, ".pre-commit-hooks.yaml"), "utf8"))
  const run = async ({ entry }: { entry: string }, env = {}) =>
    placesOf(JSON.parse((await repository.bylaws([...entry.split(" ").slice(1), "--format", "json"], { env })).stdout))
  expect(await run(hooks[0], { PRE_COMMIT_FROM_REF: "main", PRE_COMMIT_TO_REF: to })).toEqual(["a.ts:1"])
  expect(await run(hooks[1])).toEqual(["a.ts:1", "later.ts:1", "old.ts:1"])
})

it("reads, compares and fixes a file whose lines end in CR", async () => {
  const old = "// Totals\rsleep(0)\r"
  const added = "// Previously, the total was cached\rsleep(1)\r"
  const repository = branchFrom({ "a.ts": old, "mixed.ts": "" })
  repository.write({ "a.ts": old + added, "mixed.ts": "const a = `\r`\nsleep(2)\n" })
  expect(await placesIn(repository)).toEqual(["a.ts:3", "a.ts:4", "mixed.ts:2"])
  await repository.bylaws(["--no-tools", "--fix", "--only", "no-sleep"])
  expect(readFileSync(join(repository.root, "a.ts"), "utf8")).toBe(old + added.replace("sleep", "waitFor"))
})

it("takes the policy from the base's tip, as the action does", async () => {
  const repository = TestRepository.create()
  repository.git("branch", "work")
  repository.commit({ ".github/bylaws.yml": config })
  repository.git("switch", "-q", "work")
  repository.commit({ "a.ts": "sleep(1)\n" })
  const report = await repository.json("--no-tools")
  expect(placesOf(report)).toEqual(["a.ts:1"])
  expect(report.notes).toMatchObject([{ kind: "newer-policy", message: expect.stringContaining("bylaws.yml") }])
  repository.write({ ".github/bylaws.yml": "{}\n" })
  expect(await placesIn(repository)).toEqual([])
  expect(await placesIn(repository, "--policy", "base")).toEqual(["a.ts:1"])
})
