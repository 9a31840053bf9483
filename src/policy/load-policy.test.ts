import { it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import { expect } from "vitest"
import { builtInRules } from "../rules/registry.ts"
import { memoryStore } from "../source/file-store.ts"
import { activeRulesOf, loadPolicy } from "./load-policy.ts"

const load = (config: string, files = {}) => loadPolicy(memoryStore({ ".github/bylaws.yml": config, ...files }))
const faultsOf = (config: string) =>
  Effect.map(Effect.flip(load(config)), ({ message }) =>
    message
      .split("\n")
      .slice(1)
      .map((line) => line.replace("  .github/bylaws.yml:", ""))
  )
const settingsOf = (id: string, config: string, files = {}) =>
  Effect.map(load(config, files), ({ policy }) => policy.settings.filter((setting) => setting.id === id))

const agents = { "AGENTS.md": "- Always use kebab-case filenames.\n" }

it.effect("warns of four rules when nothing is set", () =>
  Effect.gen(function* () {
    const { policy } = yield* load("# nothing yet\nrules:\n")
    expect(policy.settings.map(({ id, severity }) => `${id} ${severity}`)).toEqual([
      "no-change-comments warning",
      "description-current warning",
      "policy-changed warning",
      "unused-suppression warning"
    ])
  })
)

it.effect("lets the config outrank a document, keeping what it does not set", () =>
  Effect.gen(function* () {
    const [lowered] = yield* settingsOf("filename-case", "rules: { filename-case: warning }", agents)
    expect(lowered).toMatchObject({
      severity: "warning",
      options: { style: "kebab" },
      source: { path: "AGENTS.md", line: 1 }
    })
    const [overruled] = yield* settingsOf("filename-case", "rules: { filename-case: { style: snake } }", agents)
    expect(overruled).toMatchObject({ severity: "error", options: { style: "snake" }, source: undefined })
    expect(yield* settingsOf("filename-case", "rules: { filename-case: off }", agents)).toEqual([])
    expect(yield* settingsOf("filename-case", "documents: false", agents)).toEqual([])
  })
)

it.effect("sets a rule once for each scope in a list", () =>
  Effect.gen(function* () {
    const settings = yield* settingsOf(
      "filename-case",
      "rules:\n  filename-case:\n    - { style: pascal, files: [ui/] }\n    - { style: kebab, except: [ui/] }"
    )
    expect(settings).toMatchObject([
      { options: { style: "pascal" }, files: ["ui/"] },
      { options: { style: "kebab" }, except: ["ui/"] }
    ])
  })
)

it.effect("switches on a preset's rules and no others", () =>
  Effect.gen(function* () {
    const ids = (yield* activeRulesOf(yield* load("presets: [adt]")))
      .map(({ rule }) => rule.id)
      .filter((id) => id.includes("/"))
    expect(ids.toSorted()).toEqual(["adt/imports", "adt/layout", "adt/qualified-tag", "adt/use-make"])
  })
)

it.effect("accepts every rule with nothing but a severity", () =>
  Effect.gen(function* () {
    const config = `rules:\n${[...builtInRules.keys()].map((id) => `  ${id}: { severity: error }`).join("\n")}`
    expect(yield* activeRulesOf(yield* load(config))).toHaveLength(builtInRules.size)
  })
)

it.effect("lists every error with its line and the nearest spelling", () =>
  Effect.gen(function* () {
    const config = [
      "presets: [efect]",
      "ignor: []",
      "tools: { lint: 3 }",
      "rules:",
      "  no-consol: error",
      "  no-any: warn",
      "  filename-case:",
      "    style: kebab-case",
      "    file: [src]",
      "    except: src",
      "  max-lines: { max: -1 }",
      "custom:",
      "  - id: no-sleep"
    ]
    expect(yield* faultsOf(config.join("\n"))).toEqual([
      '1: presets[0] cannot be "efect". Did you mean effect?',
      "2: ignor is not a known key. Did you mean ignore?",
      "3: tools.lint must be text, or false, not 3",
      "5: rules.no-consol is not a known rule. Did you mean no-console?",
      '6: rules.no-any cannot be "warn". Did you mean warning?',
      '8: rules.filename-case.style cannot be "kebab-case". Did you mean kebab?',
      "9: rules.filename-case.file is not a known key. Did you mean files?",
      '10: rules.filename-case.except must be a list, such as [a, b], not "src"',
      "11: rules.max-lines.max must be a positive number, not -1",
      "13: custom[0].message is required"
    ])
  })
)

it.effect.each([
  ["- a", "1: the config must be a map"],
  ["rules:\n\tno-any: error", "2: this line is indented with a tab"],
  ["rules: {}\nrules: {}", "2: Map keys must be unique"],
  ["rules: {}\nignore: [*.ts]", "2: *.ts starts with *"],
  ["ignore: [“a/**”]", "1: this line has the curly quote"],
  ["rules:\n\u00a0\u00a0no-any: error", "2: this line has a no-break"],
  ["custom: [{ id: a, message: b }]", "needs either a selector or a regex"],
  ["custom: [{ id: no-any, message: b, regex: c }]", "no-any is already taken"],
  ["custom: [{ id: a, message: b, selector: 'Call[' }]", "custom[0].selector is not valid"],
  ["custom: [{ id: a, message: b, regex: '(?=a)' }]", "custom[0].regex is not valid"],
  ["custom: [{ id: a, message: b, regex: a, replacement: $1 }]", "names a group that it does not have"],
  ["custom: [{ id: a, message: b, regex: x, valid: [x] }]", "custom[0].valid[0] is meant to be valid"],
  [
    "custom: [{ id: a, message: b, selector: NewExpression, invalid: ['f()'] }]",
    "custom[0].invalid[0] is meant to be invalid"
  ]
] as const)("names the cause in %j", ([config, cause]) =>
  Effect.map(faultsOf(config), (faults) => expect(faults.join("\n")).toContain(cause))
)

it.effect("refuses a config past the size limit, and a document that is not there", () =>
  Effect.gen(function* () {
    expect((yield* Effect.flip(load("#".repeat(300_000)))).message).toContain("larger than the limit of 256 KiB")
    expect((yield* Effect.flip(load("documents: [docs/style.md]"))).message).toContain("does not have: docs/style.md")
  })
)

it("answers any config with a policy or a config error", async () => {
  const pieces = [
    "rules:",
    "custom:",
    "tools:",
    "ignore:",
    "\n",
    "\n  ",
    " - ",
    " no-any: ",
    " files: ",
    "[",
    "]",
    "{",
    "}",
    "*a",
    "&a ",
    "off",
    "null",
    "1",
    '"',
    "__proto__: ",
    "? ",
    "!!set "
  ]
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces)), async (parts) => {
      const outcome = await Effect.runPromise(
        Effect.match(Effect.flatMap(load(parts.join("")), activeRulesOf), {
          onFailure: ({ _tag }) => _tag,
          onSuccess: () => "loaded"
        })
      )
      expect(["ConfigError", "loaded"]).toContain(outcome)
    }),
    { seed: 7, numRuns: 400 }
  )
})
