import { testRule } from "../../../test/rule-tester.ts"
import { noAny } from "./no-any.ts"
import { noEnum } from "./no-enum.ts"
import { noNonNullAssertion } from "./no-non-null-assertion.ts"
import { noTsIgnore } from "./no-ts-ignore.ts"
import { noTypeAssertion } from "./no-type-assertion.ts"

const twin = "@typescript-eslint/no-explicit-any"

testRule(noAny, {
  valid: [
    'let any: "any"',
    `let a: any // eslint-disable-line ${twin}`,
    `/* eslint-disable ${twin} */\n\nlet a: any`,
    "// biome-ignore lint/suspicious/noExplicitAny: from outside\nlet a: any"
  ],
  invalid: [
    { code: "abstract class A<T = any> { abstract m(...a: any[]): void; [key: string]: any }", count: 3 },
    "/* eslint-disable */\nlet a: any",
    "// eslint-disable-next-line eqeqeq -- not no-explicit-any\nlet a: any",
    { code: `// eslint-disable-next-line ${twin}\nlet a: any\nlet b: any`, contextLines: [2] },
    `/* eslint-disable ${twin} */\nlet a: any\n/* eslint-enable */\nlet b: any`,
    { code: "let a: any", base: { "src/example.ts": "let a: unknown" } }
  ]
})

testRule(noNonNullAssertion, {
  valid: ["class A { a!: string }\nlet b!: number", "a != b; a !== b; !!a"],
  invalid: ["a?.b!.c", "a! = 1", "f()\t!", "a[0]!++", { code: "a!!", count: 2 }]
})

testRule(noTypeAssertion, {
  valid: ['import { a as b } from "a"', "<const>[1]", "a as unknown"],
  invalid: ["<User>a", "a as any", "a as any as User"]
})

testRule(noTsIgnore, {
  valid: ['const a = "// @ts-ignore"', "start()\n// @ts-nocheck", "/* @ts-ignore\n */\nstart()"],
  invalid: [
    "// @ts-nocheck\nstart()",
    "/** Why.\n * @ts-ignore */\nstart()",
    { code: "<p>{/* @ts-ignore */}</p>", path: "a.tsx" }
  ]
})

testRule(noEnum, {
  valid: ["declare namespace Host { enum A {} }", { code: "export enum A {}", path: "host.d.ts" }],
  invalid: ["export const enum A {}"]
})
