import { expect, it } from "vitest"
import { TestRepository } from "./repository.ts"

const secret = "k7".repeat(12)

it.each(["pretty", "json", "sarif", "markdown"])("keeps a secret out of the %s report", async (format) => {
  const repository = TestRepository.create({
    "AGENTS.md": "Never commit secrets.\n\nNever use `var`.\n",
    "src/a.ts": ""
  })
  repository.write({ "src/client.ts": `var apiKey = "${secret}"\n` })
  const { stdout, stderr } = await repository.bylaws(["check", "--no-tools", "--format", format])
  expect(stdout).toContain("no-secrets")
  expect(stdout).toContain("no-var")
  expect(stdout + stderr).not.toContain(secret)
})
