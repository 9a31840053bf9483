import { describe, expect, it } from "vitest"
import type { Files } from "../repository.ts"
import { branchOf, compilerOptions, manifest, review, tsconfig } from "../tool-projects.ts"

const installed = { from: import.meta.dirname }
const error = "export const a: string = 1\n"

const member = (name: string, rest = {}, typecheck = "tsc") => ({
  [`packages/${name}/package.json`]: manifest({ typecheck }, { name, version: "1.0.0", ...rest }),
  [`packages/${name}/tsconfig.json`]: tsconfig,
  [`packages/${name}/src/index.ts`]: "export {}\n"
})

/** `app` depends on `core`, which has an old error. */
const workspace = (script: string, files: Files, rest = {}) =>
  branchOf(
    {
      ".gitignore": "node_modules\n.turbo\n.nx\n",
      "package.json": manifest({ typecheck: script }, { name: "root", workspaces: ["packages/*"], ...rest }),
      ...member("core"),
      ...member("app", { dependencies: { core: "1.0.0" } }),
      "packages/core/src/index.ts": error,
      ...files
    },
    installed
  )

const inOrder = { typecheck: { dependsOn: ["^typecheck"] } }
const pnpm = { "pnpm-workspace.yaml": "packages: [packages/*]\nlinkWorkspacePackages: true\n" }

describe.concurrent.each([
  ["pnpm -r typecheck", pnpm, {}],
  ["turbo run typecheck", { "turbo.json": JSON.stringify({ tasks: inOrder }) }, { packageManager: "npm@10.0.0" }],
  ["nx run-many -t typecheck", { "nx.json": JSON.stringify({ targetDefaults: inOrder, analytics: false }) }, {}],
  ["npm run typecheck --workspaces", {}, {}]
])("%s", (script, files, rest) => {
  it("passes an old error, and goes on to the packages that depend on it", async () => {
    const repository = workspace(script, files, rest).write({ "notes.md": "Words.\n" })
    const harmless = await review(repository)
    expect([harmless.status, harmless.typecheck.old?.count], JSON.stringify(harmless)).toEqual([0, 1])
    const { places } = await review(repository.write({ "packages/app/src/index.ts": error }))
    expect(places).toEqual(["typecheck/TS2322 packages/app/src/index.ts 1"])
  })
})

describe.concurrent("a workspace", () => {
  it("fails for a package that fails without a finding, beside one with old errors", async () => {
    const repository = workspace("pnpm -r typecheck", pnpm)
    const { findings } = await review(repository.write(member("app", { dependencies: { core: "1.0.0" } }, "exit 1")))
    expect(findings).toMatchObject([
      { rule: "typecheck", message: expect.stringMatching(/^packages\/app: .*no finding/) }
    ])
  })

  it("runs its packages' scripts, not a tsconfig that only holds their options", async () => {
    const jsx = JSON.stringify({ extends: "../../tsconfig.json", compilerOptions: { jsx: "preserve", strict: false } })
    const repository = branchOf({
      "package.json": manifest({}, { workspaces: ["packages/*"] }),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      ...member("app"),
      "packages/app/tsconfig.json": jsx
    }).write({ "packages/app/src/view.tsx": "export const view = <p />\n" })
    const { status, typecheck } = await review(repository)
    expect([status, typecheck.reason]).toEqual([0, "packages/app: `npm run typecheck`"])
  })

  it("starts Yarn 1 although .npmrc names a variable that is not set", async () => {
    const files = {
      "package.json": manifest({ lint: "node -v" }),
      "yarn.lock": "",
      ".yarnrc": "disable-self-update-check true\n"
    }
    const { lint } = await review(branchOf({ ...files, ".npmrc": "//localhost/:_authToken=${NPM_TOKEN}\n" }, installed))
    expect(lint).toMatchObject({ status: "passed", reason: "`yarn run lint`" })
  })
})

describe.concurrent("components", () => {
  const svelte = (value: string) => `<script lang="ts">\n  const size: number = ${value}\n</script>\n\n<p>{size}</p>\n`

  it("runs svelte-check after SvelteKit has written its types", async () => {
    const check = "svelte-kit sync && svelte-check --tsconfig ./tsconfig.json"
    const repository = branchOf(
      {
        ".gitignore": "node_modules\n.svelte-kit\n",
        "package.json": manifest({ check }),
        "svelte.config.js": "export default {}\n",
        "tsconfig.json": JSON.stringify({
          extends: "./.svelte-kit/tsconfig.json",
          compilerOptions: { skipLibCheck: true, types: [] }
        }),
        "src/app.html": "%sveltekit.head% %sveltekit.body%",
        "src/routes/+page.svelte": svelte("1"),
        "src/routes/Old.svelte": svelte("true")
      },
      installed
    ).write({ "src/routes/+page.svelte": svelte('"1"') })
    const { places, typecheck } = await review(repository)
    expect(places).toEqual(["typecheck/svelte-check src/routes/+page.svelte 2"])
    expect(typecheck.reason).toBe("`npm run check`; 1 old finding")
  })

  it("runs astro check beside a script that is plain tsc", async () => {
    const repository = branchOf(
      {
        ".gitignore": "node_modules\n.astro\n",
        "package.json": manifest({ typecheck: "tsc" }),
        "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, lib: ["es2022"] }, include: ["src"] }),
        "src/a.ts": "export {}\n"
      },
      installed
    ).write({ "src/pages/index.astro": '---\nconst size: number = "1"\nconst spare = 1\n---\n{size}\n' })
    expect((await review(repository)).places).toEqual(["typecheck/TS2322 src/pages/index.astro 2"])
  })

  it("does not call astro check a pass where it saw no file", async () => {
    const files = { "package.json": manifest({ check: "astro check" }), "tsconfig.json": '{ "include": ["absent"] }' }
    const repository = branchOf({ ...files, ".gitignore": "node_modules\n.astro\n" }, installed)
    expect((await review(repository)).typecheck).toMatchObject({
      status: "skipped",
      reason: expect.stringContaining("no files")
    })
  })

  it("does not call plain tsc a pass for a component", async () => {
    const repository = branchOf({ "tsconfig.json": tsconfig, "src/a.ts": "export {}\n" })
    const { typecheck } = await review(repository.write({ "src/Page.svelte": svelte('"1"') }))
    expect(typecheck).toMatchObject({ status: "skipped", reason: expect.stringContaining("cannot see 1 component") })
  })
})
