import Ajv from "ajv-draft-04"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { beforeAll, expect, it } from "vitest"
import { projectRoot, temporaryFolder, TestRepository } from "./repository.ts"

let repository: TestRepository
const saved = new TestRepository(temporaryFolder())
const shardFile = (index: number) => join(saved.root, `${index}.json`)
const audit = (...args: string[]) => repository.bylaws(["audit", ...args])

beforeAll(async () => {
  const sources = Array.from({ length: 24 }, (_, index) => [
    `${index % 4 === 0 ? "lib" : "src"}/Part ${index}.ts`,
    `import "fs"\nconsole.log(${index})\n`
  ])
  repository = TestRepository.create({
    ...Object.fromEntries(sources),
    "vendor/a.ts": "",
    ".github/bylaws.yml":
      "tools: { lint: exit 3 }\nrules: { no-console: error, node-protocol: warning, filename-case: { files: [lib/] } }"
  }).write({ "untracked.ts": "console.log(0)\n" })
  for (const index of [1, 2, 3])
    saved.write({ [`${index}.json`]: (await audit("--shard", `${index}/3`, "--format", "json")).stdout })
})

it("reviews every tracked file, or the paths given from the current folder", async () => {
  const pathsOf = async (args: string[], cwd?: string) => {
    const { stdout } = await repository.bylaws(["audit", "--no-tools", "--format", "json", ...args], { cwd })
    return [...new Set(JSON.parse(stdout).findings.map(({ path }: any) => path))]
  }
  expect(await pathsOf([])).toHaveLength(24)
  expect(await pathsOf(["."], "lib")).toHaveLength(6)
  expect(await pathsOf(["Part 0.ts", "../src/Part 2?.ts"], "lib")).toEqual([
    "lib/Part 0.ts",
    "src/Part 21.ts",
    "src/Part 22.ts",
    "src/Part 23.ts"
  ])
})

it("merges shards, in any order, into exactly the unsharded report", async () => {
  for (const index of [1, 2, 3])
    expect(JSON.parse(readFileSync(shardFile(index), "utf8")).findings.length).toBeGreaterThan(0)
  const merged = await repository.bylaws(["report", "--format", "json", ...[3, 1, 2].map(shardFile)])
  expect(merged).toEqual(await audit("--format", "json"))
  expect(merged.status).toBe(1)
})

it("names a missing shard, and refuses one given twice", async () => {
  expect(await repository.bylaws(["report", shardFile(1), shardFile(3)])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Shard 2/3 is missing")
  })
  expect((await repository.bylaws(["report", ...[1, 1, 2, 3].map(shardFile)])).stderr).toContain("more than once")
})

it("opens a report that has only the fields of version 1", async () => {
  const finding = {
    rule: "no-any",
    severity: "error",
    message: "No any.",
    fingerprint: "0123456789abcdef",
    path: "a.ts",
    line: 3
  }
  saved.write({
    "least.json": JSON.stringify({ version: 1, findings: [finding], checks: [], skipped: [] }),
    "later.json": '{ "version": 2 }'
  })
  expect(await repository.json("report", join(saved.root, "least.json"))).toMatchObject({
    status: 1,
    findings: [finding]
  })
  expect((await repository.bylaws(["report", join(saved.root, "later.json")])).stderr).toContain("needs a newer Bylaws")
})

it("ranks rules and folders in Markdown", async () => {
  const { stdout } = await audit("--no-tools", "--format", "markdown")
  expect(stdout).toContain(`| \`no-console\` | 24 | ${"█".repeat(20)} |`)
  expect(stdout).toContain(`| \`lib/\` | 18 | ${"█".repeat(10)} |`)
})

it("writes SARIF that the 2.1.0 schema and code scanning accept", async () => {
  const schema = JSON.parse(
    readFileSync(join(projectRoot, "node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"), "utf8")
  )
  const validate = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(schema)
  const sarif = JSON.parse((await audit("--format", "sarif")).stdout)
  validate(sarif)
  expect(validate.errors).toBeNull()
  expect(validate({ ...sarif, runs: [{}] })).toBe(false)

  const [{ invocations, results, tool }] = sarif.runs
  const text = expect.stringMatching(/\S/)
  expect(results).toHaveLength(54)
  expect(invocations[0].toolExecutionNotifications).toHaveLength(1)
  for (const result of results) {
    expect(tool.driver.rules[result.ruleIndex]).toEqual({
      id: result.ruleId,
      shortDescription: { text },
      fullDescription: { text },
      help: { text }
    })
    expect(result).toMatchObject({
      message: { text },
      partialFingerprints: { "bylaws/v1": text },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: expect.stringContaining("Part%20") },
            region: { startLine: expect.any(Number) }
          }
        }
      ]
    })
  }
})

it("does not pass a repository in which nothing is tracked", async () => {
  const { status, stderr } = await TestRepository.create().write({ "a.ts": "" }).bylaws(["audit"])
  expect([status, stderr]).toEqual([2, expect.stringContaining("git tracks no file")])
})
