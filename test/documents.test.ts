import { symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { temporaryFolder, TestRepository } from "./repository.ts"

it("enforces a sentence with no config, and quotes it", async () => {
  const repository = TestRepository.create({
    "AGENTS.md": "# Style\n\n- **Never** use enums, except in `src/wire.ts`.\n"
  })
  repository.write({ "src/size.ts": "enum Size { Small }\n", "src/wire.ts": "enum Code { Ok }\n" })
  expect(await repository.json("check", "--no-tools")).toMatchObject({
    status: 1,
    findings: [
      {
        rule: "no-enum",
        path: "src/size.ts",
        source: { path: "AGENTS.md", line: 3, text: "Never use enums, except in `src/wire.ts`." }
      }
    ]
  })
})

it("reads a document saved as UTF-16, and names one that is not text", async () => {
  const repository = TestRepository.create({
    "AGENTS.md": Buffer.from("\ufeff# Style\r\n\r\nDon’t use enums.\r\n", "utf16le"),
    "CLAUDE.md": Buffer.from([0, 1, 2, 0, 0])
  })
  const { rules, unenforced } = await repository.json("rules")
  expect(rules).toContainEqual(
    expect.objectContaining({ source: { path: "AGENTS.md", line: 3, text: "Don’t use enums." } })
  )
  expect(unenforced).toMatchObject([{ path: "CLAUDE.md", reason: expect.stringContaining("binary") }])
})

it.skipIf(process.platform === "win32")("follows a symlink within the repository, but not out of it", async () => {
  const elsewhere = join(temporaryFolder(), "notes.md")
  writeFileSync(elsewhere, "Never use `any`.")
  const repository = TestRepository.create({ "docs/style.md": "Never use enums." })
  symlinkSync("docs/style.md", join(repository.root, "AGENTS.md"))
  symlinkSync(elsewhere, join(repository.root, "CLAUDE.md"))
  const { rules, unenforced } = await repository.json("rules")
  expect(rules.filter(({ source }: any) => source)).toMatchObject([
    { id: "no-enum", source: { path: "docs/style.md" } }
  ])
  expect(unenforced).toMatchObject([{ path: "CLAUDE.md", reason: expect.stringContaining("outside") }])
})

it("keeps an exception that follows the replacement, and lists each item under a heading of conventions", async () => {
  const document = [
    "## Conventions",
    "- Never import Node built-ins; use the platform package instead, except in `*.test.ts`.",
    "### Releases",
    "- Tag on Tuesdays."
  ]
  const { rules, unenforced } = await TestRepository.create({ "AGENTS.md": document.join("\n") }).json("rules")
  expect(rules[0]).toMatchObject({ id: "no-node-imports", except: ["*.test.ts"] })
  expect(unenforced).toMatchObject([{ line: 4 }])
})
