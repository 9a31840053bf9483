import * as FastCheck from "effect/FastCheck"
import { describe, expect, it } from "vitest"
import { parsePackage } from "../packages.ts"
import { readOutput } from "./read-output.ts"

const packages = [parsePackage("", '{"name":"w"}'), parsePackage("packages/a", '{"name":"@w/a"}')]

const read = (output: string) =>
  readOutput(output, packages).map(({ code, column, file, line, message, severity }) =>
    [file, line, column, severity, code, message].filter(Boolean).join(" | ")
  )

const eslintJson = (source: string, message: object) =>
  JSON.stringify([
    { filePath: "/r/a.js", messages: [{ ruleId: "r", severity: 2, message: "M", line: 1, ...message }], source }
  ])

/** What each tool printed for small files of ours, shortened; and what it means. */
const samples: Record<string, [string, string[]]> = {
  tsc: [
    `src/(shop)/a b.ts(4,14): error TS2322: Type 'A' is not assignable to type 'B'.
  Types of parameters 'x' and 'x' are incompatible.
error TS5058: The specified path does not exist: 'nope'.`,
    [
      "src/(shop)/a b.ts | 4 | 14 | error | TS2322 | Type 'A' is not assignable to type 'B'.",
      "error | TS5058 | The specified path does not exist: 'nope'."
    ]
  ],
  "tsc --pretty": [
    "\x1b[96ma.ts\x1b[0m:\x1b[93m2\x1b[0m:\x1b[93m7\x1b[0m - \x1b[91merror\x1b[0m\x1b[90m TS2322: \x1b[0mWrong.\r\n\r\n" +
      '\x1b[7m2\x1b[0m const n: number = "x"\r\n\r\nFound 1 error in a.ts\x1b[90m:2\x1b[0m',
    ["a.ts | 2 | 7 | error | TS2322 | Wrong."]
  ],
  "the Effect language service": [
    `a.ts(2,1): error effect(floatingEffect): This Effect value is neither yielded nor used in an assignment.
a.ts(3,18): message effect(unnecessaryEffectGen): This Effect.gen contains a single return statement.
b.ts(2,1): error TS3: This Effect value is neither yielded nor used in an assignment.    effect(floatingEffect)`,
    [
      "a.ts | 2 | 1 | error | effect/floatingEffect | This Effect value is neither yielded nor used in an assignment.",
      "b.ts | 2 | 1 | error | TS3 | This Effect value is neither yielded nor used in an assignment. effect(floatingEffect)"
    ]
  ],
  "ESLint's default": [
    `
/r/src/a b.js
   1:5   error    'a' is never reassigned. Use 'const' instead  prefer-const
  12:10  warning  Unexpected any                                @typescript-eslint/no-explicit-any

C:\\r\\bad.js
  1:7  error  Parsing error: Unexpected token =

✖ 3 problems (2 errors, 1 warning)`,
    [
      "/r/src/a b.js | 1 | 5 | error | prefer-const | 'a' is never reassigned. Use 'const' instead",
      "/r/src/a b.js | 12 | 10 | warning | @typescript-eslint/no-explicit-any | Unexpected any",
      "C:\\r\\bad.js | 1 | 7 | error | parse | Parsing error: Unexpected token ="
    ]
  ],
  "ESLint's JSON": [eslintJson("a\n", { column: 2 }), ["/r/a.js | 1 | 2 | error | r | M"]],
  Biome: [
    `src/a b.ts:1:1 lint/style/useConst  FIXABLE  ━━━━━━━━

  ! This let declares a variable that is only assigned once.
  
  > 1 │ let a = 1
      │ ^^^

bad.js:1:9 parse ━━━━━━━━

  × expected \`,\` but instead found \`;\`

tsconfig.json format ━━━━━━━━

  × File content differs from formatting output

ci ━━━━━━━━

  × Some errors were emitted while running checks.`,
    [
      "src/a b.ts | 1 | 1 | warning | style/useConst | This let declares a variable that is only assigned once.",
      "bad.js | 1 | 9 | error | parse | expected `,` but instead found `;`",
      "tsconfig.json | error | format | File content differs from formatting output"
    ]
  ],
  oxlint: [
    `  x Unexpected token
   ,-[bad.js:1:7]
 1 | const = ;
   \`----

  ! eslint(no-debugger): \`debugger\` statement is not allowed
   ,-[src/a b.ts:3:1]
 3 | debugger
   \`----
  help: Remove the debugger statement`,
    [
      "bad.js | 1 | 7 | error | parse | Unexpected token",
      "src/a b.ts | 3 | 1 | warning | no-debugger | `debugger` statement is not allowed"
    ]
  ],
  annotations: [
    `::error title=lint/suspicious/noDebugger,file=/r/a b.ts,line=3,endLine=3,col=1,endColumn=9::Unexpected.
::error title=format,file=/r/a b.ts,line=1,endLine=1,col=2,endColumn=2::Formatter would have printed the following content:
::warning file=a.ts,line=3,endLine=3,col=1,endColumn=9,title=eslint(no-debugger)::a.ts:3:1: 100%25 wrong`,
    [
      "/r/a b.ts | 3 | 1 | error | suspicious/noDebugger | Unexpected.",
      "/r/a b.ts | error | format | The file is not formatted. Run the formatter on it.",
      "a.ts | 3 | 1 | warning | no-debugger | 100% wrong"
    ]
  ],
  "anything else": [
    `a b.ts:3:1: Not allowed [Warning/eslint(no-debugger)]
a.py:7: error: Wrong type  [arg-type]
a.py:7: note: See the manual
C:\\r\\a.go:1:2: unreachable code`,
    [
      "a b.ts | 3 | 1 | warning | no-debugger | Not allowed",
      "a.py | 7 | error | arg-type | Wrong type",
      "C:\\r\\a.go | 1 | 2 | unreachable code"
    ]
  ]
}

describe.each(Object.entries(samples))("%s", (_, [output, expected]) => {
  it("is read", () => expect(read(output)).toEqual(expected))

  it.each(["@w/a:lint:js: ", "packages/a lint: ", "@w/a lint: ", "[@w/a]: ", "@w/a: ", "[0] @w/a:lint: "])(
    "is read behind %j, between another task's lines",
    (prefix) => {
      const mixed = output.split("\n").map((line) => `${prefix}${line}\nw:build: busy`)
      expect(read(mixed.join("\n"))).toEqual(expected)
      expect(new Set(readOutput(mixed.join("\n"), packages).map(({ folder }) => folder))).toEqual(
        new Set(["packages/a"])
      )
    }
  )
})

it.each(["> @w/a@1.0.0 typecheck", "> @w/a", "> nx run @w/a:typecheck"])("takes the package from %j", (banner) => {
  expect(readOutput(`${banner}\n> tsc\n\na.ts(1,1): error TS1: No.`, packages)).toMatchObject([
    { folder: "packages/a" }
  ])
})

it("keeps the further lines of a type error", () => {
  expect(readOutput(samples.tsc![0])[0]?.detail).toBe("Types of parameters 'x' and 'x' are incompatible.")
})

it.each([
  [
    "an edit of two lines",
    "\ufeffa\r\nb\r\nc\r\n",
    [0, 4],
    "x\r\ny",
    { line: 1, endLine: 2, text: "x\ny", replaces: "a\nb" }
  ],
  ["a deleted line", "a\r\nb\r\nc\r\n", [3, 6], "", { line: 2, endLine: 2, text: "", replaces: "b" }],
  ["a deleted blank line", "a\n\n\nb\n", [3, 4], "", { line: 3, endLine: 3, text: "", replaces: "" }],
  ["nothing for a line ending", "a\r\nb\r\n", [1, 3], "\n", undefined],
  ["nothing for the final newline", "a", [1, 1], "\n", undefined],
  ["nothing for the spaces of a blank line", "a\n  \nb\n", [2, 4], "", undefined],
  ["nothing for the byte-order mark", "\ufeffa\n", [-1, 0], "", undefined]
])("turns ESLint's fix into %s", (_, source, range, text, expected) => {
  const [diagnostic] = readOutput(eslintJson(source, { fix: { range, text } }))
  expect(diagnostic!.fix!()).toEqual(expected)
})

it("gives well-formed diagnostics for any mangled output", () => {
  const lines = Object.values(samples).flatMap(([output]) => output.split("\n"))
  const noise = FastCheck.oneof(
    FastCheck.fullUnicodeString(),
    FastCheck.constantFrom("", "0", "9".repeat(30), ":", "%", "\r", "\x1b[")
  )
  const mangled = FastCheck.tuple(
    FastCheck.nat(lines.length - 1),
    FastCheck.nat(4),
    FastCheck.nat(200),
    FastCheck.nat(3),
    noise
  ).map(([first, more, at, cut, text]) => {
    const part = lines.slice(first, first + more + 1).join("\n")
    return part.slice(0, at) + text + part.slice(at + cut)
  })
  FastCheck.assert(
    FastCheck.property(FastCheck.array(mangled), (parts) => {
      for (const { column, endColumn, endLine, line, message } of readOutput(parts.join("\n"), packages)) {
        expect(message).not.toContain("\x1b")
        for (const value of [line, column, endLine, endColumn])
          expect(value === undefined || (Number.isSafeInteger(value) && value > 0)).toBe(true)
      }
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) }
  )
})

const placesIn = (output: string) => readOutput(output).map(({ code, file, line }) => [code, file, line].join(" "))

it("reads output that a runner has indented", () => {
  const output = [
    "a.ts(1,2): error TS2322: Wrong.",
    "  Because.",
    "b.ts(3,2): error TS2304: Absent.",
    "/repo/c.js",
    "  4:1  error  No.  no-debugger",
    "::error title=lint/style/useConst,file=d.ts,line=5::Use const."
  ]
  const indented = output.map((line) => `      ${line}`).join("\n")
  expect(placesIn(indented)).toEqual([
    "TS2322 a.ts 1",
    "TS2304 b.ts 3",
    "no-debugger /repo/c.js 4",
    "style/useConst d.ts 5"
  ])
  expect(readOutput(indented)[0]?.detail).toBe("Because.")
})

it("reads ESLint's output with another stream's text in it", () => {
  const message = { ruleId: "eqeqeq", severity: 1, message: "No.", line: 2 }
  const json = JSON.stringify([{ filePath: "/repo/a.js", messages: [message] }])
  expect(placesIn(`Loading...${json}ESLint found too many warnings (maximum: 0).`)).toEqual(["eqeqeq /repo/a.js 2"])
  expect(placesIn("/repo/a.js\n(node:7) Warning: slow\n  2:1  warning  No.  eqeqeq")).toEqual(["eqeqeq /repo/a.js 2"])
})

it("reads svelte-check's machine format, and a message of several lines", () => {
  expect(placesIn('1700000000000 ERROR "src/A.svelte" 2:7 "Wrong."')).toEqual(["svelte-check src/A.svelte 2"])
  expect(
    readOutput("/repo/A.svelte:5:1\nWarn: No text.\nhttps://svelte.dev/e/a11y_missing_attribute (svelte)\n<img>")
  ).toMatchObject([{ severity: "warning", code: "a11y_missing_attribute", message: "No text.", line: 5 }])
})
