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
    ["Never call `flush()`.", { options: { calls: ["flush", ".flush"] }, severity: "warning" }],
    ["Never call `open()`.", { options: { calls: ["open"] } }],
    ["`fmt.Print*` calls are blocked by the linter.", { options: { calls: ["fmt.Print*"] } }],
    ["The `github.com/acme/errs` package is forbidden.", { options: { modules: ["github.com/acme/errs"] } }],
    ["Never use `Optional[X]`.", { options: { names: ["Optional"] }, force: "tentative" }],
    ["Never use `localStorage`.", { id: "restricted-names" }],
    ["Prefer `pg` over `ramda`.", { options: { modules: ["ramda"] } }],
    ["Uses the built-in `fetch`.", { id: "preferred-library", options: { use: ["fetch"] } }],
    ["`cart.spec.ts` tests `cart.ts`.", { options: { kind: "tests", paths: ["*.spec.*"] }, force: "description" }],
    ["# Guide\n\n## Database\n\nA schema change needs a migration.", { id: "requires-change" }],
    ["Use TypeScript everywhere across the backend.", { id: "forbidden-files", files: [] }],
    ["Branch names follow docs/branches.md:\n\n- `fix/<name>`", { id: "branch-name" }],
    [
      "Keep it short, in all of the code that the team writes and reviews; named exports; no more.",
      { id: "no-default-export" }
    ],
    ["Test runner: Vitest (moved from Jest)", { id: "preferred-library" }],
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
    "The store is a thin layer over `pg`.",
    "Never invoke `tsc` or `ramda` directly.",
    "## Naming\n\nWrite `totalOf()`, not `process()`.",
    "Add a name to `Effect.fn` for tracing.",
    "Never use barrel imports from `big-kit`.",
    "No cross-package relative imports.",
    "This is faster and avoids dynamic imports.",
    "Remove `console.log` only after the feature works.",
    "In GraphQL, don't add `!`.",
    "Add tests alongside code updates.",
    "Run one test with `npx vitest cart.spec.ts`.",
    "Tests have `.test.ts`, and browser checks `.spec.ts`.",
    "Remove comments that describe what is made plain by the change.",
    "Always update `CHANGELOG.md` for changes that users see.",
    "Add a changeset if the behaviour changes.",
    "The check runs no `unsafe`.",
    "`scan()` skips files that are never loaded with `require()`.",
    "The kit exports it as a named export.",
    "Named exports for helpers; default export for routes.",
    "State: Redux\n\nFor calls, use Zustand.",
    "Whoever looks at the failures of a nightly run will find the log beside `cart.spec.ts` and the other tests of that run.",
    "Use `npm run db`, not `pg`.",
    "Use Vitest or use Jest.",
    "Components go in `src/missing/`.",
    "Edit the existing migration."
  ])("%j states none", (text) => expect(settingsOf(text)).toEqual([]))

  it("reads a sentence that opens with a long code span", () =>
    expect(settingsOf(`\`${"a".repeat(120)}\` is slow, so never call \`Date.now()\`.`)).toHaveLength(1))
})

describe("a hint", () => {
  it("counts only where there is code that its rule reads", () => {
    expect(settingsOf("Catch specific exceptions.")).toEqual([])
    expect(settingsOf("Catch specific exceptions.", { "tool.py": "" })).toMatchObject([{ force: "description" }])
  })

  it("leaves the code to decide between two descriptions", () =>
    expect(
      settingsOf("Tests live next to the code.\n\nSlow tests (`tests/slow/`) take minutes.", { "a.test.ts": "" })
    ).toMatchObject([{ options: { style: "colocated" } }, { options: { style: "separate" } }]))
})

it("takes the layer that stands beside the one that its sentence allows", () =>
  expect(settingsOf("`api/` imports only `domain/`.", { "web/api/client.ts": "", "web/ui/app.ts": "" })).toMatchObject([
    { id: "restricted-imports", files: ["src/api/**"] }
  ]))

describe("a scope", () => {
  it("is no namesake in a hidden folder", () =>
    expect(settingsOf("Never edit `lib/`.", { ".agents/lib/a.md": "" })).toMatchObject([
      { options: { paths: ["lib/**"] } }
    ]))

  it("is the path in brackets after the name that opens an item", () =>
    expect(settingsOf("- Storage (`src/db/`): fast. No enums.")).toMatchObject([{ files: ["src/db/**"] }]))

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
