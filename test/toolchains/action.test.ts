import { expect, it } from "vitest"
import { startProject } from "../github/scenario.ts"
import { config, manifest, tsconfig } from "../tool-projects.ts"

it("passes the errors that the base branch gained, and suggests formatting on the pull request's own lines", async () => {
  const filler = "export const b = 1;\nexport const c = 1;\nexport const d = 1;\n"
  const project = await startProject({
    ...config({}, { rules: { "description-current": "off" } }),
    ".gitignore": "node_modules\n",
    ".prettierrc": "{}\n",
    "package.json": manifest({ typecheck: "tsc" }),
    "tsconfig.json": tsconfig,
    "src/a.ts": filler
  })
  const pull = project.open({ "src/a.ts": `${filler}export const e   = 1;\n` })
  project.push("main", { "src/a.ts": `export const old: string = 1;\n${filler}` })
  pull.push({ "notes.md": "Words.\n" })
  const { report, status } = await pull.run({ install: true })
  expect(report.findings).toMatchObject([{ rule: "format/prettier", fix: { line: 4, text: "export const e = 1;" } }])
  expect([status, report.checks[0].old.count]).toEqual([0, 1])
  expect(pull.reviews[0]?.body).toContain("1 old typecheck finding")
})
