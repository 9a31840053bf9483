import { describe, expect, it } from "vitest"
import { stringify } from "yaml"
import { Project } from "./github/project.ts"
import { type Files, TestRepository } from "./repository.ts"

const configOf = (rule: object) => ({
  ".github/bylaws.yml": stringify({ custom: [{ id: "own", message: "No.", ...rule }] })
})
const review = async (rule: object, base: Files, change: Files) => {
  const report = await TestRepository.create({ ...configOf(rule), ...base })
    .write(change)
    .json("check", "--no-tools")
  return { ...report, places: report.findings.map(({ line, path }: any) => [path, line].filter(Boolean).join(":")) }
}

describe("pattern", () => {
  it.each([
    ["a.ts", "log($$$)", "const s = '😀 log(1)'\nlog<A>(s); log(s)\n", 2],
    ["a.jsx", "<img $$$ />", "const a = 1\nconst b = <img src={a} />\n", 2],
    ["a.vue", "log($$$)", "<template>log(1)</template>\n<script setup lang='ts'>\nlog(1)\n</script>\n", 3],
    ["a.svelte", "log($$$)", "<script>\nlog(1)\n</script>\n", 2],
    ["a.py", "print($$$)", "# print(1)\nprint(1)\n", 2],
    ["a.go", "fmt.Println($A)", 'package a\nfunc f() { fmt.Println("a") }\n', 2],
    ["a.rs", "$A.unwrap()", "fn f() {\n    a.unwrap();\n}\n", 2]
  ])("reads %s", async (path, pattern, code, line) => {
    expect(new Set((await review({ pattern }, {}, { [path]: code })).places)).toEqual(new Set([`${path}:${line}`]))
  })

  it("fills a fix from its metavariables, after a character of two code units", async () => {
    const { findings } = await review(
      { pattern: "log($A, $$$REST)", replacement: "info($$$REST, $A)" },
      {},
      { "a.ts": "'😀'; log(1, 2, 3)\n" }
    )
    expect(findings).toMatchObject([{ column: 7, fix: { text: "'😀'; info(2, 3, 1)" } }])
  })

  it("takes a rule object, and passes over a language in which it is not valid", async () => {
    const pattern = { pattern: "wait($$$)", inside: { kind: "for_in_statement", stopBy: "end" } }
    const change = { "a.ts": "wait()\nfor (const a of b) { wait() }\n", "a.py": "wait()\n" }
    expect((await review({ pattern }, {}, change)).places).toEqual(["a.ts:2"])
  })

  it("never passes a file with a pattern that is valid nowhere", async () => {
    expect(await review({ pattern: { kind: "timer" } }, {}, { "a.ts": "f()\n" })).toMatchObject({
      status: 2,
      skipped: [{ path: "a.ts", reason: expect.stringContaining("own: its pattern is not valid") }]
    })
  })
})

describe.each([
  ["pattern", { pattern: "send($$$, true)" }],
  ["selector", { selector: "CallExpression[callee.name='send']:has(Literal[value=true])" }]
])("what is new to a %s", (_, rule) => {
  const padding = "export const filler = 1\n".repeat(100).replace(/filler/g, (word, at) => word + at)
  const call = (...lines: Array<string>) =>
    `${padding}export const a = send(\n${lines.map((line) => `  ${line}\n`).join("")})\n`

  it("is an edit inside an expression of several lines", async () => {
    expect((await review(rule, { "a.ts": call("1,", "false") }, { "a.ts": call("1,", "true") })).places).toEqual([
      "a.ts:101"
    ])
  })

  it("is not a line added inside an old match, or beside one", async () => {
    expect(
      (await review(rule, { "a.ts": call("1,", "true") }, { "a.ts": `${call("1,", "2,", "true")}f()\n` })).places
    ).toEqual([])
  })

  it("is a copy of an old match", async () => {
    const old = `${padding}send(1, true)\n`
    expect((await review(rule, { "a.ts": old }, { "a.ts": `${old}send(1, true)\n` })).places).toHaveLength(1)
  })
})

it.each([
  ["selector", { selector: "Literal[value=/^(a+)+$/]" }, `"${"a".repeat(60)}!"\n`],
  [
    "pattern",
    {
      pattern: {
        kind: "number",
        inside: {
          stopBy: "end",
          has: { stopBy: "end", inside: { stopBy: "end", has: { stopBy: "end", kind: "regex" } } }
        }
      }
    },
    `f([${"1,".repeat(3000)}])\n`
  ]
])("stops a %s that runs too long, and does not pass", async (_, rule, code) => {
  expect(await review(rule, {}, { "a.ts": code })).toMatchObject({
    status: 2,
    skipped: [{ reason: expect.stringContaining("own: it was stopped after 5 seconds") }]
  })
})

it("finds a selector's match through its ancestors, and in a component", async () => {
  const rule = { selector: "FunctionDeclaration[async=true] :matches(ThrowStatement, DebuggerStatement)" }
  const body = "function f() {\n  a()\n  b()\n  c()\n  throw e\n}\n"
  const change = { "a.ts": `async ${body}`, "b.vue": `<script>\nasync ${body}</script>\n` }
  expect((await review(rule, { "a.ts": body }, change)).places).toEqual(["a.ts:5", "b.vue:6"])
})

it.each([
  ["its ancestor", "FunctionDeclaration[async=true] CallExpression[callee.name='b']", ""],
  [
    "another statement",
    "FunctionDeclaration[async=true] ~ ExpressionStatement > CallExpression[callee.name='b']",
    "const d = 1\nb()\n"
  ]
])("finds a match that an edit to %s makes, in a long file", async (_, selector, tail) => {
  const text = `${"pad(1234567)\n".repeat(200)}function f() {\n  a()\n  c()\n  b()\n}\n${tail}`
  const [base, change] = [{ "a.js": text }, { "a.js": text.replace("function", "async function") }]
  expect((await review({ selector }, base, change)).places).toEqual([tail ? "a.js:207" : "a.js:204"])
})

it("requires a match of a file that is new or loses it", async () => {
  const rule = { regex: "validate\\(", required: true, unless: "no input", files: ["h/**"] }
  const base = { "h/old.ts": "a()\n", "h/lost.ts": "validate()\n" }
  const change = {
    "h/old.ts": "b()\n",
    "h/lost.ts": "c()\n",
    "h/new.ts": "d()\n",
    "h/good.ts": "validate()\n",
    "h/free.ts": "// no input\n"
  }
  expect((await review(rule, base, change)).places).toEqual(["h/lost.ts", "h/new.ts"])
})

it("passes over a match by its text, and a file by what happened to it", async () => {
  const rule = { regex: "http://\\S+", unless: "localhost", when: ["added"] }
  const change = { "old.txt": "http://a\n", "new.txt": "http://localhost\nhttp://a\n" }
  expect((await review(rule, { "old.txt": "" }, change)).places).toEqual(["new.txt:2"])
})

describe("path", () => {
  const base = { "m/1.sql": "one\n", "m/2.sql": "two\n", "m/3.sql": "three\n" }
  const change = { "m/1.sql": "1\n", "m/2.sql": null, "m/4.sql": "four\n", "m/dist/a.png": Buffer.from([0, 1]) }

  it.each([
    [{}, ["m/1.sql", "m/4.sql", "m/dist/a.png"]],
    [{ when: ["removed"] }, ["m/2.sql"]],
    [{ path: ["*.sql"], required: true, files: ["m/**"] }, ["m/dist/a.png"]],
    [{ unless: "sql$" }, ["m/dist/a.png"]]
  ])("with %j", async (keys, places) =>
    expect((await review({ path: ["m/**"], ...keys }, base, change)).places).toEqual(places)
  )
})

it("reports a deleted line, but not one that moves", async () => {
  const base = { "a.ts": "it('a')\nit('b')\n", "c.ts": "it('c')\nmore()\nlines()\n" }
  const { findings } = await review({ removes: "\\bit\\(" }, base, {
    "a.ts": "f()\n",
    "b.ts": '  it("b");\n',
    "c.ts": null
  })
  expect(findings).toMatchObject([
    { path: "a.ts", detail: "- it('a')" },
    { path: "c.ts", detail: "- it('c')" }
  ])
})

describe("what is written about a change", () => {
  const rules = stringify({
    custom: ["commit", "branch", "title"].map((part) => ({
      id: `${part}-type`,
      message: "No.",
      [part]: "\\Afix",
      required: true
    }))
  })
  const branch = () => {
    const repository = TestRepository.create({ ".github/bylaws.yml": rules })
    repository.git("switch", "-qc", "work")
    for (const message of ["fix: a", "Stuff\n\nfix later", 'Revert "Stuff"']) repository.commit({}, message)
    repository.git("commit", "-q", "--allow-empty", "--author=dependabot[bot] <bot@example.com>", "-m", "Bump a")
    repository.git("switch", "-qc", "side", "HEAD~1")
    repository.commit({}, "fix: b")
    repository.git("switch", "-q", "work")
    repository.git("merge", "-q", "--no-ff", "-m", "Merge side", "side")
    return repository
  }
  const found = ({ findings }: any) => findings.map(({ detail, rule }: any) => `${rule} ${detail.split("\n")[0]}`)

  it("is judged, without merges, reverts and bots", async () => {
    const repository = branch()
    expect(found(await repository.json("--no-tools", "--title=Things"))).toEqual([
      "branch-type work",
      "commit-type Stuff",
      "title-type Things"
    ])
    const named = await repository.json("--no-tools", "--branch=fix/a")
    expect(found(named)).toEqual(["commit-type Stuff"])
    expect(named.notes).toMatchObject([{ kind: "not-checked", rule: "title-type" }])
    expect(found(await repository.json("--no-tools", "--head=side"))).toContain("branch-type side")
    expect(found(await repository.json("--no-tools", "--branch=renovate/a"))).toEqual([])
    expect(found(await repository.json("--no-tools", "--head=main"))).toEqual([])
  })

  it("comes from the pull request in the action, with a checkout of one commit", async () => {
    const project = await Project.create({ ".github/bylaws.yml": rules })
    const { report } = await project.open({ "a.ts": "export {}\n" }).run()
    project.github.close()
    expect(report.findings.map(({ rule }: any) => rule)).toEqual(["branch-type", "commit-type", "title-type"])
  })
})

it("lists every mistake in the custom rules at once", async () => {
  const custom = [
    { id: "a", message: "No.", pattern: "f(($A)", unless: "(" },
    { id: "b", message: "No.", commit: "x", files: ["a"], replacement: "y" },
    { id: "c", message: "No.", pattern: "f($A)", replacement: "g($B)", when: ["removed"] },
    { id: "d", message: "No.", path: ["a"], regex: "b" }
  ]
  const { status, stderr } = await TestRepository.create({ ".github/bylaws.yml": stringify({ custom }) }).bylaws([
    "--no-tools"
  ])
  expect(status).toBe(2)
  expect([...stderr.matchAll(/yml:\d+: custom(\S+)/g)].map(([, key]) => key)).toEqual([
    ...["[0].pattern", "[0].unless", "[1].files", "[1].replacement", "[2].pattern", "[2].when", "[3]"]
  ])
})

describe("built-in rules that an agent fills in", () => {
  const places = async (rules: object, base: Files, change: Files) =>
    (
      await TestRepository.create({ ".github/bylaws.yml": stringify({ rules }), ...base })
        .write(change)
        .json("--no-tools")
    ).findings.map(({ line, rule }: any) => line ?? rule)

  it("keeps sibling folders apart, through aliases and workspace packages", async () => {
    const base = {
      "src/tsconfig.json": '{ "compilerOptions": { "paths": { "#app/*": ["./*"] } } }',
      "src/features/c/package.json": '{ "name": "@shop/c" }',
      ...Object.fromEntries(["a/own", "b/inner", "b/index", "shared"].map((name) => [`src/features/${name}.ts`, ""]))
    }
    const lines = ["./own", "../b/inner", "#app/features/b/inner", "@shop/c/inner", "../b", "../shared"]
    const change = { "src/features/a/x.ts": lines.map((specifier) => `import "${specifier}"\n`).join("") }
    const isolated = ["src/features/*", "!src/features/*/index.ts"]
    expect(await places({ "restricted-imports": { isolated } }, base, change)).toEqual([2, 3, 4])
  })

  it.each([
    [{ onlyAdded: true }, { "src/a.ts": "f()\n" }, { "src/b.ts": "f()\n" }],
    [{ containing: ["env."] }, { "src/a.ts": "f()\n" }, { "src/a.ts": "env.PORT\n" }]
  ])("requires a change only %j", async (condition, quiet, loud) => {
    const rules = { "requires-change": { when: ["src/**"], then: ["README.md"], ...condition } }
    expect(await places(rules, { "src/a.ts": "" }, quiet)).toEqual([])
    expect(await places(rules, { "src/a.ts": "" }, loud)).toEqual(["requires-change"])
  })
})

it("lets a custom rule keep an id that a later built-in rule has", async () => {
  const rule = { id: "no-var", regex: "legacy" }
  const { findings } = await review(rule, { "AGENTS.md": "Never use `var`.\n" }, { "a.ts": "var a\nlegacy()\n" })
  expect(findings).toMatchObject([{ rule: "no-var", line: 2 }])
})

it("passes a change with one conventional commit, where a document asks for them", async () => {
  const repository = TestRepository.create({ "AGENTS.md": "Commit messages follow Conventional Commits.\n" })
  const found = async () => (await repository.json("check", "--no-tools")).findings.map(({ rule }: any) => rule)
  repository.git("switch", "-qc", "work")
  repository.commit({ "a.ts": "" }, "Work")
  expect(await found()).toEqual(["commit-message"])
  repository.commit({ "b.ts": "" }, "feat: add b")
  expect(await found()).toEqual([])
})
