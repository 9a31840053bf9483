import { expect, it } from "vitest"
import type { Hunk } from "../domain/change.ts"
import { SourceFile } from "../source/source-file.ts"
import { introducedIn } from "./introduced.ts"

const source = new SourceFile("a.ts", "import { kept, lost } from 'x'\nlet count = 0\n")

const at = (line: number, removed: string[], added: string[]): Hunk => ({
  oldStart: line,
  newStart: line,
  removed,
  added
})

it.each([
  ["an added line", true, at(5, [], ["debugger"]), "no-debugger", { line: 5 }],
  ["the line after one", false, at(5, [], ["run()"]), "no-debugger", { line: 6 }],
  ["a re-indented line", false, at(5, ["debugger"], ["  debugger"]), "no-debugger", { line: 5 }],
  ["a second copy of a line", true, at(5, ["debugger"], ["  debugger", "  debugger"]), "no-debugger", { line: 6 }],
  ["a re-indented line's indentation", true, at(5, ["run()"], ["   run()"]), "indent", { line: 5 }],
  ["a short statement with a new line", true, at(6, [], ["a,"]), "no-console", { line: 5, endLine: 7 }],
  ["a long function with a new line", false, at(9, [], ["a()"]), "complexity", { line: 5, endLine: 50 }],
  ["an import whose use is gone", true, at(5, ["lost()"], []), "correctness/noUnusedImports", { line: 1, column: 16 }],
  ["its neighbour", false, at(5, ["lost()"], []), "correctness/noUnusedImports", { line: 1, column: 10 }],
  ["a variable that is no longer assigned", true, at(5, ["count++"], []), "style/useConst", { line: 2, column: 1 }],
  ["code after a new return", true, at(5, [], ["return"]), "no-unreachable", { line: 6, endLine: 20 }],
  ["an emptied block", true, at(6, ["run()"], []), "no-empty", { line: 5, endLine: 6 }],
  ["an empty block after a new line", false, at(4, [], ["run()"]), "no-empty", { line: 5, endLine: 6 }],
  ["a syntax error anywhere", true, at(3, ["}"], []), "parse", { line: 40 }]
])("blames the change for %s: %s", (_, expected, hunk, code, position) => {
  const file = {
    status: "modified",
    kind: "file",
    path: "a.ts",
    oldPath: "a.ts",
    opaque: false,
    hunks: [hunk]
  } as const
  expect(
    introducedIn(file, source)({ origin: "linter", code, message: "Wrong", ...position }, position) !== "unlikely"
  ).toBe(expected)
})
