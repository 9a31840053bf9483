import { describe, expect, it } from "vitest"
import { branchOf, config, manifest, review, textOf } from "./tool-projects.ts"

const bare = (files: Record<string, string>) => branchOf(files, { installed: false })

describe.concurrent("tools.run", () => {
  const generator = {
    "generate.cjs": `const fs = require("fs")
      for (const name of fs.readdirSync("in")) fs.writeFileSync("out/" + name, fs.readFileSync("in/" + name, "utf8").toUpperCase())`,
    "in/a.txt": "a\nb\nc\n",
    "out/a.txt": "A\nB\nC\n",
    "in/stale.txt": "new\n",
    "out/stale.txt": "OLD\n",
    ...config({ run: [{ name: "codegen", command: "node generate.cjs", clean: true }] })
  }

  it("reports each file that a clean command changes, unless it does so on the base too", async () => {
    const repository = bare(generator).write({ "in/a.txt": "a\nx\ny\nc\n", "in/b.txt": "b\n" })
    const { codegen, findings, status } = await review(repository)
    expect(findings).toMatchObject([
      { rule: "run:codegen", path: "out/a.txt", fix: { line: 2, endLine: 2, text: "X\nY", replaces: "B" } },
      { path: "out/b.txt", message: expect.stringContaining("creates"), detail: "+B" }
    ])
    expect([status, codegen.status, codegen.old.count]).toEqual([1, "failed", 1])
    expect(repository.git("status", "--porcelain", "out")).toBe("")

    const summary = (await repository.bylaws(["--format", "markdown"])).stdout
    expect(summary).toContain("| Codegen | ❌ 2 errors |")
    expect(summary).toMatch(/<summary>1 old codegen finding, which the base has too<\/summary>\s+- `out\/stale.txt:1`/)
  })

  it("gives each command a row, its variables, and the limits of the others", async () => {
    const show = 'node -p "const e = process.env; [e.MODE, e.API_TOKEN, e.OTHER, e.NPM_TOKEN, e.DO_NOT_TRACK].join()"'
    const run = [
      { name: "good", command: "node -v" },
      { name: "test", command: `${show}; exit 4` },
      { name: "tidy", command: "prettier --write ." },
      { name: "watch", command: "tsc --watch", clean: true }
    ]
    const repository = bare({
      ...config({ run, env: ["MODE", "API_TOKEN"] }),
      ".npmrc": "//localhost/:_authToken=${NPM_TOKEN}\n"
    })
    const env = { MODE: "strict", API_TOKEN: "made-up-value", OTHER: "x", NPM_TOKEN: "made-up-too" }
    const { findings, good, test, tidy, watch } = await review(repository, [], env)
    expect(findings).toMatchObject([{ rule: "run:test", detail: "strict,***,,placeholder,1" }])
    expect([good, test, tidy, watch].map(({ status }) => status)).toEqual(["passed", "failed", "errored", "errored"])
    expect(tidy.reason).toContain("`clean: true`")
    expect((await review(repository, ["--no-tools"])).test.status).toBe("skipped")
  })

  it("refuses a name that is taken and a variable of the job, and tells the reviewer of a lost command", async () => {
    const run = ["lint", "test", "test"].map((name) => ({ name, command: "node -v" }))
    const { status, stderr } = await bare(config({ run, env: ["GITHUB_TOKEN"] })).bylaws([])
    expect(status).toBe(2)
    expect(stderr).toMatch(/run\[0\].name is the name of a built-in check/)
    expect(stderr).toMatch(/env\[0\] belongs to the job/)
    expect((await bare(config({ run: run.slice(1) })).bylaws([])).stderr).toMatch(/run has the name test twice/)
    const { all } = await review(bare(generator).write(config({ format: "off" })), ["--no-tools"])
    expect(all.map(({ message }: any) => message).sort()).toEqual([
      "This change removes the codegen command.",
      "This change switches off format."
    ])
  })
})

it("lists what runs and what does not, and only proposes what a document requires", async () => {
  const repository = bare({
    "package.json": manifest({
      typecheck: "tsc",
      lint: "eslint .",
      "check:fix": "npm run typecheck && eslint . --fix",
      "format:check": "prettier --check .",
      "lint:css": "stylelint src",
      test: "node -e \"require('fs').writeFileSync('ran.txt', '')\"",
      dev: "vite"
    }),
    "pnpm-lock.yaml": "lockfileVersion: '6.0'\n",
    "AGENTS.md": `# Shop\n\n- \`pnpm build\` builds.\n- Never run \`pnpm test:live\` before committing.\n
## Before you commit\n\n- Run \`pnpm lint\` and \`pnpm test\`.\n- Run \`pnpm format:check\` and \`pnpm run test:gone\`.\n
After each change you must run:\n\n\`\`\`sh\npnpm check:fix # and commit the result\n\`\`\`\n`
  })
  const { commands } = await repository.json("rules")
  expect(commands.planned.map(({ command }: any) => command)).toEqual([
    "pnpm run typecheck",
    "pnpm run lint",
    "prettier"
  ])
  expect(commands.notRun.map(({ script }: any) => script)).toEqual(["lint:css", "test"])
  expect(commands.proposed).toMatchObject([
    { name: "test", command: "pnpm test", source: { path: "AGENTS.md", line: 8 } },
    { name: "check:fix", command: "pnpm check:fix", clean: true }
  ])
  const { stdout } = await repository.bylaws(["init"])
  expect(stdout).toContain('- { name: "check:fix", command: "pnpm check:fix", clean: true }')
  expect(textOf(repository, ".github/workflows/bylaws.yml")).toMatch(/action-setup.*\s+with:\s+version: 8\n/)
  await review(repository)
  expect(repository.git("status", "--porcelain")).toBe("?? .github/")
})
