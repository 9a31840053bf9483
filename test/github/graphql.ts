import { buildClientSchema, graphql, type GraphQLSchema } from "graphql"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { projectRoot } from "../repository.ts"
import type { Call } from "./rest.ts"
import { checkedBody, found, isVisibleTo, Refusal, requireWrite, type Thread } from "./store.ts"

let published: GraphQLSchema | undefined

const schema = () => {
  const file = join(projectRoot, "node_modules/@octokit/graphql-schema/schema.json")
  return (published ??= buildClientSchema(JSON.parse(readFileSync(file, "utf8")), { assumeValid: true }))
}

const connection =
  <A>(items: A[]) =>
  ({ after, first, last }: { after?: string; first?: number; last?: number }) => {
    const size = first ?? last
    if (size === undefined || size > 100) throw new Refusal(422, "A page must hold from 1 to 100 records.")
    const start = last ? Math.max(0, items.length - last) : Number(after ?? 0)
    const pageInfo = { hasNextPage: start + size < items.length, endCursor: String(start + size) }
    return { nodes: items.slice(start, start + size), totalCount: items.length, pageInfo }
  }

/** GraphQL spells an app's login without `[bot]`. */
const actor = (login: string) => ({
  __typename: login.endsWith("[bot]") ? "Bot" : "User",
  login: login.replace("[bot]", "")
})

const rootOf = ({ account, store }: Call) => {
  const threadNode = (thread: Thread) => ({
    id: `PRRT_${thread.id}`,
    path: thread.path,
    isResolved: thread.isResolved,
    line: () => store.positionOf(thread).line,
    startLine: () => store.positionOf(thread).startLine,
    comments: connection(
      [{ author: thread.review.author, body: thread.body }, ...thread.replies].map(({ author, body }) => ({
        id: `PRRC_${thread.id}`,
        fullDatabaseId: String(thread.id),
        state: thread.review.state === "PENDING" ? "PENDING" : "SUBMITTED",
        author: actor(author),
        body
      }))
    )
  })

  const pullRequest = ({ number }: { number: number }) => {
    const { createdAt, edits, forcePushes } = store.pull(number)
    const threads = store.threads.filter(({ review }) => review.pull === number && isVisibleTo(account, review))
    return {
      createdAt,
      lastEditedAt: edits.at(-1)?.editedAt ?? null,
      userContentEdits: connection(edits.toReversed()),
      timelineItems: connection(
        forcePushes.map((push) => ({
          __typename: "HeadRefForcePushedEvent",
          ...push,
          beforeCommit: { oid: push.before }
        }))
      ),
      reviewThreads: connection(threads.map(threadNode))
    }
  }

  return {
    viewer: { login: account.login },
    repository: ({ name, owner }: any) => found(owner === "acme" && name === "shop" ? { pullRequest } : undefined),
    resolveReviewThread: ({ input }: any) => {
      requireWrite(account, "pull-requests", "contents")
      const thread = found(store.threads.find(({ id }) => `PRRT_${id}` === input.threadId))
      thread.isResolved = true
      return { thread: threadNode(thread) }
    },
    createCommitOnBranch: ({ input: { branch, expectedHeadOid, fileChanges, message } }: any) => {
      requireWrite(account, "contents")
      const pull = found(
        store.pulls.find(
          (one) => one.branch === branch.branchName && `${one.owner}/shop` === branch.repositoryNameWithOwner
        )
      )
      if (pull.head !== expectedHeadOid)
        throw new Refusal(422, `Expected branch to point to "${expectedHeadOid}" but it did not.`, "STALE_DATA")
      if (fileChanges.additions.some(({ path }: any) => path.startsWith(".github/workflows/")))
        throw new Refusal(403, "Resource not accessible by integration")
      const text = `${message.headline}\n\n${message.body}`
      return { commit: { oid: store.commitFiles(pull, account.login, text, fileChanges.additions) } }
    },
    minimizeComment: ({ input }: any) => {
      requireWrite(account, "pull-requests")
      found(store.threads.find(({ id }) => `PRRC_${id}` === input.subjectId)).isMinimized = true
      return { minimizedComment: { __typename: "PullRequestReviewComment", isMinimized: true } }
    },
    addPullRequestReviewThread: ({ input: { body, line, path, pullRequestReviewId, startLine } }: any) => {
      requireWrite(account, "pull-requests")
      const review = found(
        store.reviews.find(({ id, state }) => `PRR_${id}` === pullRequestReviewId && state === "PENDING")
      )
      try {
        store.checkAnchor(review, { path, line, startLine })
      } catch {
        return { thread: null }
      }
      return { thread: threadNode(store.addThread(review, { path, line, startLine }, checkedBody(body))) }
    }
  }
}

const errorTypes: Record<number, string> = { 403: "FORBIDDEN", 404: "NOT_FOUND", 422: "UNPROCESSABLE" }

/** Runs the request against GitHub's published schema. An error that is no refusal throws, and so fails the test. */
export const answerGraphql = async (call: Call) => {
  const { data, errors } = await graphql({
    schema: schema(),
    source: call.body.query,
    variableValues: call.body.variables,
    rootValue: rootOf(call)
  })
  return {
    data,
    errors: errors?.map((error) => {
      if (!(error.originalError instanceof Refusal)) throw error
      return { type: error.originalError.type ?? errorTypes[error.originalError.status], message: error.message }
    })
  }
}
