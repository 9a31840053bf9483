import { expect, it } from "vitest"
import { requiresFormatting } from "./required-formatting.ts"

it.each([
  ["Run `pnpm format` before committing.", true],
  ["Before you push, run `npm test` and `npm run format:check`.", true],
  ["All code must be formatted with Prettier.", true],
  ["Use Biome for linting and formatting.", true],
  ["Do not run `prettier --write` on generated files.", false],
  ["Run `yarn format` if the editor has missed a file.", false],
  ["Use Biome for linting.", false],
  ["Format dates with the shared helper.", false]
])("%s: %s", (text, expected) => {
  expect(requiresFormatting({ path: "AGENTS.md", line: 1, text })).toBe(expected)
  expect(requiresFormatting({ path: "packages/web/AGENTS.md", line: 1, text })).toBe(false)
})
