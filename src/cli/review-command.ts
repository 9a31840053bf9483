import * as Effect from "effect/Effect"
import type { UserError } from "../domain/errors.ts"
import { plural } from "../domain/words.ts"
import type { Workspace } from "../git/layer.ts"
import { review } from "../review.ts"
import type { Arguments } from "./arguments.ts"
import { printReport } from "./print-report.ts"
import { auditTargetOf, changeTargetOf, configOf } from "./targets.ts"
import { progressOf } from "./terminal.ts"
import { writeFixes } from "./write-fixes.ts"

/** Fixes that clash wait for the next pass. The bound stops two rules that undo each other. */
const mostFixPasses = 4

const reviewOnce = Effect.fnUntraced(function* (args: Arguments) {
  const source = args.flags.head !== undefined ? "commit" : args.flags.staged ? "staged" : "working-tree"
  return yield* review({
    target: args.command === "audit" ? yield* auditTargetOf(args) : yield* changeTargetOf(args),
    config: yield* configOf(args),
    only: args.only,
    tools: args.flags["no-tools"] ? { skip: "--no-tools" } : { directories: [""], source },
    onProgress: progressOf("files", 200)
  })
})

/** `check` and `audit`. */
export const reviewCommand: (args: Arguments) => Effect.Effect<number, UserError, Workspace> = Effect.fnUntraced(
  function* (args) {
    let report = yield* reviewOnce(args)
    let fixed = 0
    for (let pass = 0; args.flags.fix && pass < mostFixPasses; pass++) {
      const applied = yield* writeFixes(report.findings)
      fixed += applied
      // What is staged stays as it was, and the report says so until the user stages the fixes.
      if (applied === 0 || args.flags.staged) break
      report = yield* reviewOnce(args)
    }
    if (fixed > 0)
      yield* Effect.logInfo(
        `Fixed ${plural(fixed, "finding")}${args.flags.staged ? " in the working tree. Stage the result with git add" : ""}.`
      )
    return yield* printReport(report, args)
  }
)
