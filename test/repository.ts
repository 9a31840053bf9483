import { execFileSync, spawn } from "node:child_process"
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs"
import { devNull, tmpdir } from "node:os"
import { dirname, join, resolve } from "node:path"

export const projectRoot = resolve(import.meta.dirname, "..")

/** BYLAWS_DIST and BYLAWS_NODE point the tests at another bundle or another Node. */
export const dist = resolve(projectRoot, process.env.BYLAWS_DIST ?? "dist")
export const node = process.env.BYLAWS_NODE ?? process.execPath

/** `null` deletes the file. */
export type Files = Record<string, string | Uint8Array | null>

/** No git config, colour setting or runner variable of the machine that runs the tests gets through. */
export const cleanEnv: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(?:GIT|INPUT_|RUNNER_|ACTIONS_|npm_|FORCE_COLOR|NO_COLOR)/.test(name)
    )
  ),
  GIT_CONFIG_GLOBAL: process.platform === "win32" ? "NUL" : devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  XDG_CACHE_HOME: join(tmpdir(), "bylaws-test-cache"),
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com"
}

/** Under vitest the temporary folder is the run's own, and test/setup.ts removes it. */
export const temporaryFolder = () => realpathSync(mkdtempSync(join(tmpdir(), "bylaws-test-")))

/** Asynchronous, so that a server in this process can answer the child. */
export const runProcess = (command: string, args: string[], options: { cwd: string; env?: NodeJS.ProcessEnv }) =>
  new Promise<{ status: number | null; stdout: string; stderr: string }>((done, fail) => {
    const child = spawn(command, args, {
      cwd: options.cwd,
      env: { ...cleanEnv, ...options.env },
      stdio: ["ignore", "pipe", "pipe"]
    })
    const output = { stdout: "", stderr: "" }
    child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text))
    child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text))
    child.on("error", fail).on("close", (status) => done({ status, ...output }))
  })

export class TestRepository {
  constructor(readonly root: string) {}

  /** A repository on `main`, with one commit that holds `files`. */
  static create(files: Files = {}) {
    const repository = new TestRepository(temporaryFolder())
    repository.git("init", "-q", "-b", "main")
    repository.commit(files, "Start")
    return repository
  }

  git(...args: string[]) {
    return execFileSync("git", args, {
      cwd: this.root,
      env: cleanEnv,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 1 << 28
    }).trim()
  }

  write(files: Files) {
    for (const [path, content] of Object.entries(files)) {
      const file = join(this.root, path)
      if (content === null) rmSync(file, { recursive: true })
      else {
        mkdirSync(dirname(file), { recursive: true })
        writeFileSync(file, content)
      }
    }
    return this
  }

  /** Gives the commit's id. */
  commit(files: Files, message = "Work") {
    this.write(files).git("add", "-A")
    this.git("commit", "-q", "--allow-empty", "-m", message)
    return this.git("rev-parse", "HEAD")
  }

  /** Runs the bundled CLI. */
  bylaws(args: string[], options: { cwd?: string; env?: NodeJS.ProcessEnv } = {}) {
    return runProcess(node, [join(dist, "cli.js"), ...args], {
      cwd: join(this.root, options.cwd ?? ""),
      env: options.env
    })
  }

  /** The JSON that a command prints, with its exit status. */
  async json(...args: string[]) {
    const { status, stderr, stdout } = await this.bylaws([...args, "--format", "json"])
    if (stdout === "") throw new Error(`bylaws exited with ${status} and printed no JSON: ${stderr}`)
    return { ...JSON.parse(stdout), status }
  }
}
