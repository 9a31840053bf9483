import * as Effect from "effect/Effect"
import type { GitError } from "../../domain/errors.ts"
import type { Workspace } from "../../git/layer.ts"
import { withoutTokens } from "../environment.ts"
import { exitFinding } from "../failure.ts"
import type { Context } from "../job.ts"
import { combine, errored, inFolder, type Outcome, statusOf } from "../outcome.ts"
import type { Site } from "../plan.ts"
import { runProcess } from "../run-process.ts"
import { isFormatter } from "../scripts/programs.ts"
import { traceCommand } from "../scripts/trace.ts"
import { checkFormat } from "./check-format.ts"
import { findFormatters, type Formatter, formattersAmong } from "./find-formatters.ts"

/** The formatters that `choice` stands for. A command that runs anything else has none, and is run as it is. */
export const formattersFor = (choice: string, site: Site): Effect.Effect<Array<Formatter>, GitError> => {
  if (choice === "auto") return findFormatters(site)
  const { calls } = traceCommand(choice, site.folder, site.packages)
  return Effect.succeed(choice !== "off" && calls.every(isFormatter) ? formattersAmong(calls) : [])
}

/** In a scratch copy it may write or only check. */
const checkByCommand = Effect.fnUntraced(
  function* (command: string, { folder }: Site, context: Context) {
    const { findDifferences } = yield* Effect.promise(() => import("./find-differences.ts"))
    const [rule, label] = ["format/command", withoutTokens(command.trim(), process.env)]
    const { failure, old, ...found } = yield* findDifferences({
      rule,
      label,
      format: (root) => runProcess(command, { root, folder }, context.settings),
      mayAskBase: true,
      context
    })
    const observations = [...found.observations, ...(failure ? [exitFinding(rule, label, failure, ".")] : [])]
    return { status: statusOf(observations), reason: `\`${label}\``, observations, old } satisfies Outcome
  },
  Effect.catchAll(({ message }) => Effect.succeed(errored(`the command did not finish: ${message}`)))
)

/** Undefined for a site that has no formatter and needs none. */
export const formatOutcomeAt = (
  site: Site,
  formatters: ReadonlyArray<Formatter>,
  context: Context
): Effect.Effect<Outcome | undefined, GitError, Workspace> => {
  const { format } = context.settings
  if (formatters.length > 0) {
    const checkOne = (one: Formatter) =>
      Effect.map(checkFormat(one, context), (outcome) => inFolder(one.folder, outcome))
    return Effect.map(Effect.forEach(formatters, checkOne, { concurrency: 2 }), combine)
  }
  if (format === undefined) return Effect.succeed(undefined)
  const none: Outcome = {
    status: "skipped",
    reason: "no script or config names Prettier, Biome, oxfmt or dprint",
    observations: []
  }
  return Effect.map(format === "auto" ? Effect.succeed(none) : checkByCommand(format, site, context), (outcome) =>
    inFolder(site.folder, outcome)
  )
}
