import {
  type Account,
  checkedBody,
  found,
  type Issue,
  isVisibleTo,
  type Pull,
  Refusal,
  requireWrite,
  type Review,
  type Store
} from "./store.ts"

export interface Call {
  store: Store
  serverUrl: string
  account: Account
  query: URLSearchParams
  body: any
}

export const pullJson = (pull: Pull) => ({
  number: pull.number,
  state: pull.state,
  title: pull.title,
  body: pull.body || null,
  draft: pull.draft,
  user: { login: pull.author },
  labels: pull.labels.map((name) => ({ name })),
  head: { sha: pull.head, ref: pull.branch, repo: { full_name: `${pull.owner}/shop` } },
  base: { sha: pull.baseSha, ref: "main", repo: { full_name: "acme/shop" } }
})

const reviewJson = ({ serverUrl }: Call, review: Review) => ({
  id: review.id,
  node_id: `PRR_${review.id}`,
  html_url: `${serverUrl}/acme/shop/pull/${review.pull}#pullrequestreview-${review.id}`,
  user: { login: review.author },
  body: review.body,
  state: review.state,
  commit_id: review.commit
})

const issueJson = ({ author, ...issue }: Issue) => ({ ...issue, user: { login: author } })

const compare = ({ store }: Call, range: string) => {
  const [base = "", head = ""] = decodeURIComponent(range).split("...")
  try {
    const log = store.git("log", "--reverse", "--max-count=250", "--format=%H %cI %P", `${base}..${head}`)
    const commits = (log ? log.split("\n") : []).map((line) => {
      const [sha, date, ...parents] = line.trim().split(" ")
      const [name, ...lines] = store.git("log", "-1", "--format=%an%n%B", sha!).split("\n")
      return {
        sha,
        commit: { committer: { date }, author: { name }, message: lines.join("\n") },
        parents: parents.map((parent) => ({ sha: parent }))
      }
    })
    return {
      base_commit: { sha: store.git("rev-parse", base) },
      merge_base_commit: { sha: store.git("merge-base", base, head) },
      commits
    }
  } catch {
    throw new Refusal(404, "Not Found")
  }
}

const createReview = (call: Call, number: string) => {
  const { account, body, store } = call
  requireWrite(account, "pull-requests")
  const pull = store.pull(number)
  if (store.reviews.some((old) => old.pull === pull.number && old.state === "PENDING" && old.author === account.login))
    throw new Refusal(422, "User can only have one pending review per pull request")
  if (body.event !== undefined && body.event !== "COMMENT") throw new Refusal(422, "Only COMMENT is expected here")
  const draft = {
    pull: pull.number,
    author: account.login,
    body: checkedBody(body.body ?? ""),
    state: body.event ? "COMMENTED" : "PENDING",
    commit: body.commit_id ?? pull.head
  } as const
  const comments = (body.comments ?? []).map((comment: any) => {
    if (comment.side !== "RIGHT" || (comment.start_line !== undefined && comment.start_side !== "RIGHT"))
      throw new Refusal(422, "Line could not be resolved")
    const anchor = { path: comment.path, line: comment.line, startLine: comment.start_line }
    store.checkAnchor(draft, anchor)
    return { anchor, text: checkedBody(comment.body) }
  })
  const review = store.addReview(draft)
  for (const { anchor, text } of comments) store.addThread(review, anchor, text)
  return reviewJson(call, review)
}

const ownReview = ({ account, store }: Call, id: string) => {
  requireWrite(account, "pull-requests")
  return found(store.reviews.find((review) => review.id === Number(id) && review.author === account.login))
}

/** Paths follow `/repos/acme/shop`, and `*` is a parameter. An array is served in pages. */
export const routes: Record<string, (call: Call, ...parameters: string[]) => unknown> = {
  "GET /compare/*": compare,
  "GET /pulls": ({ query, store }) =>
    store.pulls
      .filter(({ branch, owner, state }) => `${owner}:${branch}` === query.get("head") && state === query.get("state"))
      .map(pullJson),
  "GET /pulls/*": ({ store }, number) => {
    const { lagging } = store
    return pullJson({ ...store.pull(number), ...(lagging && lagging.reads-- > 0 && { head: lagging.head }) })
  },
  "GET /collaborators/*/permission": ({ store }, login) => ({ permission: found(store.permissions[login]) }),
  "GET /issues/*/comments": ({ store }, number) => store.comments.filter(({ pull }) => pull === Number(number)),
  "POST /issues/*/comments": ({ account, body, store }, number) => {
    requireWrite(account, "pull-requests")
    store.comments.push({ pull: store.pull(number).number, author: account.login, body: checkedBody(body.body) })
    return store.comments.at(-1)
  },
  "GET /pulls/*/reviews": (call, number) =>
    call.store.reviews
      .filter((review) => review.pull === Number(number) && isVisibleTo(call.account, review))
      .map((review) => reviewJson(call, review)),
  "POST /pulls/*/reviews": createReview,
  "PUT /pulls/*/reviews/*": (call, _, id) => {
    const review = ownReview(call, id)
    if (review.body === "") throw new Refusal(422, "Could not edit a review with a missing body.")
    review.body = checkedBody(call.body.body)
    return reviewJson(call, review)
  },
  "DELETE /pulls/*/reviews/*": (call, _, id) => {
    const review = ownReview(call, id)
    if (review.state !== "PENDING") throw new Refusal(422, "Can not delete a non-pending pull request review")
    call.store.reviews = call.store.reviews.filter((other) => other !== review)
    call.store.threads = call.store.threads.filter((thread) => thread.review !== review)
    return reviewJson(call, review)
  },
  "PATCH /pulls/comments/*": ({ account, body, store }, id) => {
    requireWrite(account, "pull-requests")
    const thread = found(store.threads.find((candidate) => candidate.id === Number(id)))
    thread.body = checkedBody(body.body)
    return { id: thread.id, body: thread.body }
  },
  "GET /issues": ({ query, store }) =>
    store.issues
      .filter(({ author }) => author === (query.get("creator") ?? author))
      .filter(({ state }) => ["all", state].includes(query.get("state") ?? "open"))
      .toReversed()
      .map(issueJson),
  "POST /issues": ({ account, body, store }) => {
    requireWrite(account, "issues")
    const number = 1000 + store.issues.length
    store.issues.push({ number, author: account.login, title: body.title, body: checkedBody(body.body), state: "open" })
    return issueJson(store.issues.at(-1)!)
  },
  "PATCH /issues/*": ({ account, body, store }, number) => {
    requireWrite(account, "issues")
    const issue = found(store.issues.find((candidate) => candidate.number === Number(number)))
    return issueJson(Object.assign(issue, { body: checkedBody(body.body), state: body.state ?? issue.state }))
  }
}
