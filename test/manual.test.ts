import Ajv from "ajv"
import * as Either from "effect/Either"
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, it } from "vitest"
import { parse } from "yaml"
import { parseArguments } from "../src/cli/arguments.ts"
import { help } from "../src/cli/help.ts"
import { starterConfig } from "../src/cli/starter-files.ts"
import { describeBytes, limits } from "../src/domain/limits.ts"
import { parseReport } from "../src/report/json.ts"
import { projectRoot, runProcess, TestRepository } from "./repository.ts"

const read = (path: string) => readFileSync(join(projectRoot, path), "utf8")
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(projectRoot, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))
]
const fences = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(([, text]) => text!)

it.each(pages)("%s links only to files that exist", (page) => {
  const targets = [
    ...read(page)
      .replace(/^```[^]*?^```|`[^`\n]*`/gm, "")
      .matchAll(/(?:\]\(|src=")(?!https?:|#)([^)#"]+)/g)
  ].map(([, target]) => target!)
  expect(targets.filter((target) => !existsSync(join(projectRoot, dirname(page), target)))).toEqual([])
})

const configs = [
  starterConfig,
  ...pages.flatMap((page) => fences(page, "yaml")).filter((text) => /^(?:rules|custom|tools):/m.test(text))
]
const fitsSchema = new Ajv({ strict: false }).compile(JSON.parse(read("bylaws.schema.json")))

it.each(configs)("loads the documented config %#, and so would an editor", async (config) => {
  const repository = TestRepository.create({ ".github/bylaws.yml": config, "docs/style.md": "" })
  expect(await repository.bylaws(["rules"])).toMatchObject({ status: 0, stderr: "" })
  expect(fitsSchema(parse(config)), JSON.stringify(fitsSchema.errors)).toBe(true)
})

it("has a JSON Schema that refuses a wrong key or option", () => {
  expect(
    [{ ignor: [] }, { rules: { "filename-case": { style: "dashes" } } }].map((config) => fitsSchema(config))
  ).toEqual([false, false])
})

it("lists the same flags in the manual and the help, and accepts each", () => {
  const flagsIn = (text: string) => [...new Set(text.match(/--[a-z-]{3,}/g))].sort()
  expect(flagsIn(/^\| Flag [^]*?\n\n/m.exec(read("docs/cli.md"))![0])).toEqual(flagsIn(help))
  for (const flag of flagsIn(help)) expect(JSON.stringify(parseArguments([flag]))).not.toContain("There is no flag")
})

it("shows a report that opens, and the limits in force", () => {
  const manual = read("docs/cli.md")
  expect(Either.getOrThrow(parseReport("example", fences("docs/cli.md", "json")[0]!)).findings).toHaveLength(1)
  for (const bytes of [limits.fileBytes, limits.toolOutputBytes, limits.configBytes])
    expect(manual).toContain(`| ${describeBytes(bytes)} |`)
})

it.skipIf(process.platform === "win32")(
  "stops a commit through the pre-commit hook's entry, and an agent through the stop hook",
  async () => {
    const repository = TestRepository.create({ "AGENTS.md": "- Never use `console.log`.\n" }).write({
      "a.ts": "console.log(1)\n"
    })
    repository.git("add", "a.ts")
    const [{ entry }] = parse(read(".pre-commit-hooks.yaml"))
    repository.write({ ".git/hooks/pre-commit": `#!/bin/sh\n${projectRoot}/${entry}\n` })
    await runProcess("chmod", ["+x", ".git/hooks/pre-commit"], { cwd: repository.root })
    const commit = await runProcess("git", ["commit", "-am", "Log"], { cwd: repository.root })
    expect([commit.status, commit.stderr]).toEqual([1, expect.stringContaining("no-console")])

    const hook = JSON.parse(fences("docs/cli.md", "json")[1]!).hooks.Stop[0].hooks[0].command.replace(
      "npx --no-install bylaws",
      `${projectRoot}/dist/cli.js`
    )
    const stop = (isSecond: boolean) =>
      runProcess("sh", ["-c", `echo '{"stop_hook_active":${isSecond}}' | (${hook})`], { cwd: repository.root })
    expect(await stop(false)).toMatchObject({ status: 2, stderr: expect.stringContaining("no-console") })
    expect((await stop(true)).status).toBe(0)
  }
)
