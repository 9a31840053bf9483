import { describe, expect, it } from "vitest"
import { type Files, TestRepository } from "./repository.ts"

const many = (count: number, pathOf: (index: number) => string, text: string): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [pathOf(index), text]))
const loose = "export const parse = (input: any) => input\n"
const strict = "export const parse = (input: unknown) => input\n"
const fresh = "export let added: any\n"

const review = async (document: string, base: Files, change: Files, ...flags: Array<string>) => {
  const repository = TestRepository.create({ "AGENTS.md": document, ...base }).write(change)
  const report = await repository.json("check", "--no-tools", ...flags)
  return { ...report, repository, found: report.findings.map(({ rule, severity }: any) => `${severity} ${rule}`) }
}

describe("a stated rule, by how far the base follows it", () => {
  it.each([
    ["Never use `any`.", ["error no-any"], ["error no-any"]],
    ["The server must never use `any`.", ["error no-any"], ["warning no-any"]],
    ["## Prefer unknown\n\nUse `unknown` instead of `any`.", ["error no-any"], []],
    ["Avoid `any`.", ["warning no-any"], []]
  ])("%j", async (document, followed, ignored) => {
    const base = (text: string) => many(12, (index) => `server/f${index}.ts`, text)
    expect((await review(document, base(strict), { "server/new.ts": fresh })).found).toEqual(followed)
    expect((await review(document, base(loose), { "server/new.ts": fresh })).found).toEqual(ignored)
  })

  it("holds a description only if enough files follow it and none breaks it", async () => {
    const followers = (count: number) => many(count, (index) => `test/f${index}.test.ts`, "")
    const found = async (base: Files) => (await review("Tests live in `test/`.", base, { "src/new.test.ts": "" })).found
    expect(await found(followers(5))).toEqual(["warning test-location"])
    expect(await found(followers(1))).toEqual([])
    expect(await found({ ...followers(30), "src/old.test.ts": "" })).toEqual([])
  })

  it("does not take a few old faults for a habit", async () => {
    const base = {
      ...many(40, (index) => `src/f${index}.ts`, strict),
      ...many(2, (index) => `src/g${index}.ts`, loose)
    }
    expect((await review("Avoid `any`.", base, { "src/new.ts": fresh })).found).toEqual(["warning no-any"])
  })

  it("compares a file with its own package, and tests with tests", async () => {
    const base = {
      "a/package.json": "{}",
      "b/package.json": "{}",
      ...many(12, (index) => `a/f${index}.ts`, strict),
      ...many(12, (index) => `a/f${index}.test.ts`, loose),
      ...many(12, (index) => `b/f${index}.ts`, loose)
    }
    const { findings } = await review("Avoid `any`.", base, { "a/n.ts": fresh, "a/n.test.ts": fresh, "b/n.ts": fresh })
    expect(findings.map(({ path }: any) => path)).toEqual(["a/n.ts"])
  })

  it("spares the tests that an order does not name, where they alone do otherwise", async () => {
    const base = {
      ...many(12, (index) => `src/f${index}.ts`, strict),
      ...many(12, (index) => `src/f${index}.test.ts`, loose)
    }
    const found = async (document: string) => (await review(document, base, { "src/n.test.ts": fresh })).found
    expect(await found("Never use `any`.")).toEqual([])
    expect(await found("Never use `any`, even in tests.")).toEqual(["error no-any"])
  })

  it("lets advice give way in a file that already ignores it, and no order", async () => {
    const base = { ...many(40, (index) => `src/f${index}.ts`, strict), "src/old.ts": "let a: any, b: any, c: any\n" }
    const change = { "src/old.ts": base["src/old.ts"] + fresh }
    expect((await review("Avoid `any`.", base, change)).found).toEqual([])
    expect((await review("Never use `any`.", base, change)).found).toEqual(["error no-any"])
  })

  it("does not stretch an inferred scope over examples, or over a package that alone does otherwise", async () => {
    const base = {
      "site/package.json": "{}",
      ...many(40, (index) => `src/f${index}.tsx`, strict),
      ...many(12, (index) => `site/f${index}.tsx`, loose)
    }
    const change = { "src/n.tsx": fresh, "site/n.tsx": fresh, "examples/n.tsx": fresh }
    expect((await review("Components must never use `any`.", base, change)).findings).toMatchObject([
      { path: "src/n.tsx" }
    ])
  })

  it("leaves fixtures alone", async () => {
    expect((await review("Never use `any`.", {}, { "test/fixtures/input.ts": fresh })).found).toEqual([])
  })
})

describe("a rule that is set aside", () => {
  const base = many(12, (index) => `src/f${index}.ts`, loose)

  it("is named once in the review, and listed with its counts", async () => {
    const { notes, repository, status } = await review("Avoid `any`. No enums.", base, {
      "src/a.ts": fresh,
      "src/b.ts": fresh
    })
    expect(status).toBe(0)
    expect(notes).toEqual([
      {
        kind: "set-aside",
        rule: "no-any",
        message: "Set aside 2 findings of `no-any` (AGENTS.md:1): 12 of 12 comparable files sampled do otherwise."
      }
    ])
    expect((await repository.bylaws(["--no-tools", "--format=markdown"])).stdout).toContain("> Set aside 2 findings")
    const { rules, unenforced } = await repository.json("rules")
    expect(rules.filter(({ source }: any) => source)).toMatchObject([
      { id: "no-enum", practice: { files: 14, breaking: 0 } }
    ])
    expect(unenforced).toMatchObject([
      { text: "Avoid `any`.", reason: expect.stringContaining("14 of 14 source files") }
    ])
    expect((await repository.bylaws(["rules"])).stdout).toContain("no-enum · followed by 14 of 14 sampled files")
  })

  it("runs when the config or --only names it", async () => {
    const config = { ".github/bylaws.yml": "rules: { no-any: warning }" }
    expect((await review("Avoid `any`.", { ...base, ...config }, { "src/a.ts": fresh })).found).toEqual([
      "warning no-any"
    ])
    expect((await review("Avoid `any`.", base, { "src/a.ts": fresh }, "--only=no-any")).found).toEqual([
      "warning no-any"
    ])
  })

  it("is no loss when its sentence goes", async () => {
    expect((await review("Avoid `any`.", base, { "AGENTS.md": "Be kind." })).found).toEqual([])
    expect((await review("Avoid `any`.", { "a.ts": strict }, { "AGENTS.md": "Be kind." })).found).toEqual([
      "warning policy-changed"
    ])
  })
})

it.each([
  ["binary", { "CLAUDE.md": Buffer.from([0, 1, 2, 0, 0]) }, "CLAUDE.md"],
  ["too large", { "CLAUDE.md": "No enums.\n".repeat(60_000) }, "512 KiB"],
  ["imported and gone", { "CLAUDE.md": "@docs/gone.md" }, "@docs/gone.md"]
])("names a document that is %s in the review", async (_, files, words) => {
  const { notes, repository } = await review("", files, { "a.ts": strict })
  expect(notes).toMatchObject([{ kind: "unread-document", path: "CLAUDE.md", message: expect.stringContaining(words) }])
  for (const format of ["pretty", "markdown"]) {
    const { stdout } = await repository.bylaws(["--no-tools", `--format=${format}`])
    expect(stdout).toContain("passed, but a document could not be read")
    expect(stdout).toContain(words)
  }
})

describe("protected files", () => {
  const document = "Never edit `api/client.ts`. Never edit `db/001.sql`."
  const base = { "api/client.ts": "// @generated\n1\n", "api/spec.yml": "a: 1\n", "db/001.sql": "1\n" }

  it("pass as generated output only beside a change to a source", async () => {
    const output = { "api/client.ts": "// @generated\n2\n" }
    expect((await review(document, base, { ...output, "api/spec.yml": "a: 2\n" })).found).toEqual([])
    expect((await review(document, base, { ...output, "README.md": "Hi\n" })).found).toEqual(["error protected-files"])
  })

  it("pass as a manifest that changes with its lockfile", async () => {
    const found = async (change: Files) =>
      (
        await review(
          "Never edit `package.json` by hand.",
          { "package.json": "{}" },
          { "package.json": "{ }", ...change }
        )
      ).found
    expect(await found({ "package-lock.json": "{}" })).toEqual([])
    expect(await found({})).toEqual(["error protected-files"])
  })

  it("do not become generated through a notice that the change adds", async () => {
    const change = { "db/001.sql": "-- @generated\n2\n", "api/spec.yml": "a: 2\n" }
    expect((await review(document, base, change)).found).toEqual(["error protected-files"])
  })
})

it("reports a doubtful comment in an audit, and in a review only on request", async () => {
  const comment =
    "// The overlay sends every key through one handler, extracted from the screen so that its choices can be tested\n" +
    "// without a terminal, which the suite does not have.\nexport {}\n"
  const { found, repository } = await review("", {}, { "src/keys.ts": comment })
  expect(found).toEqual([])
  repository.write({ ".github/bylaws.yml": "rules: { no-change-comments: { thorough: true } }" })
  expect((await repository.json("check", "--no-tools")).findings).toHaveLength(1)
  repository.commit({ ".github/bylaws.yml": null })
  expect((await repository.json("audit", "--no-tools")).findings).toHaveLength(1)
})

it("reports a linter's suppression only where no linter runs", async () => {
  const change = { "src/a.ts": `// eslint-disable-next-line no-explicit-any\n${fresh}` }
  expect((await review("No `any`.", { "eslint.config.js": "" }, change)).found).toEqual([])
  expect((await review("No `any`.", {}, change)).found).toEqual(["warning policy-changed"])
})
