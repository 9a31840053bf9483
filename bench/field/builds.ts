import { execFile, execFileSync, spawnSync } from "node:child_process"
import { existsSync, mkdtempSync } from "node:fs"
import { join, resolve } from "node:path"
import type { Finding } from "../../src/domain/finding.ts"

export interface PullRequest {
  commit: string
  failed: boolean
  findings: ReadonlyArray<Finding>
}

export const git = (dir: string, ...args: Array<string>) =>
  execFileSync("git", ["-C", dir, ...args], { encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" }).trim()

/** A folder that holds `cli.js`, or else a revision of this repository whose committed `dist/` is meant. */
export const buildAt = (given: string, scratch: string) => {
  if (existsSync(join(given, "cli.js"))) return resolve(given)
  const folder = mkdtempSync(join(scratch, "build"))
  git(".", "archive", `--output=${join(folder, "dist.tar")}`, given, "dist")
  execFileSync("tar", ["-xf", "dist.tar"], { cwd: folder })
  return join(folder, "dist")
}

const bylaws = (build: string, cwd: string, ...args: Array<string>) =>
  new Promise<any>((done, fail) =>
    execFile(process.execPath, [join(build, "cli.js"), ...args], { cwd, maxBuffer: 1 << 29 }, (_, stdout, stderr) =>
      stdout === "" ? fail(new Error(`bylaws ${args[0]} printed nothing: ${stderr}`)) : done(stdout)
    )
  )

const isPullRequest = /\(#\d+\)$|^\w+ Merge pull request #\d/
const commitsSearched = 60

/** A mirror may lack large files. */
const isWhole = (clone: string, commit: string) =>
  spawnSync("git", ["-C", clone, "diff-tree", "-r", "--shortstat", `${commit}^`, commit]).status === 0

/** The newest merged pull requests at a pinned commit, as one build reviews them. */
export const replayWith = async (build: string, clone: string, pin: string, count: number) => {
  const log = git(clone, "log", "--first-parent", `-${commitsSearched}`, "--format=%H %s", pin).split("\n")
  const merged: Array<string> = []
  for (const line of log)
    if (merged.length < count && isPullRequest.test(line) && isWhole(clone, line.split(" ", 1)[0]!)) merged.push(line)
  if (merged.length === 0) throw new Error(`No merged pull request can be read at ${pin}.`)
  const commits = merged.map((line) => line.split(" ", 1)[0]!)
  const json = async (...args: Array<string>) => JSON.parse(await bylaws(build, clone, ...args, "--format=json"))
  const pullRequestOf = (commit: string, { findings }: Pick<PullRequest, "findings">): PullRequest => ({
    commit,
    findings,
    failed: findings.some(({ severity }) => severity === "error")
  })
  if ((await bylaws(build, clone, "--help")).includes("bylaws replay")) {
    const replay = await json("replay", `--head=${pin}`, `--last=${log.indexOf(merged.at(-1)!) + 1}`)
    return commits.map((commit) =>
      pullRequestOf(
        commit,
        replay.commits.find((one: any) => one.commit === commit)
      )
    )
  }
  // A build without `replay` judges each commit by the documents that it had then.
  const results: Array<PullRequest> = []
  for (const commit of commits)
    results.push(pullRequestOf(commit, await json("check", "--no-tools", `--base=${commit}^`, `--head=${commit}`)))
  return results
}
