import { readFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { dist, type Files, node, runProcess, temporaryFolder, TestRepository } from "./repository.ts"

const config = {
  ".github/bylaws.yml": "rules:\n  no-console: error\n  import-extension: { severity: warning, style: ts }\n"
}

const branchFrom = (files: Files) => {
  const repository = TestRepository.create({ ...config, ...files })
  repository.git("switch", "-qc", "work")
  return repository
}

const placesIn = async (repository: TestRepository, ...args: string[]) =>
  (await repository.json("check", "--no-tools", ...args)).findings.map(
    ({ line, path, rule }: any) => `${rule} ${path}:${line}`
  )

const filler = Array.from({ length: 20 }, (_, index) => `export const value${index} = ${index}\n`).join("")

describe("what is reviewed", () => {
  it("takes commits, edits and untracked files since the merge base, and leaves the repository as it was", async () => {
    const repository = branchFrom({ "a.ts": "", "b.ts": "", ".gitignore": "local.ts\n" })
    repository.commit({ "a.ts": "console.log(1)\n" })
    repository.git("switch", "-q", "main")
    repository.commit({ "theirs.ts": "console.log(0)\n" })
    repository.git("switch", "-q", "work")
    repository.write({ "b.ts": "console.log(2)\n", "c.ts": "console.log(3)\n", "local.ts": "console.log(4)\n" })
    const state = () => repository.git("status", "--porcelain") + repository.git("count-objects")
    const before = state()
    expect(await placesIn(repository)).toEqual(["no-console a.ts:1", "no-console b.ts:1", "no-console c.ts:1"])
    expect(await placesIn(repository, "--head", "HEAD")).toEqual(["no-console a.ts:1"])
    expect(await placesIn(repository, "--head", "main", "--base", "work")).toEqual(["no-console theirs.ts:1"])
    expect(state()).toBe(before)
  })

  it("takes only the index with --staged", async () => {
    const repository = branchFrom({})
    repository.commit({ "old.ts": "console.log(0)\n" })
    repository.write({ "a.ts": "console.log(1)\n" }).git("add", "a.ts")
    repository.write({ "a.ts": "", "b.ts": "console.log(2)\n" })
    expect(await placesIn(repository, "--staged")).toEqual(["no-console a.ts:1"])
  })

  it("works before the first commit, and beside a nested repository that has none", async () => {
    const repository = new TestRepository(temporaryFolder()).write({
      ...config,
      "a.ts": "console.log(1)\n",
      "nested/b.ts": ""
    })
    repository.git("init", "-q")
    repository.git("init", "-q", "nested")
    expect(await placesIn(repository)).toEqual(["no-console a.ts:1"])
  })

  it("gives the report in the documented shape, from any folder", async () => {
    const repository = branchFrom({ "src/b.ts": "" }).write({ "src/a.ts": '\nimport "./b.js"\n' })
    const { status, stderr, stdout } = await repository.bylaws(["--no-tools", "--format", "json"], { cwd: "src" })
    expect([status, stderr]).toEqual([0, ""])
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      findings: [
        {
          rule: "import-extension",
          severity: "warning",
          path: "src/a.ts",
          line: 2,
          column: 8,
          endLine: 2,
          endColumn: 16,
          fix: { line: 2, endLine: 2, text: 'import "./b.ts"' }
        }
      ],
      checks: [
        { name: "typecheck", status: "skipped" },
        { name: "lint", status: "skipped" },
        { name: "rules", status: "passed" },
        { name: "description", status: "skipped" }
      ],
      skipped: []
    })
  })
})

describe("what is new", () => {
  it("blames only the added one of two equal lines, and keeps its fingerprint when it moves", async () => {
    const repository = branchFrom({ "a.ts": `${filler}console.log(1)\n` })
    const [first] = (await repository.write({ "a.ts": `console.log(1)\n${filler}console.log(1)\n` }).json("--no-tools"))
      .findings
    const { findings } = await repository
      .write({ "a.ts": `\n\nconsole.log(1)\n${filler}console.log(1)\n` })
      .json("--no-tools")
    expect(first.line).toBe(1)
    expect(findings).toMatchObject([{ line: 3, fingerprint: first.fingerprint }])
  })

  it("does not blame code that is renamed, moved, re-indented or edited around an old fault", async () => {
    const repository = branchFrom({
      "renamed.ts": `${filler}console.log("a")\n`,
      "indented.ts": 'console.log("b")\n',
      "from.ts": 'export const stays = 1\nconsole.log("c")\n',
      "within.ts": `console.log("d")\n${filler}`,
      "edited.ts": 'console.log("e")\n'
    })
    repository.write({
      "renamed.ts": null,
      "lib/other.ts": `${filler}console.log("a")\n`,
      "indented.ts": "if (ready) {\n  console.log('b');\n}\n",
      "from.ts": "export const stays = 1\n",
      "to.ts": 'console.log("c")\nconsole.log("fresh")\n',
      "within.ts": `${filler}console.log("d")\n`,
      "edited.ts": 'console.log("e", count)\n'
    })
    expect(await placesIn(repository)).toEqual(["no-console to.ts:2"])
  })

  it("holds a file that moves into a rule's scope to that rule", async () => {
    const scoped = "rules:\n  no-console: { files: [src/] }\n  filename-case: { files: [src/] }\n"
    const repository = branchFrom({
      ".github/bylaws.yml": scoped,
      "scripts/Old.ts": "console.log(1)\n",
      "src/Kept.ts": filler
    })
    repository.write({
      "scripts/Old.ts": null,
      "src/Old.ts": "console.log(1)\n",
      "src/Kept.ts": null,
      "src/deep/Kept.ts": filler
    })
    expect(await placesIn(repository)).toEqual(["filename-case src/Old.ts:undefined", "no-console src/Old.ts:1"])
  })

  it("reads the script of a component", async () => {
    const component = "<template><p>console.log(0)</p></template>\n<script setup>\nconsole.log(1)\n</script>\n"
    expect(await placesIn(branchFrom({}).write({ "a.vue": component }))).toEqual(["no-console a.vue:3"])
  })

  it("blames only added lines when the base does not parse", async () => {
    const repository = branchFrom({ "a.ts": "console.log(1)\nconst = (\n" }).write({
      "a.ts": "console.log(1)\nconsole.log(2)\n"
    })
    expect(await placesIn(repository)).toEqual(["no-console a.ts:2"])
  })
})

describe("suppressions and the policy", () => {
  it("obeys suppression comments, and tells the reviewer of new ones", async () => {
    const old = "// bylaws-disable-next-line no-console -- old\nconsole.log(0)\n"
    const repository = branchFrom({ "a.ts": old }).write({
      "a.ts": `${old}// bylaws-disable-next-line no-console -- start-up\nconsole.log(1)\nconsole.log(2)\n`,
      "b.ts": "/* bylaws-disable-file no-console, policy-changed -- a script */\nconsole.log(3)\n",
      "c.ts": "const text = `\nbylaws-disable-file no-console`\nconsole.log(4)\n"
    })
    expect(await placesIn(repository)).toEqual([
      "policy-changed a.ts:3",
      "no-console a.ts:5",
      "policy-changed b.ts:1",
      "no-console c.ts:3"
    ])
  })

  it("obeys a linter's comment for a rule's twin, and tells the reviewer where that rule is on", async () => {
    const repository = branchFrom({}).write({
      "a.ts":
        "// eslint-disable-next-line no-console\nconsole.log(1)\nlet a: any // eslint-disable-line no-explicit-any\n"
    })
    expect(await placesIn(repository)).toEqual(["policy-changed a.ts:1"])
  })

  it("reports what a removed suppression uncovers", async () => {
    const repository = branchFrom({ "a.ts": "// bylaws-disable-next-line no-console\nconsole.log(0)\n" }).write({
      "a.ts": "console.log(0)\n"
    })
    expect(await placesIn(repository)).toEqual(["no-console a.ts:1"])
  })

  const strict = "rules:\n  no-console: error\n  max-lines: { max: 100 }\n"
  it.each([
    [strict.replace("error", "off"), "switches off `no-console`"],
    [strict.replace("error", "warning"), "lowers `no-console`"],
    [strict.replace("error", "{ except: [a.ts] }"), "takes `a.ts` out of the scope"],
    [strict.replace("100", "200"), "alters the `max` of `max-lines`"],
    [`${strict}ignore: [a.ts]`, "ignore `a.ts`"],
    [`${strict}tools: { lint: off }`, "switches off lint"],
    [`${strict}  policy-changed: off`, "switches off `policy-changed`"]
  ])("tells the reviewer that the config now reads %j", async (weaker, words) => {
    const repository = branchFrom({ ".github/bylaws.yml": strict, "a.ts": "" }).write({ ".github/bylaws.yml": weaker })
    expect((await repository.json("--no-tools")).findings).toMatchObject([
      { rule: "policy-changed", message: expect.stringContaining(words) }
    ])
  })

  it("says nothing of a stricter config", async () => {
    const repository = branchFrom({ ".github/bylaws.yml": strict, "a.ts": "" }).write({
      ".github/bylaws.yml": `${strict.replace("100", "50")}  no-any: error`
    })
    expect(await placesIn(repository)).toEqual([])
  })

  it("judges by the head's documents, or by the base's when asked", async () => {
    const repository = branchFrom({ "AGENTS.md": "- Never use the `any` type.\n" }).write({
      "AGENTS.md": null,
      "a.ts": "let a: any\n"
    })
    expect(await placesIn(repository)).toEqual(["policy-changed AGENTS.md:undefined"])
    expect(await placesIn(repository, "--policy", "base")).toEqual([
      "policy-changed AGENTS.md:undefined",
      "no-any a.ts:1"
    ])
  })

  it("runs custom rules, with a regex's replacement as the fix", async () => {
    const custom = [
      "custom:",
      "  - { id: no-sleep, message: Wait for the event., selector: 'CallExpression[callee.name=\"sleep\"]', files: ['*.test.ts'] }",
      "  - { id: product-name, message: It is GitHub., regex: 'Git(hub)\\b', replacement: 'GitHub', valid: [GitHub], invalid: [Github] }"
    ]
    const repository = branchFrom({ ".github/bylaws.yml": custom.join("\n") })
    repository.write({ "a.test.ts": 'sleep(1)\n"sleep(2)"\n', "a.ts": "sleep(1)\n", "notes.txt": "é Github\n" })
    expect(await placesIn(repository)).toEqual(["no-sleep a.test.ts:1", "product-name notes.txt:1"])
    await repository.bylaws(["--no-tools", "--fix"])
    expect(readFileSync(join(repository.root, "notes.txt"), "utf8")).toBe("é GitHub\n")
  })
})

describe("the command line", () => {
  it("sets the exit status by --fail-on", async () => {
    const repository = branchFrom({ "b.ts": "" }).write({ "a.ts": 'import "./b.js"\n' })
    const statusWith = async (...args: string[]) => (await repository.json("--no-tools", ...args)).status
    expect([await statusWith(), await statusWith("--fail-on", "warning")]).toEqual([0, 1])
    repository.write({ "c.ts": "console.log(1)\n" })
    expect([await statusWith(), await statusWith("--fail-on", "never"), await statusWith("--only", "no-enum")]).toEqual(
      [1, 0, 0]
    )
  })

  it("shows a code frame, in colour only when asked, and logs to standard error", async () => {
    const repository = branchFrom({}).write({ "a.ts": "if (a) console.log(1)\n" })
    const plain = await repository.bylaws(["--no-tools", "--verbose"])
    expect(plain.stdout).toMatch(/^a\.ts:1:8 error no-console\n.*\n {2}1 │ if \(a\) console\.log\(1\)\n {4}│ {8}\^+\n/)
    expect(plain.stderr).toMatch(/^rules: \d+ ms$/m)
    expect((await repository.bylaws(["--no-tools"], { env: { FORCE_COLOR: "1" } })).stdout).toContain("\x1b[31merror")
  })

  it.each([
    [["--stagd"], "Did you mean --staged?"],
    [["audt"], "Did you mean audit?"],
    [["--format", "jsn"], "Did you mean json?"],
    [["--base"], "--base needs a value"],
    [["--base=--output=x"], 'no commit "--output=x"'],
    [["--only", "no-consol"], "Did you mean no-console?"],
    [["--head", "main", "--fix"], "does not go with --head"],
    [["--description", "absent.md"], "absent.md cannot be read: there is no such file"],
    [["audit", "--shard", "3/2"], "from 1 to N"],
    [["audit", "absent"], 'No tracked file matches "absent"'],
    [["audit", ".."], "outside the repository"],
    [["report", ".github/bylaws.yml"], "is not a Bylaws report"]
  ])("refuses %j, naming the cause", async (args, cause) => {
    const { status, stderr, stdout } = await branchFrom({}).bylaws(args)
    expect([status, stdout]).toEqual([2, ""])
    expect(stderr).toContain(cause)
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  it("helps and explains a rule outside a repository, and says that it cannot review there", async () => {
    const outside = (...args: string[]) => runProcess(node, [join(dist, "cli.js"), ...args], { cwd: temporaryFolder() })
    expect((await outside("--help")).stdout).toContain("bylaws audit")
    expect((await outside("rules", "filename-case")).stdout).toContain(
      "style: kebab, camel, pascal, snake (default kebab)"
    )
    expect(await outside()).toMatchObject({ status: 2, stderr: expect.stringContaining("not in a git working tree") })
  })

  it("writes a workflow and a config with init, and overwrites nothing", async () => {
    const repository = TestRepository.create({
      "package.json": "{}",
      "pnpm-lock.yaml": "",
      "AGENTS.md": "- Use kebab-case filenames.\n"
    })
    const workflow = () => readFileSync(join(repository.root, ".github/workflows/bylaws.yml"), "utf8")
    expect((await repository.bylaws(["init"])).stdout).toContain("filename-case · style: kebab")
    expect(workflow()).toContain("pnpm install --frozen-lockfile")
    expect((await repository.json("rules")).status).toBe(0)
    repository.write({ ".github/workflows/bylaws.yml": "mine" })
    expect((await repository.bylaws(["init"])).stdout).toContain("Kept .github/bylaws.yml")
    expect(workflow()).toBe("mine")
  })
})
