import { describe, expect, it } from "vitest"
import { parse, stringify } from "yaml"
import { recipes } from "../src/teach/guide.ts"
import { type Files, TestRepository } from "./repository.ts"

const sentence = "Widgets subscribe through the event bus, and never poll."
const document = `# Guide\n\n## Widgets\n\n- **Widgets** subscribe through the\n  event bus, and never poll.\n- Keep functions small.\n`
const from = { path: "AGENTS.md", text: sentence }
const polling = {
  id: "no-polling",
  from,
  message: "Subscribe instead.",
  pattern: "setInterval($$$)",
  files: ["src/widgets/**"],
  invalid: [{ path: "src/widgets/a.ts", code: "setInterval(load, 5)" }],
  valid: [{ path: "src/widgets/a.ts", code: "bus.on(load)" }]
}
const taught = (config: object, files: Files = {}) =>
  TestRepository.create({
    "AGENTS.md": document,
    "src/widgets/clock.ts": "export {}\n",
    ".github/bylaws.yml": stringify(config),
    ...files
  })

describe("from", () => {
  it("quotes the sentence in a finding, and takes it off the list", async () => {
    const repository = taught({ custom: [polling] }).write({ "src/widgets/b.ts": "setInterval(f)\n" })
    expect((await repository.json("check", "--no-tools")).findings).toMatchObject([
      { rule: "no-polling", source: { path: "AGENTS.md", line: 5, text: sentence } }
    ])
    expect((await repository.json("rules")).unenforced).toMatchObject([{ line: 7 }])
    expect((await repository.bylaws(["rules"])).stdout).toMatch(
      /\n1 of 2 instructions are enforced\. `bylaws teach`.*\n$/
    )
  })

  it.each([
    ["edits", document.replace("never poll", "never poll, unless offline")],
    ["deletes", "# Guide\n"]
  ])("says which rule needs attention when a change %s its sentence", async (_, text) => {
    const repository = taught({ custom: [polling] }).write({
      "AGENTS.md": text,
      "src/widgets/b.ts": "setInterval(f)\n"
    })
    expect((await repository.json("check", "--no-tools")).findings).toMatchObject([
      { rule: "policy-changed", path: "AGENTS.md", message: expect.stringContaining("behind `no-polling`") },
      { rule: "no-polling" }
    ])
  })

  it("follows a sentence that only moves, also in a document that is not among the usual ones", async () => {
    const repository = taught(
      { custom: [{ ...polling, from: { ...from, path: "docs/a.md" } }] },
      { "docs/a.md": sentence }
    )
    repository.write({ "docs/a.md": `# Title\n\n${sentence}\n`, "src/widgets/b.ts": "setInterval(f)\n" })
    expect((await repository.json("check", "--no-tools")).findings).toMatchObject([
      { source: { path: "docs/a.md", line: 3 } }
    ])
  })

  it("gives a built-in rule a message and a sentence, beside what other sentences state", async () => {
    const rules = { "restricted-imports": [{ from, modules: ["poller"], message: "Use the bus." }] }
    const repository = taught({ rules }, { "CLAUDE.md": "Never import `left-pad`." })
    repository.write({ "a.ts": 'import "poller"\nimport "left-pad"\n' })
    expect((await repository.json("check", "--no-tools")).findings).toMatchObject([
      { message: "Use the bus.", source: { line: 5 } },
      { source: { path: "CLAUDE.md" } }
    ])
  })
})

describe("teach", () => {
  it("lists what has neither a rule nor a reason, under its heading", async () => {
    const { stdout } = await taught({}, { "package.json": '{ "dependencies": { "left-pad": "1" } }' }).bylaws(["teach"])
    expect(stdout).toContain(`### AGENTS.md > Widgets\n1. L5: ${sentence}\n2. L7: Keep functions small.`)
    expect(stdout).toContain("Dependencies: left-pad")
    const unchecked = [{ from: { ...from, text: "Keep functions small." }, reason: "Needs judgement." }]
    expect((await taught({ custom: [polling], unchecked }).bylaws(["teach"])).stdout).toContain(
      "nothing is left to teach"
    )
  })

  it("stays under 20 KB, and continues on the next run", async () => {
    const lines = Array.from(
      { length: 400 },
      (_, index) => `- Never touch the größte widget number ${index} without care.`
    )
    const repository = taught({}, { "AGENTS.md": lines.join("\n") })
    const first = (await repository.bylaws(["teach"])).stdout
    expect(Buffer.byteLength(first)).toBeLessThan(20_000)
    const listed = [...first.matchAll(/^\d+\. L\d+: (.*)/gm)].map(([, text]) => ({
      from: { ...from, text },
      reason: "No."
    }))
    expect(first).toContain(`${400 - listed.length} more instructions`)
    repository.write({ ".github/bylaws.yml": stringify({ unchecked: listed }) })
    expect((await repository.bylaws(["teach"])).stdout).toContain(`\n1. L${listed.length + 1}: `)
  })

  it("has recipes that work", async () => {
    const config = parse(recipes)
    config.custom = config.custom.map((rule: object) => ({ message: "No.", ...rule }))
    const repository = taught(config, { "migrations/1.sql": "1\n", "a.test.ts": "it('a')\n" })
    repository.git("switch", "-qc", "work")
    repository.commit({
      "src/features/a/x.ts": 'import "../b/y.ts"\nimport "pg"\n',
      "src/widgets/b.tsx": "setInterval(() => <a style={s} />)\n",
      "a.py": "try:\n  f()\nexcept Exception:\n  pass\n",
      "a.css": "a { color: #ffffff }\n",
      "src/handlers/a.ts": "export {}\n",
      "src/hooks/cart.ts": "export {}\n",
      ".env": "A=1\n",
      "migrations/1.sql": "2\n",
      "a.test.ts": "\n"
    })
    const { findings } = await repository.json("check", "--no-tools")
    const ids = ["restricted-imports", "restricted-imports", ...config.custom.map(({ id }: any) => id)]
    expect(findings.map(({ rule }: any) => rule).sort()).toEqual(ids.sort())
  })
})

describe("verify", () => {
  const regex = { pattern: undefined, regex: "setInterval" }

  it("passes a sound rule, and shows what it flags today", async () => {
    const repository = taught({ custom: [polling] }, { "src/widgets/old.ts": "\nsetInterval(f)\n" })
    expect(await repository.json("verify")).toMatchObject({
      status: 0,
      passed: true,
      rules: [{ id: "no-polling", line: 2, flags: 1, samples: [{ path: "src/widgets/old.ts", line: 2 }], warnings: [] }]
    })
  })

  it.each([
    ["a sentence that is gone", { from: { ...from, text: "Widgets never sleep." } }, "has no sentence"],
    ["half a sentence with a full stop", { from: { ...from, text: "Widgets subscribe." } }, "has no sentence"],
    ["no valid example", { valid: undefined }, "has no valid example"],
    ["an example outside the scope", { valid: [{ path: "src/a.ts", code: "f()" }] }, "outside the rule's scope"],
    ["an invalid example that passes", { pattern: "setTimeout($$$)" }, "but the rule passes it"],
    ["a valid example that is flagged", { pattern: "$F($$$)" }, "but the rule flags it"],
    ["a rule that is tied to the start of a file", { ...regex, regex: "\\AsetInterval" }, "after other code"],
    ["a glob that matches nothing", { files: ["src/widgets/**", "src/gadgets/**"] }, "`src/gadgets/**`"],
    ["a pattern that does not parse", { pattern: "setInterval => =>" }, "does not parse"],
    ["a kind that does not exist", { pattern: { kind: "timer" } }, "does not parse"],
    ["a fix that does not parse", { replacement: "bus.on(" }, "which does not parse"],
    ["a fix that does not settle", { ...regex, replacement: "window.$&" }, "flags again"]
  ])("fails on %s", async (_, change, words) => {
    const { status, stdout } = await taught({ custom: [{ ...polling, ...change }] }).bylaws(["verify"])
    expect(status).toBe(1)
    expect(stdout.split("\n").find((line) => line.includes(words))).toMatch(/\.github\/bylaws\.yml:\d+: no-polling: /)
  })

  it("fails on an unchecked sentence that is gone", async () => {
    const unchecked = [{ from: { ...from, text: "Be brief." }, reason: "Needs judgement." }]
    expect(await taught({ unchecked }).json("verify")).toMatchObject({ status: 1, rules: [{ id: "unchecked[0]" }] })
  })

  it("takes a glob for files to come, and an ending beside one that exists", async () => {
    const rules = [
      { ...polling, when: ["added"], files: ["src/widgets/**", "src/gadgets/**"] },
      { ...polling, id: "twin", files: ["src/**/*.ts", "src/**/*.tsx"] }
    ]
    expect((await taught({ custom: rules }).json("verify")).status).toBe(0)
  })

  it("says when a rule looks too wide, without failing", async () => {
    const files = Object.fromEntries([..."abcdefghijkl"].map((name) => [`src/widgets/${name}.ts`, "setInterval(f)\n"]))
    expect(await taught({ custom: [polling] }, files).json("verify")).toMatchObject({
      status: 0,
      rules: [{ warnings: [{ message: expect.stringContaining("flags 12 of 13 files") }] }]
    })
  })

  it("runs the examples of rules on paths, deletions and commits", async () => {
    const base = { from, message: "No." }
    const custom = [
      { ...base, id: "a", path: ["*.png"], invalid: ["a.png"], valid: [{ path: "a.svg" }] },
      {
        ...base,
        id: "b",
        removes: "it\\(",
        invalid: [{ path: "a.ts", code: "it(1)" }],
        valid: [{ path: "a.ts", code: "f()" }]
      },
      { ...base, id: "c", commit: "\\Afix", required: true, invalid: ["Work"], valid: ["fix: a"] },
      { ...base, id: "d", branch: "wip", invalid: ["feature/a"], valid: ["fix/b"] }
    ]
    const { rules } = await taught({ custom }).json("verify")
    expect(rules.map(({ errors }: any) => errors.length)).toEqual([0, 0, 0, 1])
  })
})

it("lists a sentence that the reader only guesses at, and names the line of one that it reads", async () => {
  const repository = TestRepository.create({ "AGENTS.md": "No enums.\n\nNo deeply nested `any`.\n", "a.ts": "" })
  const { stdout } = await repository.bylaws(["teach"])
  expect(stdout).toContain("reads already: AGENTS.md: L1 no-enum\n")
  expect(stdout).toContain("1. L3: No deeply nested `any`. [Left off: no-any is only a guess")
})

it("lists a copied sentence once, and finds the start of an item after its lead-in", async () => {
  const document = "Do not:\n\n- Guess at prices\n- Ship widgets without a manual\n"
  const repository = TestRepository.create({ "AGENTS.md": document, "CLAUDE.md": `${document}\nThanks.\n` })
  expect((await repository.bylaws(["teach"])).stdout.match(/Ship widgets/g)).toHaveLength(1)
  const unchecked = [{ from: { path: "AGENTS.md", text: "Do not: Ship widgets" }, reason: "Needs judgement." }]
  const rules = { "requires-change": { when: ["widgets/**"], then: ["*.md"], onlyAdded: true } }
  repository.write({ ".github/bylaws.yml": JSON.stringify({ unchecked, rules }) })
  expect(await repository.json("verify")).toMatchObject({ passed: true })
  expect((await repository.bylaws(["teach"])).stdout).not.toContain("Ship widgets")
})

it("quotes the first of two settings that give the same warning", async () => {
  const setting = (text: string) => ({ from: { path: "AGENTS.md", text }, severity: "warning", modules: ["pg"] })
  const rules = { "restricted-imports": [setting("Go through the pool."), setting("Stay off the driver.")] }
  const repository = TestRepository.create({
    "AGENTS.md": "Go through the pool.\n\nStay off the driver.\n",
    ".github/bylaws.yml": JSON.stringify({ rules })
  })
  const { findings } = await repository.write({ "a.ts": 'import "pg"\n' }).json("check", "--no-tools")
  expect(findings).toMatchObject([{ source: { line: 1 } }])
})
