import * as Effect from "effect/Effect"
import type { ObjectId } from "../domain/change.ts"
import type { UserError } from "../domain/errors.ts"
import type { Platform } from "../git/layer.ts"
import { resolveCommit } from "../git/revisions.ts"
import type { Api } from "../github/api.ts"
import type { GitHubError } from "../github/errors.ts"
import type { WorkflowEvent } from "../github/event.ts"
import { changeBetween, changeOfPush } from "./changes.ts"
import { inRepository } from "./checkout.ts"
import { fetchCommits } from "./fetch-commits.ts"
import type { Inputs } from "./inputs.ts"
import { readReports } from "./report-files.ts"
import { type Result, resultOfSkipping } from "./result.ts"
import { reviewOf, reviewPullRequest, toolsOf } from "./review-pull-request.ts"
import { isPrivileged, type Task } from "./task.ts"

const auditedCommit = (head: ObjectId | undefined) =>
  head ? Effect.as(fetchCommits([head]), head) : resolveCommit("HEAD")

/** Reviews, audits or fixes what the task names, or reads the reports that other jobs saved of it. */
export const perform: (
  task: Task,
  event: WorkflowEvent,
  inputs: Inputs
) => Effect.Effect<Result, UserError | GitHubError, Api | Platform> = Effect.fnUntraced(
  function* (task, event, inputs) {
    if (task.kind === "nothing") return resultOfSkipping(task.reason)
    const { paths, policy, reports, shard } = inputs
    const known = "pull" in task ? [task.pull.head.sha, task.pull.base.sha] : [task.head]
    const need = {
      directories: inputs.directories,
      commits: [...known, event.commit].filter((commit) => commit !== undefined),
      isCheckoutOptional: isPrivileged(event) || reports.length > 0
    }
    if (task.kind === "fix") {
      const { answerFixCommand } = yield* Effect.promise(() => import("./fix/command.ts"))
      return yield* answerFixCommand(task, event, inputs, need)
    }
    if (task.kind === "pull-request")
      return yield* inRepository(need, (directories) => reviewPullRequest(task, event, { ...inputs, directories }))
    if (reports.length > 0)
      return { report: yield* readReports(reports, { head: event.payload.workflow_run?.head_sha }) }

    const target = Effect.gen(function* () {
      if (task.kind === "audit") return { head: yield* auditedCommit(task.head), paths, shard }
      if (task.kind === "merge-group") return { change: yield* changeBetween(task.base, task.head), policy }
      // A push runs the branch's own workflow, so the branch's own config goes with it.
      const { baseTip, change } = yield* changeOfPush(task)
      return { change, policy, baseTip: policy === "base" ? baseTip : undefined }
    })
    const report = yield* inRepository(need, (directories) =>
      Effect.flatMap(target, (found) => reviewOf(found, toolsOf(event, { ...inputs, directories }), inputs))
    )
    return { report }
  }
)
