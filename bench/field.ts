// Replays pinned public repositories with two builds, and prints the findings that appeared or went. See docs/accuracy.md.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { availableParallelism, tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { parseArgs } from "node:util"
import { groupBy } from "../src/domain/groups.ts"
import { buildAt, git, type PullRequest, replayWith } from "./field/builds.ts"
import { pointerOf, readLabels, readTable } from "./field/labels.ts"

const pullRequestsEach = 25

const { values: options } = parseArgs({
  options: {
    repos: { type: "string" },
    before: { type: "string", default: "HEAD" },
    after: { type: "string", default: "dist" },
    set: { type: "string", multiple: true },
    unread: { type: "string" }
  }
})

function quit(message: string): never {
  console.error(message)
  process.exit(2)
}

const folder =
  options.repos ??
  quit("usage: npm run field -- --repos DIR [--before REV|FOLDER] [--after REV|FOLDER] [--set NAME]… [--unread FILE]")
const pins = readTable("field.tsv").filter(({ set }) => options.set?.includes(set!) ?? true)
if (pins.length === 0) quit(`bench/labels/field.tsv has no set named ${options.set?.join(" or ")}.`)
const sourceOf = (repo: string) =>
  ["repo", ""].map((tail) => resolve(folder, repo.replace("/", "+"), tail)).find((dir) => existsSync(dir))
const absent = pins.filter(({ repo }) => !sourceOf(repo!)).map(({ repo }) => repo)
if (absent.length > 0) quit(`${absent.length} clones are missing: ${absent.join(" ")}`)

const scratch = mkdtempSync(join(tmpdir(), "bylaws-field-"))
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }))
const builds = { before: buildAt(options.before, scratch), after: buildAt(options.after, scratch) }

type Side = keyof typeof builds
type Result = { repo: string; set: string } & Record<Side, Array<PullRequest>>
const results: Array<Result> = []
const queue = [...pins.entries()]
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      const [index, { commit = "", repo = "", set = "" }] = next
      const clone = mkdtempSync(join(scratch, "clone"))
      git(clone, "clone", "-q", "--shared", "--no-checkout", sourceOf(repo)!, ".")
      const after = await replayWith(builds.after, clone, commit, pullRequestsEach)
      const before =
        builds.before === builds.after ? after : await replayWith(builds.before, clone, commit, pullRequestsEach)
      results[index] = { repo, set, before, after }
    }
  })
)

const labelOf = readLabels()
const casesOf = (result: Result, side: Side) =>
  result[side].flatMap(({ commit, findings }) =>
    findings.map((finding) => ({
      repo: result.repo,
      commit,
      finding,
      key: `${commit} ${finding.fingerprint} ${finding.severity}`,
      label: labelOf(commit, finding)
    }))
  )

for (const result of results) {
  for (const [sign, side, other] of [["-", "before", "after"] as const, ["+", "after", "before"] as const]) {
    const kept = new Set(casesOf(result, other).map(({ key }) => key))
    for (const { commit, finding, label } of casesOf(result, side).filter(({ key }) => !kept.has(key))) {
      const { line = "", message, path = "", rule, severity } = finding
      console.log(
        `${sign} ${result.repo} ${commit.slice(0, 7)} ${severity} ${rule} ${path}:${line} [${label}] ${message}`
      )
    }
  }
}

/** A block is wrong unless one of its errors is labelled right. */
const isWrongBlock = ({ commit, failed, findings }: PullRequest) =>
  failed && !findings.some((finding) => finding.severity === "error" && labelOf(commit, finding) === "right")

console.table(
  [...groupBy(results, ({ set }) => set)].flatMap(([set, own]) =>
    (["before", "after"] as const).map((side) => {
      const cases = own.flatMap((result) => casesOf(result, side))
      const [right = 0, wrong = 0, unread] = ["right", "wrong", "unread"].map(
        (label) => cases.filter((one) => one.label === label).length
      )
      const pullRequests = own.flatMap((result) => result[side])
      return {
        set,
        build: side,
        "pull requests": pullRequests.length,
        blocked: pullRequests.filter(({ failed }) => failed).length,
        "with no right error": pullRequests.filter(isWrongBlock).length,
        right,
        wrong,
        unread,
        precision: Number((right / (right + wrong)).toFixed(3))
      }
    })
  )
)

if (options.unread !== undefined) {
  const unread = results.flatMap((result) => casesOf(result, "after")).filter(({ label }) => label === "unread")
  const rows = unread.map(({ commit, finding, repo }) => ({ pointer: pointerOf(repo, commit, finding), ...finding }))
  writeFileSync(options.unread, rows.map((row) => `${JSON.stringify(row)}\n`).join(""))
}
