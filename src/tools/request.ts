import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { Workspace } from "../git/layer.ts"
import type { ToolsJob, ToolsResult } from "./run-tools.ts"

export type ToolsRequest =
  | { readonly skip: string }
  | {
      readonly directories: ReadonlyArray<string>
      /** Each outranks the config's choice. */
      readonly typecheck?: string | undefined
      readonly lint?: string | undefined
    }

/** Loads the tools' code only for a run that uses it. */
export const runOrSkipTools = (
  request: ToolsRequest,
  job: Omit<ToolsJob, "directories">
): Effect.Effect<ToolsResult, GitError, Workspace> => {
  if ("skip" in request) {
    return Effect.succeed({
      observations: [],
      formatFixes: Effect.succeed,
      checks: ["typecheck", "lint"].map((name) => ({ name, status: "skipped", reason: request.skip }))
    })
  }
  const { directories, lint = job.settings.lint, typecheck = job.settings.typecheck } = request
  return Effect.flatMap(
    Effect.promise(() => import("./run-tools.ts")),
    ({ runTools }) => runTools({ ...job, directories, settings: { ...job.settings, typecheck, lint } })
  )
}
