import type { Change } from "../domain/change.ts"
import type { Fingerprint } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import type { Report } from "../domain/report.ts"
import { plural } from "../domain/words.ts"
import { code } from "../report/escape.ts"
import { renderInlineComment } from "../report/inline-comment.ts"
import { folded, type Links } from "../report/markdown-parts.ts"
import { type Anchored, anchor, type LineRange } from "./anchors.ts"
import type { Conversation, OwnReview, OwnThread } from "./conversation.ts"
import {
  bodyBudget,
  type Described,
  isSameBody,
  type JobKey,
  type ReviewSettings,
  withMarker,
  withoutMarker
} from "./marker.ts"
import { claimOf, matchThreads } from "./match-threads.ts"
import { suggestionIn } from "./suggestions.ts"
import { toolOutcomesOf } from "./tool-outcomes.ts"

export interface Publication {
  readonly job: JobKey
  readonly report: Report
  readonly change: Change
  readonly described: Described | undefined
  readonly links: Links
  readonly maxComments: number
  readonly settings?: ReviewSettings | undefined
  /** Nothing is posted unless the job has a summary already. */
  readonly onlyUpdates?: boolean | undefined
  /** The ids of the threads whose suggestions this run has committed. */
  readonly applied?: ReadonlySet<string> | undefined
  /** Renders the summary within a budget, given which findings have an inline comment. */
  readonly summarise: (budget: number, inline: ReadonlySet<string>) => string
}

export interface NewComment extends LineRange {
  readonly path: string
  readonly body: string
  readonly fingerprints: ReadonlyArray<Fingerprint>
}

/** The writes, in the order in which to make them. */
export interface Plan {
  readonly discard: ReadonlyArray<OwnReview>
  readonly update: { readonly id: number; readonly body: string } | undefined
  /** The job's other summaries, from first runs that overlapped. */
  readonly retire: ReadonlyArray<{ readonly id: number; readonly body: string }>
  readonly create: { readonly body: string; readonly comments: ReadonlyArray<NewComment> } | undefined
  readonly close: ReadonlyArray<{ readonly thread: OwnThread; readonly body: string }>
}

/** These keep a marker small. Findings past them stand in the summary. */
const most = { repeats: 200, claims: 600, refusals: 100 }

const hasError = ({ findings }: Pick<Anchored, "findings">): boolean =>
  findings.some(({ severity }) => severity === "error")

/** Open comments count against the cap, so that a re-run adds none. Only errors can pass open warnings. */
const withinCap = (
  fresh: ReadonlyArray<Anchored>,
  open: ReadonlyArray<Pick<Anchored, "findings">>,
  cap: number
): Array<Anchored> => {
  const errors = fresh.filter(hasError).slice(0, Math.max(0, cap - open.filter(hasError).length))
  const room = Math.max(0, cap - open.length - errors.length)
  const chosen = new Set([...errors, ...fresh.filter((comment) => !hasError(comment)).slice(0, room)])
  return fresh.filter((comment) => chosen.has(comment))
}

const commentOf = ({ findings, fix, ...place }: Anchored, { job, links, report }: Publication): NewComment => ({
  ...place,
  fingerprints: findings.map(({ fingerprint }) => fingerprint),
  body: withMarker(
    { kind: "comment", job, findings: findings.slice(0, most.claims).map(claimOf) },
    renderInlineComment(findings, fix, { ...links, rules: report.rules })
  )
})

/** A finding is not fixed just because its check did not run, or did not read its file. */
const wasRechecked = ({ marker, path }: OwnThread, { checks, skipped }: Report): boolean =>
  !skipped.some((file) => file.path === path) &&
  marker.findings.every(({ check }) =>
    checks.some(({ name, status }) => name === check && (status === "passed" || status === "failed"))
  )

const closedBodyOf = ({ comment }: OwnThread, { change, job }: Publication): string =>
  withMarker(
    { kind: "closed", job },
    `✅ No longer found at ${code(change.head.slice(0, 7))}.\n\n${folded("The finding", withoutMarker(comment.body))}`
  )

const linkTo = ({ url }: OwnReview, words: string): string => (url ? `[${words}](${url})` : words)

export const summariesOf = (job: JobKey, reviews: ReadonlyArray<OwnReview>): Array<OwnReview> =>
  reviews.filter(({ isPending, marker }) => !isPending && marker.kind === "summary" && marker.job === job)

/** The open threads that say the same, in the same place, as an earlier one. One with replies is left to its readers. */
const duplicatesAmong = (threads: ReadonlyArray<OwnThread>): Array<OwnThread> =>
  [
    ...groupBy(
      threads.filter(({ isResolved, lines }) => !isResolved && lines),
      ({ comment, lines, marker, path }) => JSON.stringify([path, lines, marker.findings, suggestionIn(comment.body)])
    ).values()
  ].flatMap((same) => same.slice(1).filter(({ hasReplies }) => !hasReplies))

const followUpOf = (summary: OwnReview, comments: ReadonlyArray<NewComment>, { change, job }: Publication): string =>
  withMarker(
    { kind: "follow-up", job },
    `Bylaws has ${plural(comments.length, "new comment")} at ${code(change.head.slice(0, 7))}. ` +
      `The verdict is in ${linkTo(summary, "the summary")}.`
  )

/** The fewest writes that make the pull request say what the report says. `newlyRefused` cannot be anchored. */
export const plan = (
  publication: Publication,
  { reviews, threads: all }: Conversation,
  newlyRefused: ReadonlyArray<Fingerprint> = []
): Plan => {
  const { applied, change, described, job, maxComments, onlyUpdates, report, settings } = publication
  const [summary, ...others] = summariesOf(job, reviews)
  const known = summary?.marker.kind === "summary" && summary.marker.head === change.head ? summary.marker : undefined
  const refused = new Set([...(known?.refused ?? []), ...newlyRefused])

  // Another job's comment spares us ours, but only its own job may close it.
  const duplicates = duplicatesAmong(all.filter(({ marker }) => marker.job === job))
  const threads = all.filter((thread) => !duplicates.includes(thread))
  const mine = threads.filter(({ marker }) => marker.job === job)
  const { standing } = matchThreads(report.findings, mine)
  const { told } = matchThreads(report.findings, threads)
  const unresolved = threads.filter(({ isResolved }) => !isResolved)
  const open = [...matchThreads([...told], unresolved).standing.values()].map((findings) => ({ findings }))
  const commentable = new Set(
    [...groupBy(report.findings, ({ path, rule }) => `${rule} ${path}`).values()].flatMap((own) =>
      own.slice(0, most.repeats)
    )
  )
  const fresh = report.findings.filter(
    (finding) => commentable.has(finding) && !told.has(finding) && !refused.has(finding.fingerprint)
  )
  const anchored = anchor(fresh, change).filter(({ findings }) => findings.length <= most.claims)
  const comments = withinCap(anchored, open, maxComments).map((comment) => commentOf(comment, publication))

  const inline = new Set([
    ...[...told].map(({ fingerprint }) => fingerprint),
    ...comments.flatMap(({ fingerprints }) => fingerprints)
  ])
  const refusals = refused.size > 0 ? [...refused].slice(0, most.refusals) : undefined
  const outcomes = toolOutcomesOf(report)
  const tools = outcomes.length > 0 ? outcomes : undefined
  const body = withMarker(
    { kind: "summary", job, head: change.head, described, refused: refusals, settings, tools },
    publication.summarise(bodyBudget, inline)
  )
  const followUp = summary && comments.length > 0 ? followUpOf(summary, comments, publication) : undefined

  return {
    discard: reviews.filter(({ isPending }) => isPending),
    update: summary && !isSameBody(summary.body, body) ? { id: summary.id, body } : undefined,
    retire: others.map(({ id }) => ({
      id,
      body: withMarker(
        { kind: "duplicate", job },
        `Two runs overlapped. The verdict is in ${summary && linkTo(summary, "the first summary")}.`
      )
    })),
    create: (!summary && !onlyUpdates) || followUp ? { body: followUp ?? body, comments } : undefined,
    close: [
      ...mine
        .filter((thread) => !thread.isResolved && !standing.has(thread))
        .filter((thread) => applied?.has(thread.id) || wasRechecked(thread, report))
        .map((thread) => ({ thread, body: closedBodyOf(thread, publication) })),
      ...duplicates.map((thread) => ({
        thread,
        body: withMarker(
          { kind: "duplicate", job },
          "Two runs overlapped. The other comment on this line says the same."
        )
      }))
    ]
  }
}
