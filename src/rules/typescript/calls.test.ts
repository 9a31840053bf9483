import { testRule } from "../../../test/rule-tester.ts"
import { noConsole } from "./no-console.ts"
import { noFocusedTests } from "./no-focused-tests.ts"
import { noProcessEnv } from "./no-process-env.ts"
import { restrictedCalls } from "./restricted-calls.ts"

const inGenerator = (body: string) => `import * as Fx from "effect/Effect"\nFx.gen(function* () { ${body} })`

testRule(noConsole, {
  valid: [
    'import console from "./printer.ts"\nconsole.log(1)',
    "function f() { console.log(1); var console }",
    'const text = "console.log(1)"; host.console.log(text)',
    "// eslint-disable-next-line no-alert, no-console -- the banner\nconsole.log(1)",
    { code: "console.error = spy\nexpect(console.error).toHaveBeenCalled()", path: "a.test.ts" }
  ],
  invalid: [
    "promise.catch(console.error)",
    "console[level](1)",
    "{ const console = fake }\nclass A { @log() m(@arg a) { console?.log(a) } }",
    ...[
      "return console.log(1)",
      "ok && console.log(1)",
      "items.forEach(() => { console.log(1) })",
      'console.log("%s", a)',
      "console.log()",
      "console.table(a)",
      "(console.log)(1)",
      "const Fx = 1; console.log(1)"
    ].map(inGenerator),
    "function* numbers() { console.log(1) }",
    { code: inGenerator("if (a) console.error(a, b)"), fixed: inGenerator("if (a) yield* Fx.logError(a, b)") }
  ]
})

const banning = (code: string, ...calls: Array<string>) => ({ code, options: { calls } })

testRule(restrictedCalls, {
  valid: [
    banning('import { fetch } from "./http.ts"\nfetch(url)', "fetch"),
    banning("const JSON = json5\nJSON.parse(a)", "JSON.parse"),
    banning("Date()", "new Date"),
    banning("forEach(a)", ".forEach"),
    banning("use(JSON.parse)", "JSON.parse")
  ],
  invalid: [
    banning("globalThis.fetch?.(url)", "fetch()"),
    banning('JSON["parse"](a)', "JSON.parse"),
    banning("new Date()", "new Date"),
    banning("list().forEach(f)", "*.forEach"),
    banning("this.db.query(a)", "db.query"),
    banning('import * as Fx from "effect/Effect"\nFx.runSync(a)', "Effect.run*"),
    banning('import { Effect as E } from "effect"\nE.runSync(a)', "Effect.runSync"),
    banning('import { readFile as read } from "node:fs/promises"\nread(a)', "fs.readFile"),
    banning('import process from "node:process"\nprocess.exit(1)', "process.exit")
  ]
})

testRule(noFocusedTests, {
  valid: [
    { code: "export const solo = (title, body) => describe.only(title, body)", path: "test/support/suites.ts" },
    "const test = { only() {} }\ntest.only(a, b)",
    "fit(points, 2)",
    'it("marks focus", () => collect(() => it.only("a", body)))',
    "const only = (name, body) => it.only(name, body)"
  ],
  invalid: [
    { code: 'test.describe.only("a", body)', fixed: 'test.describe("a", body)' },
    { code: 'it.only.each(rows)("a", body)', fixed: 'it.each(rows)("a", body)' },
    { code: 'layer(a)((it) => it.effect.only("a", body))', fixed: 'layer(a)((it) => it.effect("a", body))' },
    {
      code: 'import { it as check } from "vitest"\ncheck.only("a", body)',
      contextLines: [1],
      fixed: 'import { it as check } from "vitest"\ncheck("a", body)'
    },
    'const it = 1\nfit("a", () => {})'
  ]
})

testRule(noProcessEnv, {
  valid: [
    "const run = (process) => process.env.A",
    'process.env.TZ = "UTC"; delete process.env.TZ',
    'process.env.NODE_ENV === "test"',
    { code: "process.env.A", path: "scripts/release.ts" },
    { code: "process.env.A", path: "src/config/database.ts" }
  ],
  invalid: [
    "const { A } = process.env",
    "const { env } = process",
    "globalThis.process?.env[name]",
    'import p from "node:process"\np.env.A',
    { code: 'import { Effect } from "effect"\nprocess.env.A', message: "`Config`" }
  ]
})
