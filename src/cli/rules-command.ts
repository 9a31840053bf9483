import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import type { UserError } from "../domain/errors.ts"
import type { Workspace } from "../git/layer.ts"
import { readTree } from "../git/tree.ts"
import { activeRulesOf, loadPolicy, unknownRule } from "../policy/load-policy.ts"
import { withPractice } from "../policy/practice/survey.ts"
import { toJson } from "../report/json.ts"
import { renderPolicy } from "../report/policy-listing.ts"
import { renderRuleExplanation } from "../report/rule-explanation.ts"
import { examplesOf, optionsOf } from "../rules/manual.ts"
import type { Rule } from "../rules/rule.ts"
import type { Arguments } from "./arguments.ts"
import { commandsOf, withCommands } from "./planned-commands.ts"
import { configOf, headOf } from "./targets.ts"
import { palette } from "./terminal.ts"

export const explainRule: (rule: Rule, args: Arguments) => Effect.Effect<number> = Effect.fnUntraced(function* (
  rule,
  { format }
) {
  const { id, preset, rationale, summary } = rule
  yield* Console.log(
    format === "json"
      ? toJson({ id, summary, rationale, preset, options: optionsOf(rule), examples: examplesOf(rule) })
      : renderRuleExplanation(rule, yield* palette)
  )
  return 0
})

export const rulesCommand: (args: Arguments) => Effect.Effect<number, UserError, Workspace> = Effect.fnUntraced(
  function* (args) {
    const tree = yield* readTree(yield* headOf(args))
    const loaded = yield* loadPolicy(tree, yield* configOf(args))
    const [id] = args.operands
    if (id !== undefined) {
      const rule = loaded.known.get(id)
      return yield* rule ? explainRule(rule, args) : unknownRule(id, loaded.known)
    }
    const commands = yield* commandsOf(tree, loaded)
    const policy = withCommands(
      yield* withPractice(loaded.policy, yield* activeRulesOf(loaded, args.only), tree),
      commands
    )
    yield* Console.log(
      args.format === "json"
        ? toJson({ rules: policy.settings, unenforced: policy.unenforced, commands })
        : renderPolicy(policy, commands, yield* palette)
    )
    return 0
  }
)
