import { existsSync, readFileSync } from "node:fs"
import { delimiter, join } from "node:path"
import { describe, expect, it, vi } from "vitest"
import { branchOf, config, linted, manifest, review, tsconfig } from "./tool-projects.ts"

describe.concurrent("typecheck", () => {
  it("reports an error that lands in an untouched file, by the installed tsc", async () => {
    const repository = branchOf({
      "tsconfig.json": tsconfig,
      "src/size.ts": "export const size = 1\n",
      "src/use it.ts": 'import { size } from "./size"\nexport const twice: number = size\n'
    }).write({ "src/size.ts": 'export const size = "1"\n' })
    const { findings, lint, status, typecheck } = await review(repository)
    expect(findings).toMatchObject([
      {
        rule: "typecheck/TS2322",
        path: "src/use it.ts",
        line: 2,
        column: 14,
        excerpt: "export const twice: number = size"
      }
    ])
    expect([status, typecheck.reason, lint.status]).toEqual([1, "`tsc --noEmit`", "skipped"])
  })

  it("checks the projects that a config only refers to", async () => {
    const repository = branchOf({
      "tsconfig.json": '{ "files": [], "references": [{ "path": "app" }] }',
      "app/tsconfig.json": tsconfig
    }).write({ "app/src/a.ts": "export const a: string = 1\n" })
    expect((await review(repository)).places).toEqual(["typecheck/TS2322 app/src/a.ts 1"])
  })

  it.each([{ typecheck: "npm run typecheck --workspaces" }, {}])(
    "tells a workspace's packages apart: %j",
    async (scripts) => {
      const member = (name: string) => ({
        [`packages/${name}/package.json`]: manifest({ typecheck: "tsc --pretty" }, { name, version: "1.0.0" }),
        [`packages/${name}/tsconfig.json`]: tsconfig,
        [`packages/${name}/src/index.ts`]: "export {}\n"
      })
      const repository = branchOf({
        "package.json": manifest(scripts as any, { workspaces: ["packages/*"] }),
        "fixtures/package.json": manifest({ typecheck: "exit 1" }),
        ...member("one"),
        ...member("two")
      }).write({ "packages/two/src/index.ts": "export const a: string = 1\n" })
      expect((await review(repository)).places).toEqual(["typecheck/TS2322 packages/two/src/index.ts 1"])
    }
  )
})

describe.concurrent("lint", () => {
  const old = { "src/a.js": "debugger\nexport const a = 1\n" }
  const harmless = { "src/a.js": "debugger\nexport const a = 2\n" }

  it("gives whole-line fixes that keep a byte-order mark and CRLF", async () => {
    const repository = linted("eslint src").write({ "src/a.js": "\ufeff// é\r\n\r\nlet a = 1\r\nexport { a }\r\n" })
    const { findings, lint } = await review(repository)
    expect(findings).toMatchObject([
      { rule: "lint/prefer-const", fix: { line: 3, endLine: 3, text: "const a = 1", replaces: "let a = 1" } }
    ])
    expect(lint.reason).toContain("changed files only")
    expect((await review(repository, ["--fix"])).status).toBe(0)
    expect(readFileSync(join(repository.root, "src/a.js"), "utf8")).toBe(
      "\ufeff// é\r\n\r\nconst a = 1\r\nexport { a }\r\n"
    )
  })

  it("counts old findings, on untouched or re-indented lines, and passes", async () => {
    const repository = linted("eslint .", { ...old, "src/b.js": "debugger\n" })
    const { lint, status } = await review(
      repository.write({ ...harmless, "src/b.js": "{\n  debugger\n}\n", "notes.md": "x\n" })
    )
    expect([status, lint.status]).toEqual([0, "passed"])
    expect(lint.reason).toMatch(/^`npm run lint`.*2 old findings/)
    expect(lint.old).toMatchObject({
      count: 2,
      findings: [
        { path: "src/a.js", line: 1 },
        { path: "src/b.js", line: 2 }
      ]
    })
  })

  it("reports an import that the change left unused, and not one that was unused before", async () => {
    const head = 'import { stale, used } from "./b.js"\n'
    const repository = linted("eslint .", { "src/a.js": `${head}export const a = used\n` })
    const { findings } = await review(repository.write({ "src/a.js": `${head}export const a = 1\n` }))
    expect(findings).toMatchObject([{ line: 1, message: "'used' is defined but never used." }])
  })

  it("fails on --max-warnings", async () => {
    const repository = linted("eslint . --max-warnings 0").write({ "src/a.js": "export const a = (b) => b == 1\n" })
    const { findings, places, status } = await review(repository)
    expect([status, places]).toEqual([1, ["lint", "lint/eqeqeq src/a.js 1"]])
    expect(findings[0].detail).toContain("too many warnings")
  })

  it("goes on to the commands that old errors kept from running", async () => {
    const [passing, failing] = await Promise.all(
      ["eslint . && node -v", "eslint . && node absent.js"].map((script) => review(linted(script, old).write(harmless)))
    )
    expect([passing!.status, passing!.places]).toEqual([0, []])
    expect(failing!.findings).toMatchObject([
      { rule: "lint", message: expect.stringMatching(/absent.js.*filtered env/) }
    ])
  })

  it("shows the end of the output of a failure that nothing explains", async () => {
    const { findings } = await review(
      linted("eslint .").write({ "eslint.config.js": "throw new Error('no plugin')\n" })
    )
    expect(findings).toMatchObject([{ rule: "lint", severity: "error", detail: expect.stringContaining("no plugin") }])
  })

  it("lints without the --fix of a script", async () => {
    const text = "let a = 1\nexport { a }\n"
    const repository = linted("eslint src --fix").write({ "src/a.js": text })
    const { lint, places } = await review(repository)
    expect(places).toEqual(["lint/prefer-const src/a.js 1"])
    expect(lint.reason).toMatch(/^`eslint src`.*rewrites files/)
    expect(readFileSync(join(repository.root, "src/a.js"), "utf8")).toBe(text)
  })

  it("reports every finding within an audit's paths", async () => {
    const { places } = await review(linted("eslint .", { ...old, "src/b.js": "debugger\n" }), ["audit", "src/b.js"])
    expect(places).toEqual(["lint/no-debugger src/b.js 1"])
  })
})

describe.concurrent("a checkout that is not the head", () => {
  const filler = "export const b = 1\n\n\nexport const c = 1\n"
  const fault = "let a = 1\nexport { a }\n"
  const expected = [{ rule: "lint/prefer-const", path: "src/a.js", line: 5, excerpt: "let a = 1", fix: { line: 5 } }]

  it("maps a merge commit's names and lines", async () => {
    const repository = linted("eslint .", { "src/a.js": filler })
    const head = repository.commit({ "src/a.js": filler + fault })
    repository.git("checkout", "-q", "main")
    repository.commit({ "src/a.js": null, "src/moved.js": `debugger\n${filler}` })
    repository.git("checkout", "-q", "--detach")
    repository.git("merge", "-q", "--no-edit", head)
    expect((await review(repository, ["--head", head])).findings).toMatchObject(expected)
  })

  it("judges what is staged, whatever is on disk", async () => {
    const repository = linted("eslint .", { "src/a.js": filler }).write({ "src/a.js": filler + fault })
    repository.git("add", "-A")
    repository.write({ "src/a.js": `debugger\n${filler}` })
    const before = repository.git("status", "--porcelain", "--ignored")
    expect((await review(repository, ["--staged"])).findings).toMatchObject(expected)
    expect(repository.git("status", "--porcelain", "--ignored")).toBe(before)
  })

  it("runs on a commit that is not checked out, unless it needs other dependencies", async () => {
    const repository = linted("eslint .", { "src/a.js": filler })
    const head = repository.commit({ "src/a.js": filler + fault })
    repository.commit({ "package-lock.json": "{}" })
    repository.git("checkout", "-q", "main")
    expect((await review(repository, ["--head", head])).findings).toMatchObject(expected)
    const { lint } = await review(repository, ["--head", "work"])
    expect(lint).toMatchObject({ status: "skipped", reason: expect.stringMatching(/checked out.*package-lock.json/) })
  })
})

describe.concurrent("running a command", () => {
  const running = (program: string, tools = {}) =>
    branchOf({ "tool.cjs": program, ...config({ lint: "node tool.cjs", ...tools }) }, { installed: false })

  it("reads file:line:column from anything, in files of the repository", async () => {
    const repository = running('console.log("a.py:1:3: E999 Bad\\nlocalhost:80:1: busy"); process.exitCode = 1')
    expect((await review(repository.write({ "a.py": "x =\n" }))).places).toEqual(["lint/E999 a.py 1"])
  })

  it("keeps tokens, inputs and other secrets out of its environment and of the report", async () => {
    const token = "made-up-token-value"
    const repository = running(
      `console.log(JSON.stringify(Object.keys(process.env)).match(/"(INPUT|GITHUB|DEPLOY|NODE_PATH|PATH)[^"]*"/gi) + " ${token}"); process.exitCode = 1`
    )
    const env = { "INPUT_GITHUB-TOKEN": token, GITHUB_OUTPUT: "out", DEPLOY_KEY: "key", NODE_PATH: `/${token}` }
    expect((await review(repository, [], env)).findings[0].detail).toMatch(/^"PATH"(?:,"PATHEXT")? \*\*\*$/)
  })

  it("ends the whole process tree at the time limit", async () => {
    const stubborn = 'process.on("SIGTERM", () => {}); setTimeout(() => {}, 100000)'
    const repository = running(
      `const { pid } = require("child_process").spawn(process.execPath, ["-e", '${stubborn}'], { stdio: "inherit" })
       require("fs").writeFileSync("pid.log", String(pid))`,
      { timeout: 8 }
    )
    const { lint, status } = await review(repository)
    expect([status, lint.status]).toEqual([2, "errored"])
    expect(lint.reason).toContain("timed out after 8 seconds")
    const pid = Number(readFileSync(join(repository.root, "pid.log"), "utf8"))
    const isZombie = () => existsSync(`/proc/${pid}`) && / Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"))
    const isAlive = () => {
      try {
        return process.kill(pid, 0) && !isZombie()
      } catch {
        return false
      }
    }
    await vi.waitFor(() => expect(isAlive()).toBe(false), 20_000)
  })

  it("runs a command in bash, and fails it on the first line that fails", async () => {
    const lint = "[[ -f tool.cjs ]]\nnode tool.cjs\nnode -v\n"
    const { findings } = await review(running("process.exitCode = 3", { lint }))
    expect(findings).toMatchObject([{ rule: "lint", message: expect.stringContaining("status 3") }])
  })

  it("stops a command at the output limit", async () => {
    const { lint } = await review(running('process.stdout.write(Buffer.alloc(65 << 20, "x"))'))
    expect(lint).toMatchObject({ status: "errored", reason: expect.stringContaining("limit of 64 MiB") })
  })

  it("refuses a given command that rewrites files, and names one that is missing", async () => {
    const { lint, typecheck } = await review(branchOf(config({ lint: "eslint --fix .", typecheck: "absent-checker" })))
    expect(lint).toMatchObject({ status: "errored", reason: expect.stringContaining("rewrites files") })
    expect(typecheck).toMatchObject({
      status: "errored",
      reason: expect.stringContaining("`absent-checker` was not found")
    })
  })

  it("names dependencies that are not installed, all or one", async () => {
    const files = (devDependencies: object) => ({
      "package.json": manifest({ typecheck: "tsc" }, { devDependencies }),
      "tsconfig.json": tsconfig,
      "src/a.ts": 'export * from "absent-package"\n',
      "src/b.ts": "export const b: string = 1\n"
    })
    const none = await review(branchOf(files({ "absent-package": "1" }), { installed: false }))
    expect([none.status, none.typecheck.reason]).toEqual([2, "dependencies are not installed: run `npm install` first"])
    const one = await review(branchOf(files({ typescript: "*", "absent-package": "1" })))
    expect([one.typecheck.status, one.places]).toEqual(["errored", ["typecheck/TS2322 src/b.ts 1"]])
    expect(one.typecheck.reason).toContain("not installed: `absent-package`")
  })

  it("names a package manager that is missing", async () => {
    const withoutBun = (process.env.PATH ?? "")
      .split(delimiter)
      .filter((folder) => !["bun", "bun.exe", "bun.cmd"].some((name) => existsSync(join(folder, name))))
    const repository = branchOf({
      "package.json": manifest({ lint: "node -v", typecheck: "echo soon" }),
      "bun.lock": ""
    })
    const { lint, typecheck } = await review(repository, [], { PATH: withoutBun.join(delimiter) })
    expect(lint).toMatchObject({ status: "errored", reason: expect.stringContaining("bun is not installed") })
    expect(typecheck.status).toBe("skipped")
  })
})
