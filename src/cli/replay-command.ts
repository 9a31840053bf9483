import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import type { UserError } from "../domain/errors.ts"
import { exitStatusOf } from "../domain/report.ts"
import type { Workspace } from "../git/layer.ts"
import { resolveCommit } from "../git/revisions.ts"
import { readTree } from "../git/tree.ts"
import { loadPolicy } from "../policy/load-policy.ts"
import { replay } from "../replay.ts"
import { renderReplay, renderReplayJson } from "../report/replay.ts"
import type { Arguments } from "./arguments.ts"
import { configOf, headOf } from "./targets.ts"
import { palette, progressOf } from "./terminal.ts"

const examplesShown = 3

export const replayCommand: (args: Arguments) => Effect.Effect<number, UserError, Workspace> = Effect.fnUntraced(
  function* (args) {
    const { failOn, flags, format, last, only } = args
    const tip = yield* resolveCommit(flags.head ?? "HEAD")
    const policy = yield* loadPolicy(yield* readTree(yield* headOf(args)), yield* configOf(args))
    const result = yield* replay({ tip, last, policy, only, failOn, onProgress: progressOf("commits", 1) })
    yield* Console.log(
      format === "json" ? renderReplayJson(result) : renderReplay(result, examplesShown, yield* palette)
    )
    return result.commits.some(({ verdict }) => verdict === "incomplete") ? exitStatusOf.incomplete : 0
  }
)
