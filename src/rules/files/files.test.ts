import { testRule } from "../../../test/rule-tester.ts"
import { filenameCase } from "./filename-case.ts"
import { maxLines } from "./max-lines.ts"
import { packageManager } from "./package-manager.ts"
import { protectedFiles } from "./protected-files.ts"
import { requiresChange } from "./requires-change.ts"
import { testLocation } from "./test-location.ts"
import { tsconfigStrict } from "./tsconfig-strict.ts"

const named = (path: string, style = "kebab") => ({ path, code: "\n", options: { style } })

testRule(filenameCase, {
  valid: [
    ...[
      "src/_.ts",
      "src/__.ts",
      "README.md",
      "docs/CODE_OF_CONDUCT.md",
      ".eslintRc.js",
      "app/_app.tsx",
      "app/$userId.tsx"
    ].map((path) => named(path)),
    ...[
      "app/+page.svelte",
      "i18n/pt-BR.ts",
      "tools/load_data.py",
      "src/Main.java",
      "Dockerfile",
      "src/日本語.ts",
      "db/0004_add_users.ts"
    ].map((path) => named(path)),
    named("src/index.ts", "pascal"),
    named("src/useCart.test.tsx", "pascal"),
    named("vite-env.d.ts", "camel"),
    named("docs/getting-started.md", "camel"),
    { path: "src/OldName.test.ts", code: "\n", files: { "src/OldName.ts": "" } },
    { path: "src/OldName.ts", code: "edited()\n", base: { "src/OldName.ts": "" } }
  ],
  invalid: [
    { ...named("src/HTTPClient.test.ts"), message: "`http-client.test.ts`" },
    { ...named("src/_userIDs.ts"), message: "`_user-ids.ts`" },
    { ...named("docs/My Notes.md"), message: "`my-notes.md`" },
    { ...named("src/ÜberSicht.ts"), message: "`über-sicht.ts`" },
    { ...named("src/price_list.tsx", "pascal"), message: "`PriceList.tsx`" },
    { ...named("tools/loadData.py", "snake"), message: "`load_data.py`" }
  ]
})

testRule(testLocation, {
  valid: [
    { path: "test/integration/cart.test.ts", code: "\n", files: { "src/cart.ts": "" } },
    { path: "test/journeys.test.ts", code: "\n", files: { "src/cart.ts": "" } },
    { path: "src/__tests__/cart.test.ts", code: "\n", files: { "src/cart.ts": "" } },
    { path: "packages/a/test/cart.test.ts", code: "\n", files: { "packages/b/src/cart.ts": "" } },
    named("packages/a/test/deep/cart.test.ts", "separate"),
    named("e2e-tests/cart.spec.ts", "separate")
  ],
  invalid: [
    {
      path: "packages/a/tests/cart.spec.ts",
      code: "\n",
      files: { "packages/a/src/cart.tsx": "" },
      message: "`packages/a/src/cart.spec.ts`"
    }
  ]
})

const options = { name: "pnpm" }
const scripts = (script: string) => ({
  path: "package.json",
  code: JSON.stringify({ description: "npm install it", scripts: { a: script } }),
  options
})
const workflow = (steps: string) => ({
  path: ".github/workflows/ci.yml",
  code: `jobs:\n  a:\n    steps:\n${steps}\n`,
  options
})

testRule(packageManager, {
  valid: [
    ...[
      "npx tsc",
      "bun run ./build.ts",
      "bun run build.ts",
      "npm-run-all a b",
      "cd docs && npm ci",
      "echo run; npm view x"
    ].map(scripts),
    workflow("      - run: npm install -g pnpm"),
    workflow("      - run: npm i -gf pnpm"),
    { path: "package.json", code: '{ "scripts": { "test:bun": "bun run build" } }', options },
    { ...scripts("npm run build"), options: {}, files: { "bun.lock": "{}", "package-lock.json": "{}" } },
    workflow('      - run: npm install "shop@$VERSION"'),
    workflow("      - uses: oven-sh/setup-bun@v2\n      - run: bun install"),
    { ...scripts("yarn build"), path: "upstream/packages/a/package.json", files: { "upstream/yarn.lock": "" } },
    { path: ".reference/shop/yarn.lock", code: "\n", options },
    workflow("      - run: npm ci\n        working-directory: consumer"),
    workflow("      - working-directory: consumer\n        run: npm ci"),
    workflow("      - name: npm ci\n        run: pnpm i\n        with:\n          hint: |\n            npm ci"),
    workflow('      - run: |\n          # npm ci\n          echo "npm install shop"'),
    { ...workflow("      - run: npm ci"), files: { "docs/package-lock.json": "{}" } },
    { path: "test/fixtures/app/yarn.lock", code: "\n", options }
  ],
  invalid: [
    scripts("tsc && yarn build"),
    workflow("      - run: npm ci"),
    workflow("      - run: ls\n        working-directory: consumer\n      - run: npm ci"),
    { ...workflow("      - run: npm ci\n        working-directory: ./web"), files: { "web/package.json": "{}" } },
    workflow("      - run: |\n          pnpm i\n\n          bun run test"),
    { path: "package-lock.json", code: "{}", files: { "bun.lock": "{}" }, message: "`bun install`" }
  ]
})

const tsconfig = (compilerOptions: object, parent?: string) =>
  `// a comment\n${JSON.stringify({ extends: parent, compilerOptions })}`
const edit = (before: string, after: string, files = {}) => ({
  path: "app/tsconfig.json",
  code: after,
  base: { "app/tsconfig.json": before },
  files
})
const strictBase = { "tsconfig.base.json": tsconfig({ strict: true }) }

testRule(tsconfigStrict, {
  valid: [
    edit(tsconfig({ strict: true }), tsconfig({}, "../tsconfig.base"), strictBase),
    edit(tsconfig({ strict: true }), tsconfig({}, "@tsconfig/strictest")),
    edit(tsconfig({ strict: true }), tsconfig({}), {
      "package.json": '{ "devDependencies": { "typescript": "^6.0.1" } }'
    }),
    edit(tsconfig({ strict: false }), tsconfig({ strict: false, target: "es2022" })),
    edit(tsconfig({ strict: true }), tsconfig({ strict: true, alwaysStrict: false })),
    edit(tsconfig({}), tsconfig({}, "./tsconfig.json"))
  ],
  invalid: [
    { ...edit(tsconfig({ strict: true }), tsconfig({})), message: "`strict`" },
    edit(tsconfig({}, "../tsconfig.base.json"), tsconfig({}), strictBase),
    {
      ...edit(
        tsconfig({}, "../tsconfig.base.json"),
        tsconfig({ noImplicitAny: false }, "../tsconfig.base.json"),
        strictBase
      ),
      message: "`noImplicitAny`"
    },
    edit(tsconfig({ noUncheckedIndexedAccess: true }), tsconfig({})),
    { path: "tsconfig.json", code: tsconfig({ strict: false }) }
  ]
})

testRule(maxLines, {
  valid: [
    { code: "a()\nb()\nc()\nd()\n", base: { "src/example.ts": "a()\nb()\nc()\n" }, options: { max: 2 } },
    { path: "README.md", code: "a\nb\nc\n", options: { max: 2 } }
  ],
  invalid: [
    { code: "a()\nb()\nc()", base: { "src/example.ts": "a()\nb()\n" }, options: { max: 2 }, message: "3 lines" }
  ]
})

const needsChangeset = { when: ["src/**"], then: [".changeset/*.md"] }

const manifest = (version: string, name = "shop") => JSON.stringify({ name, version }, null, 2)

testRule(requiresChange, {
  valid: [
    ...["src/a.test.ts", "src/README.md", "docs/a.ts"].map((path) => ({ path, code: "\n", options: needsChangeset })),
    {
      code: "\n",
      files: { "package.json": manifest("1.1.0") },
      base: { "package.json": manifest("1.0.0"), ".changeset/cart.md": "Add a cart" },
      options: needsChangeset
    }
  ],
  invalid: [{ code: "\n", base: { ".changeset/old.md": "deleting one is not writing one" }, options: needsChangeset }]
})

const protectedEdit = (path: string, manifestAfter: string) => ({
  path,
  code: "b",
  files: { "package.json": manifestAfter },
  base: { [path]: "a", "package.json": manifest("1.0.0") },
  options: { paths: [path] }
})

testRule(protectedFiles, {
  valid: [protectedEdit("CHANGELOG.md", manifest("1.1.0")), protectedEdit("yarn.lock", manifest("1.0.0", "store"))],
  invalid: [
    protectedEdit("CHANGELOG.md", manifest("1.0.0", "store")),
    protectedEdit("yarn.lock", manifest("1.0.0")),
    protectedEdit("LICENSE", manifest("1.1.0")),
    {
      path: "src/routes.gen.ts",
      code: "b",
      base: { "src/routes.gen.ts": "a" },
      options: { paths: ["*.gen.ts"] },
      message: "edits"
    },
    { base: { "migrations/001.sql": "a" }, options: { paths: ["migrations/"] }, message: "deletes" }
  ]
})
