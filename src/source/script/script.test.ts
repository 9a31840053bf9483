import { expect, it } from "vitest"
import { parseScript } from "./parse.ts"
import { Script } from "./script.ts"

const scriptOf = (path: string, text: string): Script => {
  const parsed = parseScript(path, text)
  if (parsed instanceof Script) return parsed
  throw new Error(parsed.failure)
}

const identifiers = (script: Script, name: string) =>
  script.nodes.filter((node) => node.type === "Identifier").filter((node) => node.name === name)

it.each([
  ["a.ts", "export @sealed class A { @bound accessor a = probe }"],
  ["a.ts", "@Module() class A { @a().b m(@Inject() b = 1) { probe } constructor(@I private c: C) {} }"],
  [
    "a.ts",
    "abstract class A<in T> { abstract a: T; abstract accessor b: T; abstract m(a: T): void; static { probe } }"
  ],
  ["a.ts", "interface I { (a): 1; new (a): 1; m(a): 1 }\ntype M = { [K in keyof I]: `a${K}` | typeof probe }"],
  ["a.ts", "namespace A.B { enum E { a = probe } }\ndeclare module 'a'\ndeclare global { var b }\nimport c = A.B"],
  ["a.ts", "using a = <T>probe; for await (const b of a satisfies C) (b as D)!.e?.(class { #f = #f in this })"],
  ["a.mjs", "import source a from 'a'; import defer * as b from 'b'; import c from 'c' with { type: 'json' }; probe"],
  ["a.mjs", "import a from 'a' assert { type: 'json' }\nprobe"],
  ["a.js", "const a = <><B.C d:e={probe} {...f} /></>"],
  ["a.cjs", "#!/usr/bin/env node\nwith (a) { var package = 010 }\nif (probe) return"],
  ["a.d.ts", "export const a: typeof probe\nexport function f(a): void\nexport class A { m(a): void }"]
])("parses %s and analyses its scopes: %s", (path, text) => {
  const script = scriptOf(path, text)
  expect(script.scopes.scopes.length).toBeGreaterThan(1)
  expect(identifiers(script, "probe").map((node) => script.variableOf(node))).toEqual([undefined])
})

it("tells a function from its parameter of the same name", () => {
  const script = scriptOf("a.ts", "function a(a) { return a }")
  expect(identifiers(script, "a").map((node) => script.variableOf(node)?.defs[0]?.type)).toEqual([
    "FunctionName",
    "Parameter",
    "Parameter"
  ])
})

it("names the cause when a file does not parse", () => {
  expect(parseScript("a.ts", "@a const = (")).toEqual({ failure: expect.stringContaining("syntax error") })
  expect(parseScript("a.ts", "[".repeat(5000) + "]".repeat(5000))).toEqual({
    failure: expect.stringContaining("nested")
  })
})
