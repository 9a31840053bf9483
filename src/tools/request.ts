import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { Workspace } from "../git/layer.ts"
import type { Source } from "./checkout.ts"
import type { ToolsJob } from "./job.ts"
import { notRun, type ToolsResult } from "./result.ts"

export type ToolsRequest =
  | { readonly skip: string }
  | {
      readonly directories: ReadonlyArray<string>
      /** `job` unless given. */
      readonly source?: Source | undefined
      /** Each outranks the config's choice. */
      readonly typecheck?: string | undefined
      readonly lint?: string | undefined
    }

/** Loads the tools' code only for a run that uses it. */
export const runOrSkipTools = (
  request: ToolsRequest,
  job: Omit<ToolsJob, "directories" | "source">
): Effect.Effect<ToolsResult, GitError, Workspace> => {
  if ("skip" in request) return Effect.succeed(notRun(job.settings, { status: "skipped", reason: request.skip }))
  const { directories, lint = job.settings.lint, source = "job", typecheck = job.settings.typecheck } = request
  return Effect.flatMap(
    Effect.promise(() => import("./run-tools.ts")),
    ({ runTools }) => runTools({ ...job, directories, source, settings: { ...job.settings, typecheck, lint } })
  )
}
