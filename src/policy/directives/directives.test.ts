import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import { readDocuments } from "../../../test/read-documents.ts"
import { memoryStore } from "../../source/file-store.ts"
import { blocksOf } from "../../text/markdown.ts"
import { passagesOf } from "../documents/passages.ts"
import { resolveSettings } from "../settings.ts"
import { directivesOf } from "./parse.ts"

const tree = {
  "src/main.ts": "",
  "src/planner.ts": "",
  "src/components/list.tsx": "",
  "src/features/cart/components/row.tsx": "",
  "test/fixtures/users.ts": "",
  "test/cart/row.test.ts": "",
  "packages/mail/package.json": '{ "name": "@shop/post" }',
  "packages/mail/test/send.test.ts": ""
}
const read = (text: string, files: Record<string, string> = tree) =>
  Effect.runSync(readDocuments(memoryStore({ ...files, "AGENTS.md": text }), []))
const settingsOf = (text: string) => read(text).settings
const tests = ["*.test.*", "*.spec.*", "test", "tests", "__tests__"]

it("parses a sentence once, into its parts", () => {
  const [passage] = passagesOf(
    blocksOf("Handlers must never use enums or classes in `src/`, except in tests; use unions.")
  )
  const text = (span?: { start: number; end: number }) => span && passage!.plain.slice(span.start, span.end).trim()
  const ban = directivesOf(passage!).find(({ polarity }) => polarity === "against")!
  expect(directivesOf(passage!)).toContain(ban)
  expect({ verb: ban.verb, force: ban.force }).toEqual({ verb: "never", force: "order" })
  expect(ban.things.filter(({ role }) => role === "object").map(text)).toEqual(["use enums", "classes", ""])
  expect(ban.qualifiers.slice(0, 2).map((one) => [one.kind, text(one)])).toEqual([
    ["subject", "Handlers"],
    ["place", "src/"]
  ])
  expect(ban.exceptions.map(text)).toEqual(["except in tests"])
  expect(text(ban.replacement)).toBe("unions.")
})

it.each([
  "Never casually use `any`.",
  "Do not ever blindly reach for `any`.",
  "Avoid needlessly broad `any` types.",
  "Avoid deeply nested enums."
])("finds the rule behind an adverb or adjective in %j", (text) => expect(settingsOf(text)).toHaveLength(1))

describe("what states no rule", () => {
  it.each([
    ["who something is for", "- `src/plain/` - A starter for teams that cannot use `@shop/bundler`."],
    ["what the build makes", "The build emits ESM only."],
    ["what the build makes, under a label", "- Build output: ESM only"],
    ["lint rules that are off", "These ESLint rules are turned off: `consistent-type-imports`, `curly`."],
    ["a list of lint rules that are off", "Disabled lint rules:\n\n- `consistent-type-imports`"],
    ["a tip about one API", "Never `as` cast `response.json()`."],
    ["a tip under an API's name", "# Guide\n\n## `useCart`\n\nNever use `any`."],
    ["a tip after an API's name", "- `createStore`: never use `any`"],
    ["any as a determiner", "Do not import the server or any internal module."],
    ["a thing that is only a place", "Never leave the ending off in static or dynamic imports."],
    ["another act", "Never write `process.env` in a request."],
    ["another act, as a means", "Do not pick a mode by assigning to `process.env`."],
    ["a word that is also a package", "Do not use underscore prefixes."],
    ["a subject that the repository lacks", "Reducers must never use `any`."],
    ["a subject that is no part of any code", "Source maps are ESM-only."],
    ["a purpose that the repository lacks", "Use named exports for widgets."],
    ["a section for a part that the repository lacks", "# Guide\n\n## Migrations\n\nNever use `any`."],
    ["what is not needed", "These merge without having to touch `package.json`."],
    ["some of the packages", "Keep portable packages free of Node built-ins."],
    ["a quoted word", 'Name the product instead of a bare "console".'],
    ["a moment of the run", "Never use `console.log` during startup."],
    ["another language earlier in the block", "Format Rust with rustfmt. Constants are `SCREAMING_SNAKE_CASE`."]
  ])("%s", (_, text) => expect(settingsOf(text)).toEqual([]))

  it("bans one built-in module, and not all of them", () =>
    expect(settingsOf("Use `pathe`, not `node:path`.")).toMatchObject([{ id: "restricted-imports" }]))

  it("takes a rule that fits any language for the language that most files are in", () => {
    const text = "Use PascalCase for types."
    const rust = Object.fromEntries([..."abcdef"].map((name) => [`src/${name}.rs`, ""]))
    expect(read(text, { ...rust, "web/a.js": "" }).settings).toEqual([])
    expect(read(`## TypeScript\n\n${text}`, { ...rust, "web/a.js": "" }).settings).toHaveLength(1)
  })
})

describe("subjects", () => {
  it.each([
    ["Export fixtures as named exports.", ["test/fixtures/**"]],
    ["The planner must not import `zod`.", ["src/planner.ts"]],
    ["`@shop/post` must not import `zod`.", ["packages/mail/**"]],
    ["# Guide\n\n## `@shop/post`\n\nNo enums.", ["packages/mail/**"]],
    ["- `src/components/` - Shared parts. Never use enums.", ["src/components/**"]],
    ["## App (`src`)\n\n- `components/`: shared parts; must not import `zod`", ["src/components/**"]],
    ["Do not add enums or thin wrappers inside `src/components`.", ["src/components/**"]],
    ["Put tests in `packages/mail/test/`.", ["packages/mail/**"]],
    ["`cart/` must not declare enums.", ["src/features/cart/**"]],
    ["Put tests in `test/`.", []],
    ["Use named exports for better completions.", []],
    ["New code must not use enums.", []]
  ])("confines %j", (text, files) => expect(settingsOf(text)).toMatchObject([{ files }]))

  it("asks for doc comments only on the kinds that the sentence names", () => {
    expect(settingsOf("Document exported functions and classes with JSDoc.")).toMatchObject([
      { options: { kinds: ["functions", "classes"] } }
    ])
  })
})

describe("force", () => {
  it.each([
    ["Never use enums.", "order"],
    ["Use named exports.", "order"],
    ["Imports use the `.js` extension.", "order"],
    ["Files must stay under 300 lines.", "order"],
    ["The planner must not import `zod`.", "inferred"],
    ["Keep files under 300 lines.", "convention"],
    ["## Style\n\n- kebab-case file names", "convention"],
    ["## Prefer unions\n\nUse unions instead of enums.", "convention"],
    ["Treat the source and its colocated tests as the truth.", "convention"],
    ["### Avoid `any`\n\n- Use `unknown` instead of `any`", "advice"],
    ["## Things to avoid\n\n- Never use enums", "advice"],
    ["Never use `any` to silence the compiler.", "advice"],
    ["Do not add obsolete, unused enums.", "tentative"],
    ["No default exports for design system components.", "tentative"],
    ["Use `type` (not `interface`) so it can become a union.", "description"],
    ["No console noise.", "tentative"],
    ["Never use dynamic imports in type positions.", "tentative"],
    ["Use the `.js` extension in imports of local modules when loading them late.", "tentative"],
    ["Files like these have no default exports.", "description"],
    ["Use named exports and let each name tell the reader which part of the shop it serves.", "convention"],
    ["Never use `any` (enforced by ESLint).", "convention"],
    ["Never use `console.log` (sole exception: the progress bar).", "advice"],
    ["Use named exports, with occasional default exports.", "advice"],
    ["Use kebab-case for file names (a component's file may match its name).", "advice"],
    ["Prefer annotations - write those rather than type assertions.", "advice"],
    ["Prefer static imports over dynamic imports when no cycle exists.", "advice"],
    ["Always prefer named exports.", "advice"],
    ["Avoid mixins, and never use enums.", "order"],
    ["Tests live in `test/`.", "description"],
    ["## Project layout\n\n- kebab-case file names", "description"],
    ["| Task | Where |\n|---|---|\n| Unit tests | `test/` |", "description"]
  ])("%j is %s", (text, force) => expect(settingsOf(text)).toMatchObject([{ force }]))

  it("keeps an exception with its own rule", () => {
    expect(settingsOf("No enums, no `console` outside tests.")).toMatchObject([
      { id: "no-console", except: tests },
      { id: "no-enum", except: [], force: "order" }
    ])
  })

  it.each([
    ["`src/` (outside `src/features/`) must not import `zod`.", ["src/features/**"]],
    ["Never use `any` (relaxed in `*.spec.ts`).", ["*.spec.ts"]]
  ])("takes the exception in %j", (text, except) => expect(settingsOf(text)).toMatchObject([{ except }]))

  it("lets a description yield to an order", () => {
    expect(settingsOf("Tests live in `test/`.\n\nAlways colocate tests.")).toMatchObject([
      { options: { style: "colocated" } }
    ])
  })
})

describe("a default rule", () => {
  const defaultOf = (text: string) => {
    const { lifted, settings } = read(text)
    return resolveSettings(settings, undefined, lifted).filter(({ id }) => id === "no-change-comments")
  }

  it("gives way where a document asks for the opposite", () => {
    expect(defaultOf("Each regression test must have a comment on its root cause.")).toMatchObject([{ except: tests }])
    expect(defaultOf("Historical comments are fine.")).toEqual([])
  })

  it("stays where the document only warns of that", () => {
    expect(defaultOf("Never add a comment on the behaviour before and after a fix.")).toMatchObject([{ except: [] }])
  })
})
