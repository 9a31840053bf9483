import { mkdirSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import type { Files, TestRepository } from "../repository.ts"
import {
  branchOf,
  compilerOptions,
  config,
  eslintConfig,
  linted,
  manifest,
  review,
  tsconfig
} from "../tool-projects.ts"

const notes = { "notes.md": "Words.\n" }
const oldError = { "src/old.ts": "export const old: string = 1\n" }
const typed = (files: Files) =>
  branchOf({ "package.json": manifest({ typecheck: "tsc" }), "tsconfig.json": tsconfig, ...files })
const withRules = (rules: object) => ({ "eslint.config.js": `export default [{ rules: ${JSON.stringify(rules)} }]\n` })

describe.concurrent("a new finding on a line that did not change", () => {
  it("fails for a lost await, and for a duplicate import above the first", async () => {
    const repository = linted("eslint .", {
      ...withRules({ "require-await": "error", "no-duplicate-imports": "error" }),
      "src/a.js": "export async function load(f) {\n  await f()\n}\nexport async function old(f) {\n  f()\n}\n",
      "src/b.js": 'import { a } from "./a.js"\n'
    }).write({
      "src/a.js": "export async function load(f) {\n  f()\n}\nexport async function old(f) {\n  f()\n}\n",
      "src/b.js": 'import { b } from "./a.js"\nimport { a } from "./a.js"\n'
    })
    const { lint, places } = await review(repository)
    expect(places).toEqual(["lint/require-await src/a.js 1", "lint/no-duplicate-imports src/b.js 2"])
    expect(lint.old.count).toBe(1)
  })

  const typeAware = `import ts from "typescript-eslint"
    export default [ts.configs.base, { files: ["**/*.ts"], languageOptions: { parserOptions: { projectService: true } },
      rules: { "@typescript-eslint/no-floating-promises": "error" } }]`
  it.each([
    ["the config", { "eslint.config.js": typeAware }],
    ["a shared config", { "shared.js": typeAware, "eslint.config.js": 'export { default } from "./shared.js"' }]
  ])("fails in another file where %s uses types", async (_, files) => {
    const repository = linted("eslint src", {
      ...files,
      ...config({ typecheck: "off" }),
      "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, lib: ["es2015"] } }),
      "src/save.ts": "export function save() {}\n",
      "src/use.ts": 'import { save } from "./save"\nsave()\n'
    }).write({ "src/save.ts": "export async function save() {}\n" })
    expect((await review(repository)).places).toEqual(["lint/@typescript-eslint/no-floating-promises src/use.ts 2"])
  })

  it("fails for a rule that the change switches on, in the config or in the script", async () => {
    const files = { ...withRules({}), "src/a.js": "debugger\n" }
    const inConfig = await review(linted("eslint .", files).write(withRules({ "no-debugger": "error" })))
    expect(inConfig.places).toEqual(["lint/no-debugger src/a.js 1"])
    const stricter = { "package.json": manifest({ lint: "eslint . --rule no-debugger:2 --fix" }) }
    const inScript = await review(linted("eslint . --fix", files).write(stricter))
    expect(inScript.places).toEqual(["lint/no-debugger src/a.js 1"])
  })

  it("is not excused by an equal one that the change fixed", async () => {
    const uses = 'import { a, b } from "./values"\nexport const x: string = a\nexport const y: string = b\n'
    const repository = typed({ "src/values.ts": 'export const a = 1, b = ""\n', "src/use.ts": uses })
    const { places } = await review(repository.write({ "src/values.ts": 'export const a = "", b = 1\n' }))
    expect(places).toEqual(["typecheck/TS2322 src/use.ts 3"])
  })
})

describe.concurrent("old findings", () => {
  it("pass through a move, unless the baseline is off", async () => {
    const text = `${oldError["src/old.ts"]}export const kept = "enough text for git to see a rename"\n`
    const repository = typed({ "src/old.ts": text }).write({
      ...notes,
      "src/old.ts": null,
      "src/moved.ts": `\n${text}`
    })
    const before = repository.git("status", "--porcelain", "--ignored")
    const { status, typecheck } = await review(repository)
    expect([status, typecheck.status, typecheck.old.count]).toEqual([0, "passed", 1])
    expect(repository.git("status", "--porcelain", "--ignored")).toBe(before)
    const strict = await review(repository.write(config({ baseline: false })))
    expect(strict.places).toEqual(["typecheck/TS2322 src/moved.ts 2"])
  })

  it("pass under --max-warnings 0, but not when the change brings in that limit", async () => {
    const files = { "src/a.js": "export const a = (b) => b == 1\n" }
    const kept = await review(linted("eslint src --max-warnings 0", files).write(notes))
    expect([kept.status, kept.lint.old.count]).toEqual([0, 1])
    const limit = { "package.json": manifest({ lint: "eslint . --max-warnings 0" }) }
    const { findings } = await review(linted("eslint .", files).write(limit))
    expect(findings).toMatchObject([{ rule: "lint", message: expect.stringContaining("more than it allows") }])
  })

  it("include those that the base branch gained, in a shallow checkout of the merge", async () => {
    const origin = typed({ "src/a.ts": "export {}\n" })
    const base = origin.git("rev-parse", "HEAD")
    const head = origin.commit(notes)
    origin.git("checkout", "-q", "main")
    origin.commit(oldError)
    origin.git("merge", "-q", "--no-edit", head)
    const clone = branchOf({})
    clone.git("fetch", "-q", "--depth=1", origin.root, "main:merge")
    clone.git("fetch", "-q", "--depth=2", origin.root, "work:pull")
    clone.git("checkout", "-q", "merge")
    const { status, typecheck } = await review(clone, ["--base", base, "--head", head])
    expect([status, typecheck.old.count]).toEqual([0, 1])
  })

  it("do not let an unstaged error block a commit", async () => {
    const repository = typed({ "src/a.ts": "export {}\n" }).write(notes)
    repository.git("add", "-A")
    const { status, typecheck } = await review(repository.write(oldError), ["--staged"])
    expect([status, typecheck.status, typecheck.old]).toEqual([0, "passed", undefined])
  })

  it("cost nothing where the head is green", async () => {
    const repository = linted("eslint .", {
      "eslint.config.js": eslintConfig,
      "src/a.js": "export const a = (b) => b == 1\n"
    })
    const { stderr, stdout } = await repository
      .write({ "src/a.js": "\nexport const a = (b) => b == 1\n" })
      .bylaws(["--verbose"])
    expect(stdout).toContain("1 finding outside the change not reported")
    expect(stderr.match(/: npm run lint/g)).toHaveLength(1)
  })
})

describe.concurrent("a base that cannot be trusted", () => {
  it.each([
    ["package-lock.json", "{}"],
    ["package.json", manifest({ typecheck: "tsc" }, { dependencies: { typescript: "*" } })]
  ])("excuses nothing when %s changes the dependencies", async (path, text) => {
    const { places, typecheck } = await review(typed(oldError).write({ [path]: text }))
    expect(places).toEqual(["typecheck/TS2322 src/old.ts 1"])
    expect(typecheck.reason).toContain(`may be old, but the change edits ${path}`)
  })

  it("does not pass an old syntax error, which hides every type error", async () => {
    const repository = typed({ "src/old.ts": "export const = \n" }).write({
      "src/new.ts": "export const a: string = 1\n"
    })
    const { findings } = await review(repository)
    expect(findings).toMatchObject([{ rule: "typecheck", message: expect.stringContaining("may have stopped") }])
  })

  const workspace = (types: string, files: Files = {}) => {
    const repository = branchOf({
      "package.json": manifest({ typecheck: "tsc -p app" }),
      "lib/package.json": JSON.stringify({ name: "lib", types }),
      [types === "index.ts" ? "lib/index.ts" : "lib/size.ts"]: "export const size = 1\n",
      "app/package.json": manifest({}, { name: "app", dependencies: { lib: "*" } }),
      "app/tsconfig.json": tsconfig,
      "app/src/use.ts": 'import { size } from "lib"\nexport const twice: number = size\n',
      ...files
    })
    return repository
  }
  const link = (repository: TestRepository) => {
    mkdirSync(join(repository.root, "app/node_modules"))
    symlinkSync(join(repository.root, "lib"), join(repository.root, "app/node_modules/lib"), "junction")
    return repository
  }
  const breaking = { "lib/index.ts": 'export const size = "1"\n' }
  const broken = ["typecheck/TS2322 app/src/use.ts 2"]

  it("follows a workspace link to the base's own package", async () => {
    expect((await review(link(workspace("index.ts")).write(breaking))).places).toEqual(broken)
  })

  it("does not take a copy of a workspace package for the base's", async () => {
    const copy = { "app/node_modules/lib/index.ts": breaking["lib/index.ts"] }
    const { places, typecheck } = await review(workspace("index.ts").write({ ...breaking, ...copy }))
    expect([places, typecheck.reason]).toEqual([broken, expect.stringContaining("a copy of lib")])
  })

  it("does not give the base what was built from the change", async () => {
    const edit = { "lib/size.ts": breaking["lib/index.ts"] }
    const built = { "lib/dist/size.d.ts": "export declare const size: string\n" }
    expect((await review(link(workspace("dist/size.d.ts")).write({ ...edit, ...built }))).places).toEqual(broken)
    const elsewhere = await review(link(workspace("dist/size.d.ts", edit)).write({ ...built, "app/src/b.ts": "" }))
    expect([elsewhere.status, elsewhere.typecheck.old.count]).toEqual([0, 1])
  })

  it("does not excuse a module that the base lacks only because it is not built", async () => {
    const repository = link(workspace("dist/size.d.ts"))
    const renamed = { "lib/size.ts": null, "lib/main.ts": "export {}\n", "lib/dist/main.d.ts": "" }
    const { places, typecheck } = await review(repository.write(renamed))
    expect(places).toEqual(["typecheck/TS2307 app/src/use.ts 1"])
    expect(typecheck.reason).toContain("the base lacks lib/dist")
  })
})
