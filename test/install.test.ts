import { execSync } from "node:child_process"
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { describe, expect, it } from "vitest"
import { openSample } from "./github/sample.ts"
import { cleanEnv, dist, projectRoot, runProcess, temporaryFolder, TestRepository } from "./repository.ts"

const npm = (cwd: string, args: string) =>
  execSync(`npm ${args}`, { cwd, env: cleanEnv, encoding: "utf8", stdio: "pipe" }).trim()
const manifest = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"))

/** It needs the document reader, the config reader, the parser, and both engines of custom rules: every lazy chunk. */
const shop = () =>
  TestRepository.create({
    "package.json": '{ "private": true }',
    ".gitignore": "node_modules\npackage*.json\n",
    "AGENTS.md": "- Never use `console.log`.\n",
    ".github/bylaws.yml":
      "custom: [{ id: a, message: No., selector: NewExpression }, { id: b, message: No., regex: Date }]"
  }).write({ "a.ts": "console.log(new Date())\n" })
const rulesIn = (stdout: string) => JSON.parse(stdout).findings.map(({ rule }: any) => rule)
const expected = ["no-console", "a", "b"]

const published = () => {
  const copy = TestRepository.create()
  for (const name of ["package.json", "bylaws.schema.json", "LICENSE"])
    cpSync(join(projectRoot, name), join(copy.root, name))
  cpSync(dist, join(copy.root, "dist"), { recursive: true })
  copy.commit({})
  return copy.root
}

it.each([
  ["a tarball", (root: string) => join(root, npm(root, "pack --silent"))],
  ["a git URL", (root: string) => `git+${pathToFileURL(root)}`]
])("installs from %s, with no other package", (_, specifierOf) => {
  const { root } = shop()
  npm(root, `install --offline --no-audit --no-fund "${specifierOf(published())}"`)
  expect(readdirSync(join(root, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["bylaws"])
  expect(npm(root, "exec --offline -- bylaws --version")).toBe(manifest.version)
  expect(rulesIn(npm(root, "exec --offline -- bylaws --fail-on never --format json"))).toEqual(expected)
})

/** As a dependency, the `node` package would take the place of Node in every npm script, so it is installed apart. */
const nodeOf = (major: number) => {
  if (Number.parseInt(process.versions.node) === major) return process.execPath
  const folder = join(projectRoot, `node_modules/.cache/node-${major}`)
  const binary = join(folder, "node_modules/node/bin", process.platform === "win32" ? "node.exe" : "node")
  if (!existsSync(binary)) {
    mkdirSync(folder, { recursive: true })
    writeFileSync(
      join(folder, "package.json"),
      JSON.stringify({ dependencies: { node: `${major}` }, allowScripts: { node: true } })
    )
    npm(folder, "install --no-audit --no-fund")
  }
  return binary
}

describe.each([20, 24])("on Node %i", (major) => {
  it("runs the CLI with no node_modules beside it, and the same from its bytecode cache, even a damaged one", async () => {
    const [cli, cwd, cache] = [join(published(), "dist/cli.js"), shop().root, temporaryFolder()]
    const run = () => runProcess(nodeOf(major), [cli, "--format", "json"], { cwd, env: { XDG_CACHE_HOME: cache } })
    const cold = await run()
    expect([cold.status, cold.stderr, rulesIn(cold.stdout)]).toEqual([1, "", expected])
    const saved = readdirSync(cache, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".cache"))
    expect(saved[0]).toContain(`-v${major}.`)
    expect(await run()).toEqual(cold)
    for (const name of saved) writeFileSync(join(cache, name), readFileSync(join(cache, name)).subarray(0, 500))
    expect(await run()).toEqual(cold)
  })

  it("runs the action", async () => {
    const pull = await openSample()
    const run = await pull.run({ install: true, node: nodeOf(major) }).finally(() => pull.project.github.close())
    expect(run.status).toBe(1)
    expect(pull.summary).toContain("typecheck/TS2345")
  })
})
