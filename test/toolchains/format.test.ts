import { execFileSync } from "node:child_process"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { projectRoot } from "../repository.ts"
import { branchOf, config, eslintConfig, manifest, review, textOf } from "../tool-projects.ts"

const installed = { from: import.meta.dirname }
const legacy = "export const old   = 1;\n\nexport const a = 1;\n"
const edited = "export const old   = 1;\n\nexport const a =   2;\n"
const plugin = join(import.meta.dirname, "node_modules/@dprint/typescript/plugin.wasm")

describe.concurrent("formatting", () => {
  it.each([
    ["prettier", { ".prettierrc": "{}\n" }, projectRoot],
    ["biome", { "biome.json": '{ "formatter": { "enabled": true } }' }, installed.from],
    ["oxfmt", { "package.json": manifest({ format: "oxfmt src" }) }, installed.from],
    ["dprint", { "dprint.json": JSON.stringify({ plugins: [plugin] }) }, installed.from]
  ])("suggests what %s does to the changed lines, and leaves the file alone", async (name, files, from) => {
    const path = "src/[id]/a b.ts"
    const repository = branchOf({ ...files, ...config({ lint: "off" }), [path]: legacy }, { from })
    const { findings, format, status } = await review(repository.write({ [path]: edited, "notes.xyz": "x" }))
    expect(findings).toMatchObject([
      { rule: `format/${name}`, severity: "warning", path, fix: { line: 3, endLine: 3, text: "export const a = 2;" } }
    ])
    expect([status, format.status, format.old.count, textOf(repository, path)]).toEqual([0, "passed", 1, edited])
  })

  it.each([
    ["the config", config({ format: "auto" })],
    ["a command", config({ format: "node -v && prettier --write src" })],
    ["a document", { "AGENTS.md": "- Always run `npm run format` before committing.\n" }]
  ])("is an error where %s requires it, within the script's files", async (_, files) => {
    const repository = branchOf({ "package.json": manifest({ format: 'prettier --write "src/**/*.ts"' }), ...files })
    const { findings, status } = await review(repository.write({ "src/a.ts": "let  a", "other.ts": "let  b\n" }))
    expect([status, findings]).toMatchObject([1, [{ path: "src/a.ts", severity: "error" }]])
    expect((await review(repository, ["--fix"])).status).toBe(0)
    expect(textOf(repository, "src/a.ts")).toBe("let a;\n")
  })

  it("blames the change for other lines and files that it puts out of shape", async () => {
    const repository = branchOf({ ".prettierrc": "{}\n", "a.ts": "run(1);\n" }).write({
      ".prettierrc": '{ "semi": false }\n'
    })
    expect((await review(repository)).places).toEqual(["format/prettier a.ts 1"])
  })

  it("is never passed when the formatter could not do its work", async () => {
    const broken = { ".prettierrc": '{ "plugins": ["absent-plugin"] }\n' }
    const { findings, format, status } = await review(branchOf(broken).write({ "a.ts": "run(1);\n" }))
    expect([status, format.status, findings[0].detail]).toEqual([
      0,
      "skipped",
      expect.stringContaining("absent-plugin")
    ])
    const missing = branchOf({ ".prettierrc": "{}\n", ...config({ format: "auto" }) }, { installed: false })
    expect((await review(missing.write({ "a.ts": "" }))).format.status).toBe("errored")
  })

  it.each([
    ["prettier --check src && eslint src", projectRoot],
    ["prettier -l src && eslint src", projectRoot],
    ["oxfmt --check src", installed.from],
    ["oxfmt --list-different src", installed.from]
  ])("reads the files that `%s` lists", async (lint, from) => {
    const files = { "package.json": manifest({ lint }), "eslint.config.js": eslintConfig, ...config({ format: "off" }) }
    const repository = branchOf({ ...files, "src/old.js": legacy }, { from })
    expect((await review(repository.write({ "notes.md": "Words.\n" }))).status).toBe(0)
    expect((await review(repository.write({ "src/new.js": legacy }))).places).toEqual(["lint/format src/new.js"])
  })
})

describe.concurrent("fixes", () => {
  it("pass through the formatter", async () => {
    const names = "loadCustomerAccount, CustomerAccountRecord"
    const code = `import { ${names} } from "./customer-account";\n\nexport const a: CustomerAccountRecord = loadCustomerAccount();\n`
    const repository = branchOf({ ".prettierrc": "{}\n", ...config({}, { rules: { "type-imports": "error" } }) })
    const { all } = await review(repository.write({ "a.ts": code.replace("./customer-account", "./customer-acc") }))
    expect(all).toMatchObject([
      {
        rule: "type-imports",
        fix: { line: 1, endLine: 1, text: expect.stringContaining("\n  type CustomerAccountRecord,\n") }
      }
    ])
    await review(repository, ["--fix"])
    const prettier = join(projectRoot, "node_modules/prettier/bin/prettier.cjs")
    expect(execFileSync(process.execPath, [prettier, "a.ts"], { cwd: repository.root }).toString()).toBe(
      textOf(repository, "a.ts")
    )
  })

  it("are offered for Biome where it calls them safe", async () => {
    const repository = branchOf({ "biome.json": "{}" }, installed)
    const { findings } = await review(
      repository.write({ "a.ts": "let a = 1;\nexport const b = (c: number) => c == a;\n" })
    )
    expect(findings.map(({ fix, rule }: any) => [rule, fix?.text])).toEqual([
      ["lint/style/useConst", "const a = 1;"],
      ["lint/suspicious/noDoubleEquals", undefined]
    ])
  })
})
