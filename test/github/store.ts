import { execFileSync } from "node:child_process"
import { join } from "node:path"
import { cleanEnv, temporaryFolder } from "../repository.ts"

export interface Account {
  /** As REST spells it. */
  login: string
  /** The permissions that its token holds at `write`. */
  writes: Array<"pull-requests" | "contents" | "issues">
}

export interface Pull {
  number: number
  title: string
  body: string
  author: string
  draft: boolean
  labels: string[]
  state: "open" | "closed"
  branch: string
  /** The owner of the head's repository. */
  owner: string
  head: string
  /** GitHub records the base's commit, and does not follow the branch as it moves. */
  baseSha: string
  createdAt: string
  /** Every version of the body, once it has been edited. */
  edits: Array<{ editedAt: string; diff: string | null }>
  forcePushes: Array<{ createdAt: string; before: string }>
}

export interface Review {
  id: number
  pull: number
  author: string
  body: string
  state: "PENDING" | "COMMENTED"
  commit: string
}

export interface Anchor {
  path: string
  line: number
  startLine?: number
}

export interface Thread extends Anchor {
  id: number
  review: Review
  body: string
  isResolved: boolean
  isMinimized: boolean
  replies: Array<{ author: string; body: string }>
}

export interface Issue {
  number: number
  author: string
  title: string
  body: string
  state: string
}

/** GitHub's answer to a request that it will not carry out. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** GraphQL's name for it, where the status does not give one. */
    readonly type?: string
  ) {
    super(message)
  }
}

export const requireWrite = (account: Account, ...permissions: Account["writes"]) => {
  if (!permissions.every((permission) => account.writes.includes(permission)))
    throw new Refusal(403, "Resource not accessible by integration")
}

export const checkedBody = (body: string) => {
  if (body.length > 65_536) throw new Refusal(422, "Body is too long (maximum is 65536 characters)")
  return body.trim()
}

export const found = <A>(item: A | undefined) => {
  if (item === undefined) throw new Refusal(404, "Not Found")
  return item
}

const hunksOf = (patch: string) =>
  [...patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)].map((header) => ({
    oldStart: Number(header[1]),
    oldCount: Number(header[2] ?? 1),
    start: Number(header[3]),
    count: Number(header[4] ?? 1)
  }))

/** One repository, `acme/shop`: a real bare git repository, and what GitHub keeps beside it. */
export class Store {
  readonly folder = temporaryFolder()
  readonly bare = join(this.folder, "acme", "shop")
  readonly pulls: Pull[] = []
  readonly issues: Issue[] = []
  /** The conversation of each pull request. */
  readonly comments: Array<{ pull: number; author: string; body: string }> = []
  /** Anyone else has none. */
  readonly permissions: Record<string, "admin" | "write" | "read"> = {
    owner: "admin",
    author: "write",
    visitor: "read"
  }
  /** How many reads of a pull request still show its old head after the API has made a commit. */
  headLag = 0
  lagging: { head: string; reads: number } | undefined
  reviews: Review[] = []
  threads: Thread[] = []
  /** Files whose diff counts as too large to comment on. */
  readonly oversized = new Set<string>()
  /** Past 32 bits, as GitHub's ids are. */
  private lastId = 2 ** 32
  private minutes = 0
  private readonly patches = new Map<string, Map<string, string>>()

  constructor(readonly objectFormat = "sha1") {
    execFileSync("git", ["init", "-q", "--bare", "-b", "main", `--object-format=${objectFormat}`, this.bare], {
      env: cleanEnv
    })
    this.git("config", "uploadpack.allowFilter", "true")
    this.git("config", "uploadpack.allowAnySHA1InWant", "true")
  }

  git(...args: string[]) {
    const options = { cwd: this.bare, env: cleanEnv, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 } as const
    return execFileSync("git", args, options).trimEnd()
  }

  /** As GitHub's API does, this takes whole files and makes each a plain one. */
  commitFiles(pull: Pull, author: string, message: string, files: Array<{ path: string; contents: string }>) {
    const env = {
      ...cleanEnv,
      GIT_INDEX_FILE: join(temporaryFolder(), "index"),
      GIT_AUTHOR_NAME: author,
      GIT_COMMITTER_DATE: this.now().replace(".000", "")
    }
    const git = (args: string[], input?: Buffer) =>
      execFileSync("git", args, { cwd: this.bare, env, input, encoding: "utf8" }).trim()
    git(["read-tree", pull.head])
    for (const { contents, path } of files) {
      const blob = git(["hash-object", "-w", "--stdin"], Buffer.from(contents, "base64"))
      git(["update-index", "--add", "--cacheinfo", "100644", blob, path])
    }
    this.lagging = { head: pull.head, reads: this.headLag }
    pull.head = git(["commit-tree", "-p", pull.head, "-m", message, git(["write-tree"])])
    git(["update-ref", `refs/pull/${pull.number}/head`, pull.head])
    return pull.head
  }

  /** Each reading is a minute after the last. */
  now() {
    return new Date(Date.UTC(2026, 0, 1, 9, this.minutes++)).toISOString()
  }

  pull(number: number | string) {
    return found(this.pulls.find((pull) => pull.number === Number(number)))
  }

  /** Each file's patch, by its new path. */
  private diff(range: string, context: number) {
    const key = `${range} ${context}`
    if (!this.patches.has(key)) {
      const names = this.git("diff", "-M", "--name-only", "-z", range).split("\0")
      const patches = this.git("diff", "-M", `-U${context}`, range)
        .split(/^diff --git /m)
        .slice(1)
      this.patches.set(key, new Map(patches.map((patch, index) => [names[index]!, patch])))
    }
    return this.patches.get(key)!
  }

  checkAnchor(review: Pick<Review, "commit">, { line, path, startLine }: Anchor) {
    const patch = this.diff(`${this.git("rev-parse", "main")}...${review.commit}`, 3).get(path)
    if (patch === undefined) throw new Refusal(422, "Path could not be resolved")
    if (this.oversized.has(path)) throw new Refusal(422, "path diff too large")
    if (startLine !== undefined && startLine >= line) throw new Refusal(422, "start line must precede the end line.")
    const hunk = hunksOf(patch).find(({ count, start }) => start <= line && line < start + count)
    if (!hunk) throw new Refusal(422, "Line could not be resolved")
    if ((startLine ?? line) < hunk.start)
      throw new Refusal(422, "start line must be part of the same hunk as the line.")
  }

  /** A thread follows its lines, and is outdated once one of them changes. */
  positionOf({ line, path, review, startLine }: Thread) {
    const patch = this.diff(`${review.commit}..${this.pull(review.pull).head}`, 0).get(path) ?? ""
    let shift = 0
    for (const { count, oldCount, oldStart } of hunksOf(patch)) {
      const lastOld = oldCount === 0 ? oldStart : oldStart + oldCount - 1
      if (lastOld < (startLine ?? line)) shift += count - oldCount
      else if (oldCount === 0 ? oldStart < line : oldStart <= line) return { line: null, startLine: null }
    }
    return { line: line + shift, startLine: startLine === undefined ? null : startLine + shift }
  }

  addReview(review: Omit<Review, "id">) {
    const added = { ...review, id: ++this.lastId }
    this.reviews.push(added)
    return added
  }

  addThread(review: Review, anchor: Anchor, body: string) {
    const thread: Thread = {
      ...anchor,
      id: ++this.lastId,
      review,
      body,
      isResolved: false,
      isMinimized: false,
      replies: []
    }
    this.threads.push(thread)
    return thread
  }
}

export const isVisibleTo = (account: Account, review: Review) =>
  review.state !== "PENDING" || review.author === account.login
