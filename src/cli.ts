import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import { type Arguments, parseArguments } from "./cli/arguments.ts"
import { help } from "./cli/help.ts"
import { printReport } from "./cli/print-report.ts"
import { reviewCommand } from "./cli/review-command.ts"
import { quietly, StderrLogger } from "./cli/terminal.ts"
import { explainFailure } from "./domain/errors.ts"
import { exitStatusOf } from "./domain/report.ts"
import { version } from "./domain/version.ts"
import { repositoryAt } from "./git/layer.ts"
import { NodePlatform, runMain } from "./platform.ts"
import { readSavedReports } from "./report/saved-reports.ts"
import { builtInRules } from "./rules/registry.ts"
import { withTimedSpans } from "./timed-spans.ts"

const run = Effect.fnUntraced(function* (args: Arguments) {
  const inRepository = Effect.provide(repositoryAt(process.cwd()))
  if (args.flags.help || args.flags.version) return yield* Effect.as(Console.log(args.flags.help ? help : version), 0)
  switch (args.command) {
    case "check":
    case "audit":
      return yield* inRepository(reviewCommand(args))
    case "report":
      return yield* printReport(yield* readSavedReports(args.operands), args)
    case "init":
      return yield* inRepository((yield* Effect.promise(() => import("./cli/init-command.ts"))).initCommand)
    case "replay":
      return yield* inRepository((yield* Effect.promise(() => import("./cli/replay-command.ts"))).replayCommand(args))
    case "teach":
    case "verify": {
      const { teachCommand, verifyCommand } = yield* Effect.promise(() => import("./cli/teach-commands.ts"))
      return yield* inRepository((args.command === "teach" ? teachCommand : verifyCommand)(args))
    }
    case "rules": {
      const { explainRule, rulesCommand } = yield* Effect.promise(() => import("./cli/rules-command.ts"))
      const builtIn = builtInRules.get(args.operands[0] ?? "")
      return yield* builtIn ? explainRule(builtIn, args) : inRepository(rulesCommand(args))
    }
  }
})

const interrupted = 130

const program = Effect.flatMap(parseArguments(process.argv.slice(2), process.env), (args) =>
  args.flags.verbose ? withTimedSpans(run(args)) : args.flags.quiet ? quietly(run(args)) : run(args)
).pipe(
  Effect.catchAllCause((cause) =>
    Effect.as(Effect.logError(`bylaws: ${explainFailure(cause)}`), exitStatusOf.incomplete)
  )
)

runMain(Effect.provide(program, [NodePlatform, StderrLogger]), interrupted)
