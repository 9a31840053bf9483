import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import { describe, expect, it } from "vitest"
import { activate } from "../../rules/active-rule.ts"
import { builtInRules } from "../../rules/registry.ts"
import { type FileStore, memoryStore } from "../../source/file-store.ts"
import { inScope } from "../../source/globs.ts"
import { readDocuments } from "../../../test/read-documents.ts"

const rule = "Never use enums."

const read = (files: Record<string, string>, links: Record<string, string> = {}, extra: Array<string> = []) => {
  const plain = memoryStore({ ...files, ...links })
  const entries = [...plain.entries.keys()].map((path) => [path, { kind: path in links ? "symlink" : "file" }] as const)
  const store: FileStore = { ...plain, entries: new Map(entries) }
  return Effect.runSync(readDocuments(store, extra))
}

describe("finding documents", () => {
  it.each([
    "AGENTS.md",
    "claude.md",
    ".claude/CLAUDE.md",
    ".claude/rules/web/style.md",
    "GEMINI.md",
    ".cursorrules",
    ".cursor/rules/style.mdc",
    ".github/copilot-instructions.md",
    ".github/instructions/style.instructions.md",
    "CONTRIBUTING.md",
    ".github/CONTRIBUTING.md",
    "docs/contributing.md"
  ])("%s governs everything", (path) => {
    expect(read({ [path]: rule }).settings).toMatchObject([{ files: [], source: { path } }])
  })

  it.each(["apps/web/AGENTS.md", "apps/web/.claude/CLAUDE.md", "apps/web/.cursor/rules/a.mdc"])(
    "%s governs its folder",
    (path) => expect(read({ [path]: rule }).settings).toMatchObject([{ files: ["apps/web/**"] }])
  )

  it.each([
    "README.md",
    "docs/guide/agents.md",
    "vendor/lib/AGENTS.md",
    "node_modules/a/CLAUDE.md",
    "test/__fixtures__/AGENTS.md",
    "templates/app/.cursorrules",
    "packages/a/CONTRIBUTING.md"
  ])("passes over %s", (path) => expect(read({ [path]: rule }).documents).toEqual([]))

  it("names a document that is too long to read", () => {
    expect(read({ "AGENTS.md": rule.repeat(40_000) })).toMatchObject({
      settings: [],
      unenforced: [{ path: "AGENTS.md", reason: expect.stringContaining("512 KiB") }]
    })
  })

  it("reads what the config names, and only the prose in a folder", () => {
    expect(read({ "docs/a.md": rule, "docs/a.png": "" }, {}, ["docs"])).toMatchObject({
      documents: ["docs/a.md"],
      settings: [{ files: [] }]
    })
  })
})

describe("symlinks and imports", () => {
  it("counts a file once, under its own path", () => {
    const { settings, unenforced } = read(
      { "CLAUDE.md": `${rule} Be kind to users.`, "GEMINI.md": "@CLAUDE.md" },
      { "AGENTS.md": "CLAUDE.md", "web/AGENTS.md": "../AGENTS.md" }
    )
    expect(settings).toMatchObject([{ files: [], source: { path: "CLAUDE.md" } }])
    expect(unenforced).toHaveLength(1)
  })

  it("gives an import the scope of its importer, through a cycle", () => {
    const { settings } = read({ "web/CLAUDE.md": "See @../docs/a.md.", "docs/a.md": `${rule}\n\n@../web/CLAUDE.md` })
    expect(settings).toMatchObject([{ files: ["web/**"], source: { path: "docs/a.md" } }])
  })

  it("takes no import from code or an address", () => {
    expect(read({ "CLAUDE.md": "`@a.md` me@a.md\n\n```\n@a.md\n```", "a.md": rule }).settings).toEqual([])
  })

  it.each([
    [".cursor/rules", "../shared/rules"],
    [".cursor", "shared"]
  ])("follows the linked folder %s", (link, target) => {
    const { documents, settings } = read({ "shared/rules/a.md": rule, "shared/b.md": "No emoji." }, { [link]: target })
    expect(settings).toMatchObject([{ id: "no-enum" }])
    expect(documents).not.toContain("shared/b.md")
  })

  it.each(["../a.md", "/a.md", "~/a.md", "docs/../../a.md"])("never follows %s out of the repository", (target) => {
    const refused = { settings: [], unenforced: [{ reason: expect.stringContaining("outside the repository") }] }
    expect(read({ "a.md": rule }, { "AGENTS.md": target })).toMatchObject(refused)
    expect(read({ "a.md": rule, "AGENTS.md": `@${target}` })).toMatchObject(refused)
  })

  it("names a broken link, a loop and a missing import", () => {
    const reasons = (...args: Parameters<typeof read>) => read(...args).unenforced.map(({ reason }) => reason)
    expect(reasons({}, { "AGENTS.md": "gone.md" })).toEqual([expect.stringContaining("gone.md")])
    expect(reasons({}, { "AGENTS.md": "CLAUDE.md", "CLAUDE.md": "AGENTS.md" })).toContainEqual(
      expect.stringContaining("loop")
    )
    expect(reasons({ "AGENTS.md": "@gone.md" })).toEqual([expect.stringContaining("no such file")])
  })
})

describe("front matter", () => {
  const under = (matter: string, body = rule) =>
    read({ ".cursor/rules/a.mdc": `---\n${matter}\n---\n${body}` }).settings

  it.each([
    ["globs: *.ts,src/**/*.{ts,tsx}", ["*.ts", "src/**/*.{ts,tsx}"]],
    ["globs: [\"src/**\", 'lib/**']\nalwaysApply: false", ["src/**", "lib/**"]],
    ['paths:\n  - src/** # ours\n  - "lib/**"\ndescription: a: b', ["src/**", "lib/**"]],
    ['applyTo: "**"', []],
    ["globs:\nalwaysApply: false", []],
    ["globs: src/**\nalwaysApply: true", []]
  ])("reads %j", (matter, files) => {
    expect(under(matter)).toMatchObject([{ files, source: { line: matter.split("\n").length + 3 } }])
  })

  it("turns a negated glob into an exception", () => {
    expect(under("globs: src/**, !src/old/**")).toMatchObject([{ files: ["src/**"], except: ["src/old/**"] }])
  })

  it("does not let the main language hide rules about the pull request or docs", () => {
    const body = `${rule} No time estimates. Update the PR description on every push.`
    expect(under("globs: *.ts, *.tsx", body)).toMatchObject([
      { id: "no-time-estimates", files: [] },
      { id: "description-current", files: [], options: { strict: true } },
      { id: "no-enum", files: ["*.ts", "*.tsx"] }
    ])
    expect(under("globs: web/**", "No time estimates.")).toMatchObject([{ files: ["web/**"] }])
  })
})

describe("nested documents", () => {
  const at = (path: string, outer: string, inner: string) =>
    read({ "AGENTS.md": outer, "web/AGENTS.md": inner }).settings.filter((setting) => inScope(setting, path))

  it("override an option in their folder", () => {
    const documents = ["Files are kebab-case.", "Files are PascalCase."] as const
    expect(at("web/a.ts", ...documents)).toMatchObject([{ options: { style: "pascal" } }])
    expect(at("src/a.ts", ...documents)).toMatchObject([{ options: { style: "kebab" } }])
  })

  it("lift, soften or repeat a rule without doubling it", () => {
    expect(at("web/a.ts", rule, "Enums are fine.")).toEqual([])
    expect(at("web/a.ts", rule, "Avoid enums.")).toMatchObject([{ severity: "warning" }])
    expect(at("web/a.ts", rule, rule)).toMatchObject([{ files: [] }])
  })

  it("keep the outer exceptions when they repeat a rule", () => {
    expect(at("web/a.test.ts", "No enums, except in tests.", rule)).toEqual([])
  })

  it("add to a list", () => {
    expect(at("web/a.ts", "Never import `a`.", "Never import `b`.")).toHaveLength(2)
  })
})

it("gives usable settings and true lines for any mixture of wordings and markup", () => {
  const samples = [...builtInRules.values()].flatMap(({ wordings }) =>
    (wordings?.() ?? []).flatMap(({ samples }) => samples)
  )
  const words = samples.flatMap((sample) => (typeof sample === "string" ? sample : sample[0]).split(/(?<=\w \w+ )/))
  const marks = [
    "\n",
    "\n- ",
    "\n## ",
    "\n| ",
    "```",
    "`",
    "(",
    ")",
    '"',
    "**",
    "<!--",
    " except in ",
    "`{a,[b/**` ",
    "❌"
  ]
  const piece = FastCheck.oneof(FastCheck.constantFrom(...words), FastCheck.constantFrom(...marks))
  FastCheck.assert(
    FastCheck.property(FastCheck.array(piece, { maxLength: 60, size: "max" }), (pieces) => {
      const text = pieces.join("")
      for (const setting of read({ "AGENTS.md": text }).settings) {
        activate(builtInRules.get(setting.id)!, setting)
        inScope(setting, "src/a.ts")
        expect(text.split("\n")[setting.source!.line - 1]?.trim()).toBeTruthy()
      }
    }),
    { seed: 1, numRuns: 300 }
  )
})
