import { parse } from "@babel/parser"
import * as fc from "effect/FastCheck"
import { describe, expect, it } from "vitest"
import { parseScript } from "../script/parse.ts"
import { SourceFile } from "../source-file.ts"

const commentsOf = (path: string, text: string) => new SourceFile(path, text).comments
const wordsOf = (path: string, text: string) => commentsOf(path, text).map(({ body }) => body.trim())

const slashes = ["// yes", "/* yes */"]
const r = String.raw

/** For each language, its forms of comment, and code in which `no` only looks like one. */
const languages: Record<string, { comments: Array<string>; code: Array<string>; head?: string }> = {
  "a.ts": {
    comments: [...slashes, "x = a / b // yes", "x = a! / 2 // yes", "x = `${a /* yes */}`", "x = <T>y // yes"],
    code: [
      r`x = "\" // no" + '/* no */'`,
      "x = `\n// no ${`/* no */`} // no`",
      r`x = /[/*] no \/\/ no/g`,
      "if (a) /[//] no/.test(b)",
      "x = () => !/[//] no/.test(b)",
      "x = a.return / 2 + '/ // no'",
      "x = a++ / 2 + '/ // no'"
    ]
  },
  "a.tsx": {
    comments: [
      ...slashes,
      "x = <a>{/* yes */}</a>",
      "x = <a /* yes */ b />",
      "x = <T,>(a: T) => a // yes",
      "type F = <T>(a: T) => T // yes",
      "x = <List<() => A> b /> // yes"
    ],
    code: [
      "x = <a href='//no'>it's https://no</a>",
      "x = <>\n// no\n<b>(a) /* no */</b></>",
      "x = <b>(a) // no\n</b>",
      r`x = <a b="\" c="// no" d={<i>// no</i>} />`
    ]
  },
  "a.py": {
    head: "import a\n",
    comments: ["# yes", "x = 1  # yes", 'def f(a: int = {1: 2}) -> "b":\n    """yes"""', "class A:\n    r'yes'"],
    code: [
      "x = '''\n# no\n'''",
      r`x = "\" # no"`,
      'x = f"{a:#x} {b["# no"]} # no"',
      'if a:\n    """no"""',
      'def f():\n    "no".strip()'
    ]
  },
  "a.go": { comments: slashes, code: ["x := `\n// no\\`", `x := '"' + "// no"`] },
  "a.rs": {
    comments: [...slashes, "/// yes", "fn f<'a>(x: &'a str) {} // yes"],
    code: ['let x = r#"" // no"#;', 'let x = "\n// no";', `let x = ('"', "// no");`]
  },
  "a.java": { comments: [...slashes, "/** yes */"], code: ['x = """\n" // no\n""";', `x = '"' + "// no";`] },
  "a.kt": { comments: slashes, code: ['x = "${f("// no")}"', 'x = """\n// no\\"""', "fun `it's // no`() {}"] },
  "a.swift": { comments: slashes, code: [r`x = "\(f("// no"))"`, 'x = #"" // no"#', 'x = """\n// no\n"""'] },
  "a.cpp": { comments: [...slashes, "x = 1'000; // yes"], code: ['x = R"a(")" // no)a";', "#include <a//no>"] },
  "a.cs": {
    comments: slashes,
    code: [r`x = @"\" + @"""// no";`, 'x = $"{f("// no")} {d:dd//MM}";', 'x = """\n" // no\n""";', "#region a // no"]
  },
  "a.rb": {
    comments: ["# yes", "=begin\nyes\n=end", "x = a / b # yes", "x = a % b # yes"],
    code: [
      'x = "#{f("# no")} # no"',
      "x = <<~A + <<-'B'\n# no\n  A\n# no\nB",
      "x = %w[[a] # no]",
      "x.split /# no/",
      "x = ?#"
    ]
  },
  "a.php": {
    head: "<?php\n",
    comments: [...slashes, "# yes", "// yes ?> <?php"],
    code: ["$x = <<<'A'\n// no\n  A;", "#[Route('no')]", "?> // no <?php", '$x = "{$a["// no"]}";']
  },
  "a.sh": {
    head: "#!/bin/sh\n",
    comments: ["# yes", "echo $((1 << 2)) # yes", "cat <<A # yes\n# no\nA"],
    code: ["cat <<-'A B'\n# no\n\tA B", 'echo $# ${#a} a#no "$(f "# no")"', r`echo '\' '# no' \# no`, "cat <<<no"]
  },
  "a.sql": {
    comments: ["-- yes", "/* yes */"],
    code: ["select 'it''s -- no';", "do $a$\n-- no\n$a$;", r`select '\', '-- no';`, r`select 'it\'s -- no';`]
  },
  "a.css": { comments: ["/* yes */"], code: ['a { content: "/* no */" }', "a { b: url(/*no*/) } // no"] },
  "a.scss": { comments: slashes, code: ["a { b: url(//no) }"] },
  "a.yml": {
    comments: ["# yes", "a: it's # yes", "a: | # yes\n  # no", "a: [b, c] # yes", "- a: |\n    b\n  # yes"],
    code: [
      "a: >-\n  b\n\n  # no",
      'a: "b\n  # no"',
      "a: b#no",
      "a: ['# no', it's]",
      "- |\n # no",
      "a: |2\n    b\n  # no"
    ]
  },
  "a.toml": { comments: ["# yes"], code: ['a = """\n# no"""', r`a = ['\', '# no']`] },
  Dockerfile: { comments: ["# yes"], code: ["RUN a # no", "RUN <<EOF\n# no\nEOF"] },
  "a.html": {
    comments: ["<!-- yes -->", "<script>// yes\n</script>", "<style>/* yes */</style>"],
    code: [
      '<a title="<!-- no -->">it\'s // no</a>',
      "<textarea><!-- no --></textarea>",
      '<script type="text/template">// no</script>',
      '<script>"<!-- no -->"</script>'
    ]
  },
  "a.vue": {
    comments: [
      "<!-- yes -->",
      '<script setup lang="ts" generic="T extends A<B>">// yes\n</script>',
      '<style lang="scss">// yes\n</style>'
    ],
    code: ['<p>{{ "<!-- no -->" }} // no</p>']
  },
  "a.svelte": {
    comments: ["<!-- yes -->", "<a on:click={() => a > b /* yes */}>"],
    code: ['{#if a < b}{"<!-- no -->"}{/if} // no', '<a b="{c ? "<!-- no -->" : d}">']
  },
  "a.astro": {
    head: "---\nconst a = '<!-- no -->'\n---\n",
    comments: ["<!-- yes -->", "{/* yes */}"],
    code: ["{a.map((b) => <p>it's // no</p>)}"]
  }
}

describe.each(Object.entries(languages))("%s", (path, { code, comments, head = "" }) => {
  it("finds each comment and no look-alike, in any order", () => {
    const pieces = fc.array(fc.constantFrom(...code, ...comments), { minLength: 1, maxLength: 12 })
    const findsAll = (chosen: Array<string>) => {
      const expected = chosen.filter((piece) => comments.includes(piece)).map(() => "yes")
      expect(wordsOf(path, head + chosen.join(/\.tsx?$/.test(path) ? "\n;\n" : "\n\n"))).toEqual(expected)
    }
    const examples = [...code, ...comments].map((piece): [Array<string>] => [[piece, comments[0]!]])
    fc.assert(fc.property(pieces, findsAll), { seed: 1, examples })
  })
})

it("keeps comments in order, apart and true to their source, whatever the text", () => {
  const marks = [
    ..."\n\n  a#\"'`\\{}()<>[]|:-*/!$",
    ...`// /* */ <!-- --> """ <<A {/* <script> <? =begin def \`\`\``.split(" ")
  ]
  const texts = fc.array(fc.constantFrom(...marks), { maxLength: 40, size: "max" }).map((parts) => parts.join(""))
  const paths = fc.constantFrom(...Object.keys(languages), "a.md", "a.mdx")
  const holds = (path: string, text: string) => {
    let done = 0
    for (const { body, end, start } of commentsOf(path, text)) {
      const source = text.slice(start, end)
      if (start < done || end <= start || body.length !== end - start) return false
      if ([...body].some((kept, at) => kept !== source[at] && (kept !== " " || source[at] === "\n"))) return false
      done = end
    }
    return true
  }
  fc.assert(fc.property(paths, texts, holds), { seed: 2, numRuns: 10_000 })
})

it("agrees with Babel on generated expressions", () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom("a", "a.in", "1.", "a++", "a!", "'//'", '"/*"', "/[/*]/", r`/\//g`, "`//`", "<i>//'</i>"),
      fc
        .tuple(
          fc.constantFrom(
            ...[
              "(@ / #)",
              "((@) < #)",
              "[@ /* c */, #]",
              "f(@, // c\n#)",
              "(@ ? # : a)",
              "`${@}/*${#}`",
              "(typeof @, #)"
            ],
            ...["<a b={@}>/* {#}</a>", "(() => { if (@) #; })", "(<T,>(b: T) => [@, #])", "(@ /* c */ / #)"]
          ),
          tie("expression"),
          tie("expression")
        )
        .map(([form, first, second]) => form.replace(/[@#]/g, (hole) => (hole === "@" ? first : second)))
    )
  }))
  const agrees = (text: string) => {
    const expected = parse(text, { plugins: ["typescript", "jsx"] }).comments?.map(({ start }) => start)
    expect(commentsOf("a.tsx", text).map(({ start }) => start)).toEqual(expected)
  }
  fc.assert(fc.property(expression, agrees), { seed: 3, numRuns: 500 })
})

it("joins adjacent line comments, and blanks markers and gutters", () => {
  expect(commentsOf("a.ts", "  // a\n  // b\nx // c\n/**\n * d\n */")).toMatchObject([
    { kind: "line", trailing: false, body: "   a\n     b" },
    { kind: "line", trailing: true, body: "   c" },
    { kind: "doc", trailing: false, body: "   \n   d\n   " }
  ])
  expect(commentsOf("a.py", '# a\n"""b"""\n').map(({ kind }) => kind)).toEqual(["line", "doc"])
})

it("reads nested block comments as one", () => {
  expect(wordsOf("a.rs", "/* a /* b */ c */ x")).toEqual(["a /* b */ c"])
})

it("reads on after a syntax error", () => {
  expect(wordsOf("a.ts", "// a\nconst = 'open\n)) }\n// b")).toEqual(["a", "b"])
  expect(wordsOf("a.tsx", "function f() { return <p>// no\n}\n// a")).toEqual(["a"])
})

it("has no limit on nesting", () => {
  expect(wordsOf("a.ts", `${"`${".repeat(50_000)}/* a */`)).toEqual(["a"])
  expect(wordsOf("a.sh", `${'"$('.repeat(50_000)} # a`)).toEqual(["a"])
})

describe("Markdown", () => {
  const proseOf = (text: string, path = "a.md") =>
    commentsOf(path, text).map(({ body, kind }) => `${kind}: ${body.trim().replace(/\s+/g, " ")}`)

  it("gives headings and paragraphs, in lists and quotes too", () => {
    expect(proseOf("# One\ntwo\nlines\n\n- item\n  more\n\n    inner\n1. last\n\n> a\n> b\n\nTitle\n===")).toEqual(
      ["One", "two lines", "item more", "inner", "last", "a b", "Title"].map((words) => `prose: ${words}`)
    )
  })

  it("leaves out front matter, code, tables and raw HTML", () => {
    const text =
      "---\na: no\n---\n````\n```\n<!-- no -->\n````\n\n    no\n\n- ~~~\n  no\n  ~~~\n\n| no |\n|-|\n| no |\n\n<pre>\n\nno\n</pre>\n\n[no]: /a\n\nyes"
    expect(proseOf(text)).toEqual(["prose: yes"])
  })

  it("gives its comments, but not those in code spans", () => {
    expect(proseOf("<!-- a\n\nb -->\nc <!-- d --> `<!-- e -->`")).toEqual([
      "block: a b",
      "prose: c",
      "block: d",
      "prose: `<!-- e -->`"
    ])
    expect(proseOf('import A from "a"\n\n{/* a */}\n\nb', "a.mdx")).toEqual(["block: a", "prose: b"])
  })
})

it.each([
  ["a.vue", '<template>enum</template>\n<script>let a = b</script><script setup lang="ts">(a); enum Size {}</script>'],
  ["a.svelte", '<script lang="ts">\nenum Size {}\n</script>\n{#if a}b{/if}'],
  ["a.astro", "---\nenum Size {}\n---\n<p>{a}</p>"]
])("parses the script blocks of %s in place", (path, text) => {
  const last = new SourceFile(path, text, { parseScript }).script?.program.body.at(-1)
  expect(text.slice(...last!.range)).toBe("enum Size {}")
})
