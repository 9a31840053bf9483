import { expect, it } from "vitest"
import { fixFor, formattingDifferencesOf } from "../differences.ts"
import { hunksOf, withFormatting } from "./merge-formatting.ts"

const hunk = (oldStart: number, removed: string[], added: string[]) => ({
  oldStart,
  newStart: oldStart,
  removed,
  added
})

it.each([
  ["neighbouring lines apart", [hunk(1, ["a  ()", "b  ()"], ["a()", "b()"])], [1, 1]],
  ["a bracket with its partner", [hunk(1, ["return <a>"], ["return (", "<a>"]), hunk(3, ["</a>"], ["</a>", ")"])], [2]],
  ["a moved import whole", [hunk(1, ["import b"], []), hunk(3, [], ["import b"]), hunk(9, ["c ()"], ["c()"])], [2, 1]]
])("keeps %s", (_, hunks, sizes) => {
  expect(formattingDifferencesOf(hunks).map(({ length }) => length)).toEqual(sizes)
})

it.each([
  ["an inserted line", "a\nb\n", hunk(2, [], [""]), { line: 1, endLine: 1, text: "a\n" }],
  ["one inserted at the top", "a\n", hunk(1, [], ["x"]), { line: 1, endLine: 1, text: "x\na" }],
  ["a line that becomes blank", "a\n  \nb\n", hunk(2, ["  "], [""]), { line: 1, endLine: 2, text: "a\n" }],
  ["a deleted blank line", "a\n\n\nb\n", hunk(3, [""], []), { line: 3, endLine: 3, text: "" }],
  ["the final line break", "a", hunk(1, ["a"], ["a"]), { line: 1, endLine: 1, text: "a\n" }]
])("makes a fix of %s", (_, before, difference, fix) => {
  expect(fixFor({ before, after: "\n" }, [difference])).toMatchObject(fix)
})

it("formats a fix's own lines, after earlier fixes have moved them, and no others", () => {
  const lines = ["gone", "kept", "kept", "call(a,b)", "old  (1)"]
  const fixes = hunksOf(
    [
      { line: 1, endLine: 1, text: "" },
      { line: 4, endLine: 4, text: "call(a,c)" }
    ],
    lines
  )
  const widened = withFormatting(`${lines.join("\n")}\n`, fixes, [
    hunk(3, ["call(a,c)"], ["call(", "a, c)"]),
    hunk(4, ["old  (1)"], ["old(1)"])
  ])
  expect(fixes.map((fix) => widened.get(fix))).toEqual([
    undefined,
    { line: 4, endLine: 4, text: "call(\na, c)", replaces: "call(a,b)" }
  ])
})

it("lets a deletion take the blank line that it leaves over", () => {
  const fixes = hunksOf([{ line: 3, endLine: 3, text: "" }], ["a", "", "// b", "", "c"])
  expect([...withFormatting("a\n\n// b\n\nc\n", fixes, [hunk(3, [""], [])]).values()]).toEqual([
    { line: 3, endLine: 4, text: "", replaces: "// b\n" }
  ])
})
