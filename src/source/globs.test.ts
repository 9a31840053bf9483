import { expect, it } from "vitest"
import { matchesAny } from "./globs.ts"

it.each([
  [["*.ts"], "src/deep/a.ts", true],
  [["src"], "src/a.ts", true],
  [["src/"], "src/.hidden/a.ts", true],
  [["./src/*.ts"], "src/a.ts", true],
  [["/a.ts"], "src/a.ts", false],
  [["src/**"], "lib/src/a.ts", false],
  [["app/(shop)/[id]/**"], "app/(shop)/[id]/page.tsx", true],
  [["src/**", "!src/old/**"], "src/old/a.ts", false],
  [["!src/old/**"], "lib/a.ts", true],
  [[], "a.ts", false]
])("%j on %s is %s", (globs, path, expected) => {
  expect(matchesAny(globs, path)).toBe(expected)
})

it("takes a glob that would backtrack without end for a plain path", () => {
  expect(matchesAny([`${"*a".repeat(30)}*b`], "a".repeat(60))).toBe(false)
})

it("takes a glob that ends in a run of backslashes for a plain path", () => {
  for (let count = 1; count < 40; count++) expect(matchesAny([`a/${"\\".repeat(count)}`], "a/b")).toBe(false)
})
