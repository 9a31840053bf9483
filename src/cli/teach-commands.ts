import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import type { UserError } from "../domain/errors.ts"
import { exitStatusOf } from "../domain/report.ts"
import type { Verification } from "../domain/verification.ts"
import type { Workspace } from "../git/layer.ts"
import { readTree } from "../git/tree.ts"
import { activeRulesOf, loadPolicy, usualConfigPaths } from "../policy/load-policy.ts"
import { withPractice } from "../policy/practice/survey.ts"
import { toJson } from "../report/json.ts"
import { renderVerification } from "../report/verification.ts"
import { renderBrief } from "../teach/brief.ts"
import { describeRepository } from "../teach/describe-repository.ts"
import { verify } from "../teach/verify.ts"
import type { Arguments } from "./arguments.ts"
import { configOf, headOf } from "./targets.ts"
import { palette } from "./terminal.ts"

type Command = (args: Arguments) => Effect.Effect<number, UserError, Workspace>

const load = Effect.fnUntraced(function* (args: Arguments) {
  const tree = yield* readTree(yield* headOf(args))
  return { tree, loaded: yield* loadPolicy(tree, yield* configOf(args)) }
})

export const teachCommand: Command = Effect.fnUntraced(function* (args) {
  const { loaded, tree } = yield* load(args)
  const rules = yield* activeRulesOf(loaded)
  const stated = yield* withPractice(
    loaded.policy,
    rules.filter(({ setting }) => setting.force !== undefined),
    tree
  )
  const settings = [...stated.settings, ...loaded.policy.settings.filter(({ force }) => force === undefined)]
  const configPath = loaded.policy.configPath ?? usualConfigPaths[0] ?? ""
  yield* Console.log(renderBrief({ ...stated, settings }, yield* describeRepository(tree), configPath))
  return 0
})

export const verifyCommand: Command = Effect.fnUntraced(function* (args) {
  const { loaded, tree } = yield* load(args)
  const result: Verification = loaded.config
    ? yield* verify(loaded, loaded.config, tree)
    : { version: 1, passed: true, rules: [] }
  yield* Console.log(args.format === "json" ? toJson(result) : renderVerification(result, yield* palette))
  return exitStatusOf[result.passed ? "passed" : "failed"]
})
