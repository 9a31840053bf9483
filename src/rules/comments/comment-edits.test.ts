import { expect, it } from "vitest"
import { applyFixes, mergeFixes } from "../../source/fixes.ts"
import { fixOf } from "../../source/locate.ts"
import { SourceFile } from "../../source/source-file.ts"
import { deleteFromComment } from "./comment-edits.ts"

/** Deletes what stands between « and ». */
const cut = (path: string, marked: string) => {
  const text = marked.replace(/[«»]/g, "")
  const span = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 }
  const file = new SourceFile(path, text)
  const comment = file.comments.find(({ end }) => end > span.start)!
  const fix = fixOf(file, deleteFromComment(file, comment, span) ?? [])
  return fix && applyFixes(text, mergeFixes([{ fix }])).text
}

it.each([
  ["a.ts", "a()\n  // «Old.»\nb()\n", "a()\nb()\n"],
  ["a.ts", "a()\n\n// «Old.»\n\nb()\n", "a()\n\nb()\n"],
  ["a.ts", "{\n  a()\n\n  // «Old.»\n}\n", "{\n  a()\n}\n"],
  ["a.ts", "a()  // «Old.»\n", "a()\n"],
  ["a.ts", "f(/* «old» */ a)", "f(a)"],
  ["a.ts", "typeof/* «old» */a", "typeof a"],
  ["a.ts", "// One. «Old.» Two.", "// One. Two."],
  ["a.ts", "// Limit «(was 2)».", "// Limit."],
  ["a.ts", "// «NEW:» cache it", "// cache it"],
  ["a.ts", "// One.\n// «Old.»\n// Two.", "// One.\n// Two."],
  ["a.ts", "// One. «Old\n// news.»\na()", "// One.\na()"],
  ["a.ts", "// - one\n// - «old»\n// - two", "// - one\n// - two"],
  ["a.ts", "/**\n * One.\n *\n * «Old.»\n */", "/**\n * One.\n */"],
  ["a.ts", "/**\n * «Old.»\n *\n * @param a One.\n */", "/**\n * @param a One.\n */"],
  ["a.ts", "  // «Old.»\n  // @ts-expect-error\n  a()", "  // @ts-expect-error\n  a()"],
  ["a.go", "// «Old.»\n//go:noinline\nfunc f() {}", "//go:noinline\nfunc f() {}"],
  ["a.tsx", "x = <p>\n  {/* «Old.» */}\n  <b />\n</p>", "x = <p>\n  <b />\n</p>"],
  ["a.py", 'def f():\n    """«Old.»"""\n    return 1\n', "def f():\n    return 1\n"],
  ["a.md", "One.\n\n«Old.»\n\nTwo.\n", "One.\n\nTwo.\n"],
  ["a.md", "- one\n- «old»\n- two\n", "- one\n- two\n"]
])("in %s, cuts %j", (path, marked, expected) => {
  expect(cut(path, marked)).toBe(expected)
})

it.each([
  ["a.ts", "// eslint-disable-next-line a -- «old»\na()"],
  ["a.ts", "// eslint-disable-next-line\n// «Old.»\na()"],
  ["a.ts", "/* prettier-ignore */\n// «Old.»\na()"],
  ["a.ts", "// Copyright Acme\n// «Old.»\na()"],
  ["a.ts", "/** «@deprecated Old.» */\na()"],
  ["a.ts", "/* «Old:» global a */"],
  ["a.ts", "/* a *«old»/ b */"],
  ["a.ts", "return /* «Old\nnews» */ a"],
  ["a.ts", "return /* One. «Old\nnews.» */ a"],
  ["a.ts", "try { a() } catch {\n  // «Old.»\n}"],
  ["a.tsx", "x = <p>\n  one\n  {/* «Old.» */}\n  two\n</p>"],
  ["a.tsx", "x = <p><b /> {/* «Old.» */}\n</p>"],
  ["a.py", 'def f():\n    """«Old.»"""\n    # note\nx = 1\n'],
  ["a.py", 'def f():\n    """«Old.»"""\n    "next"\n'],
  ["a.py", "a()  # «old»  # noqa: E501"],
  ["a.sh", "a \\\n# «Old.»\nb"],
  ["a.c", "// a\\ «old»\nb();"],
  ["a.css", ".a/* «old» */.b {}"],
  ["a.go", '// «#define OLD 1»\nimport "C"'],
  ["a.yml", "a: |\n  b\n# «Old.»\n  # note\n"],
  ["Dockerfile", "# «Old.»\n# escape=`\nFROM a"],
  ["a.md", "# «Old»\n\nText"],
  ["a.md", "- «old»\n  - child\n"]
])("in %s, refuses %j", (path, marked) => {
  expect(cut(path, marked)).toBeUndefined()
})
