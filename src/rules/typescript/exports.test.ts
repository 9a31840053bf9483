import { testRule } from "../../../test/rule-tester.ts"
import { explicitReturnTypes } from "./explicit-return-types.ts"
import { jsdocOnExports } from "./jsdoc-on-exports.ts"
import { noBarrelFiles } from "./no-barrel-files.ts"
import { noDefaultExport } from "./no-default-export.ts"

const code = "export default value"

testRule(noDefaultExport, {
  valid: [
    ...`eslint.config.mjs .storybook/main.ts src/card.stories.tsx pages/about.tsx src/middleware.ts src/resize.worker.ts
      db/migrations/001.ts test/fixtures/shop.ts .evals/answer.tsx assets.d.ts`
      .split(/\s+/)
      .map((path) => ({ code, path })),
    { code, path: "src/index.ts", files: { "wrangler.toml": "" } },
    { code, files: { "package.json": '{ "dependencies": { "awilix": "12" } }' } },
    "export default defineEventHandler(handle)",
    "const checks = { meta, rules }\nexport default checks",
    ...["./cart", "./cart/index.tsx", "@/cart"].map((from) => ({
      code,
      path: "src/cart/index.tsx",
      files: { "src/tabs.tsx": `const Cart = lazy(() => import("${from}"))` }
    })),
    "export default async function orders(app: FastifyInstance) {}",
    { code: "export default { meta, rules }", path: "tools/lint/index.ts" },
    "export default { fetch() {} } satisfies Handler",
    'import { Plugin } from "obsidian"\nexport default class extends Plugin {}',
    'export { default as card } from "./card.ts"'
  ],
  invalid: [
    { code, path: "app/widgets/card.tsx" },
    { code, path: "src/mini-cart.tsx", files: { "src/App.tsx": 'const Cart = lazy(() => import("./cart"))' } },
    'export { default } from "./card.ts"',
    "export default function f(a: 1): 1\nexport default function f(a) { return a }"
  ]
})

const barrel = 'export * from "./a.ts"\nexport * from "./b.ts"'

testRule(noBarrelFiles, {
  valid: [
    { code: barrel, path: "src/shape/__.ts" },
    { code: barrel, path: "packages/ui/src/index.ts", files: { "packages/ui/package.json": "{}" } },
    {
      code: barrel,
      path: "src/react/index.ts",
      files: { "package.json": '{ "exports": { "./react": "./dist/react.js" } }' }
    },
    { code: `${barrel}\nexport const c = 1`, path: "src/ui/index.ts" },
    { code: 'export * from "a"\nexport * from "b"', path: "src/deps.ts" },
    { code: `export * from "./c.ts"\n${barrel}`, path: "src/ui/index.ts", base: { "src/ui/index.ts": barrel } }
  ],
  invalid: [
    { code: `"use client"\n${barrel}`, path: "src/all.ts", files: { "package.json": '{ "main": "dist/index.js" }' } }
  ]
})

testRule(explicitReturnTypes, {
  valid: [
    "function local() {}\nexport const items = list.map((item) => item)",
    "export function f(a: 1): 1\nexport function f(a) { return a }",
    "export const add = (a: number) => (b: number): number => a + b",
    "export const pair = () => [1, 2] as const",
    "export class A { constructor() {} set a(v) {} private b() {} #c() {} m(a: 1): 1; m(a) { return a } }",
    { code: "export function f() {}", path: "a.js" }
  ],
  invalid: [
    "function f() {}\nexport { f }",
    "export default () => 1",
    { code: "export class A { get a() { return 1 } b = () => 1 }", count: 2 },
    { code: "class A { #a() {} }", options: { scope: "all" } }
  ]
})

testRule(jsdocOnExports, {
  valid: [
    "/** A. */\n// prettier-ignore\nexport const a = 1",
    "/** A. */\nexport const A = schema()\nexport type A = typeof A.Type",
    "/** A. */\n@sealed\nexport class A {}",
    "@sealed\n/** A. */\nexport class A {}",
    "const a = 1\nexport {\n  /** A. */\n  a\n}",
    'export { a } from "./a.ts"'
  ],
  invalid: [
    "/** */\nexport const a = 1",
    "/** A. */\nconst a = 1\nexport const b = a",
    "function f() {}\nexport default f",
    "export function f(a: 1): 1\nexport function f(a) { return a }"
  ]
})
