import { execSync } from "node:child_process"
import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs"
import { availableParallelism, cpus } from "node:os"
import { join, relative } from "node:path"
import { builtInRules } from "../src/rules/registry.ts"
import { Project } from "../test/github/project.ts"
import { openSample } from "../test/github/sample.ts"
import { dist, node, projectRoot, type TestRepository } from "../test/repository.ts"
import { setup } from "../test/setup.ts"
import {
  change,
  configOf,
  customRules,
  fourRules,
  moreCopies,
  project,
  repositoryWith,
  smallFiles,
  sources,
  twins
} from "./corpus.ts"
import { medians, peakMegabytes, run, timed } from "./measure.ts"

const peers = join(projectRoot, "node_modules/.cache/bench-peers")
mkdirSync(peers, { recursive: true })
writeFileSync(
  join(peers, "package.json"),
  JSON.stringify({ private: true, dependencies: { danger: "14.0.7", oxlint: "1.98.0" } })
)
execSync("npm install --silent --no-audit --no-fund --ignore-scripts", { cwd: peers, stdio: "inherit" })
process.on("exit", setup())

const bylaws = (...args: Array<string>) => [node, join(dist, "cli.js"), ...args, "--no-tools", "--format", "json"]
const eslint = (...args: Array<string>) => [
  node,
  join(projectRoot, "node_modules/eslint/bin/eslint.js"),
  "--format",
  "json",
  ...args
]
const danger = [
  node,
  join(peers, "node_modules/danger/distribution/commands/danger.js"),
  "local",
  "--base",
  "main",
  "--dangerfile",
  "dangerfile.js"
]
const oxlintRules = ["no-console", "no-explicit-any", "no-non-null-assertion", "no-warning-comments"].flatMap(
  (rule) => ["-D", rule]
)
const oxlint = (...args: Array<string>) => [
  node,
  join(peers, "node_modules/oxlint/bin/oxlint"),
  "-A",
  "all",
  ...oxlintRules,
  "--format",
  "json",
  ...args
]

const seconds = (millis: number) => `${(millis / 1000).toFixed(2)} s`
const row = (work: string, ours: number, against: string, theirs: number, most?: number) => {
  const isMissed = most !== undefined && ours / theirs > most
  if (isMissed) process.exitCode = 1
  console.log(
    `| ${work} | ${seconds(ours)} | ${against} | ${seconds(theirs)} | ${(ours / theirs).toFixed(2)} | ${most?.toFixed(2) ?? ""}${isMissed ? " (missed)" : ""} |`
  )
}
const notes: Array<string> = []
const note = (holds: boolean, text: string) => {
  if (!holds) process.exitCode = 1
  notes.push(`${text}${holds ? "" : " (missed)"}`)
}

const small = repositoryWith({})
const changed = Object.keys(change)
const count = Object.keys(sources).length

const compareTwins = () => {
  const { findings } = JSON.parse(run(small.root, 1, bylaws("audit", "src")).stdout)
  const messages = JSON.parse(run(small.root, 1, eslint("src")).stdout).flatMap(({ filePath, messages }: any) =>
    messages.map((message: any) => ({ ...message, path: relative(small.root, filePath).replaceAll("\\", "/") }))
  )
  const placesOf = (items: Array<any>) => new Set(items.map(({ column, line, path }) => `${path}:${line}:${column}`))
  for (const [id, twin] of Object.entries(twins)) {
    const ours = placesOf(findings.filter(({ rule }: any) => rule === id))
    const theirs = placesOf(messages.filter(({ ruleId }: any) => ruleId === twin))
    const apart = [...ours, ...theirs].filter((place) => !ours.has(place) || !theirs.has(place))
    note(
      apart.length === 0 && ours.size > 0,
      `${id}: ${ours.size} places; ${twin}: ${theirs.size}; ${apart.length} differ ${apart.slice(0, 5).join(" ")}`.trim()
    )
  }
}

/** Both workloads have a type error and a lint error. */
const inTurn = ({ root }: TestRepository) =>
  run(root, 2, ["npm", "run", "-s", "typecheck"]).millis + run(root, 1, ["npm", "run", "-s", "lint"]).millis

const actionRow = async (work: string, pull: Awaited<ReturnType<typeof openSample>>, rounds: number, most?: number) => {
  let workspace: TestRepository
  const times = await medians(rounds, {
    action: async () => {
      // With a new label the job is a stranger to the pull request, and posts its whole review.
      const job = await pull.run({ install: true, with: { label: String(pull.reviews.length) } })
      if (job.report.checks.some(({ status }: any) => status === "errored" || status === "skipped"))
        throw new Error(job.log)
      workspace = job.workspace
      return job.millis
    },
    tools: () => inTurn(workspace)
  })
  pull.project.github.close()
  row(work, times.action, "tsc, then ESLint", times.tools, most)
}

const sections: Record<string, () => unknown> = {
  check: async () => {
    const times = await medians(9, {
      bylaws: timed(small.root, 1, bylaws("check")),
      cold: timed(small.root, 1, ["env", "NODE_DISABLE_COMPILE_CACHE=1", ...bylaws("check")]),
      eslint: timed(small.root, 1, eslint(...changed)),
      danger: timed(small.root, 0, danger),
      oxlint: timed(small.root, 1, oxlint(...changed)),
      node: timed(small.root, 0, [node, "-e", "0"])
    })
    row("`check`, 20 changed files, four rules", times.bylaws, "ESLint", times.eslint, 0.3)
    row("The same", times.bylaws, "`danger local`", times.danger, 0.6)
    row("The same", times.bylaws, "oxlint", times.oxlint)
    row("The same", times.bylaws, "`node -e 0`", times.node)
    row("The same without the bytecode cache", times.cold, "ESLint", times.eslint)
  },
  custom: async () => {
    const config = join(small.root, ".git/taught.yml")
    writeFileSync(config, configOf(fourRules) + customRules)
    const times = await medians(9, {
      none: timed(small.root, 1, bylaws("check")),
      taught: timed(small.root, 1, bylaws("check", "--config", config))
    })
    row("`check` with 30 custom rules as well", times.taught, "Without them", times.none, 1.5)
  },
  audit: async () => {
    const everyRule = join(small.root, ".git/every-rule.yml")
    writeFileSync(everyRule, configOf(builtInRules.keys()))
    const times = await medians(5, {
      bylaws: timed(small.root, 1, bylaws("audit", "src")),
      everyRule: timed(small.root, 1, bylaws("audit", "src", "--config", everyRule)),
      eslint: timed(small.root, 1, eslint("src")),
      oxlint: timed(small.root, 1, oxlint("src"))
    })
    row(`\`audit\`, ${count} files, four rules`, times.bylaws, "ESLint", times.eslint, 0.15)
    row("The same", times.bylaws, "oxlint", times.oxlint)
    row(`The same with all ${builtInRules.size} rules`, times.everyRule, "The four-rule audit", times.bylaws, 2)
  },
  action: async () => {
    await actionRow(
      "The action, 20 changed files",
      (await Project.create({ ...project, ...sources })).open(change),
      3,
      0.7
    )
    await actionRow("The action on the demo's three files", await openSample(), 5)
  },
  growth: async () => {
    const tenfold = repositoryWith(moreCopies(9))
    const times = await medians(3, {
      once: timed(small.root, 1, bylaws("audit")),
      tenfold: timed(tenfold.root, 1, bylaws("audit"))
    })
    row("`audit`, ten times the files", times.tenfold, "One time", times.once, 11)
    const peak = peakMegabytes(tenfold.root, 1, bylaws("audit"))
    note(peak < 500, `Peak memory at ten times the files: ${peak.toFixed(0)} MB, of at most 500`)
  },
  large: async () => {
    const large = repositoryWith(smallFiles(50_000 - count))
    const times = await medians(9, {
      small: timed(small.root, 1, bylaws("check")),
      large: timed(large.root, 1, bylaws("check")),
      smallHead: timed(small.root, 1, bylaws("check", "--head", "HEAD")),
      largeHead: timed(large.root, 1, bylaws("check", "--head", "HEAD")),
      status: timed(large.root, 0, ["git", "status", "--porcelain"])
    })
    row("`check --head`, 20 of 50,000 files", times.largeHead, `20 of ${count}`, times.smallHead, 1.5)
    row("`check` of the working tree, 20 of 50,000 files", times.large, `20 of ${count}`, times.small, 1.5)
    row("The same", times.large, "`git status` there", times.status)
  },
  replay: async () => {
    const repository = repositoryWith({ "AGENTS.md": "- Never use enums.\n- Avoid default exports.\n" })
    for (let index = 0; index < 30; index++)
      repository.commit({
        [`src/added-${index}.ts`]: `export default (value: ${index % 5 ? "string" : "any"}) => value\n`
      })
    const times = await medians(7, {
      replay: timed(repository.root, 0, [node, join(dist, "cli.js"), "replay", "--last=30"]),
      check: timed(repository.root, 0, bylaws("check", "--base=HEAD^", "--head=HEAD"))
    })
    row("`replay`, 30 small commits", times.replay, "`check` of one", times.check, 8)
  },
  twins: compareTwins
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`)
console.log("| Work | Time | Against | Its time | Ratio | At most |\n|---|--:|---|--:|--:|--:|")
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections)) {
  if (!sections[name]) throw new Error(`There is no section ${name}. Use any of: ${Object.keys(sections).join(", ")}`)
  await sections[name]()
}
const megabytesOf = (isWasm: boolean) =>
  readdirSync(dist).reduce(
    (sum, name) => sum + (name.endsWith(".wasm") === isWasm ? statSync(join(dist, name)).size : 0),
    0
  ) / 1e6
note(
  megabytesOf(false) < 3.2,
  `dist/: ${megabytesOf(false).toFixed(2)} MB, of at most 3.2, and ${megabytesOf(true).toFixed(2)} MB of WebAssembly`
)
console.log(`\n${notes.map((text) => `- ${text}`).join("\n")}`)
