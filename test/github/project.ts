import { execFileSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { cleanEnv, type Files, temporaryFolder, TestRepository } from "../repository.ts"
import { LoopbackGitHub, tokens } from "./loopback.ts"
import { pullJson } from "./rest.ts"
import { type JobOptions, runJob, type WorkflowEvent } from "./runner.ts"
import type { Pull } from "./store.ts"

/** A repository on the loopback GitHub, and the clone in which its authors work. */
export class Project {
  readonly clone = new TestRepository(temporaryFolder())

  private constructor(readonly github: LoopbackGitHub) {}

  static async create(files: Files, objectFormat?: string) {
    const project = new Project(await LoopbackGitHub.start(objectFormat))
    project.git("init", "-q", "-b", "main", `--object-format=${project.store.objectFormat}`)
    project.git("remote", "add", "origin", project.store.bare)
    project.commit(files, "Start")
    project.git("push", "-q", "origin", "main")
    return project
  }

  get store() {
    return this.github.store
  }

  /** Commits are dated by the loopback's clock. */
  git(...args: string[]) {
    const env = { ...cleanEnv, GIT_COMMITTER_DATE: this.store.now().replace(".000", "") }
    return execFileSync("git", args, { cwd: this.clone.root, env, encoding: "utf8", stdio: "pipe" }).trim()
  }

  commit(files: Files, message = "Work") {
    this.clone.write(files).git("add", "-A")
    this.git("commit", "-q", "--allow-empty", "-m", message)
    return this.git("rev-parse", "HEAD")
  }

  /** Commits to a branch, and gives the `push` event. */
  push(branch: string, files: Files): WorkflowEvent {
    const before = this.store.git("for-each-ref", "--format=%(objectname)", `refs/heads/${branch}`)
    this.git("checkout", "-q", ...(before ? [branch] : ["-b", branch, "main"]))
    const after = this.commit(files)
    this.git("push", "-q", "origin", branch)
    return {
      name: "push",
      sha: after,
      payload: { ref: `refs/heads/${branch}`, before: before || "0".repeat(40), after }
    }
  }

  open(files: Files, details: Partial<Pull> = {}) {
    const number = this.store.pulls.length + 1
    const branch = details.branch ?? `topic-${number}`
    this.git("checkout", "-q", "-b", branch, "main")
    const title = details.title ?? "Extend the shop"
    const head = this.commit(files, title)
    const pull: Pull = {
      ...{ number, title, branch, head, author: "author", owner: "acme", draft: false, state: "open" },
      body: "Extends the shop, so that customers can order the things that they came for.",
      baseSha: this.store.git("rev-parse", "main"),
      createdAt: this.store.now(),
      labels: [],
      edits: [],
      forcePushes: [],
      ...details
    }
    this.store.pulls.push(pull)
    return new PullRequest(this, pull)
  }

  /** An event with no change of its own, on the default branch. */
  event(name: string, payload: object = {}): WorkflowEvent {
    return { name, payload, sha: this.store.git("rev-parse", "main") }
  }

  run(event: WorkflowEvent, options?: JobOptions) {
    return runJob(this.github, event, options)
  }
}

export const suggestionIn = (body: string) => /^(`{3,})suggestion\n([^]*?)^\1$/m.exec(body)?.[2]

export class PullRequest {
  /** The latest event, which a re-run replays. */
  event: WorkflowEvent

  constructor(
    readonly project: Project,
    readonly state: Pull
  ) {
    this.event = this.announce("opened")
  }

  /** Updates the pull request's refs as GitHub does, with a test merge into the base as it now stands. */
  private announce(action: string, changes?: object): WorkflowEvent {
    const { project, state } = this
    project.git("checkout", "-q", "--detach", "main")
    project.git("merge", "-q", "--no-ff", "-m", "Merge", state.head)
    const sha = project.git("rev-parse", "HEAD")
    const refs = [`${sha}:refs/pull/${state.number}/merge`, `${state.head}:refs/pull/${state.number}/head`]
    project.git("push", "-q", "--force", "origin", ...refs)
    project.git("checkout", "-q", state.branch)
    return { name: "pull_request", sha, payload: { action, changes, pull_request: pullJson(state) } }
  }

  /** Runs git on the branch, and pushes the result, by force if need be. */
  rewrite(work: (project: Project) => unknown) {
    const { project, state } = this
    project.git("checkout", "-q", state.branch)
    work(project)
    const before = state.head
    state.head = project.git("rev-parse", "HEAD")
    if (project.git("merge-base", before, state.head) !== before)
      state.forcePushes.push({ createdAt: project.store.now(), before })
    this.event = this.announce("synchronize")
    return this
  }

  push(files: Files, message?: string) {
    return this.rewrite((project) => project.commit(files, message))
  }

  rebase() {
    return this.rewrite((project) => project.git("rebase", "-q", "main"))
  }

  edit(body: string) {
    const { project, state } = this
    const from = state.body
    if (state.edits.length === 0) state.edits.push({ editedAt: state.createdAt, diff: from })
    state.edits.push({ editedAt: project.store.now(), diff: body })
    state.body = body
    this.event = this.announce("edited", { body: { from } })
    return this
  }

  /** Commits every suggestion that is not outdated, as one batch. */
  applySuggestions() {
    return this.rewrite((project) => {
      const files: Record<string, string> = {}
      const placed = this.threads.map((thread) => ({ ...thread, ...project.store.positionOf(thread) }))
      for (const { body, line, path, startLine } of placed.sort((a, b) => (b.line ?? 0) - (a.line ?? 0))) {
        const suggestion = suggestionIn(body)
        if (suggestion === undefined || line === null) continue
        const lines = (files[path] ?? readFileSync(join(project.clone.root, path), "utf8")).split(/(?<=\n)/)
        files[path] = [...lines.slice(0, (startLine ?? line) - 1), suggestion, ...lines.slice(line)].join("")
      }
      project.commit(files, "Apply suggestions from code review")
    })
  }

  run(options?: JobOptions) {
    return this.project.run(this.event, options)
  }

  /** Runs the workflow that answers comments, which is a job of its own without a checkout. */
  comment(
    body: string,
    { action = "created", by = "author", ...options }: JobOptions & { action?: string; by?: string } = {}
  ) {
    const issue = { number: this.state.number, pull_request: {} }
    const event = this.project.event("issue_comment", { action, issue, comment: { body, user: { login: by } } })
    const env = { GITHUB_JOB: "fix", ...options.env }
    return this.project.run(event, { checkout: "none", token: tokens.contentsWrite, ...options, env })
  }

  /** Brings a commit that the API made into the authors' clone, and starts the pull request's workflows on it. */
  pull() {
    const { head, number } = this.state
    return this.rewrite((project) => {
      project.git("fetch", "-q", "origin", `refs/pull/${number}/head`)
      project.git("reset", "-q", "--hard", head)
    })
  }

  get replies() {
    return this.project.store.comments.filter(({ pull }) => pull === this.state.number).map(({ body }) => body)
  }

  get reviews() {
    return this.project.store.reviews.filter(({ pull }) => pull === this.state.number)
  }

  get summaries() {
    return this.reviews.filter(({ body }) => body.startsWith('<!-- bylaws:1 {"kind":"summary"'))
  }

  get summary() {
    return this.summaries[0]?.body ?? ""
  }

  get threads() {
    return this.project.store.threads.filter(({ review }) => review.pull === this.state.number)
  }
}
