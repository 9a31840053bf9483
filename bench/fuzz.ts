// Feeds mutated samples to every parser. Usage: npx tsx bench/fuzz.ts [SECONDS] [SEED]
import assert from "node:assert/strict"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Worker } from "node:worker_threads"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Random from "effect/Random"
import { parseArguments } from "../src/cli/arguments.ts"
import { checkDescription } from "../src/description/check-description.ts"
import type { ChangedFile } from "../src/domain/change.ts"
import { examplePathOf } from "../src/engine/run-example.ts"
import { runRules } from "../src/engine/run-rules.ts"
import { BatchReader } from "../src/git/batch-reader.ts"
import { parseDiff } from "../src/git/parse-diff.ts"
import { markerOf } from "../src/github/marker.ts"
import { activeRulesOf, loadPolicy } from "../src/policy/load-policy.ts"
import { parseReport } from "../src/report/json.ts"
import { renderSarif } from "../src/report/sarif.ts"
import { activate, settingFor } from "../src/rules/active-rule.ts"
import { builtInRules } from "../src/rules/registry.ts"
import type { Example } from "../src/rules/rule.ts"
import { readAttributes } from "../src/source/attributes.ts"
import { outlineScript } from "../src/source/comments/script.ts"
import { decode, decodeExactly, encode } from "../src/source/decode.ts"
import { memoryStore } from "../src/source/file-store.ts"
import { matchesAny } from "../src/source/globs.ts"
import { linterSuppressionsOf } from "../src/source/linter-suppressions.ts"
import { abridge } from "../src/source/script/abridge.ts"
import { SourceFile } from "../src/source/source-file.ts"
import { suppressionsOf } from "../src/source/suppressions.ts"
import { parsePackage } from "../src/tools/packages.ts"
import { readOutput } from "../src/tools/readers/read-output.ts"
import { traceCommand } from "../src/tools/scripts/trace.ts"

const [seconds = 60, seed = Date.now() % 1e6] = process.argv.slice(2).map(Number)
assert(seconds > 0 && Number.isInteger(seed), "Usage: npx tsx bench/fuzz.ts [SECONDS] [SEED]")
const slowSeconds = 2
const hangSeconds = 60

const rules = [...builtInRules.values()]
const examples = rules.flatMap((rule) =>
  [...rule.examples.invalid, ...rule.examples.valid].map((given) => {
    const example: Example = typeof given === "string" ? { code: given } : given
    return { ...example, rule, path: examplePathOf(example), code: example.code ?? "" }
  })
)
const code = examples.map((example) => example.code).filter(Boolean)
const wordings = rules.flatMap((rule) => rule.wordings?.() ?? []).flatMap(({ samples }) => samples)
const prose = wordings.map((sample) => (typeof sample === "string" ? sample : sample[0]))
const markdown = [
  "---\nglobs: src/**/*.{ts,tsx}\n---\n# Style\n\n@docs/a.md\n\n| Do | Don't |\n|-|-|\n| `a` | **b** |\n",
  "## Summary\n\n- [x] Adds `retry()` to src/a.ts, and removes `--old`. Fixes #1\n> [a](b) <!-- c -->\n```ts\n// Bad\nd\n```\n"
]
const lexemes = [
  '/* a /* b */ */ // c\n"d\\"${e}" \'f\' `g${h}` r#"i"# R"x(j)x" @"k" $"{l}" """m\\(n)""" /o[/]/ url(p) -- q $r$ s $r$\n',
  "#!/bin/sh\n# a\ncat <<-EOF\n# b\nEOF\n$(c \"${#d}\") %w[e] \"#{f}\"\n=begin\ng\n=end\nh: |\n  # i\ndef j():\n  '''k'''\n",
  '---\n// a\n---\n<!-- b --><script lang="ts">// c\n</script><p d="e">{/* f */}{{ g }}</p><style>/* h */</style><?php # i ?>'
]
const directives = [
  "// bylaws-disable-next-line no-enum, no-any -- why\nenum A {}\n/* bylaws-disable-file no-any */\n",
  "/* eslint-disable a, b */\nc // eslint-disable-line d\n/* eslint-enable a */\n// biome-ignore lint/e/f: g\n"
]
const configs = [
  "presets: [effect]\nignore: &a ['gen/**']\ndocuments: [a.md]\ntools: { lint: off, timeout: 5 }\nrules:\n  no-enum:\n    - except: *a\n",
  "custom:\n  - id: a\n    message: b\n    regex: 'c(\\d+)'\n    replacement: $1\n    invalid: [c1]\n",
  "custom:\n  - id: a\n    message: b\n    selector: 'CallExpression[callee.name=/^c/] > :not(Literal)'\n    valid: [d()]\n",
  ...examples.flatMap(({ options, rule }) => (options ? `rules:\n  ${rule.id}: ${JSON.stringify(options)}\n` : []))
]
const outputs = [
  "src/a.ts(1,2): error TS2322: No.\n  More.\nsrc/a.ts:1:2 - error TS1005: No.\n",
  "> a@1.0.0 lint\n/a/b.ts\n  1:2  error  No  no-var\n\na:lint: b.ts:1:2: No [Error/c]\n",
  '[{"filePath":"/a.ts","messages":[{"ruleId":"b","severity":2,"message":"c","line":1,"fix":{"range":[0,1],"text":""}}]}]\n',
  "a.ts:1:2 lint/style/b  FIXABLE  ━━━━\n\n  × No.\n\n  x eslint(c): No\n   ,-[a.ts:1:2]\n::error file=a.ts,line=1,title=b::No%0A\n"
]
const scripts = [
  "A=1 cross-env B=2 npx tsc -p 'a b' && (cd a; pnpm -r --filter './a*' run lint -- --fix) | tee \"$C\" 2>&1",
  'run-p "lint:*" check || turbo run lint --filter=a... & concurrently "npm:lint*" "yarn workspace a lint"; sh -c "eslint ."'
]
const id = "a1".repeat(20)
const records = `:100644 100644 ${id} ${id} R90\0a.ts\0b.ts\0\0`
const patch = "diff --git a/a.ts b/b.ts\n@@ -1,0 +2 @@ a\n-b\n+c\n\\ No newline\nBinary files a and b differ\n"
const finding = { rule: "a", severity: "error", message: "`b`", path: "c/d.ts", line: 1, fingerprint: id.slice(0, 16) }
const report = JSON.stringify({
  version: 1,
  findings: [finding],
  checks: [{ name: "a", status: "failed" }],
  skipped: []
})
const paths = ["a.md", "src/a.ts", "packages/some-package/src/components/some-component.test.tsx"]
const endings =
  "ts tsx vue svelte astro py go rs java kt swift c cs rb php sh sql css scss html yml toml dockerfile md mdx"

const changeOf = (path: string, before: string, after: string): ChangedFile => {
  const hunks = [{ oldStart: 1, newStart: 1, removed: before.split("\n"), added: after.split("\n") }]
  return { status: "modified", kind: "file", path, oldPath: path, opaque: false, hunks }
}

/** A typed failure is a proper refusal. A defect rejects. */
const readPolicy = (files: Record<string, string>) =>
  Effect.runPromise(Effect.either(Effect.flatMap(loadPolicy(memoryStore(files)), (loaded) => activeRulesOf(loaded))))

const everyRule = rules.map((rule) =>
  activate(rule, settingFor(rule.id, { options: examples.find((example) => example.rule === rule)?.options ?? {} }))
)

const runEveryRule = async (text: string, sample: string) => {
  const { files, options = {}, path, pullRequest, rule } = examples.find(({ code }) => code === sample) ?? assert.fail()
  const job = {
    rules: [...everyRule, activate(rule, settingFor(rule.id, { options }))],
    files: [changeOf(path, sample, text)],
    head: memoryStore({ ...files, [path]: text }),
    base: memoryStore({ ...files, [path]: sample }),
    pullRequest
  }
  const { failures } = await Effect.runPromise(runRules(job))
  assert(failures.length === 0, `${path}: ${failures[0]?.reason}`)
}

type Target = readonly [samples: ReadonlyArray<string>, parse: (text: string, sample: string) => unknown]

const scannerOf = (ending: string): Target => [
  [...lexemes, ...markdown, ...directives],
  (text) => new SourceFile(`a.${ending}`, text).comments
]

const targets: Record<string, Target> = {
  ...Object.fromEntries(endings.split(" ").map((ending) => [`comments.${ending}`, scannerOf(ending)])),
  abridge: [code, (text) => abridge(text, outlineScript(text, true), (_, mentions) => mentions(/any/))],
  decode: [
    ["caf\xc3\xa9 \x93a\x94\r\n", "\xff\xfea\0\n\0", "\0a\0b", "\xef\xbb\xbfa\xf0\x9f\x98\x80"],
    (text) => {
      const bytes = Buffer.from(text, "latin1")
      const saved = decodeExactly(bytes)
      decode(bytes)
      assert(bytes.equals(encode(saved.text, saved.encoding) ?? Buffer.of()), "it does not encode to the same bytes")
    }
  ],
  // Git writes the records itself. Only the patches hold a repository's text.
  diff: [[patch], (text) => parseDiff(Buffer.from(records + text))],
  batch: [
    [`${id} blob 3\nabc\n${id} missing\n`],
    (text) => text.split(/(?<=b)/).reduce((reader, part) => (reader.push(Buffer.from(part)), reader), new BatchReader())
  ],
  suppressions: [
    directives,
    (text) => [suppressionsOf, linterSuppressionsOf].map((read) => read(new SourceFile("a.ts", text)))
  ],
  gitattributes: [
    ['*.ts linguist-generated=true -diff\n"a b/**" binary\n/src/[a-c]?.* !filter\n'],
    (text) => paths.map(Effect.runSync(readAttributes(memoryStore({ ".gitattributes": text }), paths)))
  ],
  globs: [
    ["src/**/*.{ts,tsx}", "!(a|b)/[c-d]?/", "./+(a)/{1..3}/\\*"],
    (text) => paths.map((path) => matchesAny([text], path))
  ],
  documents: [[...prose, ...markdown], (text) => readPolicy({ "AGENTS.md": text, "src/a.ts": "" })],
  markdown: [markdown, (text) => readPolicy({ ".cursor/rules/a.mdc": text, "docs/a.md": text, "src/a.ts": "" })],
  config: [configs, (text) => readPolicy({ ".github/bylaws.yml": text, "a.md": "" })],
  description: [
    [...markdown, ...examples.flatMap(({ pullRequest }) => pullRequest?.description ?? [])],
    (description, sample) => {
      const files = [changeOf("src/a.ts", "old()", `export const retry = 1\n${description}`)]
      const history = { described: { base: id, head: id, files: [changeOf("b.ts", "", sample)] }, commits: [] } as never
      const pullRequest = { title: description.slice(0, 256), description, history }
      checkDescription({ pullRequest, files, allFiles: files, paths: () => paths, templates: markdown, strict: true })
    }
  ],
  "tool-output": [outputs, (text) => readOutput(text, [parsePackage("a", '{"name":"a"}')])],
  scripts: [
    scripts,
    (text) => {
      const manifest = JSON.stringify({ name: "a", scripts: { lint: text, "lint:a": "eslint .", check: text } })
      traceCommand("npm run lint", "", [parsePackage("", manifest), parsePackage("a", manifest)])
    }
  ],
  marker: [[`<!-- bylaws:1 {"kind":"summary","job":"a","head":"${id}","refused":[]} -->\n\nb`], markerOf],
  report: [[report], (text) => Either.map(parseReport("a.json", text), renderSarif)],
  arguments: [
    ["audit src --shard 1/2 --only a,b --format=json", "check --base a --fix --fail-on never -- b", "rules no-enum -h"],
    // Node's own parseArgs is quadratic in the number of arguments.
    (text) => parseArguments(text.slice(0, 20_000).split(" "))
  ],
  rules: [code, runEveryRule]
}

const oddities = [
  ..."\0\t\n\r \"'`\\/*#<>{}[]()|$@!&%-_.,:;=?~aA1é\u2028\ufeff\u202e😀",
  "\ud800",
  "__proto__",
  "constructor"
]

/** One input, or the same one with a stretch repeated to ever greater lengths. */
const mutate = (sample: string, samples: ReadonlyArray<string>, below: (limit: number) => number): Array<string> => {
  const pick = (list: ReadonlyArray<string>): string => list[below(list.length)] ?? ""
  let text = sample
  for (let edits = below(5); edits > 0; edits--) {
    const [at, other] = [below(text.length + 1), pick(samples)]
    const [head, tail] = [text.slice(0, at), text.slice(at)]
    const spliced = head + other.slice(below(other.length)).slice(0, below(200)) + tail
    text = pick([head, head + tail.slice(below(12)), head + pick(oddities) + tail, spliced, spliced])
  }
  if (below(25) > 0) return [text]
  const at = below(text.length + 1)
  const unit = pick([pick(oddities), text.slice(at, at + 1 + below(4)), text.slice(at, at + below(40)), text]) || " "
  return [30, 300, 3000, 12_000, 50_000, 200_000].map(
    (length) => text.slice(0, at) + unit.repeat(Math.ceil(length / unit.length)) + text.slice(at)
  )
}

const folder = mkdtempSync(join(tmpdir(), "bylaws-fuzz-"))

/** A parser that never returns blocks this thread, so another one saves the input and ends the process. */
const watchdog = new Worker(
  `const fs = require("node:fs")
  let timer
  require("node:worker_threads").parentPort.on("message", ({ file, text }) => {
    clearTimeout(timer)
    timer = setTimeout(() => {
      fs.writeFileSync(file, text)
      fs.writeSync(2, "seed ${seed}: hangs on " + file + "\\n")
      process.kill(process.pid, "SIGKILL")
    }, ${hangSeconds * 1000})
  })`,
  { eval: true, execArgv: [] }
)

const cpuSeconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6

// Each target draws from its own generator, so a seed gives it the same inputs on a machine of any speed.
const runs = Object.entries(targets).map(([name, [samples, parse]]) => {
  const random = Random.make(`${seed} ${name}`)
  const below = (limit: number): number => Math.floor(Effect.runSync(random.next) * limit)
  const share = name.startsWith("comments.") ? 1 : ({ rules: 30, documents: 10 }[name] ?? 3)
  return { name, samples, parse, below, share, inputs: 0, faults: 0, spent: 0, slowest: 0 }
})

for (const end = Date.now() + seconds * 1000; Date.now() < end;) {
  const run = runs.reduce((a, b) => (a.spent / a.share <= b.spent / b.share ? a : b))
  const sample = run.samples[run.below(run.samples.length)] ?? ""
  for (const text of mutate(sample, run.samples, run.below)) {
    const file = join(folder, `${run.name}-${++run.inputs}.txt`)
    watchdog.postMessage({ file, text })
    const start = cpuSeconds()
    const thrown = await (async () => void (await run.parse(text, sample)))().catch(
      (error) => error?.stack ?? `${error}`
    )
    const took = cpuSeconds() - start
    run.spent += took
    run.slowest = Math.max(run.slowest, took)
    if (thrown === undefined && took <= slowSeconds) continue
    run.faults++
    writeFileSync(file, text)
    console.error(`seed ${seed}: ${file}: ${thrown?.slice(0, 600) ?? `took ${took.toFixed(1)} s`}`)
    break
  }
}

await watchdog.terminate()
const rows = runs.map(({ faults, inputs, name, slowest }) => [
  name,
  { inputs, faults, "slowest (s)": +slowest.toFixed(2) }
])
console.log(`seed ${seed}`)
console.table(Object.fromEntries(rows))
if (runs.some(({ faults }) => faults > 0)) process.exitCode = 1
else rmSync(folder, { recursive: true })
