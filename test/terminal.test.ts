import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { config } from "./github/scenario.ts"
import { temporaryFolder, TestRepository } from "./repository.ts"

const shop = () =>
  TestRepository.create({
    ".github/bylaws.yml": config,
    "a.ts": "sleep(1)\nalert(1)\n",
    "b.ts": "sleep(2)\n",
    "c.ts":
      'import { Effect } from "effect"\nexport const run = Effect.gen(function* () {\n  throw new Error("no")\n})\n'
  })

it("ends an audit with the totals of each rule, below the way to suppress a finding", async () => {
  const repository = shop()
  const { stdout } = await repository.bylaws(["audit", "--no-tools"])
  expect(stdout).toContain("above its line: bylaws-disable-next-line no-sleep -- reason")
  expect(stdout).toMatch(
    /\n2 {2}no-sleep {2}2 errors in 2 files, 2 with a fix\n1 {2}no-alert {2}1 warning in 1 file\n\nBylaws: /
  )
  expect((await repository.bylaws(["--help"])).stdout).toMatch(/bylaws-disable-line ID[^]*bylaws-disable-file ID/)
})

it("prints a line for each finding, leaves out warnings under --quiet, and takes globs in --only", async () => {
  const repository = shop()
  const audit = (...args: string[]) => repository.bylaws(["audit", "--no-tools", ...args])
  const [sleep, alert] = [
    "a.ts:1:1: error: Wait for the event instead. [no-sleep]\n",
    "a.ts:2:1: warning: Show a toast instead. [no-alert]\n"
  ]
  expect(await audit("a.ts", "--format", "compact", "--quiet")).toEqual({ status: 1, stdout: sleep, stderr: "" })
  expect((await audit("a.ts", "--format", "compact", "--quiet", "--fail-on", "warning")).stdout).toBe(sleep + alert)
  expect((await audit("--format", "compact", "--only", "effect/*")).stdout).toMatch(
    /^c\.ts:3:3: .*\[effect\/no-throw\]$/m
  )
  expect(await audit("--only", "affect/*")).toMatchObject({ status: 2, stderr: expect.stringContaining("no rule") })
  expect(await audit("--quiet", "--fix")).toEqual({ status: 0, stdout: "", stderr: "" })

  repository.write({ ".github/bylaws.yml": "tools: { lint: no-such-linter }\n" })
  const unrun = await repository.bylaws(["audit", "--quiet", "--format", "compact"])
  expect(unrun).toMatchObject({ status: 2, stdout: expect.stringMatching(/^bylaws: error: lint could not run: /) })
})

it("survives damage inside its cached bytecode, and keeps none in a relative folder", async () => {
  const [repository, cache, home] = [shop(), temporaryFolder(), temporaryFolder()]
  const run = (env: object) => repository.bylaws(["audit", "--no-tools"], { env: { ...env } })
  const cold = await run({ XDG_CACHE_HOME: cache })
  const files = readdirSync(cache, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".cache"))
  expect(files.length).toBeGreaterThan(0)
  for (const name of files) writeFileSync(join(cache, name), readFileSync(join(cache, name)).fill(0xff, 200, 900))
  expect(await run({ XDG_CACHE_HOME: cache })).toEqual(cold)

  await run({ XDG_CACHE_HOME: "cache", LOCALAPPDATA: "", HOME: home, USERPROFILE: home })
  expect([existsSync(join(repository.root, "cache")), existsSync(join(home, ".cache/bylaws"))]).toEqual([false, true])
})
