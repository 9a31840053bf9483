import { describe, expect, it } from "vitest"
import { parseScript } from "../../source/script/parse.ts"
import type { Script } from "../../source/script/script.ts"
import { apiOf, enclosingGenerator, localNameOf } from "./effect-api.ts"

/** The script, and the argument of its call of `probe`. */
const probed = (code: string) => {
  const script = parseScript("a.ts", code) as Script
  const call: any = script.nodes.find((node: any) => node.callee?.name === "probe")
  return [script, call.arguments[0]] as const
}

describe("apiOf", () => {
  it.each([
    ['import { Effect } from "effect"; probe(Effect.gen)', "Effect.gen"],
    ['import { Effect as Fx } from "effect"; probe(Fx["gen"])', "Effect.gen"],
    ['import * as Fx from "effect/Effect"; probe(Fx.gen)', "Effect.gen"],
    ['import * as All from "effect"; probe(All.Effect.gen)', "Effect.gen"],
    ['import { gen as run } from "effect/Effect"; probe(run)', "Effect.gen"],
    ['import { Effect } from "npm:effect@3.22.0"; probe(Effect.gen)', "Effect.gen"],
    ['import { Effect } from "effect"; const Fx = Effect; const { gen: run } = Fx; probe(run)', "Effect.gen"],
    ['const { Effect } = require("effect"); probe(Effect.gen)', "Effect.gen"],
    ['import { TestClock } from "effect/testing"; probe(TestClock.adjust)', "TestClock.adjust"],
    ['import * as Client from "effect/unstable/http/HttpClient"; probe(Client.get)', "HttpClient.get"],
    ['import { Command } from "@effect/platform"; probe(Command.make)', "Command.make"],
    ['import { Effect } from "effector"; probe(Effect.gen)', undefined],
    ['import { Effect } from "./effect"; probe(Effect.gen)', undefined],
    ['import { Effect } from "effect"; const f = (Effect) => probe(Effect.gen)', undefined],
    ['import { Effect } from "effect"; const Fx = Effect; const f = (Fx) => probe(Fx.gen)', undefined]
  ])("reads %s", (code, api) => expect(apiOf(...probed(code))).toBe(api))
})

describe("enclosingGenerator", () => {
  it.each([
    ["Effect.gen(function* () { probe(1) })", true],
    ["Effect.gen(this, function* () { if (a) probe(1) })", true],
    ['Effect.fn("a")(function* () { probe(1) }, Effect.orDie)', true],
    ["Effect.fnUntraced(function* () { probe(1) })", true],
    ["Effect.fn(function* (a = probe(1)) {})", false],
    ["Effect.gen(function* () { items.map(() => probe(1)) })", false],
    ["Effect.gen(function* () { class A { b = probe(1) } })", false],
    ["Option.gen(function* () { probe(1) })", false],
    ["function* saga() { probe(1) }", false]
  ])("reads %s", (code, found) =>
    expect(enclosingGenerator(...probed(`import { Effect, Option } from "effect"\n${code}`)) !== undefined).toBe(found)
  )
})

describe("localNameOf", () => {
  it.each([
    ['import * as Fx from "effect/Effect"; probe(1)', "Fx"],
    ['import * as All from "effect"; probe(1)', "All.Effect"],
    ['import type { Effect } from "effect"; probe(1)', undefined],
    ['import { gen } from "effect/Effect"; probe(1)', undefined],
    ['import { Effect } from "effect"; const f = (Effect) => probe(1)', undefined]
  ])("reads %s", (code, name) => {
    const [script, node] = probed(code)
    expect(localNameOf(script, "Effect", node)).toBe(name)
  })
})
