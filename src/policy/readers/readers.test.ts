import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import { readDocuments } from "../../../test/read-documents.ts"
import { memoryStore } from "../../source/file-store.ts"

const tree = {
  "package.json": JSON.stringify({ dependencies: { pg: "8", ramda: "0" } }),
  "src/db/pool.ts": "",
  "src/domain/cart.ts": "",
  "src/api/routes.ts": "",
  "src/components/cart.tsx": "",
  "prisma/schema.prisma": "",
  "prisma/migrations/0001_carts/migration.sql": ""
}
const settingsOf = (text: string, more = {}) =>
  Effect.runSync(readDocuments(memoryStore({ ...tree, ...more, "AGENTS.md": text }), [])).settings

describe("rules filled from a sentence", () => {
  it.each([
    ["Never call `Date.now()`.", { id: "restricted-calls", options: { calls: ["Date.now"] } }],
    ["Use `<Picture>` instead of `<img>`.", { id: "restricted-names", options: { names: ["<img>"] } }],
    ["Do not use `ramda`.", { id: "restricted-imports", options: { modules: ["ramda"] } }],
    [
      "Only `src/db` may import `pg`.",
      { id: "restricted-imports", options: { modules: ["pg"] }, except: ["src/db/**"] }
    ],
    [
      "`domain/` imports nothing from `api/`.",
      { id: "restricted-imports", options: { modules: ["src/api/**"] }, files: ["src/domain/**"] }
    ],
    ["`domain/` imports nothing (no `pg`, no `ramda`).", { id: "restricted-imports", files: ["src/domain/**"] }],
    ["**Rich** fields (pages, posts) use `cleanHtml()` instead of `cleanText()`.", { force: "description" }],
    ["Service must not import `pg`.", { force: "description" }],
    ["Never use `<img>`.", { id: "restricted-names", severity: "warning" }],
    ["Use Vitest.", { id: "preferred-library", options: { use: ["vitest"] }, severity: "warning" }],
    ["Components go in `src/components/`.", { id: "file-placement", options: { paths: ["src/components/**"] } }],
    ["Hooks: `use-*.ts`", { id: "file-placement", options: { kind: "hooks", paths: ["use-*.ts*"] } }],
    ["Never edit an applied migration.", { id: "protected-files", severity: "warning" }],
    ["A schema change needs a migration.", { id: "requires-change", options: { when: ["prisma/schema.prisma"] } }]
  ])("%j", (text, setting) => expect(settingsOf(text)).toMatchObject([setting]))

  it.each([
    "Never run `rm -rf`.",
    "Never call `save()` with a loop.",
    "Remove `legacyTotal()` when you see it.",
    "Never call `pipe` from `ramda`.",
    "| Service | Needed |\n|---|---|\n| `pg` | No, a file will do |",
    "Compute it up front rather than using `useEffect` + `setValue`.",
    "Store ids as text, not UUID.",
    "Never add to `task.tagIds`.",
    "Keep `room` out of dependency arrays - use `room.id` only, not `room.state`.",
    "Do not use em dashes in docs.",
    "The release tool works by parsing the history, looking for Conventional Commit messages.",
    "Often caused by using wrong names (e.g., `id` instead of `objectId`).",
    "# Guide\n\n## Talking to maintainers\n\nNo em dashes.",
    "Do not use `extends`.",
    "Use Vitest or use Jest.",
    "Components go in `src/missing/`.",
    "Edit the existing migration."
  ])("%j states none", (text) => expect(settingsOf(text)).toEqual([]))

  it("reads a sentence that opens with a long code span", () =>
    expect(settingsOf(`\`${"a".repeat(120)}\` is slow, so never call \`Date.now()\`.`)).toHaveLength(1))
})

describe("a scope", () => {
  it("is not the file that defines something", () =>
    expect(settingsOf("Use the path alias defined in `tsconfig.json`.", { "tsconfig.json": "{}" })).toMatchObject([
      { id: "import-alias", files: [] }
    ]))

  it.each([
    ["infra/main.tf", []],
    ["infra/README.md", ["no-enum"]],
    ["infra/main.ts", ["no-enum"]]
  ])("that holds only %s keeps %j", (path, ids) =>
    expect(settingsOf("No enums in `infra/`.", { [path]: "" }).map(({ id }) => id)).toEqual(ids)
  )
})

describe("a linked document", () => {
  const linked = { "docs/style.md": "Never use enums." }

  it("is read when it is named as the style guide", () =>
    expect(settingsOf("See docs/style.md for our conventions.", linked)).toMatchObject([
      { id: "no-enum", source: { path: "docs/style.md" } }
    ]))

  it.each(["See docs/style.md for more.", "See docs/style.md for the documentation style guide."])(
    "is not read after %j",
    (text) => expect(settingsOf(text, linked)).toEqual([])
  )
})
