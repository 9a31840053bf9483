import { spawnSync } from "node:child_process"
import { once } from "node:events"
import { createServer, type IncomingMessage, type ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import { buffer } from "node:stream/consumers"
import { cleanEnv } from "../repository.ts"
import { answerGraphql } from "./graphql.ts"
import { type Call, routes } from "./rest.ts"
import { type Account, found, Refusal, Store } from "./store.ts"

export const tokens = {
  actions: "loopback-token-of-actions",
  readOnly: "loopback-token-read-only",
  contentsWrite: "loopback-token-contents-write",
  app: "loopback-token-of-an-app",
  personal: "loopback-token-of-a-person"
}

const accounts: Record<string, Account> = {
  [tokens.actions]: { login: "github-actions[bot]", writes: ["pull-requests", "issues"] },
  [tokens.readOnly]: { login: "github-actions[bot]", writes: [] },
  [tokens.contentsWrite]: { login: "github-actions[bot]", writes: ["pull-requests", "contents"] },
  [tokens.app]: { login: "reviewer[bot]", writes: ["pull-requests"] },
  [tokens.personal]: { login: "reviewer", writes: ["pull-requests"] }
}

interface Answer {
  status: number
  headers?: Record<string, string>
  body?: unknown
}

export interface Fault extends Partial<Answer> {
  /** Matches a request's name, as `requests` lists it. */
  on: RegExp
  times?: number
  /** The request is carried out, and then this runs, before the faulty answer. */
  afterwards?: () => void
  /** Closes the connection without an answer. */
  hangUp?: boolean
  /** Sends the true answer's headers, and then drops the connection halfway through the body or sends no body at all. */
  cut?: "halfway" | "empty"
  /** This runs first, and the request then gets its true answer. */
  first?: () => unknown
}

const pageOf = (items: unknown[], url: URL): Answer => {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30))
  const page = Number(url.searchParams.get("page") ?? 1)
  url.searchParams.set("page", String(page + 1))
  const headers = page * size < items.length ? { link: `<${url}>; rel="next"` } : undefined
  return { status: 200, headers, body: items.slice((page - 1) * size, page * size) }
}

/** A GitHub on 127.0.0.1 with Enterprise Server's URLs: REST, GraphQL, and git over HTTP for a private repository. */
export class LoopbackGitHub {
  /** Such as `GET /pulls/1`, `query viewer`, `mutation minimizeComment` and `git`. */
  readonly requests: Array<{ name: string; at: number }> = []
  readonly faults: Fault[] = []
  /** Requests that GitHub would not understand. */
  readonly misuses: unknown[] = []
  private readonly server = createServer((request, response) => void this.serve(request, response))

  private constructor(readonly store: Store) {}

  static async start(objectFormat?: string) {
    const github = new LoopbackGitHub(new Store(objectFormat))
    await once(github.server.listen(0, "127.0.0.1"), "listening")
    return github
  }

  get url() {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`
  }

  close() {
    this.server.close()
    this.server.closeAllConnections()
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url!, this.url)
    const bytes = await buffer(request)
    const isGit = !url.pathname.startsWith("/api/")
    const body = !isGit && bytes.length > 0 ? JSON.parse(bytes.toString()) : {}
    const operation = /^(query|mutation)[^{]*\{\s*(\w+)/.exec(body.query ?? "")
    const name = isGit
      ? "git"
      : operation
        ? `${operation[1]} ${/reviewThreads|timelineItems/.exec(body.query)?.[0] ?? operation[2]}`
        : `${request.method} ${url.pathname.replace("/api/v3/repos/acme/shop", "")}`
    this.requests.push({ name, at: Date.now() })

    const carryOut = () => (isGit ? this.serveGit(request, url, bytes) : this.serveApi(request, url, name, body))
    const fault = this.faults.find(({ on, times = 1 }) => times > 0 && on.test(name))
    if (fault) fault.times = (fault.times ?? 1) - 1
    if (fault?.afterwards) {
      await carryOut()
      fault.afterwards()
    }
    if (fault?.hangUp) return request.socket.destroy()
    await fault?.first?.()
    const isFalse = fault && !fault.cut && !fault.first
    const answer: Answer = isFalse ? { status: 502, body: { message: "Server Error" }, ...fault } : await carryOut()
    const sent = Buffer.isBuffer(answer.body) ? answer.body : Buffer.from(JSON.stringify(answer.body))
    response.writeHead(answer.status, { "content-type": "application/json", ...answer.headers })
    if (fault?.cut === "halfway") response.write(sent.subarray(0, sent.length / 2), () => request.socket.destroy())
    else response.end(fault?.cut ? undefined : sent)
  }

  private async serveApi(request: IncomingMessage, url: URL, name: string, body: unknown): Promise<Answer> {
    try {
      const account = accounts[request.headers.authorization?.split(" ")[1] ?? ""]
      if (!account) throw new Refusal(401, "Bad credentials")
      const call: Call = { store: this.store, serverUrl: this.url, account, query: url.searchParams, body }
      if (url.pathname === "/api/graphql") return { status: 200, body: await answerGraphql(call) }
      for (const [route, handle] of Object.entries(routes)) {
        const match = new RegExp(`^${route.replaceAll("*", "([^/]+)")}$`).exec(name)
        if (!match) continue
        const result = found(handle(call, ...match.slice(1)))
        return Array.isArray(result) ? pageOf(result, url) : { status: 200, body: result }
      }
      throw new Error(`There is no route for ${name}`)
    } catch (error) {
      if (error instanceof Refusal) return { status: error.status, body: { message: error.message } }
      this.misuses.push(error)
      return { status: 400, body: { message: String(error) } }
    }
  }

  private serveGit(request: IncomingMessage, url: URL, input: Buffer): Answer {
    const credentials = request.headersDistinct.authorization ?? []
    if (credentials.length > 1) return { status: 400, body: "Duplicate header: Authorization" }
    const token = Buffer.from(credentials[0]?.split(" ")[1] ?? "", "base64")
      .toString()
      .split(":")[1]
    if (!accounts[token ?? ""]) return { status: 401, headers: { "www-authenticate": "Basic" }, body: "Sign in" }
    const { stdout } = spawnSync("git", ["http-backend"], {
      input,
      maxBuffer: 1 << 30,
      env: {
        ...cleanEnv,
        GIT_PROJECT_ROOT: this.store.folder,
        GIT_HTTP_EXPORT_ALL: "1",
        GIT_PROTOCOL: request.headers["git-protocol"] as string,
        REQUEST_METHOD: request.method,
        PATH_INFO: url.pathname,
        QUERY_STRING: url.search.slice(1),
        CONTENT_TYPE: request.headers["content-type"],
        HTTP_CONTENT_ENCODING: request.headers["content-encoding"]
      }
    })
    const end = stdout.indexOf("\r\n\r\n")
    const head = stdout.toString("latin1", 0, end)
    return {
      status: Number(/^Status: (\d+)/m.exec(head)?.[1] ?? 200),
      headers: { "content-type": /^Content-Type: (\S+)/m.exec(head)?.[1] ?? "text/plain" },
      body: stdout.subarray(end + 4)
    }
  }
}
