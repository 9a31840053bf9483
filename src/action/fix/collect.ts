import * as Effect from "effect/Effect"
import type { ObjectId } from "../../domain/change.ts"
import type { UserError } from "../../domain/errors.ts"
import type { Finding } from "../../domain/finding.ts"
import { readChange } from "../../git/change.ts"
import { treeWith } from "../../git/edit-tree.ts"
import type { Workspace } from "../../git/layer.ts"
import type { Api } from "../../github/api.ts"
import type { Comparison } from "../../github/compare.ts"
import type { Conversation, OwnThread } from "../../github/conversation.ts"
import { suggestionIn } from "../../github/suggestions.ts"
import type { Inputs } from "../inputs.ts"
import { reviewOf } from "../review-pull-request.ts"
import { editsOn, type PlacedFix } from "./edits.ts"

export interface Collected {
  /** The new content of each changed file, and the tree that holds them. */
  readonly files: ReadonlyMap<string, Uint8Array>
  readonly tree: ObjectId
  /** A path for each finding that is fixed. */
  readonly fixed: ReadonlyArray<string>
  /** The threads whose suggestions are among the fixes. */
  readonly threads: ReadonlyArray<OwnThread>
  /** Why each file that has a fix was left alone. */
  readonly left: ReadonlyMap<string, string>
  /** Open suggestions that were not taken, because no review has confirmed them for this head. */
  readonly unconfirmed: number
  /** What the rules still find. */
  readonly findings: ReadonlyArray<Finding>
}

/** Fixes that clash wait for the next pass. The bound stops two rules that undo each other. */
const mostPasses = 4

const openSuggestions = ({ threads }: Conversation): Array<PlacedFix & { readonly thread: OwnThread }> =>
  threads.flatMap((thread) => {
    const { comment, isResolved, lines, path } = thread
    const text = suggestionIn(comment.body)
    return lines && !isResolved && text !== undefined ? [{ thread, path, fix: { ...lines, text } }] : []
  })

/** A suggestion holds for a head only once the job that made it has reviewed that head, and left it open. */
const isConfirmed = ({ marker: { job } }: OwnThread, { reviews }: Conversation, head: ObjectId): boolean =>
  reviews.some(({ marker }) => marker.kind === "summary" && marker.job === job && marker.head === head)

/** Applies our open suggestions, and then the rules' fixes until none is left. It runs no tool and checks nothing out. */
export const collectFixes: (
  branch: Comparison,
  conversation: Conversation,
  inputs: Inputs
) => Effect.Effect<Collected, UserError, Api | Workspace> = Effect.fn("fixes")(function* (
  { baseTip, head, mergeBase },
  conversation,
  inputs
) {
  const { apply, files, left } = yield* editsOn(head)
  const suggestions = openSuggestions(conversation)
  const confirmed = suggestions.filter(({ thread }) => isConfirmed(thread, conversation, head))
  const threads = (yield* apply(confirmed)).map(({ thread }) => thread)
  const fixed = threads.flatMap(({ marker, path }) => marker.findings.map(() => path))
  for (let pass = 0; ; pass++) {
    const tree = files.size === 0 ? head : yield* treeWith(head, files)
    const target = { change: yield* readChange(mergeBase, tree), baseTip, policy: inputs.policy }
    const { findings } = yield* reviewOf(target, { skip: "a fix runs no code" }, inputs)
    const fixes = findings.flatMap(({ fix, path }) => (fix && path !== undefined ? [{ path, fix }] : []))
    const applied = pass < mostPasses ? yield* apply(fixes) : []
    if (applied.length === 0) {
      const unconfirmed = suggestions.filter(
        (one) => !confirmed.includes(one) && one.thread.marker.findings.some(({ check }) => check !== "rules")
      ).length
      return { files, tree, fixed, threads, left, unconfirmed, findings }
    }
    fixed.push(...applied.map(({ path }) => path))
  }
})
