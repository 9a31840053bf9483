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
    const change = { "src/n.tsx": fresh, "site/n.tsx": fresh, "examples/n.tsx": fresh, "docs/n.tsx": fresh }
    expect((await review("Components must never use `any`.", base, change)).findings).toMatchObject([
      { path: "src/n.tsx" }
    ])
  })

  it("spares a folder whose files nearly all break an order that the rest follow", async () => {
    const base = {
      ...many(40, (index) => `src/f${index}.ts`, strict),
      ...many(5, (index) => `src/commands/f${index}.ts`, loose),
      ...many(3, (index) => `src/old/f${index}.ts`, loose),
      ...many(3, (index) => `src/old/g${index}.ts`, strict)
    }
    const { findings, notes } = await review("Never use `any`.", base, {
      "src/commands/n.ts": fresh,
      "src/old/n.ts": fresh
    })
    expect(findings).toMatchObject([{ path: "src/old/n.ts", severity: "error" }])
    expect(notes[0].message).toContain("5 of 5 neighbouring files")
  })

  it("takes no neighbours from another package", async () => {
    const base = {
      "apps/site/package.json": "{}",
      ...many(40, (index) => `src/f${index}.ts`, strict),
      ...many(5, (index) => `apps/site/f${index}.ts`, loose)
    }
    expect((await review("Never use `any`.", base, { "apps/n.ts": fresh })).found).toEqual(["error no-any"])
  })

  it("sets aside a bare imperative that a third of the files ignore", async () => {
    const found = async (count: number) => {
      const base = {
        ...many(30, (index) => `src/f${index}.ts`, strict),
        ...many(count, (index) => `src/f${index}.ts`, loose)
      }
      return (await review("Use `unknown` instead of `any`.", base, { "src/n.ts": fresh })).found
    }
    expect(await found(9)).toEqual(["error no-any"])
    expect(await found(10)).toEqual([])
  })

  it("spares the tests of a bare imperative that they widely ignore, whatever the source does", async () => {
    const base = many(4, (index) => `src/f${index}.test.ts`, loose)
    expect((await review("Use `unknown` instead of `any`.", base, { "lib/n.test.ts": fresh })).found).toEqual([])
    expect((await review("Never use `any`.", base, { "lib/n.test.ts": fresh })).found).toEqual(["error no-any"])
  })

  it("lets one file outweigh a tentative reading, and advice in tests", async () => {
    const base = (suffix: string) => ({
      ...many(40, (index) => `src/f${index}${suffix}`, strict),
      [`src/old${suffix}`]: loose
    })
    expect((await review("No deeply nested `any`.", {}, { "src/n.ts": fresh })).found).toEqual(["warning no-any"])
    expect((await review("No deeply nested `any`.", base(".ts"), { "src/n.ts": fresh })).found).toEqual([])
    expect((await review("Avoid `any`.", base(".test.ts"), { "src/n.test.ts": fresh })).found).toEqual([])
  })

  it("takes a manifest among the tests for no package", async () => {
    const base = {
      "a/package.json": "{}",
      "a/test/root/package.json": "{}",
      ...many(12, (index) => `a/test/f${index}.ts`, loose),
      ...many(400, (index) => `test/f${index}.ts`, strict)
    }
    expect((await review("Avoid `any`.", base, { "a/test/root/n.ts": fresh })).notes[0].message).toContain("12 of 12")
  })

  it("keeps a default rule's warning", async () => {
    const comment = "// Prices now come from the catalog.\nexport {}\n"
    const base = many(12, (index) => `src/f${index}.ts`, comment)
    const { found } = await review("Avoid changelog-style comments.", base, { "src/n.ts": comment })
    expect(found).toEqual(["warning no-change-comments"])
  })

  it("leaves fixtures alone", async () => {
    expect((await review("Never use `any`.", {}, { "test/fixtures/input.ts": fresh })).found).toEqual([])
  })
})

describe("a rule about a change as a whole", () => {
  it("is set aside once three merged changes have done the same", async () => {
    const repository = TestRepository.create({ "AGENTS.md": "Never edit `prices.json`.", "prices.json": "0" })
    const check = () => repository.write({ "prices.json": "9" }).json("check", "--no-tools")
    for (const price of ["1", "2"]) repository.commit({ "prices.json": price })
    expect((await check()).findings).toMatchObject([{ rule: "protected-files", severity: "error" }])
    repository.commit({ "prices.json": "3" })
    expect(await check()).toMatchObject({
      findings: [],
      notes: [{ message: expect.stringContaining("3 of the last 4 merged changes did the same") }]
    })
  })

  it("holds as a description only after twenty merged changes that all follow it", async () => {
    const repository = TestRepository.create({ "README.md": "" })
    repository.git("commit", "--amend", "-qm", "chore: start")
    repository.commit({ "AGENTS.md": "This repository uses Conventional Commits." }, "docs: add rules")
    const found = async () => {
      repository.commit({ "a.ts": strict }, "Add a parser")
      const { findings } = await repository.json("check", "--no-tools", "--base=HEAD^", "--head=HEAD")
      repository.git("reset", "-q", "--hard", "HEAD^")
      return findings.map(({ rule }: any) => rule)
    }
    expect(await found()).toEqual([])
    for (let count = 0; count < 18; count++) repository.git("commit", "-q", "--allow-empty", "-m", "fix: round")
    expect(await found()).toEqual(["commit-message"])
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
