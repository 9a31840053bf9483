import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import { memoryStore } from "../../source/file-store.ts"
import { readDocuments } from "../../../test/read-documents.ts"

const tree = {
  "src/main.ts": "",
  "src/core/sum.ts": "",
  "apps/web/page.tsx": "",
  "server/app.ts": "",
  "test/setup.ts": ""
}
const read = (text: string) => Effect.runSync(readDocuments(memoryStore({ ...tree, "AGENTS.md": text }), []))
const idsOf = (text: string) => read(text).settings.map(({ id }) => id)
const tests = ["*.test.*", "*.spec.*", "test", "tests", "__tests__"]

describe("polarity", () => {
  it.each([
    "Enums are forbidden.",
    "Write unions rather than enums.",
    "Use unions, not enums.",
    "Replace enums with unions.",
    "Avoid constructs that emit code (namespaces, enums).",
    "Do not use mixins, namespaces or enums.",
    "## Never\n\n- Use enums",
    "## Anti-patterns\n\n- Enums",
    "**Don't:**\n\n- Declare enums",
    "You must not:\n\n1. Add enums",
    "- Avoid:\n  - namespaces\n  - enums",
    "- ❌ Enums\n- ✅ Unions",
    "❌ Enums\n✅ Unions",
    "| Do | Don't |\n|---|---|\n| Unions | Enums |",
    "| Feature | Status |\n|---|---|\n| `enum` | Banned |",
    "## No enums",
    "## Enums\n\nBad:\n\n```ts\nenum A { B }\n```\n\nGood:\n\n```ts\ntype A = 'b'\n```",
    "Nunca use enums.",
    "enum 사용 금지"
  ])("finds a ban in %j", (text) => expect(idsOf(text)).toEqual(["no-enum"]))

  it.each([
    "Re-export through barrel files.",
    "Never use deep imports instead of barrel files.",
    "Prefer default exports over named exports.",
    "Do not reorder enums.",
    "Once it has shipped, remove the flag and the enum.",
    "Never mock the console.",
    "Do not remove commented-out code.",
    "There is no need to avoid enums.",
    "If you must use `any`, say why.",
    "Do not add any dependency.",
    "Are enums banned?",
    "Pass `--no-verify` to commit enums.",
    'A team might write "never use enums" in its guide.',
    "Without the barrel file, the build fails.",
    "## Do\n\n- Use enums",
    "## Dos and don'ts\n\n- Use enums",
    "## Common mistakes\n\n- Use enums for states",
    "## Never\n\n- Push to main\n\n## Types\n\n- Enums",
    "## Never push to main\n\n- Enums",
    "| Do | Don't |\n|---|---|\n| Enums | Strings |",
    "## Enums\n\n```ts\n// Bad\nenum a { b }\n// Good\nenum A { B }\n```",
    "## Naming\n\n```ts\n// Bad\nenum a { b }\n// Good\ntype A = 'b'\n```"
  ])("finds nothing in %j", (text) => expect(idsOf(text)).toEqual([]))

  it("turns a requirement off under a negative heading", () => {
    expect(idsOf("## Don't\n\n- Use kebab-case for files")).toEqual([])
  })
})

describe("what states nothing", () => {
  it.each([
    "## Python\n\n- Use snake_case for file names\n\n### Output\n\n- No emoji",
    "In Rust, avoid enums.",
    "Name files in snake_case, as in `user_store.py`.",
    "## Examples\n\n- Never use enums",
    "# Widget Reference\n\n## Types\n\n- Never use enums",
    "```md\n- Never use enums\n```",
    "<!-- Never use enums -->",
    "- [No enums](#no-enums)",
    "The default export is the plugin. Named exports are listed below.",
    "Run `pnpm install`, then `pnpm test`.",
    "Use kebab-case for CSS classes and branch names.",
    "Never throw; return a result."
  ])("%j", (text) => expect(idsOf(text)).toEqual([]))

  it("listens again after the section", () => {
    expect(idsOf("## Python\n\nNo emoji.\n\n## TypeScript\n\nNo enums.")).toEqual(["no-enum"])
  })
})

describe("sentences", () => {
  it("reads several rules in one bullet", () => {
    expect(idsOf("- No `any`, enums or default exports; use bun").sort()).toEqual([
      "no-any",
      "no-default-export",
      "no-enum",
      "package-manager"
    ])
  })

  it("reads one rule over wrapped lines, and quotes that sentence alone from the line where it starts", () => {
    const text =
      "# Style\n\n- Keep it short, e.g. one screen.\n  **Never** add a [default\n  export](https://example.com) or `any`. Thanks.\n"
    expect(read(text).settings[0]?.source).toEqual({
      path: "AGENTS.md",
      line: 4,
      text: "Never add a default export or `any`."
    })
  })

  it("quotes an item with the heading that gives it its meaning", () => {
    expect(read("## Never\n\n- Use enums").settings[0]?.source?.text).toBe("Never: Use enums")
  })

  it.each([
    ["Never use enums.", "error"],
    ["Files must be kebab-case.", "error"],
    ["No enums.", "error"],
    ["Never use enums; prefer unions.", "error"],
    ["Avoid enums.", "warning"],
    ["Avoid emitted syntax (enums, namespaces).", "warning"],
    ["Prefer named exports.", "warning"],
    ["Use named exports where possible.", "warning"],
    ["No enums, unless a library needs one.", "warning"],
    ["## Avoid\n\n- Enums", "warning"]
  ])("gives %j the severity %s", (text, severity) => expect(read(text).settings).toMatchObject([{ severity }]))

  it("lets “no .js” yield to the ending that is asked for", () => {
    expect(read("No `.js` extensions in imports.").settings).toMatchObject([{ options: { style: "none" } }])
    expect(read("No `.js` extensions in imports. Imports end in `.ts`.").settings).toMatchObject([
      { options: { style: "ts" } }
    ])
  })
})

describe("scope", () => {
  it.each([
    ["No enums in `src/core`.", ["src/core/**"], []],
    ["No enums in src/core/.", ["src/core/**"], []],
    ["In `src/core/`, never use enums.", ["src/core/**"], []],
    ["`src/core` must not declare enums.", ["src/core/**"], []],
    ["No enums in tests.", tests, []],
    ["No enums in production code.", [], [...tests, "scripts"]],
    ["## Web (`apps/web`)\n\n### Types\n\n- No enums", ["apps/web/**"], []],
    ["## Server\n\n- No enums", ["server/**"], []],
    ["## Web (`apps/web`)\n\n- No enums in `*.tsx`", ["apps/web/**/*.tsx"], []],
    ["No enums, except in `test/setup.ts`.", [], ["test/setup.ts"]],
    ["No enums outside `src/core/` and `server/`.", [], ["src/core/**", "server/**"]],
    ["No enums, except in `src/main.ts` and tests.", [], ["src/main.ts", ...tests]],
    ["No enums (fine in tests).", [], tests],
    ["No enums; `src/main.ts` may.", [], ["src/main.ts"]],
    ["No enums. Exception: `src/main.ts` may use enums.", [], ["src/main.ts"]],
    ["- No enums\n  - Exception: `src/main.ts`", [], ["src/main.ts"]],
    ["- No enums\n- Exception: `src/main.ts`", [], ["src/main.ts"]],
    ["No enums. No exceptions, not even in tests.", [], []],
    ["- No enums\n- Enums are fine in `server/`", [], ["server/**"]]
  ])("%j", (text, files, except) => expect(read(text).settings).toMatchObject([{ id: "no-enum", files, except }]))

  it.each([
    "No enums in hot paths.",
    "Never use enums when talking to the queue.",
    "If the list can grow, avoid enums."
  ])("leaves %j off, and says why", (text) =>
    expect(read(text)).toMatchObject({ settings: [], unenforced: [{ text, reason: /confined/ }] })
  )

  it("keeps a place that only one of two mentions has", () => {
    expect(read("Prefer named exports in `src/core` over default exports.").settings).toMatchObject([
      { files: ["src/core/**"] }
    ])
  })

  it("keeps a layer boundary to its layer", () => {
    expect(read("`src/core/` must never import from `server/`.").settings).toMatchObject([
      { id: "restricted-imports", files: ["src/core/**"], options: { modules: ["**/server/**"] } }
    ])
  })

  it("does not spread a ban that one feature's section makes", () => {
    expect(read("# Guide\n\n## Invoice numbers\n\nNever call `Math.random()`.").settings).toMatchObject([
      { force: "description" }
    ])
    expect(idsOf("# Guide\n\n## Code style\n\nNever call `Math.random()`.")).toEqual(["restricted-calls"])
  })
})

describe("conflicts", () => {
  it.each([
    ["Use pnpm.", "Use yarn."],
    ["No barrel files.", "Use barrel files."]
  ])("leaves the rule off between %j and %j", (first, second) => {
    const { settings, unenforced } = read(`- ${first}\n- ${second}`)
    expect(settings).toEqual([])
    expect(unenforced.map(({ reason }) => reason)).toEqual([
      expect.stringContaining("conflicts with AGENTS.md:2"),
      expect.stringContaining("conflicts with AGENTS.md:1")
    ])
  })

  it("quotes the firmest of two sentences that agree", () => {
    expect(read("Avoid enums.\n\nNever use enums.").settings).toMatchObject([
      { severity: "error", source: { line: 3 } }
    ])
  })
})

describe("unenforced instructions", () => {
  it("lists instructions, but not descriptions or what is enforced", () => {
    const text =
      "# Shop\n\nThis is a web shop.\n\n- No enums, no magic numbers\n- Keep functions small\n- Prices must be integers\n\n## Never\n\n- Force-push to main"
    expect(read(text).unenforced.map(({ line, text }) => [line, text])).toEqual([
      [5, "no magic numbers"],
      [6, "Keep functions small"],
      [7, "Prices must be integers"],
      [11, "Never: Force-push to main"]
    ])
  })
})

describe("however it was typed", () => {
  const clean = "# Style\n\n- Don't use `any` - it hides bugs\n- Use kebab-case for files\n"
  it.each([
    ["old Mac line ends", clean.replaceAll("\n", "\r")],
    ["curly quotes and long dashes", clean.replace("'", "’").replaceAll("`any` - ", "“any”—")],
    ["hard spaces and hyphens", clean.replaceAll(" ", "\u00a0").replace("b-c", "b\u2011c")],
    ["invisible characters", clean.replace("kebab", "ke\u00adbab\u200b")],
    ["other bullets", clean.replaceAll("\n- ", "\n• ")],
    ["no bullets", clean.replaceAll("\n- ", "\n")],
    ["indented", clean.replace(/^/gm, "    ")],
    ["quoted", clean.replace(/^/gm, "> ")],
    ["capitals", clean.toUpperCase()],
    ["no apostrophe, double spaces", clean.replace("'", "").replaceAll(" ", "  ")]
  ])("%s", (_, text) => {
    expect(read(text).settings.map(({ id, severity, source }) => [id, severity, source?.line])).toEqual([
      ["no-any", "error", 3],
      ["filename-case", "error", 4]
    ])
  })
})
