// Scores the built CLI on a labelled set of pointers into public repositories. See docs/accuracy.md.
import { execFile, execFileSync } from "node:child_process"
import * as fs from "node:fs"
import { availableParallelism, tmpdir } from "node:os"
import { dirname, join, resolve } from "node:path"
import { fileURLToPath } from "node:url"
import { parseArgs } from "node:util"

const {
  positionals: [set],
  values: options
} = parseArgs({
  allowPositionals: true,
  options: {
    repos: { type: "string" },
    labels: { type: "string" },
    misses: { type: "boolean" },
    precision: { type: "string" },
    recall: { type: "string" }
  }
})
const scorers = { comments, conventions, descriptions, instructions }
if (!scorers[set] || !options.repos)
  quit(
    "usage: node bench/score.js comments|conventions|descriptions|instructions --repos DIR [--labels FILE] [--misses] [--precision P] [--recall R]"
  )
if (!fs.existsSync("package.json")) quit("no package.json here: run this from the project's root")

const bin = resolve(JSON.parse(fs.readFileSync("package.json", "utf8")).bin.bylaws)
const [header, ...lines] = fs
  .readFileSync(options.labels ?? join(dirname(fileURLToPath(import.meta.url)), "labels", `${set}.tsv`), "utf8")
  .split("\n")
  .filter(Boolean)
  .map((line) => line.split("\t"))
const rows = lines.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i] ?? ""])))
const cloneOf = (repo) =>
  [join(options.repos, repo.replace("/", "+"), "repo"), join(options.repos, repo.replace("/", "+"))]
    .map((dir) => resolve(dir))
    .find((dir) => fs.existsSync(dir))
const absent = [...new Set(rows.map((row) => row.repo))].filter((repo) => !cloneOf(repo))
if (absent.length) quit(`${absent.length} clones are missing: ${absent.join(" ")}`)

const scratch = fs.mkdtempSync(join(tmpdir(), "bylaws-score-"))
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }))
const tally = { hit: 0, false: 0, missed: 0 }

function quit(message) {
  console.log(message)
  process.exit(2)
}
function git(dir, args, input) {
  return execFileSync(
    "git",
    ["-C", dir, "-c", "user.name=Dev", "-c", "user.email=dev@example.com", "-c", "core.quotepath=off", ...args],
    { input, maxBuffer: 1 << 28, stdio: "pipe" }
  )
}
const gitLine = (dir, ...args) => git(dir, args).toString().trim()
const blob = (row) => git(cloneOf(row.repo), ["show", `${row.commit}:${row.path}`])

function repoOf(files) {
  const dir = fs.mkdtempSync(join(scratch, "r"))
  for (const [path, bytes] of files) {
    fs.mkdirSync(dirname(join(dir, path)), { recursive: true })
    fs.writeFileSync(join(dir, path), bytes)
  }
  for (const args of [
    ["init", "-q", "-b", "main"],
    ["add", "-Af"],
    ["commit", "-qm", "Start"]
  ])
    git(dir, args)
  return dir
}
const bylaws = (cwd, ...args) =>
  new Promise((done) =>
    execFile(
      process.execPath,
      [bin, ...args, "--format", "json"],
      { cwd, maxBuffer: 1 << 28 },
      (error, stdout, stderr) => {
        try {
          done(JSON.parse(stdout))
        } catch {
          quit(`bylaws ${args[0]} printed no JSON (exit ${error?.code ?? 0}): ${stderr.trim().split("\n").at(-1)}`)
        }
      }
    )
  )
async function each(items, work) {
  const queue = [...items]
  await Promise.all(
    Array.from({ length: availableParallelism() }, async () => {
      while (queue.length) await work(queue.shift())
    })
  )
}
function count(expected, found, describe) {
  const outcome = expected ? (found ? "hit" : "missed") : found ? "false" : undefined
  if (outcome) tally[outcome]++
  if (options.misses && outcome && outcome !== "hit") console.log(`${outcome}\t${describe()}`)
}

async function comments() {
  await each(new Set(rows.map((row) => row.repo)), async (repo) => {
    const items = rows.filter((row) => row.repo === repo && row.label !== "unsure")
    const files = new Map(items.map((row) => [row.path, blob(row)]))
    const { findings } = await bylaws(repoOf(files), "audit", "--no-tools", "--only", "no-change-comments")
    for (const row of items) {
      const found = findings.some(
        (f) => f.path === row.path && f.line <= +row.end_line && (f.endLine ?? f.line) >= +row.start_line
      )
      const text = () =>
        files
          .get(row.path)
          .toString()
          .split("\n")
          .slice(row.start_line - 1, +row.end_line)
          .map((line) => line.trim())
          .join(" ")
      count(row.label === "change", found, () => `${repo} ${row.path}:${row.start_line}\t${text()}`)
    }
  })
}

async function conventions() {
  const plain =
    "no-change-comments no-banner-comments no-redundant-comments no-commented-out-code todo-needs-issue filename-case test-location import-extension no-node-imports node-protocol restricted-imports acronym-case no-console package-manager no-any no-type-assertion no-non-null-assertion no-ts-ignore no-enum no-default-export no-barrel-files no-dynamic-import type-imports no-process-env no-focused-tests no-emoji no-time-estimates pr-title description-current"
  const effect = "prefer-fn service-class no-async no-try-catch use-clock it-effect no-throw tagged-errors branded-ids"
  const scored = [...plain.split(" "), ...effect.split(" ").map((id) => `effect/${id}`)]
  const leaves = (value) => (value && typeof value === "object" ? Object.values(value).flatMap(leaves) : [value])
  await each(rows, async (row) => {
    const path = /(AGENTS|CLAUDE|CONTRIBUTING|copilot-instructions)\.md$|\.mdc$/.test(row.path) ? row.path : "AGENTS.md"
    const { rules } = await bylaws(repoOf([[path, blob(row)]]), "rules")
    const stated = new Map(
      row.rules
        .split(" ")
        .filter(Boolean)
        .map((label) => label.replace(/@\d+$/, "").split("="))
    )
    for (const id of scored.filter((id) => !row.unsure.split(" ").includes(id))) {
      const read = rules.filter((rule) => rule.id === id && rule.source?.path === path)
      const agrees = read.some((rule) =>
        (stated.get(id)?.split(",") ?? []).every((option) => leaves(rule.options).includes(option))
      )
      const describe = () =>
        `${row.repo} ${row.path}\t${id} ${JSON.stringify(read.map((rule) => [rule.options, rule.source.line]))}`
      count(stated.has(id), agrees, describe)
      if (read.length && !agrees) count(false, true, describe)
    }
  })
}

/** A hit is a mechanical instruction that is enforced or listed. The labels do not cover every line, so none is false. */
async function instructions() {
  await each(new Set(rows.map((row) => `${row.repo}\t${row.path}`)), async (key) => {
    const own = rows.filter((row) => `${row.repo}\t${row.path}` === key)
    const { path, repo } = own[0]
    const text = blob(own[0])
    const { rules, unenforced } = await bylaws(repoOf([[path, text]]), "rules")
    const listed = new Set([...rules.flatMap((rule) => rule.source ?? []), ...unenforced].map(({ line }) => line))
    const describe = (line) => () => `${repo} ${path}:${line}\t${text.toString().split("\n")[line - 1].slice(0, 200)}`
    for (const row of own) if (row.class === "mechanical") count(true, listed.has(+row.line), describe(row.line))
  })
}

async function descriptions() {
  await each(
    rows.filter((row) => row.label !== "unsure"),
    async (row) => {
      const dir = fs.mkdtempSync(join(scratch, "r"))
      git(dir, ["clone", "-q", "--shared", "--no-checkout", cloneOf(row.repo), "."])
      const base = gitLine(dir, "rev-parse", `${row.commit}^`)
      const subject = (commit) => gitLine(dir, "log", "-1", "--format=%s", commit).replace(/ \(#\d+\)$/, "")
      const commitOf = (tree, parent, message) => gitLine(dir, "commit-tree", tree, "-p", parent, "-m", message)
      const treeWith = (tree, path, from) => {
        git(dir, ["read-tree", tree])
        git(
          dir,
          ["update-index", "--index-info"],
          `${gitLine(dir, "ls-tree", from, "--", path) || `0 ${"0".repeat(40)}\t${path}`}\n`
        )
        return gitLine(dir, "write-tree", "--missing-ok")
      }
      const described = commitOf(
        row.kind === "split" ? treeWith(base, row.detail, row.commit) : `${row.commit}^{tree}`,
        base,
        subject(row.commit)
      )
      const later = {
        split: () => `${row.commit}^{tree}`,
        grown: () => `${row.detail}^{tree}`,
        dropped: () => treeWith(row.commit, row.detail, base)
      }[row.kind]
      const head = later ? commitOf(later(), described, "More work") : described
      const file = `${dir}.md`
      fs.writeFileSync(file, gitLine(dir, "log", "-1", "--format=%b", row.commit))
      const { findings } = await bylaws(
        dir,
        "check",
        "--base",
        base,
        "--head",
        head,
        "--title",
        subject(row.commit),
        "--description",
        file,
        "--described-at",
        described,
        "--no-tools",
        "--only",
        "description-current"
      )
      count(
        row.label === "stale",
        findings.length > 0,
        () => `${row.repo} ${row.commit.slice(0, 10)} ${row.kind} ${row.detail}\t${findings[0]?.message ?? ""}`
      )
    }
  )
}

await scorers[set]()
const precision = tally.hit / (tally.hit + tally.false) || 0,
  recall = tally.hit / (tally.hit + tally.missed) || 0
console.log(
  `${set}: precision ${precision.toFixed(3)}, recall ${recall.toFixed(3)} (${tally.hit} hit, ${tally.false} false, ${tally.missed} missed)`
)
process.exit(precision >= +(options.precision ?? 0) && recall >= +(options.recall ?? 0) ? 0 : 1)
