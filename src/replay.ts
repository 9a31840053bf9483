import * as Effect from "effect/Effect"
import type { ObjectId } from "./domain/change.ts"
import type { GitError, UserError } from "./domain/errors.ts"
import { groupBy } from "./domain/groups.ts"
import type { Replay } from "./domain/replay.ts"
import { type FailOn, type Note, type Report, verdictOf } from "./domain/report.ts"
import { plural } from "./domain/words.ts"
import { readChange } from "./git/change.ts"
import { readCommitMessages } from "./git/commit-messages.ts"
import { readMainLine } from "./git/first-parents.ts"
import type { Workspace } from "./git/layer.ts"
import { activeRulesOf, type LoadedPolicy, unreadNotesOf } from "./policy/load-policy.ts"
import { review } from "./review.ts"

export interface ReplayRequest {
  readonly tip: ObjectId
  readonly last: number
  /** Judges every commit, whatever documents that commit had. */
  readonly policy: LoadedPolicy
  readonly only?: ReadonlyArray<string> | undefined
  readonly failOn: FailOn
  readonly onProgress: (done: number, total: number) => Effect.Effect<void>
}

/** Git reads the next commits while the rules run on this one. */
const commitsAtOnce = 3

/** One commit whose objects are missing does not cost the others their review. */
const unreadable = (commit: ObjectId, { message }: GitError): Report => ({
  version: 1,
  findings: [],
  checks: [{ name: "rules", status: "errored" }],
  skipped: [],
  notes: [{ kind: "unread-commit", message: `${commit.slice(0, 7)} could not be read: ${message}` }]
})

const authorshipOf = (base: ObjectId, commit: ObjectId) =>
  Effect.map(readCommitMessages(commit, `^${base}`), (commits) => ({ commits }))

/** Reviews each of the last first-parent commits as if it were a pull request, without tools. */
export const replay: (request: ReplayRequest) => Effect.Effect<Replay, UserError, Workspace> = Effect.fn("replay")(
  function* ({ failOn, last, only, onProgress, policy, tip }) {
    const { changes, isCutShort } = yield* readMainLine(tip, last)
    const fixed = { policy, rules: yield* activeRulesOf(policy, only), cache: new Map() }
    let done = 0
    const reviews = yield* Effect.forEach(
      changes,
      ({ base, commit, subject }) =>
        readChange(base, commit).pipe(
          Effect.flatMap((change) =>
            review({
              target: { change, authorship: authorshipOf(base, commit) },
              fixed,
              only,
              tools: { skip: "a replay runs no tools" }
            })
          ),
          Effect.catchTag("GitError", (error) => Effect.succeed(unreadable(commit, error))),
          Effect.map((report) => ({ commit, subject, verdict: verdictOf(report, failOn), report })),
          Effect.tap(() => onProgress(++done, changes.length))
        ),
      { concurrency: commitsAtOnce }
    )
    const ofCommits = reviews.flatMap(({ report }) => report.notes ?? [])
    const setAside = ofCommits.filter(({ kind }) => kind === "set-aside")
    const notes: Array<Note> = [
      ...unreadNotesOf(policy.policy),
      ...[...groupBy(setAside, ({ rule }) => rule)].map(([rule, { length }]) => ({
        kind: "set-aside",
        rule,
        message: `Set aside \`${rule}\` in ${plural(length, "commit")}, because the code around its findings does otherwise.`
      })),
      ...ofCommits.filter(({ kind }) => kind === "unread-commit"),
      ...(isCutShort
        ? [
            {
              kind: "shallow-clone",
              message: `This clone is shallow, so the replay reached ${changes.length} of ${plural(last, "commit")}. Run \`git fetch --deepen=${last}\` to get the rest.`
            }
          ]
        : [])
    ]
    return {
      version: 1,
      commits: reviews.map(({ report, ...commit }) => ({ ...commit, findings: report.findings })),
      notes
    } satisfies Replay
  }
)
