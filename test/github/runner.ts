import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { parse } from "yaml"
import { dist, node, projectRoot, runProcess, temporaryFolder, TestRepository } from "../repository.ts"
import { type LoopbackGitHub, tokens } from "./loopback.ts"

export interface WorkflowEvent {
  name: string
  payload: object
  /** What actions/checkout takes by default. */
  sha: string
}

export interface JobOptions {
  with?: Record<string, string>
  token?: string
  env?: NodeJS.ProcessEnv
  /** `shallow` is actions/checkout's default. */
  checkout?: "shallow" | "full" | "sparse" | "none"
  /** The `path` of actions/checkout. */
  path?: string
  /** Runs on the workspace before the action does. */
  prepare?: (workspace: TestRepository) => unknown
  persistCredentials?: boolean
  /** Gives the checkout this project's own tsc and ESLint, as `npm ci` would. */
  install?: boolean
  /** Another Node to run the bundle on. */
  node?: string
}

export const actionManifest = parse(readFileSync(join(projectRoot, "action.yml"), "utf8"))

const checkOut = (github: LoopbackGitHub, sha: string, folder: string, options: JobOptions) => {
  const { checkout = "shallow", install, persistCredentials = true, token = tokens.actions } = options
  const workspace = new TestRepository(folder)
  if (checkout === "none") return
  mkdirSync(folder, { recursive: true })
  workspace.git("init", "-q", `--object-format=${github.store.objectFormat}`)
  workspace.git("remote", "add", "origin", pathToFileURL(github.store.bare).href)
  if (checkout === "sparse") workspace.git("sparse-checkout", "set", ".github")
  const wanted = { shallow: ["--depth=1"], sparse: ["--depth=1", "--filter=blob:none"], full: [] }[checkout]
  const branches = checkout === "full" ? ["+refs/heads/*:refs/remotes/origin/*"] : []
  workspace.git("fetch", "-q", "--no-tags", ...wanted, "origin", `+${sha}:refs/remotes/run`, ...branches)
  workspace.git("checkout", "-q", "--detach", sha)
  workspace.git("remote", "set-url", "origin", `${github.url}/acme/shop`)
  if (persistCredentials) {
    const credential = Buffer.from(`x-access-token:${token}`).toString("base64")
    workspace.git("config", `http.${github.url}/.extraheader`, `AUTHORIZATION: basic ${credential}`)
  }
  if (install) symlinkSync(join(projectRoot, "node_modules"), join(workspace.root, "node_modules"), "junction")
}

const inputsOf = ({ token = tokens.actions, with: given = {} }: JobOptions) => {
  const unknown = Object.keys(given).filter((name) => !(name in actionManifest.inputs))
  if (unknown.length > 0) throw new Error(`action.yml has no input ${unknown.join(", ")}`)
  return Object.fromEntries(
    Object.entries<{ default?: string }>(actionManifest.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      name === "github-token" ? token : (given[name] ?? input.default ?? "")
    ])
  )
}

/** What a runner would obey: `::` at the start of a line, and `##[` anywhere. */
const commandsIn = (log: string) => log.split(/\r\n|\r|\n/).filter((line) => /^\s*::|##\[/.test(line))

/** Runs dist/action.js as a runner would, in a fresh checkout, against the loopback GitHub alone. */
export const runJob = async (github: LoopbackGitHub, event: WorkflowEvent, options: JobOptions = {}) => {
  const workspace = new TestRepository(temporaryFolder())
  checkOut(github, event.sha, join(workspace.root, options.path ?? ""), options)
  options.prepare?.(workspace)
  const temp = temporaryFolder()
  const file = (name: string, text = "") => {
    writeFileSync(join(temp, name), text)
    return join(temp, name)
  }
  const payload = { repository: { default_branch: "main", full_name: "acme/shop" }, ...event.payload }
  const env = {
    CI: "true",
    GITHUB_ACTIONS: "true",
    GITHUB_SERVER_URL: github.url,
    GITHUB_API_URL: `${github.url}/api/v3`,
    GITHUB_GRAPHQL_URL: `${github.url}/api/graphql`,
    GITHUB_REPOSITORY: "acme/shop",
    GITHUB_WORKFLOW_REF: "acme/shop/.github/workflows/ci.yml@refs/heads/main",
    GITHUB_JOB: "review",
    GITHUB_RUN_ID: "7",
    GITHUB_SHA: event.sha,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: file("event.json", JSON.stringify(payload)),
    GITHUB_OUTPUT: file("output"),
    GITHUB_STEP_SUMMARY: file("summary"),
    GITHUB_WORKSPACE: workspace.root,
    RUNNER_TEMP: temp,
    no_proxy: "127.0.0.1",
    ...inputsOf(options),
    ...options.env
  }

  const earlier = github.requests.length
  const started = performance.now()
  const { status, stderr, stdout } = await runProcess(options.node ?? node, [join(dist, "action.js")], {
    cwd: workspace.root,
    env
  })
  const millis = performance.now() - started
  if (github.misuses.length > 0) throw github.misuses[0]

  const written = readFileSync(env.GITHUB_OUTPUT, "utf8").matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2$/gm)
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value])) as Record<string, string>
  const requests = github.requests.slice(earlier).map(({ name }) => name)
  return {
    status,
    millis,
    log: stdout + stderr,
    commands: commandsIn(stdout + stderr),
    outputs,
    report: outputs.report && JSON.parse(readFileSync(outputs.report, "utf8")),
    jobSummary: readFileSync(env.GITHUB_STEP_SUMMARY, "utf8"),
    requests,
    writes: requests.filter((name) => !/^(?:GET|query|git)/.test(name)),
    workspace
  }
}
