import { expect, it } from "vitest"
import { spellingOf, suggest } from "./spelling.ts"

const names = "--base --staged --fix json no-any no-console effect/no-throw warning kebab ignore files".split(" ")

it.each([
  ["--stagd", "--staged"],
  ["jsno", "json"],
  ["warn", "warning"],
  ["kebab-case", "kebab"],
  ["console", "no-console"],
  ["no-throw", "effect/no-throw"],
  ["--quiet", undefined],
  ["--bail", undefined],
  ["--diff", undefined],
  ["no-var", undefined],
  ["no-cycle", undefined]
])("takes %s for %s", (given, meant) => expect(spellingOf(given, names)).toBe(meant))

it("lists a few choices, and names none of many, when nothing is close", () => {
  expect(suggest("xml", ["json", "sarif"])).toBe("Use one of: json, sarif.")
  expect(suggest("--silent", names, "See the help.")).toBe("See the help.")
})
